"""Work in cache-sized blocks and on a few threads, open to Cancel."""

from __future__ import annotations

import contextvars
import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, Callable, TypeVar

from ..core.journal import checkpoint

Item = TypeVar("Item")
Result = TypeVar("Result")

# In smaller blocks the threads lose more time handing over the interpreter lock than the cache wins.
BLOCK_CELLS = 1 << 17
# The threads share the interpreter lock, so their number is capped.
_MOST_THREADS = 4
_alone: contextvars.ContextVar[bool] = contextvars.ContextVar("alone", default=False)


@contextmanager
def on_one_thread() -> Iterator[None]:
    """For work that already has a thread of its own among others."""
    token = _alone.set(True)
    try:
        yield
    finally:
        _alone.reset(token)


def thread_count() -> int:
    if _alone.get():
        return 1
    chosen = os.environ.get("NONPOINT_THREADS", "")
    return max(1, int(chosen)) if chosen.isdigit() else min(os.cpu_count() or 1, _MOST_THREADS)


def spans(stop: int, start: int = 0, size: int = 0) -> Iterator[slice]:
    size = size or BLOCK_CELLS
    for first in range(start, stop, size):
        checkpoint()
        yield slice(first, min(first + size, stop))


def in_parallel(work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """Results in the order of `items`, so that they cannot depend on the number of threads."""

    threads = min(thread_count(), len(items))
    results: list[Any] = [None] * len(items)
    waiting = deque(enumerate(items))

    def share() -> None:
        try:
            while waiting:
                checkpoint()
                try:
                    position, item = waiting.popleft()
                except IndexError:
                    return
                results[position] = work(item)
        finally:
            # After a failure, the other threads stop too.
            waiting.clear()

    if threads <= 1:
        share()
        return results
    # This thread takes a share too, since only it can hear Ctrl-C.
    with on_one_thread(), ThreadPoolExecutor(threads - 1) as pool:
        futures = [pool.submit(contextvars.copy_context().run, share) for _ in range(threads - 1)]
        share()
        for future in futures:
            future.result()
    return results


def side_by_side(*steps: Callable[[], Any]) -> list[Any]:
    """The results of steps that do not depend on one another."""
    return in_parallel(lambda step: step(), steps)


def each_block(work: Callable[[slice], Result], stop: int, start: int = 0, size: int = 0) -> list[Result]:
    return in_parallel(work, list(spans(stop, start, size)))

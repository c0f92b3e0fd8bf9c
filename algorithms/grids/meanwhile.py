"""Work that a second thread does while the run goes on."""

from __future__ import annotations

import contextvars
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, nullcontext
from typing import Callable

from ..core.journal import checkpoint
from .threads import on_one_thread, thread_count

Step = Callable[[], None]
Start = Callable[[Step, Step], None]
_SECONDS_BETWEEN_CHECKS = 0.05


def in_turn(work: Step, then: Step) -> None:
    work()
    then()


@contextmanager
def meanwhile() -> Iterator[Start]:
    """Yields a stand-in for `in_turn`. Each `work` runs on the other thread if that gets to it, and its `then` on this one at the end.

    No work outlives the block, even after a failure.
    """
    if thread_count() == 1:
        yield in_turn
        return
    started: list[tuple[Future[None], Step, Step]] = []
    pool = ThreadPoolExecutor(1)
    # With two cores, more threads for a work would only hold up the other.
    is_narrow = thread_count() == 2

    def aside(work: Step) -> None:
        with on_one_thread() if is_narrow else nullcontext():
            work()

    def start(work: Step, then: Step) -> None:
        started.append((pool.submit(contextvars.copy_context().run, aside, work), work, then))

    try:
        yield start
        # This thread has nothing else left, and takes work from the far end of the queue.
        for future, work, _ in reversed(started):
            if future.cancel():
                work()
        for future, _, then in started:
            if not future.cancelled():
                # Only this thread can hear Ctrl-C.
                while wait([future], _SECONDS_BETWEEN_CHECKS).not_done:
                    checkpoint()
                future.result()
            then()
    finally:
        pool.shutdown(cancel_futures=True)

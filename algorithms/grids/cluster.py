"""Runs tiles on Dask's distributed scheduler, which is imported only here and only then."""

from __future__ import annotations

import hashlib
import importlib
import math
import os
import re
import secrets
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, Future, wait
from contextlib import ExitStack, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, Callable

from ..core.errors import InputError
from ..core.journal import checkpoint, note
from ..core.language import listing, tr
from .scratch import Calls, Threads
from .threads import on_one_thread

_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:[\w.-]+|\[[\da-fA-F:]+\]):\d{1,5}")
_CONNECT_SECONDS, _SECONDS_WITHOUT_WORKERS, _POLL_SECONDS = 10, 30, 0.02
_SECONDS_FOR_AN_ANSWER, _SECONDS_TO_CLOSE = 60, 2
# A batch leaves work for so many of its size on each thread. One that is lost with its worker is done again whole.
_BATCHES_AHEAD, _MOST_IN_A_BATCH = 3, 8
_ALGORITHMS = Path(__file__).absolute().parents[1]
_MARK = "mark"
# All that a task may import.
TASK_SOURCES = (
    "core/**/*",
    "grids/**/*",
    "terrain/**/*",
    "methods/**/*",
    "models/**/*",
    "gis/tasks/*",
    "gis/gdal_calls",
)


@cache
def source_digest() -> str:
    """Of the code that a task runs, as this process first saw it."""
    files = sorted(file for pattern in TASK_SOURCES for file in _ALGORITHMS.glob(f"{pattern}.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


def serve(task: Callable[..., Any], calls: Calls) -> list[Any]:
    """On a worker, whose threads Dask already fills."""
    with on_one_thread():
        return [task(*arguments) for arguments in calls]


def batches(calls: Calls, threads: int) -> Iterator[Calls]:
    """Dask takes as long over a task as a light step over a tile. The batches shrink, so that the workers finish together."""
    first = 0
    while first < len(calls):
        size = min(math.ceil((len(calls) - first) / (_BATCHES_AHEAD * max(threads, 1))), _MOST_IN_A_BATCH)
        yield calls[first : first + size]
        first += size


def _on_a_thread(call: Callable[[], Any]) -> Future[Any]:
    """Dask's calls block for as long as a scheduler is silent, so they go on a thread that Cancel can leave behind."""
    answer: Future[Any] = Future()

    def work() -> None:
        try:
            answer.set_result(call())
        except BaseException as error:
            answer.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    return answer


def _gdal_and_files(files: Sequence[str]) -> tuple[str, list[tuple[int, int]]] | None:
    """GDAL's version, and each file's size and time, as this process sees them."""
    try:
        version = importlib.import_module("osgeo.gdal").VersionInfo()
        importlib.import_module("osgeo.gdal_array")
        return version, [(found.st_size, int(found.st_mtime)) for found in map(os.stat, files)]
    except (ImportError, OSError):
        return None


def _portable() -> tuple[Callable[..., Any], Callable[..., Any]]:
    """Nested functions travel whole, so neither the scheduler nor a new worker needs the plugin on its path."""

    def call(plugins: str, module: str, task_file: str, calls: bytes) -> Any:
        import importlib
        import pathlib
        import sys

        from distributed.protocol.pickle import loads

        if plugins not in sys.path:
            sys.path.append(plugins)
        return importlib.import_module(module).serve(loads(pathlib.Path(task_file).read_bytes()), loads(calls))

    def look(plugins: str, module: str, mark: str) -> tuple[str, str]:
        import importlib
        import pathlib
        import sys

        if plugins not in sys.path:
            sys.path.append(plugins)
        try:
            with pathlib.Path(mark).open("r+") as file:
                token = file.read()
        except OSError:
            token = ""  # nosec B105
        try:
            return token, importlib.import_module(module).source_digest()
        except ImportError:
            return token, ""

    return call, look


def _distributed() -> Any:
    try:
        import distributed
    except ImportError:
        raise InputError(
            "[SCHEDULER] needs the Python package distributed, which this QGIS lacks. Install the cluster's version of it into QGIS's Python, or leave [SCHEDULER] empty."
        ) from None
    return distributed


class Cluster(Threads):
    """Its workers must see `folder` and the plugin at the same paths as this machine does."""

    def __init__(self, address: str, folder: Path) -> None:
        if not _ADDRESS.fullmatch(address):
            raise InputError(
                "[SCHEDULER]: “{value}” is not an address. Write one such as tcp://127.0.0.1:8786.", value=address
            )
        self._address, self._folder, self._dask = address, folder, _distributed()
        self._where = str(_ALGORITHMS.parents[1]), __name__
        self._call, self._look = _portable()
        self._client: Any = None
        self._threads = 0  # of all the workers, when last counted
        self._is_closed = False

    def _ask(self, call: Callable[[], Any], seconds: float) -> Any:
        answer, deadline = _on_a_thread(call), time.monotonic() + seconds
        while wait([answer], _POLL_SECONDS).not_done:
            checkpoint()
            if time.monotonic() > deadline:
                raise TimeoutError(tr("silent for {count} s", count=seconds))
        return answer.result()

    def _connect(self) -> None:
        self._client = self._dask.Client(self._address, timeout=_CONNECT_SECONDS, set_as_default=False)
        if self._is_closed:
            self._client.close()

    def __enter__(self) -> Cluster:
        with ExitStack() as on_failure:
            on_failure.callback(self.__exit__)
            try:
                self._ask(self._connect, 2 * _CONNECT_SECONDS)
                self._check_pythons()
                self._check_workers()
                self._count_threads()
            except (OSError, ValueError, TypeError, RuntimeError) as error:
                raise InputError(
                    "[SCHEDULER]: no Dask scheduler answers at {address} ({reason}). Start it, or check the address.",
                    address=self._address,
                    reason=error,
                ) from None
            on_failure.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._is_closed = True
        if self._client is not None:
            closing = threading.Thread(target=self._close, daemon=True)
            closing.start()
            closing.join(_SECONDS_TO_CLOSE)

    def _close(self) -> None:
        # Importing asyncio is slow, and only a run on a cluster needs it.
        from asyncio import TimeoutError as AsyncTimeoutError

        with suppress(OSError, AsyncTimeoutError):
            self._client.close(timeout=_CONNECT_SECONDS)

    def _check_pythons(self) -> None:
        """Before any function is sent, since one Python cannot run another's."""
        versions = self._ask(self._client.get_versions, _SECONDS_FOR_AN_ANSWER)
        machines = {self._address: versions["scheduler"], **versions["workers"]}
        ours = "{}.{}".format(*sys.version_info)
        theirs = {name: ".".join(facts["host"]["python"].split(".")[:2]) for name, facts in machines.items()}
        if others := [f"{name} ({version})" for name, version in theirs.items() if version != ours]:
            raise InputError(
                "QGIS has Python {version}, but these in the cluster have another: {machines}. Start them with Python {version}.",
                version=ours,
                machines=listing(others),
            )

    def _check_workers(self) -> None:
        token = secrets.token_hex(8)
        (self._folder / _MARK).write_text(token)
        found = self._ask(
            partial(self._client.run, self._look, *self._where, str(self._folder / _MARK)), _SECONDS_FOR_AN_ANSWER
        )
        if not found:
            raise InputError(
                "[SCHEDULER]: {address} has no workers. Start some with: dask worker {address}", address=self._address
            )
        if blind := [worker for worker, (seen, _) in found.items() if seen != token]:
            raise InputError(
                "These workers cannot read and write in {path}: {workers}. Set [SCRATCH] to a folder that all of them have at the same path.",
                path=self._folder.parents[1],
                workers=listing(blind),
            )
        if others := [worker for worker, (_, digest) in found.items() if digest != source_digest()]:
            raise InputError(
                "These workers lack NumPy or this copy of the plugin, {path}: {workers}. Share it at the same path, and restart them.",
                path=_ALGORITHMS.parent,
                workers=listing(others),
            )
        note(
            "The tiles run on the Dask scheduler at {address}. Workers: {count}.",
            address=self._address,
            count=len(found),
        )

    def _saved(self, task: Callable[..., Any]) -> Path:
        """A task may hold large tables, so it goes to the workers once, by the shared disk."""
        from distributed.protocol.pickle import dumps

        file = self._folder / f"task-{secrets.token_hex(8)}"
        file.write_bytes(dumps(task))
        return file

    def can_use_gdal(self, files: Sequence[str]) -> bool:
        from distributed.protocol.pickle import dumps

        on_every_worker = partial(
            self._client.run, self._call, *self._where, str(self._saved(_gdal_and_files)), dumps([(files,)])
        )
        try:
            theirs = self._ask(on_every_worker, _SECONDS_FOR_AN_ANSWER).values()
        except TimeoutError as error:
            raise self._lost(error) from None
        except OSError:
            # A worker has just died, and the others may yet finish the run.
            return False
        ours = _gdal_and_files(files)
        if ours is not None and all(found == [ours] for found in theirs):
            return True
        if files:
            note(
                "{path} is read on this machine, since not every worker has that file and this version of GDAL.",
                path=files[0],
            )
        else:
            note("Shapes and results go through this machine, since not every worker has this version of GDAL.")
        return False

    def run(self, task: Callable[..., Any], calls: Calls) -> list[Any]:
        """Dask runs a lost worker's tasks again on another."""
        from distributed.protocol.pickle import dumps

        if not calls:
            return []
        task_file = self._saved(task)
        packed = [dumps(batch) for batch in batches(calls, self._threads)]
        shared = ([part] * len(packed) for part in (*self._where, str(task_file)))
        futures = self._client.map(self._call, *shared, packed, pure=False)
        try:
            by_batch = self._gathered(futures)
        except (self._dask.KilledWorker, CancelledError, self._dask.comm.CommClosedError, TimeoutError) as error:
            raise self._lost(error) from None
        finally:
            for future in futures:
                future.release()
        task_file.unlink()
        return [result for results in by_batch for result in results]

    def _count_threads(self) -> int:
        self._threads = sum(self._ask(self._client.nthreads, _SECONDS_FOR_AN_ANSWER).values())
        return self._threads

    def _gathered(self, futures: list[Any]) -> Any:
        """Their results, however long they take, as long as the cluster lives."""
        answer = _on_a_thread(partial(self._client.gather, futures))
        asked = last_worker = time.monotonic()
        while wait([answer], _POLL_SECONDS).not_done:
            checkpoint()
            if time.monotonic() > asked + 1:
                asked = time.monotonic()
                if self._client.status != "running":
                    raise self._lost(tr("the scheduler is gone"))
                last_worker = asked if self._count_threads() else last_worker
                if asked > last_worker + _SECONDS_WITHOUT_WORKERS:
                    raise self._lost(tr("no worker is left"))
        return answer.result()

    def _lost(self, reason: object) -> InputError:
        return InputError(
            "The cluster at {address} could not finish a tile: {reason}. Nothing was written. Check its workers' logs and memory, and run again.",
            address=self._address,
            reason=str(reason) or type(reason).__name__,
        )

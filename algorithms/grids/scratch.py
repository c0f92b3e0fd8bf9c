"""The folder that holds a large run's grids, and whatever runs its tiles."""

from __future__ import annotations

import ctypes
import errno
import itertools
import math
import mmap
import os
import sys
import time
import weakref
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

import numpy as np

from .blocks import in_parallel
from .stored import Stored

# It calls a function with each tuple of arguments, and returns the results in order.
Executor = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], list[Any]]
_FSCTL_SET_SPARSE = 0x900C4


def on_threads(task: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    return in_parallel(lambda arguments: task(*arguments), calls)


class ScratchFile:
    """Opened for each use, so that any thread or machine may use it."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self, offsets: Sequence[int], rows: np.ndarray) -> None:
        """The offsets are evenly spaced. A map of the file copies many short rows in one call, without the interpreter."""
        with self.path.open("rb", buffering=0) as file:
            if len(offsets) == 1:
                file.seek(offsets[0])
                _whole(file.readinto, rows[0], self.path)
                return
            start = offsets[0] - offsets[0] % mmap.ALLOCATIONGRANULARITY
            size = offsets[-1] + rows.shape[1] - start
            with mmap.mmap(file.fileno(), size, access=mmap.ACCESS_READ, offset=start) as mapped:
                rows[:] = np.ndarray(rows.shape, np.uint8, mapped, offsets[0] - start, (offsets[1] - offsets[0], 1))

    def write(self, offsets: Sequence[int], rows: np.ndarray) -> None:
        """Not through a map: there a full disk ends the process, and two machines would overwrite each other's pages."""
        try:
            with self.path.open("r+b", buffering=0) as file:
                for offset, row in zip(offsets, rows):
                    if not hasattr(os, "pwrite") or os.pwrite(file.fileno(), row, offset) < row.size:
                        file.seek(offset)
                        _whole(file.write, row, self.path)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self.path.parent)) from None


def _whole(transfer: Callable[[Any], int | None], data: np.ndarray, path: Path) -> None:
    """A system call may move only a part."""
    while data.size:
        if not (count := transfer(data)):
            raise OSError(errno.EIO, os.strerror(errno.EIO), str(path))
        data = data[count:]


class Scratch:
    """A grid's file goes as soon as nothing holds the grid."""

    def __init__(self, folder: Path, side: int, run: Executor = on_threads) -> None:
        self.folder, self.side, self._executor = folder, side, run
        self._numbers = itertools.count()
        self._sizes: dict[Path, int] = {}
        self.peak_bytes, self.seconds_in_tiles = 0, 0.0

    def run(self, task: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
        began = time.perf_counter()
        results = self._executor(task, calls)
        self.seconds_in_tiles += time.perf_counter() - began
        return results

    def zeros(self, shape: tuple[int, ...], dtype: Any) -> Any:
        path, size = self.folder / f"{next(self._numbers)}.raw", math.prod(shape) * np.dtype(dtype).itemsize
        _create_sparse(path, size)
        file = ScratchFile(path)
        self._sizes[path] = size
        self.peak_bytes = max(self.peak_bytes, sum(list(self._sizes.values())))
        weakref.finalize(file, _remove, path, self._sizes)
        return Stored(file, shape, dtype, self)

    def constant(self, size: int, value: float, dtype: Any) -> Any:
        return Stored(None, (size,), dtype, self, value)


def _create_sparse(path: Path, size: int) -> None:
    """A file of zeros that takes no time or room until it is written. On Windows, `truncate` would write every byte."""
    with path.open("wb", buffering=0) as file:
        if sys.platform == "win32":
            import msvcrt

            handle, returned = ctypes.c_void_p(msvcrt.get_osfhandle(file.fileno())), ctypes.c_ulong()
            # Where the file system has no sparse files, this fails and the file is an ordinary one.
            ctypes.windll.kernel32.DeviceIoControl(
                handle, _FSCTL_SET_SPARSE, None, 0, None, 0, ctypes.byref(returned), None
            )
        if size:
            file.seek(size - 1)
            file.write(b"\0")


def _remove(path: Path, sizes: dict[Path, int]) -> None:
    sizes.pop(path, None)
    with suppress(OSError):
        path.unlink()

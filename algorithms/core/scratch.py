"""The folder that holds a large run's grids, and whatever runs its tiles."""

from __future__ import annotations

import errno
import itertools
import math
import os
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


def on_threads(task: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    return in_parallel(lambda arguments: task(*arguments), calls)


class ScratchFile:
    """Opened for each use, so that any thread or machine may use it."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self, offsets: Sequence[int], rows: np.ndarray) -> None:
        with self.path.open("rb", buffering=0) as file:
            for offset, row in zip(offsets, rows):
                file.seek(offset)
                while row.size:
                    count = file.readinto(row)
                    if not count:
                        raise OSError(errno.EIO, os.strerror(errno.EIO), str(self.path))
                    row = row[count:]

    def write(self, offsets: Sequence[int], rows: np.ndarray) -> None:
        try:
            with self.path.open("r+b", buffering=0) as file:
                for offset, row in zip(offsets, rows):
                    file.seek(offset)
                    while row.size:
                        row = row[file.write(row) :]
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self.path.parent)) from None


class Scratch:
    """A grid's file goes as soon as nothing holds the grid."""

    def __init__(self, folder: Path, side: int, run: Executor = on_threads) -> None:
        self.folder, self.side, self.run = folder, side, run
        self._numbers = itertools.count()
        self._sizes: dict[Path, int] = {}
        self.peak_bytes = 0

    def zeros(self, shape: tuple[int, ...], dtype: Any) -> Any:
        path, size = self.folder / f"{next(self._numbers)}.raw", math.prod(shape) * np.dtype(dtype).itemsize
        with path.open("wb") as opened:
            opened.truncate(size)
        file = ScratchFile(path)
        self._sizes[path] = size
        self.peak_bytes = max(self.peak_bytes, sum(list(self._sizes.values())))
        weakref.finalize(file, _remove, path, self._sizes)
        return Stored(file, shape, dtype, self)

    def constant(self, size: int, value: float, dtype: Any) -> Any:
        return Stored(None, (size,), dtype, self, value)


def _remove(path: Path, sizes: dict[Path, int]) -> None:
    sizes.pop(path, None)
    with suppress(OSError):
        path.unlink()

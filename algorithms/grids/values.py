"""Where a stored grid's values come from. None of these ever changes, so a task may run twice, and anywhere."""

from __future__ import annotations

import errno
import os
import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Callable, Union

import numpy as np

from .tile import Tile

# Some cells of one tile: a run of its own numbers, an array of them, or an index of its rows and columns.
Where = Union[slice, np.ndarray, tuple[Any, Any]]
_BYTES_AT_ONCE = 1 << 21


class Values:
    dtype: np.dtype
    steps = 0  # of arithmetic, at every reading

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        """A new array."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Constant(Values):
    value: Any
    dtype: np.dtype

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        shape = tile.shape if isinstance(where, tuple) else tile.size
        return np.broadcast_to(np.array(self.value, self.dtype), shape)[where].copy()


class CellNumbers(Values):
    """Each cell's own, in the whole grid."""

    dtype = np.dtype(np.int64)

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        if isinstance(where, tuple):
            own = np.arange(tile.size).reshape(tile.shape)[where]
        else:
            own = np.arange(*where.indices(tile.size)) if isinstance(where, slice) else where
        return tile.in_grid(own)


@dataclass(frozen=True, eq=False)
class Files(Values):
    """A file of raw values for each tile, since two machines that write one page of a file over NFS can undo each other."""

    prefix: str
    dtype: np.dtype

    def path(self, tile: Tile) -> str:
        return f"{self.prefix}.{tile.top}.{tile.left}"

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        if isinstance(where, slice):
            return self._run(tile, where)
        if isinstance(where, tuple) and all(isinstance(part, slice) for part in where):
            rows, columns = where
            if columns.stop - columns.start == tile.shape[1]:
                width = tile.shape[1]
                return self._run(tile, slice(rows.start * width, rows.stop * width)).reshape(-1, width)
        mapped = np.memmap(
            self.path(tile), self.dtype, "r", shape=tile.shape if isinstance(where, tuple) else tile.size
        )
        return np.array(mapped[where])

    def _run(self, tile: Tile, cells: slice) -> np.ndarray:
        values = np.empty(cells.stop - cells.start, self.dtype)
        with open(self.path(tile), "rb") as file:
            file.seek(cells.start * self.dtype.itemsize)
            if file.readinto(values.view(np.uint8).data) != values.nbytes:
                raise OSError(errno.EIO, os.strerror(errno.EIO), self.path(tile))
        return values

    @contextmanager
    def writing(self, tile: Tile) -> Iterator[Callable[[np.ndarray], None]]:
        """Yields a function that appends values. The file gets its name only once it is whole."""
        unfinished = f"{self.path(tile)}.{secrets.token_hex(4)}"
        waiting: list[np.ndarray] = []

        def append(values: np.ndarray) -> None:
            waiting.append(np.ascontiguousarray(values, self.dtype).reshape(-1))
            # A task may write more tiles than it can hold open, and NFS waits at every closing.
            if sum(part.nbytes for part in waiting) >= _BYTES_AT_ONCE:
                _move_to_file(waiting, unfinished)

        yield append
        _move_to_file(waiting, unfinished)
        os.replace(unfinished, self.path(tile))


def _move_to_file(waiting: list[np.ndarray], path: str) -> None:
    try:
        with open(path, "ab") as file:
            file.writelines(values.view(np.uint8).data for values in waiting)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.path.dirname(path)) from None
    waiting.clear()


@dataclass(frozen=True, eq=False)
class Patched(Values):
    """Some tiles are written anew."""

    rest: Values
    files: Mapping[tuple[int, int], Files]  # by a tile's top and left
    dtype: np.dtype
    steps: int

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        return self.files.get((tile.top, tile.left), self.rest).take(tile, where)


class Formula(Values):
    """A function of single cells, left to the task that next reads them. Its operands are values or plain numbers."""

    def __init__(self, function: Callable[..., np.ndarray], operands: Sequence[Any]) -> None:
        self._function, self._operands = function, operands
        self.steps = 1 + sum(operand.steps for operand in operands if isinstance(operand, Values))
        self.dtype = self._of(lambda operand: np.empty(0, operand.dtype)).dtype

    def _of(self, read: Callable[[Values], np.ndarray]) -> np.ndarray:
        return self._function(*(read(one) if isinstance(one, Values) else one for one in self._operands))

    def take(self, tile: Tile, where: Where) -> np.ndarray:
        return self._of(lambda operand: operand.take(tile, where))

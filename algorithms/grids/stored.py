"""A grid in a file, which stands in for a NumPy array.

Arithmetic streams through it block by block, so the science is written once for both. What cannot stream raises
TypeError: a grid is never read whole by accident.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from ..core.journal import checkpoint
from .blocks import BLOCK_CELLS, cellwise, each_block, spans

if TYPE_CHECKING:
    from .scratch import Scratch, ScratchFile


class Stored(NDArrayOperatorsMixin):
    """Raw values, row after row. Slices are copies. One with a `constant` has no file, and cannot be changed."""

    def __init__(
        self, file: ScratchFile | None, shape: tuple[int, ...], dtype: Any, scratch: Scratch | None, constant: float = 0
    ) -> None:
        self.file = file
        self.shape = shape
        self.dtype = np.dtype(dtype)
        self._scratch = scratch
        self._constant = constant
        self.size = math.prod(shape)

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker may read and write it, but makes no new grids."""
        return Stored, (self.file, self.shape, self.dtype, None, self._constant)

    @property
    def scratch(self) -> Scratch:
        if self._scratch is None:
            raise TypeError("a worker makes no grids")
        return self._scratch

    def fresh(self, dtype: Any) -> Any:
        """Zeros of the same shape."""
        return self.scratch.zeros(self.shape, dtype)

    def reshape(self, *shape: Any) -> Any:
        wanted = tuple(shape[0]) if isinstance(shape[0], tuple) else shape
        if math.prod(wanted) != self.size:
            raise ValueError(f"{self.shape} is not {wanted}")
        return Stored(self.file, wanted, self.dtype, self._scratch, self._constant)

    def ravel(self) -> Any:
        return self.reshape(self.size)

    flat = property(ravel)

    def view(self, dtype: Any) -> Any:
        return Stored(self.file, self.shape, dtype, self._scratch, self._constant)

    def astype(self, dtype: Any, copy: bool = True) -> Any:
        return (
            self if not copy and self.dtype == dtype else cellwise(np.asarray, dtype, self.ravel()).reshape(self.shape)
        )

    def copy(self) -> Any:
        return self.astype(self.dtype)

    def take_over(self, other: Stored) -> None:
        """As if `other`'s values were copied in. A task never writes what it reads, so that it can be run again."""
        self.file = other.file

    def _read(self, starts: Sequence[int], count: int) -> np.ndarray:
        if self.file is None:
            return np.full((len(starts), count), self._constant, self.dtype)
        rows = np.empty((len(starts), count), self.dtype)
        if rows.size:
            self.file.read([start * self.dtype.itemsize for start in starts], rows.view(np.uint8))
        return rows

    def _write(self, starts: Sequence[int], rows: np.ndarray) -> None:
        if self.file is None:
            raise TypeError("a constant grid cannot be changed")
        if rows.size:
            self.file.write(
                [start * self.dtype.itemsize for start in starts], np.ascontiguousarray(rows, self.dtype).view(np.uint8)
            )

    def _window(self, key: Any) -> tuple[range, range]:
        """The rows and columns of slices. A flat grid is one row."""
        if len(self.shape) == 1:
            return range(1), range(*key.indices(self.size))
        rows, columns = key if isinstance(key, tuple) else (key, slice(None))
        return range(*rows.indices(self.shape[0])), range(*columns.indices(self.shape[1]))

    def _runs(self, rows: range, columns: range) -> tuple[list[int], int]:
        """Where each unbroken piece of a window starts, and their length."""
        width, length = self.shape[-1], max(columns.stop - columns.start, 0)
        if length == width and rows.step == 1:
            return [rows.start * width], len(rows) * width
        return [row * width + columns.start for row in rows], length

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, Stored):
            return self._where_set(key)
        if isinstance(key, (int, np.integer)):
            return self._read([int(key)], 1)[0, 0]
        if isinstance(key, np.ndarray):
            found = np.empty(key.size, self.dtype)
            for positions, block in _by_block(key):
                found[positions] = self[block][key[positions] - block.start]
            return found
        rows, columns = self._window(key)
        if columns.step > 1:
            return np.array(
                [self[row : row + 1, columns.start : columns.stop][0, :: columns.step].copy() for row in rows]
            )
        values = self._read(*self._runs(rows, columns)).reshape(len(rows), len(columns))
        return values if len(self.shape) > 1 else values[0]

    def __setitem__(self, key: Any, values: Any) -> None:
        if isinstance(key, Stored):
            self._set_where(key, values)
        elif isinstance(key, np.ndarray):
            values = np.broadcast_to(values, key.shape)
            for positions, block in _by_block(key):
                part = self[block]
                part[key[positions] - block.start] = values[positions]
                self[block] = part
        else:
            rows, columns = self._window(key)
            starts, length = self._runs(rows, columns)
            self._write(starts, np.broadcast_to(values, (len(rows), len(columns))).reshape(len(starts), length))

    def _pieces(self) -> Iterator[tuple[slice, np.ndarray, slice]]:
        """Of a mask: each block, its values, and where its set cells stand among all that are set."""
        done = 0
        for block in spans(self.size):
            chosen = self[block]
            count = int(np.count_nonzero(chosen))
            yield block, chosen, slice(done, done + count)
            done += count

    def _where_set(self, mask: Stored) -> Any:
        size = (_count_nonzero(mask),)
        if self.file is None:
            return Stored(None, size, self.dtype, self._scratch, self._constant)
        kept = self.scratch.zeros(size, self.dtype)
        for block, chosen, place in mask._pieces():
            kept[place] = self[block][chosen]
        return kept

    def _set_where(self, mask: Stored, values: Any) -> None:
        for block, chosen, place in mask._pieces():
            if place.start < place.stop:
                part = self[block]
                part[chosen] = values[place] if isinstance(values, Stored) else values
                self[block] = part

    def by_blocks(self, summary: Callable[[np.ndarray], Any]) -> np.ndarray:
        flat = self.ravel()
        return np.array(each_block(lambda block: summary(flat[block]), self.size))

    def any(self) -> bool:
        flat = self.ravel()
        return any(flat[block].any() for block in spans(self.size))

    def max(self) -> Any:
        return self.by_blocks(np.max).max()

    def min(self) -> Any:
        return self.by_blocks(np.min).min()

    def mean(self, dtype: Any = None) -> float:
        return float(self.by_blocks(lambda part: part.sum(dtype=np.float64)).sum() / self.size)

    def __array__(self, *_: Any, **__: Any) -> Any:
        raise TypeError("a stored grid is not read whole")

    def __bool__(self) -> bool:
        raise TypeError("a stored grid is neither true nor false")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method == "reduce":
            return ufunc.reduce(self.by_blocks(lambda part: ufunc.reduce(part, **options)), **options)
        (target,) = options.pop("out", (None,))
        return _streamed(ufunc, inputs, target) if method == "__call__" and not options else NotImplemented

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function in (np.where, np.nan_to_num):
            return _streamed(function, arguments, None)
        if function is np.count_nonzero:
            return _count_nonzero(self)
        if function in (np.nansum, np.nanmean):
            total = self.by_blocks(lambda part: np.nansum(part, dtype=np.float64)).sum()
            return (
                total
                if function is np.nansum
                else total / self.by_blocks(lambda part: np.count_nonzero(part == part)).sum()
            )
        return NotImplemented


def _count_nonzero(grid: Stored) -> int:
    return int(grid.by_blocks(np.count_nonzero).sum())


def _streamed(function: Callable[..., np.ndarray], inputs: Sequence[Any], target: Stored | None) -> Any:
    model = next(item for item in inputs if isinstance(item, Stored))
    flat = [item.ravel() if getattr(item, "shape", ()) else item for item in inputs]

    if any(getattr(item, "shape", ()) not in ((), (model.size,)) for item in flat):
        raise TypeError("a stored grid goes only with numbers and grids of its own size")

    def of(block: slice) -> np.ndarray:
        return function(*(item[block] if getattr(item, "shape", ()) else item for item in flat))

    if target is None and all(
        isinstance(item, Stored) and item.file is None for item in flat if getattr(item, "shape", ())
    ):
        value = of(slice(0, 1))
        return Stored(None, model.shape, value.dtype, model.scratch, value[0] if value.size else 0)
    result = model.fresh(of(slice(0, 0)).dtype) if target is None else target
    written = result.ravel()
    each_block(lambda block: written.__setitem__(block, of(block)), model.size)
    return result


def _by_block(cells: np.ndarray) -> Iterator[tuple[np.ndarray, slice]]:
    """Positions in `cells` that lie near each other, with the slice of the grid that holds them."""
    if cells.dtype.kind not in "iu" or cells.ndim != 1:
        raise TypeError("a stored grid takes a flat array of cell numbers")
    order = np.argsort(cells, kind="stable")
    for positions in np.split(order, np.flatnonzero(np.diff(cells[order] // BLOCK_CELLS)) + 1):
        if positions.size:
            checkpoint()
            yield positions, slice(int(cells[positions[0]]), int(cells[positions[-1]]) + 1)

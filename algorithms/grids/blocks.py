"""Work on every cell of flat grids, written once for arrays and for stored grids.

A function gets a block and indexes its grids by it. For stored grids it runs in tile tasks, perhaps on another machine. So it
holds only the grids and small tables that it needs, and nothing of QGIS.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import partial, reduce
from typing import Any, Callable, TypeVar

import numpy as np

from ..core.numbers import ratio
from .stored import Stored, blocks_of, write_by_blocks
from .threads import BLOCK_CELLS, each_block, in_parallel, spans
from .tile import Tile
from .values import CellNumbers, Constant

Tally = TypeVar("Tally")
# A slice of an array, or a `TileBlock` of a stored grid.
Block = Any
# A block's group numbers, and its values for each sum.
Terms = Callable[[Block], tuple[np.ndarray, Sequence[np.ndarray]]]

_QUICK_UFUNC_AT = np.lib.NumpyVersion(np.__version__) >= "1.25.0"
# So many are counted sooner by comparing the cells with each.
_FEW_GROUPS = 24
_SHARES, _CELLS_PER_TOTAL = 4, 16


def is_stored(grid: object) -> bool:
    """Whether it is on disk, and no array."""
    return isinstance(grid, Stored)


def map_blocks(formula: Callable[[Block], Sequence[np.ndarray]], *targets: Any) -> None:
    """Put the formula's values, an array for each target, into flat grids. It may read the block of a target too."""
    if is_stored(targets[0]):
        write_by_blocks(formula, targets)
        return

    def work(block: slice) -> None:
        for target, values in zip(targets, formula(block)):
            target[block] = values

    each_block(work, targets[0].size)


def tallies(tally: Callable[[Block], Tally], like: Any, size: int = 0) -> list[Tally]:
    """A small result for each block of flat grids that are kept where `like` is. In memory, a block may have another `size`."""
    if not is_stored(like):
        return each_block(tally, like.size, size=size)
    by_tile = like.map_tiles(lambda tile: [tally(block) for block in blocks_of(tile)])
    return [one for of_tile in by_tile for one in of_tile]


def empty_like(grid: Any, dtype: type) -> np.ndarray:
    """A flat target for `map_blocks` that is kept where this grid is."""
    return filled_like(grid, 0, dtype) if is_stored(grid) else np.empty(grid.size, dtype)


def filled_like(grid: Any, value: float, dtype: type) -> np.ndarray:
    if not is_stored(grid):
        return filled(grid.size, value, dtype) if value else np.zeros(grid.size, dtype)
    found: np.ndarray = grid.holding(Constant(value, np.dtype(dtype))).ravel()
    return found


def constant_like(grid: Any, value: float) -> np.ndarray:
    """One value as a flat grid that takes no room."""
    return filled_like(grid, value, np.float32) if is_stored(grid) else np.broadcast_to(np.float32(value), grid.size)


def by_cell_number(formula: Callable[[np.ndarray], np.ndarray], dtype: type, like: Any) -> np.ndarray:
    """A flat grid from each cell's own number, kept where `like` is."""
    if is_stored(like):
        return cellwise(formula, dtype, like.holding(CellNumbers()).ravel())
    result = empty_like(like, dtype)
    map_blocks(lambda block: [formula(np.arange(block.start, block.stop))], result)
    return result


def cell_type(size: int) -> type:
    """The integer type that numbers, or counts, the cells of a grid."""
    return np.int32 if size < 2**31 else np.int64


def cellwise(formula: Callable[..., np.ndarray], dtype: type, *grids: np.ndarray) -> np.ndarray:
    """Apply `formula` to matching blocks of flat grids."""
    result = empty_like(grids[0], dtype)
    map_blocks(lambda block: [formula(*(grid[block] for grid in grids))], result)
    return result


def filled(size: int, value: float, dtype: type) -> np.ndarray:
    """`np.full`, which can take seconds for a large grid, in steps that can be cancelled."""
    result: np.ndarray = np.empty(size, dtype)
    each_block(lambda block: result[block].fill(value), size, size=8 * BLOCK_CELLS)
    return result


def look_up(table: np.ndarray, index: Any) -> np.ndarray:
    """`table[index]` without NumPy's 8-byte copy of the whole index."""
    if is_stored(index):
        found: np.ndarray = index.deferred(table.copy().take, index)
        return found
    return table.take(index) if index.size <= BLOCK_CELLS else cellwise(table.take, table.dtype.type, index)


def crossings(grid: Any, shape: tuple[int, ...], rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """The cells of a grid of that shape where some rows and columns cross, each in rising order."""
    found: np.ndarray = grid.read(rows, columns) if is_stored(grid) else grid.reshape(shape)[rows[:, None], columns]
    return found


def _set_in_tile(mask: Stored, tile: Tile) -> np.ndarray:
    return tile.in_grid(np.flatnonzero(tile.read(mask)))


def indices(mask: Any) -> np.ndarray:
    """Where a flat mask is set, rising, as int32 if that can hold them."""
    kind = cell_type(mask.size)
    if is_stored(mask):
        return np.sort(np.concatenate(mask.map_tiles(partial(_set_in_tile, mask))).astype(kind), kind="stable")
    parts = each_block(lambda block: (np.flatnonzero(mask[block]) + block.start).astype(kind), mask.size)
    return np.concatenate([np.empty(0, kind), *parts])


def _summed(parts: Iterable[tuple[np.ndarray, Sequence[np.ndarray]]], groups: int) -> list[np.ndarray]:
    totals: list[np.ndarray] = []
    for group, columns in parts:
        group = group.astype(np.intp, copy=False)
        totals = totals or [np.zeros(groups) for _ in columns]
        for total, values in zip(totals, columns):
            # `bincount` pays for every group, but lets other threads run.
            if _QUICK_UFUNC_AT and groups > group.size:
                np.add.at(total, group, values.astype(np.float64))
            else:
                add_by(total, group, values)
    return totals


def summed_in_tiles(terms_of: Callable[[Tile], Iterable[Any]], like: Stored, groups: int) -> list[np.ndarray]:
    """As `grouped_sums`, from any number of terms for each tile. Without any, there are no sums."""

    def tally(tile: Tile) -> list[tuple[np.ndarray, np.ndarray]]:
        # Most groups lie in other tiles.
        return [(np.flatnonzero(total), total[total != 0]) for total in _summed(terms_of(tile), groups)]

    totals: list[np.ndarray] = []
    for of_tile in like.map_tiles(tally):
        totals = totals or [np.zeros(groups) for _ in of_tile]
        for total, (present, sums) in zip(totals, of_tile):
            total[present] += sums
    return totals


def grouped_sums(terms: Terms, like: Any, groups: int) -> list[np.ndarray]:
    """Float64 sums by group, over flat grids that are kept where `like` is."""
    if is_stored(like):
        return summed_in_tiles(lambda tile: map(terms, blocks_of(tile)), like, groups)
    cells, size = max(like.size, 1), max(2 * BLOCK_CELLS, 0 if _QUICK_UFUNC_AT else groups)
    # Each share has totals of its own. The shares do not depend on the threads, so neither does the rounding.
    shares = list(spans(cells, size=max(size, math.ceil(cells / _SHARES), _CELLS_PER_TOTAL * groups)))
    by_share = in_parallel(lambda share: _summed(map(terms, spans(share.stop, share.start, size)), groups), shares)
    return [reduce(np.add, totals) for totals in zip(*by_share)]


def add_by(totals: np.ndarray, position: np.ndarray, values: np.ndarray) -> None:
    """Add `values` to `totals` at flat positions, in place, at a cost that does not grow with `totals`."""
    if position.size:
        lowest = int(position.min())
        sums = np.bincount(position - lowest, values)
        totals.reshape(-1)[lowest : lowest + sums.size] += sums


def count_by(index: np.ndarray, groups: int, mask: np.ndarray) -> np.ndarray:
    """How many cells of the mask each group has."""
    if groups > _FEW_GROUPS or mask.dtype != bool:
        return grouped_sums(lambda block: (index[block], [mask[block]]), index, groups)[0]

    def one_by_one(block: Block) -> list[int]:
        within = mask[block]
        part = index[block] * within
        counts = [int(np.count_nonzero(part == group)) for group in range(1, groups)]
        return [int(np.count_nonzero(within)) - sum(counts), *counts]

    # A cell takes only a byte here.
    by_block = tallies(one_by_one, index, 4 * BLOCK_CELLS)
    return np.array(by_block, np.float64).reshape(-1, groups).sum(axis=0)


def distinct(values: np.ndarray) -> np.ndarray:
    """The sorted values that occur, without NaN. Quick where they come in runs, as classes do."""

    def in_block(block: Block) -> np.ndarray:
        part = values[block]
        return np.unique(part.compress(np.concatenate([[True], part[1:] != part[:-1]]) & (part == part)))

    return np.unique(np.concatenate([np.empty(0, values.dtype), *tallies(in_block, values)]))


def extremes(values: np.ndarray, within: np.ndarray | None = None) -> tuple[float, float]:
    """The lowest and the highest of a grid's known values, perhaps within a flat mask; NaN if it has none."""
    flat = values.ravel()

    def in_block(block: Block) -> tuple[float, float]:
        part = flat[block] if within is None else np.where(within[block], flat[block], np.nan)
        return np.fmin.reduce(part), np.fmax.reduce(part)

    lowest, highest = np.transpose(tallies(in_block, flat))
    return float(np.fmin.reduce(lowest)), float(np.fmax.reduce(highest))


def numbered(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sorted keys that occur, and each entry's position among them. Quick where they come in runs."""
    starts = np.flatnonzero(np.append(True, keys[1:] != keys[:-1])[: keys.size])
    present, position = np.unique(keys[starts], return_inverse=True)
    return present, np.repeat(position.astype(np.int32), np.diff(starts, append=keys.size))


def numbered_together(columns: Iterable[np.ndarray]) -> np.ndarray:
    """A number from 0 for each combination of entries that occurs, in their order. No entry is below 0."""
    keys, bound = np.zeros(1, np.int64), 1
    for column in columns:
        size = int(column.max(initial=0)) + 1
        if bound * size >= 2**63:
            present, numbers = numbered(keys)
            keys, bound = numbers.astype(np.int64), present.size
        keys, bound = keys * size + column, bound * size
    return numbered(keys)[1]


def where_known(values: np.ndarray, other: np.ndarray) -> np.ndarray:
    """`values` as float32, with NaN wherever `other` has it."""
    return cellwise(lambda value, known: np.where(np.isnan(known), np.nan, value), np.float32, values, other)


def _sum_and_count(values: np.ndarray, within: np.ndarray | None) -> tuple[float, float]:
    def in_block(block: Block) -> tuple[float, int]:
        part = values[block]
        known = part[np.isfinite(part) if within is None else within[block] & np.isfinite(part)]
        return known.sum(dtype=np.float64), known.size

    total, count = np.sum(tallies(in_block, values if within is None else within), axis=0)
    return total, count


def known_sum(values: np.ndarray) -> float:
    """Of a flat grid's known values."""
    return float(_sum_and_count(values, None)[0])


def mean_within(values: np.ndarray, study_area: np.ndarray | None = None) -> float:
    """The mean of a flat grid's known values, perhaps within a mask."""
    return float(ratio(*_sum_and_count(values, study_area)))


def _by_key(keys: np.ndarray, columns: Sequence[np.ndarray]) -> tuple[np.ndarray, list[np.ndarray]]:
    # Neighbours often share a key, so only the first of each run is sorted.
    starts = np.flatnonzero(np.append(True, keys[1:] != keys[:-1]))
    present, group = np.unique(keys[starts], return_inverse=True)
    return present, [np.bincount(group, np.add.reduceat(values, starts, dtype=np.float64)) for values in columns]


def _merged_by_key(parts: Sequence[tuple[np.ndarray, list[np.ndarray]]]) -> tuple[np.ndarray, list[np.ndarray]]:
    keys, sums = zip(*parts)
    return _by_key(np.concatenate(keys), [np.concatenate(column) for column in zip(*sums)])


def sums_by_key(terms: Terms, like: Any) -> tuple[np.ndarray, list[np.ndarray]]:
    """As `grouped_sums`, where few of the possible groups occur: the keys that do, rising, and their sums."""
    if not is_stored(like):
        return _merged_by_key(each_block(lambda block: _by_key(*terms(block)), like.size))
    return _merged_by_key(
        like.map_tiles(lambda tile: _merged_by_key([_by_key(*terms(block)) for block in blocks_of(tile)]))
    )

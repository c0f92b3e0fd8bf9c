"""Where each cell drains to, and sweeps along the flow."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np

from ..core.journal import checkpoint
from ..grids.blocks import cellwise, indices
from ..grids.threads import each_block, in_parallel
from .directions import steepest_descent
from .fill import fill_depressions
from .flats import resolve_flats
from .frame import framed, offsets, open_to_edge, step_lengths, unframed, without_frame
from .order import BAND_CELLS, Order, peel
from .pointer_jumping import gather, jump_to_roots, share_of, sum_of_descendants, sum_to_roots

# Finite, so that slopes towards it stay numbers, and below any real height.
_ABYSS = np.float32(-1e6)
DRAIN = np.float32(-2e6)
Step = Callable[[np.ndarray], None]


def ground_to_fill(dem: np.ndarray, outside: np.ndarray, drains: np.ndarray | None) -> np.ndarray:
    """The heights in a frame: -inf on it, `outside` and on `drains`, and very low in an enclosed void."""
    height = framed(dem.astype(np.float32, copy=False), -np.inf)
    inner = unframed(height, dem.shape[1] + 2)

    def mark(rows: slice) -> None:
        part = inner[rows]
        part += np.float32(0)  # -0.0 would sort below 0.0
        part[np.isnan(part)] = _ABYSS
        part[outside[rows] if drains is None else outside[rows] | drains[rows]] = -np.inf

    each_block(mark, dem.shape[0], size=max(BAND_CELLS // dem.shape[1], 1))
    return height


def fill_and_direct(
    dem: np.ndarray, cell_width: float, cell_height: float, drains: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The filled DEM and the flat array of direction codes. NaN is nodata; water also leaves at `drains`.

    An enclosed void is routed as a pit of unknown depth: it fills to its lowest rim, so a river crosses it.
    """
    width = dem.shape[1] + 2
    outside = open_to_edge(np.isnan(dem))
    height = ground_to_fill(dem, outside, drains)
    inner = unframed(height, width)
    fill_depressions(height, width)
    height[height == -np.inf] = np.inf
    if drains is not None:
        inner[drains] = DRAIN
    lengths = step_lengths(cell_width, cell_height)
    direction, flat = steepest_descent(height, width, lengths)
    if drains is not None:
        unframed(flat, width)[drains] = False
    resolve_flats(height, direction, flat, width, lengths)
    inner[outside] = np.nan
    return inner, without_frame(direction, width)


def receivers(direction: np.ndarray, columns: int) -> np.ndarray:
    """The cell that each cell drains to; itself at an outlet and on nodata."""
    offset = np.array([*offsets(columns), 0], np.int32)
    receiver = np.empty(direction.size, np.int32)

    def work(block: slice) -> None:
        receiver[block] = np.arange(block.start, block.stop, dtype=np.int32) + gather(offset, direction[block])

    each_block(work, receiver.size)
    return receiver


class Flow:
    """Receivers in order. Wide levels are swept as arrays; the narrow rest, the trunk, by pointer jumping."""

    def __init__(self, receiver: np.ndarray, order: Order | None = None) -> None:
        self.receiver = receiver
        self._strips, self._across, trunk = order or peel(receiver)
        is_trunk = np.zeros(receiver.size, bool)
        is_trunk[trunk] = is_trunk[receiver[trunk]] = True
        self._trunk = indices(is_trunk)
        position = np.empty(receiver.size, np.int32)
        position[self._trunk] = np.arange(self._trunk.size)
        self._trunk_parent = position[receiver[self._trunk]]

    def _downwards(self, step: Step) -> None:
        in_parallel(lambda levels: _sweep(step, levels), self._strips)
        _sweep(step, self._across)

    def _upwards(self, step: Step) -> None:
        _sweep(step, reversed(self._across))
        in_parallel(lambda levels: _sweep(step, reversed(levels)), self._strips)

    def ends(self) -> np.ndarray:
        """Mask of the cells that drain nowhere."""
        return np.concatenate(each_block(self._ends_in, self.receiver.size))

    def _ends_in(self, block: slice) -> np.ndarray:
        return self.receiver[block] == np.arange(block.start, block.stop, dtype=np.int32)

    def end_of(self, cells: np.ndarray) -> np.ndarray:
        """The cell where each one's path ends."""
        return jump_to_roots(self.receiver.copy())[cells]

    def accumulate(
        self, values: np.ndarray, passing: np.ndarray | None = None, dtype: type | None = None
    ) -> np.ndarray:
        """For each cell, its own value plus all that arrives from upstream, by default in the type of `values`; a mask gives int32.

        `passing` is the share of its total that each cell hands on. Where it is 0 or False, not even NaN passes.
        """
        total = cellwise(np.asarray, dtype or (np.int32 if values.dtype == bool else values.dtype.type), values)

        def hand_on(level: np.ndarray) -> None:
            below, handed = gather(self.receiver, level).astype(np.intp), gather(total, level)
            total[below] = gather(total, below) + (
                handed if passing is None else share_of(handed, gather(passing, level))
            )

        self._downwards(hand_on)
        total[self._trunk] = sum_of_descendants(
            self._trunk_parent, total[self._trunk], None if passing is None else passing[self._trunk]
        )
        return total

    def first_met(self, label: np.ndarray) -> np.ndarray:
        """Give each cell the first non-zero label on its path, its own included, in place."""
        own = np.arange(self._trunk.size, dtype=np.int32)
        trunk_label = label[self._trunk]
        label[self._trunk] = trunk_label[jump_to_roots(np.where(trunk_label != 0, own, self._trunk_parent))]

        def inherit(cells: np.ndarray) -> None:
            met, here = gather(label, gather(self.receiver, cells)), gather(label, cells)
            np.copyto(met, here, where=here != 0)
            label[cells] = met

        self._upwards(inherit)
        return label

    def highest_on_path(self, values: np.ndarray) -> np.ndarray:
        """The largest value from each cell to its path's end, ignoring NaN. Of heights, the level at which water leaves it."""
        highest, parent = values.copy(), self._trunk_parent
        on_trunk = highest[self._trunk]
        while True:
            on_trunk = np.fmax(on_trunk, on_trunk[parent])
            if np.array_equal(parent[parent], parent):
                break
            parent = parent[parent]
        highest[self._trunk] = on_trunk

        def lift(cells: np.ndarray) -> None:
            highest[cells] = np.fmax(gather(highest, cells), gather(highest, gather(self.receiver, cells)))

        self._upwards(lift)
        return highest

    def sum_along_paths(self, stop: np.ndarray, grids: Sequence[np.ndarray]) -> None:
        """Turn each grid, in place, into sums from every cell down to, but not including, its first `stop` cell."""
        own = np.arange(self._trunk.size, dtype=np.int32)
        trunk_parent = np.where(stop[self._trunk], own, self._trunk_parent)

        def clear_last_cells(block: slice) -> None:
            last = np.flatnonzero(stop[block] | self._ends_in(block))
            for total in grids:
                total[block][last] = 0

        def along_trunk(total: np.ndarray) -> None:
            total[self._trunk] = sum_to_roots(trunk_parent, total[self._trunk])

        def add_below(cells: np.ndarray) -> None:
            below, stopped = gather(self.receiver, cells).astype(np.intp), np.flatnonzero(gather(stop, cells))
            for total in grids:
                sums = gather(total, cells)
                sums += gather(total, below)
                sums[stopped] = 0
                total[cells] = sums

        each_block(clear_last_cells, stop.size)
        in_parallel(along_trunk, grids)
        self._upwards(add_below)


def _sweep(step: Step, levels: Iterable[np.ndarray]) -> None:
    for level in levels:
        checkpoint()
        step(level.astype(np.intp))

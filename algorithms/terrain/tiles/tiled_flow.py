"""Sweeps along the flow of a stored grid (after Barnes 2017), with the methods of `Flow`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...grids.blocks import by_cell_number, cell_type
from ...grids.stored import Stored
from ..frame import NOWHERE, offsets
from ..pointer_jumping import jump_to_roots, sum_of_descendants, sum_to_roots
from . import local_flow
from .local_flow import LocalFlow
from .tile import by_tile, tiles_of


class _Receivers:
    """Indexed by a cell or by cells, as the array of receivers would be."""

    def __init__(self, directions: Stored, rerouted: np.ndarray) -> None:
        self._directions, self._rerouted = directions.ravel(), rerouted
        self._offset = np.array([*offsets(directions.shape[1]), 0])

    def __getitem__(self, cells: Any) -> Any:
        found = cells + self._offset[self._directions[cells]]
        if not self._rerouted.size:
            return found
        at = np.minimum(self._rerouted[0].searchsorted(cells), self._rerouted.shape[1] - 1)
        return np.where(self._rerouted[0, at] == cells, self._rerouted[1, at], found)


class TiledFlow:
    """The graph that joins the tiles has a node for each cell where water leaves one, its exit."""

    def __init__(self, directions: Stored, rerouted: np.ndarray) -> None:
        """`rerouted` has two rows: sorted cells that do not follow their direction, and where they drain to."""
        self._directions, self._rerouted, scratch = directions, rerouted, directions.scratch
        self._run, self.receiver = scratch.run, _Receivers(directions, rerouted)
        tiles, none = tiles_of(directions), np.empty(0, np.intp)
        saved = scratch.files(tiles, np.int32)
        locals_, candidates = [], []
        for tile, own, arriving in zip(tiles, by_tile(directions, rerouted[0]), by_tile(directions, rerouted[1])):
            locals_.append(LocalFlow(tile, directions, rerouted[:, own], saved, none, none, 0))
            candidates.append(np.union1d(tile.edge(), tile.own(rerouted[1, arriving])))
        surveys = self._run(local_flow.survey, list(zip(locals_, candidates)))
        beyond = np.concatenate([found[1] for found in surveys])
        self._first_exit = np.cumsum([0, *(found[1].size for found in surveys)])
        self._arriving = by_tile(directions, beyond)
        self._parent = np.arange(beyond.size, dtype=np.int32)
        self._locals = []
        for local, own, (sizes, targets, reached), arriving, first in zip(
            locals_, candidates, surveys, self._arriving, self._first_exit
        ):
            entries = local.tile.own(beyond[arriving])
            exits = reached[own.searchsorted(entries)]
            self._parent[arriving] = np.where(exits < 0, arriving, first + exits)
            self._locals.append(replace(local, sizes=sizes, entries=entries, exits=targets.size))

    def _by_exit(self, at_entries: Sequence[np.ndarray]) -> np.ndarray:
        """From each tile's values at its entries, the value beyond each exit."""
        values = np.concatenate(at_entries)
        found = np.empty_like(values)
        found[np.concatenate(self._arriving)] = values
        return found

    def _by_tile(self, at_exits: np.ndarray) -> list[np.ndarray]:
        return np.split(at_exits, self._first_exit[1:-1])

    def ends(self) -> Any:
        """Mask of the cells that drain nowhere."""
        ends = self._directions.ravel() == NOWHERE
        ends[self._rerouted[0]] = self._rerouted[0] == self._rerouted[1]
        return ends

    def end_of(self, cells: np.ndarray) -> np.ndarray:
        """The cell where each one's path ends."""
        ends = self.ends()
        label = by_cell_number(lambda cells: cells + 1, cell_type(ends.size + 1), ends) * ends
        found: np.ndarray = self.first_met(label)[cells] - 1
        return found

    def accumulate(self, values: Any, dtype: type | None = None) -> Any:
        """As `Flow.accumulate`, without losses."""
        dtype = dtype or (cell_type(values.size) if values.dtype == bool else values.dtype.type)
        within, total = values.fresh(dtype), values.fresh(dtype)
        leaving = self._run(local_flow.accumulate_within, [(local, values, within) for local in self._locals])
        through = sum_of_descendants(self._parent, np.concatenate(leaving))
        self._run(
            local_flow.add_inflow,
            [(local, within, through[own], total) for local, own in zip(self._locals, self._arriving)],
        )
        return total

    def first_met(self, label: Any) -> Any:
        """Give each cell the first non-zero label on its path, its own included."""
        result = label.fresh(label.dtype)
        met = self._by_exit(self._run(local_flow.labels_at_entries, [(local, label) for local in self._locals]))
        met = met[jump_to_roots(np.where(met != 0, np.arange(met.size, dtype=np.int32), self._parent))]
        self._run(
            local_flow.write_first_met,
            [(local, label, own, result) for local, own in zip(self._locals, self._by_tile(met))],
        )
        label.take_over(result)
        return label

    def sum_along_paths(self, stop: Any, grids: Sequence[Any]) -> None:
        """Turn each grid into sums from every cell down to, but not including, its first `stop` cell."""
        found = self._run(local_flow.sums_at_entries, [(local, stop, list(grids)) for local in self._locals])
        count = self._parent.size
        is_last = self._by_exit([stops for stops, _ in found]) | (self._parent == np.arange(count))
        # A further root holds the zero that the sums end on.
        parent = np.append(np.where(is_last, count, self._parent), count).astype(np.int32)
        sums = [
            self._by_tile(
                sum_to_roots(parent, np.append(self._by_exit([own[at] for _, own in found]).astype(np.float64), 0))[:-1]
            )
            for at in range(len(grids))
        ]
        results = [grid.fresh(grid.dtype) for grid in grids]
        self._run(
            local_flow.write_sums,
            [(local, stop, list(grids), list(own), results) for local, *own in zip(self._locals, *sums)],
        )
        for grid, result in zip(grids, results):
            grid.take_over(result)

"""Structures that lie across the flow, and what passes through each."""

from __future__ import annotations

import numpy as np

from ...grids.blocks import indices
from ...terrain.pointer_jumping import sum_of_descendants, sum_to_roots
from .baseline import Baseline
from .measures import MeasureCells


class Interception:
    """Within one catchment. A structure acts once on a path, where that leaves it."""

    def __init__(self, baseline: Baseline, structures: MeasureCells, owners: int, ends_at_rivers: bool) -> None:
        """`owners` counts the plan's measures. A strip on a river cell takes only what runs in from the side."""
        cells, owner = structures.cells, structures.owner
        self._owner, self._owners, self._segment = owner, owners, baseline.basin.segment
        self._own_segment, nodes = self._segment[cells], np.arange(cells.size)
        self._first = np.zeros(self._segment.size if cells.size else 0, np.int32)
        if cells.size:
            self._first[baseline.is_river & ends_at_rivers] = -1
            self._first[cells] = nodes + 1
            baseline.flow.first_met(self._first)
        below = self._node_of(baseline.flow.receiver[cells])
        stays = (
            (below < 0) | (self._own_segment[below] != self._own_segment) | (baseline.is_river[cells] & ends_at_rivers)
        )
        self._parent = np.where(stays, nodes, below)
        self._is_exit = (self._parent == nodes) | (owner[self._parent] != owner)

    def _node_of(self, cells: np.ndarray) -> np.ndarray:
        if not self._owner.size:
            return np.full(cells.size, -1)
        node = self._first[cells] - 1
        return np.where((node >= 0) & (self._own_segment[np.maximum(node, 0)] == self._segment[cells]), node, -1)

    def drained(self) -> np.ndarray:
        """The cells whose paths meet a structure."""
        cells = indices(self._first > 0)
        return cells[self._node_of(cells) >= 0]

    def _leaving(self, node: np.ndarray, values: np.ndarray, passing: np.ndarray | None = None) -> np.ndarray:
        return (
            sum_of_descendants(self._parent, np.bincount(node + 1, values, self._owner.size + 1)[1:], passing)
            * self._is_exit
        )

    def through(self, cells: np.ndarray, values: np.ndarray) -> np.ndarray:
        """For each measure, the sum over those of `cells` that drain through it."""
        return np.bincount(self._owner, self._leaving(self._node_of(cells), values), self._owners)

    def filter(self, cells: np.ndarray, kg: np.ndarray, passing: np.ndarray, to_mouth: np.ndarray) -> np.ndarray:
        """Lower `kg` in place by each measure's `passing` share. Gives what each removes, times its segment's share `to_mouth`."""
        if not self._owner.size:
            return np.zeros(self._owners)
        node, own = self._node_of(cells), np.where(self._is_exit, passing[self._owner], 1)
        removed = self._leaving(node, kg, own) * (1 - own) * to_mouth[self._own_segment]
        logs = np.log(np.maximum(own, 1e-300))
        below = sum_to_roots(self._parent, logs[self._parent] * (self._parent != np.arange(own.size)))
        kg *= np.append(np.exp(logs + below), 1)[node]
        return np.bincount(self._owner, removed, self._owners)

"""Which rivers flow through each lake, and with how much of it. All of these rules are ours."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.journal import checkpoint, warn
from ...core.language import listing
from ...terrain.basin import Basin

# A river that crosses a round lake runs 1.13 times the root of its area in it. Below this, it only touches the shore.
_LEAST_CROSSING = 0.3


@dataclass(frozen=True)
class Lake:
    """One connected body of water."""

    label: str
    cells: np.ndarray  # on the grid
    area: float  # m²
    volume: float  # m³
    on_grid: float = 1.0  # the share of its area


@dataclass(frozen=True)
class RiverLake:
    """The part of a lake that retains."""

    area: float  # m²
    volume: float  # m³
    outlets: np.ndarray  # the segments, from 0, at whose ends it retains
    whole: Lake


@dataclass(frozen=True)
class PlacedLakes:
    retaining: Sequence[RiverLake]
    cells: np.ndarray  # of those, and of receiving water
    outside_lakes: np.ndarray  # the share of each segment that lies in none of them


class _Rivers:
    """Arrays have an entry a segment. `parent` is the segment below, and `upstream` is 0 outside the study."""

    def __init__(self, basin: Basin, parent: np.ndarray, upstream: np.ndarray) -> None:
        self._network, self._parent, self._upstream = basin.network, parent, upstream
        order = np.argsort(basin.network.cells)
        self._cells = basin.network.cells[order]
        self._segment_of_cell = basin.network.segment_of_cells()[order] - 1
        self._sizes = np.diff(basin.network.first)
        flows_on = np.flatnonzero(parent != np.arange(parent.size))
        smallest_first = flows_on[np.argsort(upstream[flows_on], kind="stable")]
        self._main_donor = np.full(parent.size, -1)
        self._main_donor[parent[smallest_first]] = smallest_first

    def shares_in(self, lake: Lake) -> dict[int, float]:
        """Of each segment that it touches, the share that lies in a lake."""
        at = np.minimum(np.searchsorted(self._cells, lake.cells), self._cells.size - 1)
        segments = self._segment_of_cell[at[self._cells[at] == lake.cells]]
        touched, cells = np.unique(segments[self._upstream[segments] > 0], return_counts=True)
        return dict(zip(touched.tolist(), (cells / self._sizes[touched]).tolist()))

    def drains_to(self, segment: int, targets: Sequence[int]) -> bool:
        """Whether it is one of the targets, or lies above one."""
        largest = self._upstream[list(targets)].max(initial=0)
        while segment not in targets:
            if self._parent[segment] == segment or self._upstream[segment] > largest:
                return False
            segment = int(self._parent[segment])
        return True

    def exits(self, lake: Lake, shares: dict[int, float]) -> list[int]:
        """The segments by which a river leaves the lake for good, after flowing through it."""
        found: list[int] = []
        touching: set[int] = set()
        for segment in sorted(shares, key=lambda one: -self._upstream[one]):
            if segment in touching or self.drains_to(segment, found):
                continue
            stem = self._stem(segment, shares)
            length = sum(shares[one] * self._network.length[one] for one in stem)
            if length >= _LEAST_CROSSING * math.sqrt(lake.area) or self._rises_in(lake, stem[-1]):
                found.append(segment)
            else:
                touching.update(stem)
        return found

    def _stem(self, last: int, shares: dict[int, float]) -> list[int]:
        """Going up the largest branch, the segments that the lake touches."""
        smallest = self._upstream[list(shares)].min()
        stem, segment = [], last
        while segment >= 0 and self._upstream[segment] >= smallest:
            if segment in shares:
                stem.append(segment)
            segment = int(self._main_donor[segment])
        return stem

    def _rises_in(self, lake: Lake, segment: int) -> bool:
        head = self._network.cells[self._network.first[segment]]
        return bool(self._main_donor[segment] < 0 and head in lake.cells)

    def outlets(self, last: int, shares: dict[int, float]) -> list[int]:
        """A segment that lies mostly below the dam would have its own land's load trapped, so those above it retain."""
        if shares[last] >= 0.5 or self._main_donor[last] not in shares:
            return [last]
        return [one for one in shares if self._parent[one] == last != one]


def place_lakes(lakes: Sequence[Lake], basin: Basin, parent: np.ndarray, upstream: np.ndarray) -> PlacedLakes:
    """`parent` is the position of the segment below each, and `upstream` its drainage area in m²."""
    in_lakes = np.zeros(parent.size)
    wet = [np.empty(0, np.intp)]
    retaining = []
    receiving, beside, apart = [], [], []
    rivers = _Rivers(basin, parent, upstream) if lakes else None
    for lake in lakes:
        checkpoint()
        if rivers is None or not (shares := rivers.shares_in(lake)):
            apart.append(lake.label)
            continue
        catchments, cells = np.unique(basin.segment[lake.cells], return_counts=True)
        parts = lake.on_grid * cells / cells.sum()
        if parts[catchments > 0].sum() < 0.5:
            receiving.append(lake.label)
        elif exits := rivers.exits(lake, shares):
            share = sum(
                part for one, part in zip(catchments.tolist(), parts) if one and rivers.drains_to(one - 1, exits)
            )
            outlets = np.array([one for last in exits for one in rivers.outlets(last, shares)], np.intp)
            retaining.append(RiverLake(share * lake.area, share * lake.volume, outlets, lake))
        else:
            beside.append(lake.label)
            continue
        wet.append(lake.cells)
        in_lakes[list(shares)] += list(shares.values())
    _warn_of_idle_lakes(receiving, beside, apart)
    return PlacedLakes(retaining, np.concatenate(wet), np.maximum(1 - in_lakes, 0))


def _warn_of_idle_lakes(receiving: Sequence[str], beside: Sequence[str], apart: Sequence[str]) -> None:
    if receiving:
        warn(
            "These [LAKES] lie mostly beyond the basin, so they receive its loads and keep none of them: {lakes}. To judge the rivers by the limits for lakes, set [WATER_BODY] to lake.",
            lakes=listing(receiving),
        )
    if beside:
        warn(
            "A river only touches these [LAKES] and does not flow through them, so they keep nothing: {lakes}. If it does flow through, draw its course in [RIVERS].",
            lakes=listing(beside),
        )
    if apart:
        warn(
            "No river of the study area crosses these [LAKES], so they keep nothing: {lakes}. A lower [STREAM_AREA], or [RIVERS], can reach them.",
            lakes=listing(apart),
        )

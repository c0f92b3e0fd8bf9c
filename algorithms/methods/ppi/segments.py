"""R-PPI, classes, key segments and their sources (Li and Wu 2010)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import Columns, above, ratio
from ...grids.on_demand import on_demand
from ...terrain.pointer_jumping import gather
from ..land.classes import LandUse
from ..land.sums import Sums, count_and_sum

CLASS_COUNT = 5


@dataclass(frozen=True)
class Tally:
    """The cells that have a PPI, and its sum, by segment and land use."""

    cells: Sums
    ppi_sum: Sums


@dataclass(frozen=True)
class Ranking:
    """One entry a segment. Those without a PPI have NaN, class 0 and rank 0."""

    cells: np.ndarray
    ppi_sum: np.ndarray
    r_ppi: np.ndarray
    share_pct: np.ndarray
    ppi_class: np.ndarray
    is_key: np.ndarray
    rank: np.ndarray
    top: float
    threshold: float

    @property
    def breaks(self) -> np.ndarray:
        """The classes' limits, at equal intervals of R-PPI from 0."""
        return np.linspace(0, self.top, CLASS_COUNT + 1)

    @property
    def key_rank(self) -> np.ndarray:
        """By share among the key segments alone; 0 for the others."""
        return np.where(self.is_key, np.searchsorted(np.sort(self.rank[self.is_key]), self.rank) + 1, 0)

    def nearest_to_key(self) -> np.ndarray:
        """The scored segments, from 0, by the lesser of their share and their R-PPI, each over what a key one exceeds."""
        scored = np.flatnonzero(self.cells > 0)
        nearness = np.fmin(self.share_pct * scored.size / 100, self.r_ppi / (self.threshold or 1))
        return scored[np.argsort(-nearness[scored], kind="stable")]

    def columns(self) -> Columns:
        """The ranking as the segments' fields."""
        return {
            "cells": self.cells.astype(int),
            "ppi_sum": self.ppi_sum,
            "r_ppi": self.r_ppi,
            "share_pct": self.share_pct,
            "ppi_class": np.ma.masked_equal(self.ppi_class, 0),
            "is_key": self.is_key,
            "rank": np.ma.masked_equal(self.rank, 0),
            "key_rank": np.ma.masked_equal(self.key_rank, 0),
        }


def tally(ppi: np.ndarray, segment: np.ndarray, count: int, land: LandUse) -> Tally:
    """Counts of cells and sums of the `ppi` grid, by class and by the segment, from 1, that each cell drains to."""
    return Tally(*count_and_sum(ppi, segment, count, land))


def rank_segments(
    ppi_sum: np.ndarray, cells: np.ndarray, top: float | None = None, threshold: float | None = None
) -> Ranking:
    """At least one segment must have cells. A class includes its upper break."""
    scored = cells > 0
    r_ppi = ratio(ppi_sum, cells)
    share = np.where(scored, ratio(ppi_sum, ppi_sum.sum()), np.nan)
    top = float(r_ppi[scored].max()) if top is None else top
    threshold = float(r_ppi[scored].mean()) if threshold is None else threshold
    ppi_class = sum((above(r_ppi, top * step / CLASS_COUNT) for step in range(1, CLASS_COUNT)), scored.astype(np.int32))
    rank = np.empty(cells.size, np.int32)
    rank[np.argsort(np.where(scored, -ppi_sum, np.inf), kind="stable")] = np.arange(1, cells.size + 1)
    is_key = above(share, 1 / scored.sum()) & above(r_ppi, threshold)
    return Ranking(cells, ppi_sum, r_ppi, 100 * share, ppi_class, is_key, rank * scored, top, threshold)


def key_sources(ppi_sum: np.ndarray, cells: np.ndarray, natural: np.ndarray, mean_ppi: float) -> np.ndarray:
    """Land uses that score above the basin and are not natural cover."""
    return above(ratio(ppi_sum, cells), mean_ppi) & ~natural


def key_areas(ppi: np.ndarray, segment: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """The `ppi` grid on demand, NaN outside the catchments of the segments that the mask `chosen` marks."""
    inside = np.append(False, chosen)
    return on_demand(lambda value, number: np.where(gather(inside, number), value, np.nan), np.float32, ppi, segment)


def rank_tally(sums: Tally, top: float | None, threshold: float | None) -> Ranking:
    """As `rank_segments`, over all land uses."""
    return rank_segments(sums.ppi_sum.by_group(), sums.cells.by_group(), top, threshold)


def basin_mean(sums: Tally) -> float:
    """Mean PPI of every cell that has one."""
    return sums.ppi_sum.total() / sums.cells.total()


def leading_sources(sums: Tally, land: LandUse) -> Columns:
    """Each segment's land use with the largest PPI sum, and its key source with the largest, if it has one."""
    ppi_sum, names = sums.ppi_sum.in_groups, land.labels()["name"]
    is_key = key_sources(ppi_sum, sums.cells.in_groups, land.natural(), basin_mean(sums))
    largest = ppi_sum.argmax(axis=1)
    intense = np.where(is_key.any(axis=1), (ppi_sum * is_key).argmax(axis=1), largest)
    return {
        field: np.where(ppi_sum.any(axis=1), names[position], np.array(None))
        for field, position in (("top_source", intense), ("max_source", largest))
    }


def source_table(sums: Tally, chosen: np.ndarray, land: LandUse, cell_area: float) -> Columns:
    """What each land use gives the segments of the mask `chosen`, largest share first. `cell_area` is in m²."""
    # Land without a land use comes last, and is never a key source.
    ppi_sum, cells = (
        np.append(part.in_groups[chosen].sum(axis=0), part.unclassed[chosen].sum())
        for part in (sums.ppi_sum, sums.cells)
    )
    table = {
        **{name: np.append(labels, np.array([None])) for name, labels in land.labels().items()},
        "area_m2": cells * cell_area,
        "area_pct": 100 * ratio(cells, cells.sum()),
        "ppi_sum": ppi_sum,
        "share_pct": 100 * ratio(ppi_sum, ppi_sum.sum()),
        "ppi_m2": ratio(ppi_sum, cells * cell_area),
        "key_source": key_sources(ppi_sum, cells, np.append(land.natural(), True), basin_mean(sums)),
    }
    rows = [row for row in np.argsort(-ppi_sum, kind="stable") if cells[row]]
    return {name: values[rows] for name, values in table.items()}

"""R-PPI, classes, key segments and their sources (Li and Wu 2010)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.blocks import cellwise, grouped_sums
from ...core.numbers import above, ratio, row_sums
from ..land.classes import LandUse

CLASS_COUNT = 5


@dataclass(frozen=True)
class Tally:
    """Sums by segment (rows) and land use (columns). Row 0 is in no segment; column 0 has no land use."""

    cells: np.ndarray
    ppi_sum: np.ndarray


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
        return np.linspace(0, self.top, CLASS_COUNT + 1)


def count_and_sum(values: np.ndarray, group: np.ndarray, groups: int, land: LandUse) -> tuple[np.ndarray, np.ndarray]:
    """Cells with a value, and the sum of those values, by group and land use."""

    def terms(block: slice) -> tuple[np.ndarray, list[np.ndarray]]:
        known = ~np.isnan(values[block])
        return group[block].astype(np.intp) * land.slots + land.index[block], [known, np.where(known, values[block], 0)]

    cells, total = grouped_sums(terms, values.size, (groups + 1) * land.slots)
    return cells.reshape(-1, land.slots), total.reshape(-1, land.slots)


def tally(ppi: np.ndarray, segment: np.ndarray, count: int, land: LandUse) -> Tally:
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


def rank_tally(sums: Tally, top: float | None, threshold: float | None) -> Ranking:
    return rank_segments(row_sums(sums.ppi_sum[1:]), row_sums(sums.cells[1:]), top, threshold)


def basin_mean(sums: Tally) -> float:
    """Mean PPI of every cell that has one."""
    return float(sums.ppi_sum.sum() / sums.cells.sum())


def key_sources(ppi_sum: np.ndarray, cells: np.ndarray, natural: np.ndarray, mean_ppi: float) -> np.ndarray:
    """Land uses that score above the basin and are not natural cover."""
    return above(ratio(ppi_sum, cells), mean_ppi) & ~natural


def top_sources(sums: Tally, land: LandUse) -> list[str | None]:
    """Each segment's key source with the largest PPI sum; without one, its land use with the largest."""
    ppi_sum = sums.ppi_sum[1:] * (np.arange(land.slots) > 0)
    is_key = key_sources(ppi_sum, sums.cells[1:], land.natural(), basin_mean(sums))
    largest = np.where(is_key.any(axis=1), (ppi_sum * is_key).argmax(axis=1), ppi_sum.argmax(axis=1))
    names = [None, *(item.name for item in land.classes)]
    return [names[index] for index in largest.tolist()]


def source_table(sums: Tally, chosen: np.ndarray, land: LandUse, cell_area: float) -> dict[str, np.ndarray]:
    """What each land use gives the chosen segments, largest share first."""
    return sources(
        sums.ppi_sum[1:][chosen].sum(axis=0), sums.cells[1:][chosen].sum(axis=0), land, cell_area, basin_mean(sums)
    )


def sources(
    ppi_sum: np.ndarray, cells: np.ndarray, land: LandUse, cell_area: float, mean_ppi: float
) -> dict[str, np.ndarray]:
    table = {
        "code": np.array([None, *(item.code for item in land.classes)], object),
        "name": np.array([None, *(item.name for item in land.classes)], object),
        "area_m2": cells * cell_area,
        "area_pct": 100 * ratio(cells, cells.sum()),
        "ppi_sum": ppi_sum,
        "share_pct": 100 * ratio(ppi_sum, ppi_sum.sum()),
        "ppi_m2": ratio(ppi_sum, cells * cell_area),
        "key_source": key_sources(ppi_sum, cells, land.natural(), mean_ppi),
    }
    rows = [row for row in np.argsort(-ppi_sum, kind="stable") if cells[row]]
    return {name: values[rows] for name, values in table.items()}


def key_areas(ppi: np.ndarray, segment: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    inside = np.append(False, chosen)
    return cellwise(lambda value, number: np.where(inside.take(number), value, np.nan), np.float32, ppi, segment)

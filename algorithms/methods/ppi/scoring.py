"""PPI and the ranking of one land-use map on one routed basin."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import stage, warn
from ...core.language import area_text, figure, listing, tr
from ...core.stages import Stage
from ...grids.blocks import count_by
from ...terrain.basin import Basin
from ..land.classes import LandUse
from .index import Paths, Weights, pollution_index, runoff_indicator
from .segments import Ranking, Tally, rank_tally, tally


@dataclass(frozen=True)
class Scoring:
    weights: Weights
    top: float | None = None
    threshold: float | None = None


@dataclass(frozen=True)
class PotentialPollution:
    land: LandUse
    ppi: np.ndarray
    sums: Tally
    ranking: Ranking
    weights: Weights


@dataclass(frozen=True)
class Watershed:
    """All that PPI is computed from. `soil` is a flat grid of groups, 1-4 for A-D and 0 for none."""

    basin: Basin
    paths: Paths
    land: LandUse
    soil: np.ndarray
    scoring: Scoring


def score(watershed: Watershed) -> PotentialPollution:
    """PPI for each cell, and R-PPI for each segment (Li and Wu 2010)."""
    return score_with_roi(watershed)[0]


def score_with_roi(watershed: Watershed) -> tuple[PotentialPollution, np.ndarray]:
    """As `score`, with the grid of ROI, which few runs need to keep."""
    stage(Stage.SCORING)
    basin, land, scoring = watershed.basin, watershed.land, watershed.scoring
    roi = runoff_indicator(watershed.paths, land, watershed.soil)
    ppi = pollution_index(watershed.paths, land, roi, scoring.weights)
    sums = tally(ppi, basin.segment, basin.network.count, land)
    if not sums.cells.in_groups.any():
        raise InputError(
            "No cell that drains to a river has both land use and soil. Check that [LANDUSE] and [SOIL] cover the same land as the DEM, or set [SOIL_DEFAULT]."
        )
    return PotentialPollution(land, ppi, sums, rank_tally(sums, scoring.top, scoring.threshold), scoring.weights), roi


def warn_of_unreached(watershed: Watershed, rivers_are_mapped: bool) -> float:
    """Say which land has no PPI because it reaches no water, and return its area in m²."""
    basin, land = watershed.basin, watershed.land
    names = [tr("no land use"), *(item.name for item in land.classes)]
    cells = count_by(land.index, len(names), basin.reported & np.isnan(watershed.paths.di))
    if cells.any():
        totals = count_by(land.index, len(names), basin.reported)
        parts = [
            f"{names[index]} {area_text(cells[index] * basin.cell_area)} ({100 * cells[index] / totals[index]:.0f}%)"
            for index in np.argsort(-cells)
            if cells[index]
        ]
        warn(
            "{area} ({share}% of the study area) reaches no river and has no PPI. By land use, with the share of each: {parts}. {cure}",
            area=area_text(cells.sum() * basin.cell_area),
            share=figure(100 * cells.sum() / totals.sum(), 2),
            parts=listing(parts),
            cure=tr("To include it, add its streams to [RIVERS] or, beside the sea or a lake, use [COAST] or [LAKES].")
            if rivers_are_mapped
            else tr("To include it, lower [STREAM_AREA] or, beside the sea or a lake, use [COAST] or [LAKES]."),
        )
    return float(cells.sum() * basin.cell_area)

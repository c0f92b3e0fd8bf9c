"""Where riparian strips lower total PPI most."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.blocks import cellwise, indices
from ...core.journal import checkpoint
from ...terrain.basin import Basin
from ..land.classes import LandClass
from .assessment import PotentialPollution
from .index import Paths, Weights, corrected_coefficients

NOT_CONVERTED = ("built", "water", "wetland")


@dataclass(frozen=True)
class Strips:
    """The bank cells that are worth converting, and their sums by segment."""

    cells: np.ndarray
    gain: np.ndarray
    area_ha: np.ndarray
    cost: np.ndarray
    uncosted: np.ndarray  # land-use indices on the banks that have no cost


def bank_cells(paths: Paths, width: float) -> np.ndarray:
    """Cells whose centre is within `width` metres of a river cell's centre, river cells included."""
    routing = paths.routing
    rows, columns = np.divmod(routing.river, routing.shape[1])
    bank = np.zeros(routing.shape, bool)
    reach_across, reach_down = (
        min(int(width / size + 1e-9), limit) for size, limit in zip(routing.cell_size, routing.shape[::-1])
    )
    for down in range(-reach_down, reach_down + 1):
        for across in range(-reach_across, reach_across + 1):
            checkpoint()
            if np.hypot(across * routing.cell_size[0], down * routing.cell_size[1]) <= width * (1 + 1e-9):
                # A cell pushed back inside the grid is nearer still.
                bank[
                    np.clip(rows + down, 0, routing.shape[0] - 1), np.clip(columns + across, 0, routing.shape[1] - 1)
                ] = True
    return bank.ravel()


def _influence(paths: Paths, coefficient: np.ndarray, ppi: np.ndarray) -> np.ndarray:
    """How much the sum of ROI moves with each cell's coefficient: 1 / n from every path of n cells that crosses it."""
    count = cellwise(np.isfinite, np.int32, coefficient)
    paths.routing.flow.sum_along_paths(paths.water, [count])
    influence = cellwise(lambda cells, score: np.isfinite(score) / np.maximum(cells, 1), np.float64, count, ppi)
    paths.routing.flow.pass_down(paths.water, influence)
    influence[paths.water] = 1
    return influence


def candidate_strips(
    basin: Basin,
    paths: Paths,
    pollution: PotentialPollution,
    soil: np.ndarray,
    weights: Weights,
    cover: LandClass,
    width: float,
    cost_per_ha: np.ndarray,
) -> Strips:
    """Total PPI is linear in each cell's LCI and coefficient, so the gains are exact and add up."""
    land, ppi = pollution.land, pollution.grids.ppi
    convertible = np.array([False, *(item.kind not in NOT_CONVERTED and item.lci > cover.lci for item in land.classes)])
    cells = indices(bank_cells(paths, width) & np.isfinite(ppi) & (basin.segment > 0))
    cells = cells[convertible[land.index[cells]]]
    coefficient = corrected_coefficients(paths, land, soil)
    planted = np.array(cover.coefficients)[soil[cells] - 1]
    planted += (1 - planted) * paths.slope_tenths[cells] / 10
    gain = weights.lci * (land.lci()[land.index[cells]] - cover.lci)
    gain += weights.roi * (coefficient[cells] - planted) * _influence(paths, coefficient, ppi)[cells]
    cells, gain = cells[gain > 0], gain[gain > 0]
    hectares = np.full(cells.size, basin.cell_area / 1e4)
    total_gain, area, cost = (
        np.bincount(basin.segment[cells] - 1, values, basin.network.count).astype(float)
        for values in (gain, hectares, hectares * cost_per_ha[land.index[cells]])
    )
    present = np.unique(land.index[cells])
    return Strips(cells, total_gain, area, cost, present[np.isnan(cost_per_ha[present])])


def best_first(strips: Strips) -> np.ndarray:
    """Segments with something to convert, by falling gain for the cost."""
    useful = np.flatnonzero(strips.gain > 0)
    return useful[np.argsort(strips.cost[useful] / strips.gain[useful], kind="stable")]


def within_budget(strips: Strips, budget: float) -> np.ndarray:
    """Take strips best first, passing over those that no longer fit."""
    chosen, left = [], budget * (1 + 1e-9)
    for segment in best_first(strips).tolist():
        if strips.cost[segment] <= left:
            chosen.append(segment)
            left -= strips.cost[segment]
    return np.array(chosen, np.intp)

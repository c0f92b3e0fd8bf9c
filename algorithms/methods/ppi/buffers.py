"""Where riparian strips lower total PPI most."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import checkpoint
from ...core.language import figure, listing
from ...core.numbers import Columns
from ...grids.blocks import cellwise, indices
from ...terrain.basin import Basin
from ..land.classes import LandClass
from .index import Paths, corrected_coefficients
from .scoring import PotentialPollution, Watershed

NOT_CONVERTED = ("built", "water", "wetland")


@dataclass(frozen=True)
class Strips:
    """The bank cells that are worth converting, and their sums by segment."""

    cells: np.ndarray
    gain: np.ndarray
    area_ha: np.ndarray
    cost: np.ndarray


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
    influence = paths.routing.flow.accumulate(influence, passing=~paths.water)
    influence[paths.water] = 1
    return influence


def candidate_strips(
    watershed: Watershed, pollution: PotentialPollution, becomes: LandClass, width: float, cost_per_ha: np.ndarray
) -> Strips:
    """Banks `width` metres wide turned to `becomes`, at each class's cost; NaN for a class that has none.

    Total PPI is linear in each cell's LCI and coefficient, so the gains are exact and add up.
    """
    basin, paths, soil, weights = watershed.basin, watershed.paths, watershed.soil, pollution.weights
    land, ppi = pollution.land, pollution.ppi
    convertible = land.lookup(
        [item.kind not in NOT_CONVERTED and item.lci > becomes.lci for item in land.classes], False
    )
    cells = indices(bank_cells(paths, width) & np.isfinite(ppi) & (basin.segment > 0))
    cells = cells[convertible[land.index[cells]]]
    coefficient = corrected_coefficients(paths, land, soil)
    planted = np.array(becomes.coefficients)[soil[cells] - 1]
    planted += (1 - planted) * paths.slope_tenths[cells] / 10
    gain = weights.lci * (land.lookup(land.lci())[land.index[cells]] - becomes.lci)
    gain += weights.roi * (coefficient[cells] - planted) * _influence(paths, coefficient, ppi)[cells]
    cells, gain = cells[gain > 0], gain[gain > 0]
    if not cells.size:
        raise InputError(
            "No bank would gain from becoming {cover}. Widen the strips or choose another [STRIP_CLASS].",
            cover=becomes.name,
        )
    on_banks = np.unique(land.index[cells]) - 1
    if uncosted := [land.classes[position].label for position in on_banks[np.isnan(cost_per_ha[on_banks])]]:
        raise InputError(
            "[COST_TABLE] has no cost for these land uses on the banks: {codes}. Add a row for each.",
            codes=listing(uncosted),
        )
    hectares = np.full(cells.size, basin.cell_area / 1e4)
    costs = hectares * land.lookup(cost_per_ha)[land.index[cells]]
    return Strips(
        cells,
        *(np.bincount(basin.segment[cells] - 1, values, basin.network.count) for values in (gain, hectares, costs)),
    )


def best_first(strips: Strips) -> np.ndarray:
    """Segments with something to convert, by falling gain for the cost."""
    useful = np.flatnonzero(strips.gain > 0)
    return useful[np.argsort(strips.cost[useful] / strips.gain[useful], kind="stable")]


@dataclass(frozen=True)
class StripPlan:
    strips: Strips
    chosen: np.ndarray  # positions of segments, best first
    ppi_sum: float  # of the whole basin before

    @property
    def gain(self) -> float:
        """The fall in the PPI sum."""
        return float(self.strips.gain[self.chosen].sum())

    @property
    def gain_pct(self) -> float:
        """That fall in percent."""
        return 100 * self.gain / self.ppi_sum

    @property
    def area_ha(self) -> float:
        """Of the chosen strips."""
        return float(self.strips.area_ha[self.chosen].sum())

    @property
    def cost(self) -> float:
        """In the unit of the budget."""
        return float(self.strips.cost[self.chosen].sum())

    @property
    def multiple(self) -> float:
        """The gain over that of the same area spread evenly along the convertible banks."""
        return float(self.gain / (self.strips.gain.sum() * self.area_ha / self.strips.area_ha.sum()))

    def columns(self, becomes: str) -> Columns:
        """A row for each chosen strip, which becomes the land use `becomes`."""
        strips, chosen = self.strips, self.chosen
        labels = {
            "rank": np.arange(1, chosen.size + 1),
            "seg_id": chosen + 1,
            "class": np.full(chosen.size, becomes, object),
        }
        return labels | {"area_ha": strips.area_ha[chosen], "cost": strips.cost[chosen], "gain": strips.gain[chosen]}

    def curve(self) -> Columns:
        """Running totals as every possible strip is added, best first."""
        order = best_first(self.strips)
        area, cost, gain = (
            np.cumsum(values[order]) for values in (self.strips.area_ha, self.strips.cost, self.strips.gain)
        )
        return {
            "rank": np.arange(1, order.size + 1),
            "seg_id": order + 1,
            "area_ha": area,
            "cost": cost,
            "gain": gain,
            "gain_pct": 100 * gain / self.ppi_sum,
        }

    def segment_grid(self, basin: Basin) -> np.ndarray:
        """A flat grid with the segment's id on each chosen strip, and 0 elsewhere."""
        labels, segment = np.zeros(basin.segment.size, np.int32), basin.segment[self.strips.cells]
        labels[self.strips.cells] = np.where(np.isin(segment, self.chosen + 1), segment, 0)
        return labels


def within_budget(strips: Strips, budget: float, ppi_sum: float) -> StripPlan:
    """Take strips best first, passing over those that no longer fit."""
    chosen, left = [], budget * (1 + 1e-9)
    for segment in best_first(strips).tolist():
        if strips.cost[segment] <= left:
            chosen.append(segment)
            left -= strips.cost[segment]
    if not chosen:
        raise InputError(
            "[BUDGET] is too small for any strip: the cheapest needs {cost}.",
            cost=figure(float(strips.cost[strips.gain > 0].min())),
        )
    return StripPlan(strips, np.array(chosen, np.intp), ppi_sum)

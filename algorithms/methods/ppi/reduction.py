"""What to cut so that a segment reaches a target R-PPI (Li and Wu 2010)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.journal import warn
from ...core.language import figure, listing
from ...core.numbers import Columns, above, ratio
from ...grids.blocks import cellwise
from ...terrain.basin import Basin
from .scoring import PotentialPollution
from .segments import Ranking, basin_mean, key_sources


@dataclass(frozen=True)
class Reduction:
    ranking: Ranking  # before the cuts
    chosen: np.ndarray  # mask of the segments worked on
    target: float  # R-PPI
    needed: np.ndarray  # ΔQ by segment
    achieved: np.ndarray
    cuts: Columns  # in the order of cutting
    ppi: np.ndarray

    @property
    def shortfall(self) -> np.ndarray:
        """For each segment, the needed cut that the measures do not achieve."""
        return np.where(above(self.needed, self.achieved), self.needed - self.achieved, 0)

    def segment_columns(self) -> Columns:
        """With an entry for every segment of the network."""
        return {
            "r_ppi_0": self.ranking.r_ppi,
            "target": np.full(self.chosen.size, self.target),
            "delta_q": self.needed,
            "cut": self.achieved,
            "shortfall": self.shortfall,
            "r_ppi_1": ratio(self.ranking.ppi_sum - self.achieved, self.ranking.cells),
        }


def reduce_to(
    basin: Basin, pollution: PotentialPollution, chosen: np.ndarray, target: float, floor_lci: float
) -> Reduction:
    """Lower the LCI of each catchment's key sources, highest PPI per m² first, none below `floor_lci`."""
    ranking, land, lci_weight = pollution.ranking, pollution.land, pollution.weights.lci
    cells, ppi_sum = pollution.sums.cells.in_groups, pollution.sums.ppi_sum.in_groups
    needed = np.where(chosen & above(ranking.r_ppi, target), ranking.ppi_sum - target * ranking.cells, 0)
    lci = land.lci()
    room = (
        key_sources(ppi_sum, cells, land.natural(), basin_mean(pollution.sums))
        * cells
        * lci_weight
        * np.maximum(lci - floor_lci, 0)
    )
    order = np.argsort(-np.nan_to_num(ratio(ppi_sum, cells)), axis=1, kind="stable")
    room = np.take_along_axis(room, order, axis=1)
    cut = np.clip(needed[:, None] - (np.cumsum(room, axis=1) - room), 0, room)

    segment, place = np.nonzero(cut > 0)
    index, amount = order[segment, place], cut[segment, place]
    per_cell = amount / cells[segment, index]
    cuts = {
        "seg_id": segment + 1,
        "step": np.cumsum(cut > 0, axis=1)[segment, place],
        **{name: labels[index] for name, labels in land.labels().items()},
        "area_m2": cells[segment, index] * basin.cell_area,
        "ppi_m2": ppi_sum[segment, index] / cells[segment, index] / basin.cell_area,
        "cut": amount,
        "cut_pct": 100 * amount / ppi_sum[segment, index],
        "lci_0": lci[index],
        "lci_1": lci[index] - per_cell / lci_weight,
    }
    # As the grids count: from 1, with 0 for none.
    lowered = np.zeros(np.add(cells.shape, 1))
    lowered[segment + 1, index + 1] = per_cell
    ppi = cellwise(
        lambda value, row, column: value - lowered[row, column],
        np.float32,
        pollution.ppi,
        basin.segment,
        land.index,
    )
    result = Reduction(ranking, chosen, target, needed, cut.sum(axis=1), cuts, ppi)
    if not needed.any():
        warn(
            "The target is already met: the highest R-PPI among the chosen segments is {highest}.",
            highest=figure(float(np.fmax.reduce(ranking.r_ppi[chosen])), 4),
        )
    if result.shortfall.any():
        warn(
            "These segments cannot reach the target by cuts alone: {ids}.",
            ids=listing(np.flatnonzero(result.shortfall) + 1),
        )
    return result

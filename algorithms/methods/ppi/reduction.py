"""What to cut so that a segment reaches a target R-PPI (Li and Wu 2010)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.blocks import cellwise
from ...core.numbers import Columns, above, ratio
from ...terrain.basin import Basin
from .assessment import PotentialPollution
from .segments import basin_mean, key_sources


@dataclass(frozen=True)
class Reduction:
    needed: np.ndarray  # ΔQ by segment
    achieved: np.ndarray
    cuts: Columns  # in the order of cutting
    ppi: np.ndarray

    @property
    def shortfall(self) -> np.ndarray:
        return np.where(above(self.needed, self.achieved), self.needed - self.achieved, 0)


def reduce_to(
    basin: Basin, pollution: PotentialPollution, chosen: np.ndarray, target: float, lci_weight: float, floor_lci: float
) -> Reduction:
    """Lower the LCI of each catchment's key sources, highest PPI per m² first, none below `floor_lci`."""
    ranking, land = pollution.ranking, pollution.land
    cells, ppi_sum = pollution.sums.cells[1:], pollution.sums.ppi_sum[1:]
    needed = np.where(chosen & above(ranking.r_ppi, target), ranking.ppi_sum - target * ranking.cells, 0)
    lci = np.nan_to_num(land.lci())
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
        "code": np.array([land.classes[position - 1].code for position in index], object),
        "name": np.array([land.classes[position - 1].name for position in index], object),
        "area_m2": cells[segment, index] * basin.cell_area,
        "ppi_m2": ppi_sum[segment, index] / cells[segment, index] / basin.cell_area,
        "cut": amount,
        "cut_pct": 100 * amount / ppi_sum[segment, index],
        "lci_0": lci[index],
        "lci_1": lci[index] - per_cell / lci_weight,
    }
    lowered = np.zeros(pollution.sums.cells.shape)
    lowered[segment + 1, index] = per_cell
    ppi = cellwise(
        lambda value, row, column: value - lowered[row, column],
        np.float32,
        pollution.grids.ppi,
        basin.segment,
        land.index,
    )
    return Reduction(needed, cut.sum(axis=1), cuts, ppi)

"""The loads of any cells, as they are or as another land use. Delivery and retention stay as they are (ours)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...terrain.basin import Basin
from ...terrain.flow import Flow
from ..erosion.soil_loss import can_erode
from ..land.classes import LandUse
from ..land.columns import COVER, PRACTICE
from ..rivers.ledger import M3_PER_HA_MM, Emissions, water_grids
from ..rivers.pathways import AREA, PATHWAYS, SEDIMENT_T
from ..rivers.transport import RiverLoads


@dataclass(frozen=True)
class CellLoads:
    """Arrays have an entry for each of `cells`."""

    emissions: Emissions
    cells: np.ndarray
    index: np.ndarray  # of the land use
    grids: Mapping[str, np.ndarray]

    def kg(self, pollutant: int) -> np.ndarray:
        """2 × cells, for a position among the pollutants: what runs over the surface, and the rest."""
        emissions, found = self.emissions, np.zeros((2, self.cells.size), np.float32)
        for pathway, rates in zip(PATHWAYS, emissions.rates.table[:, :, pollutant] * (emissions.cell_area / 1e4)):
            if rates.any():
                found[int(not pathway.on_surface)] += self.grids[pathway.grid] * emissions.land.lookup(rates, 0).astype(
                    np.float32
                ).take(self.index)
        if pollutant in emissions.weights:
            labels, table = emissions.weights[pollutant]
            found *= table.take(labels[self.cells])
        return found

    def water(self) -> np.ndarray:
        """m³ a year."""
        return np.sum([self.grids[item.grid] for item in PATHWAYS if item.carries_water], axis=0, dtype=float) * (
            M3_PER_HA_MM * self.emissions.cell_area / 1e4
        )


@dataclass(frozen=True)
class Baseline:
    """Grids are flat."""

    basin: Basin
    flow: Flow
    is_river: np.ndarray
    emissions: Emissions
    loads: RiverLoads
    targets: Mapping[str, int]  # the position among the land's classes of each that land may become
    water_yield: np.ndarray  # mm, uncalibrated
    water_factor: float
    bare_sediment: np.ndarray  # t/ha that would be delivered if C and P were 1
    storm_on: Callable[[np.ndarray, LandUse], np.ndarray]  # mm from some cells, under a land use with an entry for each

    @property
    def counts(self) -> np.ndarray:
        """Mask of the cells whose loads count."""
        return self.emissions.grids[AREA]

    def at(self, cells: np.ndarray) -> CellLoads:
        """As they are."""
        return CellLoads(
            self.emissions,
            cells,
            self.emissions.land.index[cells],
            {name: grid[cells] for name, grid in self.emissions.grids.items()},
        )

    def converted(self, cells: np.ndarray, becomes: str) -> CellLoads:
        """Of cells that count. The soil, rain, yield and slope stay."""
        item = self.emissions.land.classes[self.targets[becomes]]
        land = LandUse(np.ones(cells.size, np.uint8), [item])
        storm = self.storm_on(cells, land) if cells.size else np.empty(0, np.float32)
        grids = {
            name: grid if name == AREA else grid * np.float32(self.water_factor)
            for name, grid in water_grids(storm, self.water_yield[cells], land).items()
        }
        exposure = item.values.get(COVER.name, 0) * item.values.get(PRACTICE.name, 1) * can_erode(item)
        grids[SEDIMENT_T] = np.nan_to_num(self.bare_sediment[cells]) * np.float32(exposure)
        return CellLoads(self.emissions, cells, np.full(cells.size, self.targets[becomes] + 1), grids)

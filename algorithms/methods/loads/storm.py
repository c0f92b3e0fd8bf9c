"""Runoff volumes and pollutant loads: load = volume x EMC, as in the Xi'an study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.numbers import Columns, ratio
from ...grids.blocks import where_known
from ...grids.on_demand import on_demand
from ...terrain.network import segment_parents
from ...terrain.pointer_jumping import gather, sum_of_descendants
from ..land.classes import LandUse
from ..land.sums import Sums, count_and_sum
from ..runoff.depths import Runoff
from .pollutants import Pollutant, concentrations


@dataclass(frozen=True)
class Loads:
    """By group and land use."""

    area: Sums  # m²
    volume: Sums  # m³
    rain_volume: np.ndarray  # m³ of effective rain, by class
    emc: dict[Pollutant, np.ndarray]  # mg/L by class

    def kilograms(self, pollutant: Pollutant) -> Sums:
        """A cubic metre at 1 mg/L holds a gram."""
        return self.volume.times(self.emc[pollutant] / 1000)

    def total(self, pollutant: Pollutant) -> float:
        """kg from all land."""
        return self.kilograms(pollutant).total()


def _with_concentrations(
    area: Sums, volume: Sums, rain_volume: np.ndarray, land: LandUse, pollutants: Sequence[Pollutant]
) -> Loads:
    present = area.by_class() > 0
    return Loads(
        area,
        volume,
        rain_volume,
        {pollutant: concentrations(pollutant, land.classes, present) for pollutant in pollutants},
    )


def loads_of_areas(
    area: np.ndarray, depth: np.ndarray, rain: float, land: LandUse, pollutants: Sequence[Pollutant]
) -> Loads:
    """From each class's area in m² and runoff in mm, and the effective rain in mm."""
    return _with_concentrations(
        Sums.of_classes(area), Sums.of_classes(area * depth / 1000), area * rain / 1000, land, pollutants
    )


def sum_loads(
    runoff: Runoff,
    land: LandUse,
    group: np.ndarray | None,
    groups: int,
    cell_area: float,
    pollutants: Sequence[Pollutant],
) -> Loads:
    """Over the flat grids of runoff in mm and of groups from 1. `cell_area` is in m²."""
    cells, depth_sum = count_and_sum(runoff.depth, group, groups, land)
    if not isinstance(runoff.effective_rain, float):
        rain_sum = count_and_sum(where_known(runoff.effective_rain, runoff.depth), None, 0, land)[1].by_class()
    else:
        rain_sum = cells.by_class() * runoff.effective_rain
    return _with_concentrations(
        cells.times(cell_area), depth_sum.times(cell_area / 1000), rain_sum * cell_area / 1000, land, pollutants
    )


def load_grid(depth: np.ndarray, land: LandUse, emc: np.ndarray) -> np.ndarray:
    """kg/ha on demand, from a flat grid of mm and each class's mg/L: a millimetre on a hectare is 10 m³."""
    per_mm = land.lookup(emc / 100)
    return on_demand(lambda part, index: part * gather(per_mm, index), np.float32, depth, land.index)


def _summary(area: np.ndarray, volume: np.ndarray, kilograms: dict[Pollutant, np.ndarray]) -> Columns:
    table = {"area_ha": area / 1e4, "runoff_mm": 1000 * ratio(volume, area), "runoff_m3": volume}
    for pollutant, load in kilograms.items():
        table[f"{pollutant.stem}_kg"] = load
        table[f"{pollutant.stem}_kgha"] = ratio(load, area / 1e4)
    return table


def by_land_use(loads: Loads, land: LandUse) -> Columns:
    """A row for each class that occurs; the fields' names give their units."""
    area, volume = loads.area.by_class(), loads.volume.by_class()
    summary = _summary(area, volume, {pollutant: loads.kilograms(pollutant).by_class() for pollutant in loads.emc})
    table = {
        **land.labels(),
        "area_ha": summary["area_ha"],
        "runoff_mm": summary["runoff_mm"],
        "run_coef": ratio(volume, loads.rain_volume),
        **summary,
        **{f"{pollutant.stem}_mgl": emc for pollutant, emc in loads.emc.items()},
    }
    return {name: values[area > 0] for name, values in table.items()}


def by_zone(loads: Loads, cells: Sums, depth_sum: Sums, cell_area: float) -> Columns:
    """A row for each polygon, from its count of cells and its sum of runoff in mm, at the EMCs of `loads`."""
    zones = replace(loads, area=cells.times(cell_area), volume=depth_sum.times(cell_area / 1000))
    return _summary(
        zones.area.by_group(),
        zones.volume.by_group(),
        {pollutant: zones.kilograms(pollutant).by_group() for pollutant in loads.emc},
    )


def along_river(loads: Loads, down_id: np.ndarray) -> Columns:
    """Each segment's own load, the load from it and all upstream, and that runoff's concentration. Nothing decays."""
    parent = segment_parents(down_id)
    volume = loads.volume.by_group()
    upstream_volume = sum_of_descendants(parent, volume)
    table = {"runoff_m3": volume, "run_up_m3": upstream_volume}
    for pollutant in loads.emc:
        local = table[f"{pollutant.stem}_kg"] = loads.kilograms(pollutant).by_group()
        upstream = table[f"{pollutant.stem}_up_kg"] = sum_of_descendants(parent, local)
        table[f"{pollutant.stem}_mgl"] = 1000 * ratio(upstream, upstream_volume)
    return table

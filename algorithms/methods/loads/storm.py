"""Runoff volumes and pollutant loads: load = volume x EMC."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.blocks import cellwise
from ...core.numbers import Columns, ratio
from ...terrain.network import segment_parents
from ...terrain.pointer_jumping import sum_of_descendants
from ..land.classes import LandUse
from ..ppi.segments import count_and_sum
from ..runoff.depths import Runoff
from .pollutants import Pollutant, concentrations


@dataclass(frozen=True)
class Loads:
    """Sums by group (rows) and land use (columns); row 0 is in no group and column 0 has no land use."""

    area: np.ndarray  # m²
    volume: np.ndarray  # m³
    rain_volume: np.ndarray  # m³ of effective rain, by land use alone
    emc: dict[Pollutant, np.ndarray]  # mg/L by land use

    def kilograms(self, pollutant: Pollutant) -> np.ndarray:
        return self.volume * self.emc[pollutant] / 1000

    def total(self, pollutant: Pollutant) -> float:
        return float(self.kilograms(pollutant).sum())


def with_concentrations(
    area: np.ndarray, volume: np.ndarray, rain_volume: np.ndarray, land: LandUse, pollutants: Sequence[Pollutant]
) -> Loads:
    present = area.sum(axis=0)[1:] > 0
    emc = {pollutant: np.append(0, concentrations(pollutant, land.classes, present)) for pollutant in pollutants}
    return Loads(area, volume, rain_volume, emc)


def sum_loads(
    runoff: Runoff, land: LandUse, group: np.ndarray, groups: int, cell_area: float, pollutants: Sequence[Pollutant]
) -> Loads:
    cells, depth_sum = count_and_sum(runoff.depth, group, groups, land)
    cells[:, 0] = depth_sum[:, 0] = 0
    if isinstance(runoff.effective_rain, np.ndarray):
        rain = cellwise(lambda fallen, depth: fallen + 0 * depth, np.float32, runoff.effective_rain, runoff.depth)
        rain_sum = count_and_sum(rain, np.zeros(rain.size, np.uint8), 0, land)[1][0] * (np.arange(land.slots) > 0)
    else:
        rain_sum = cells.sum(axis=0) * runoff.effective_rain
    return with_concentrations(
        cells * cell_area, depth_sum * cell_area / 1000, rain_sum * cell_area / 1000, land, pollutants
    )


def load_grid(depth: np.ndarray, land: LandUse, emc: np.ndarray) -> np.ndarray:
    """kg/ha: a millimetre on a hectare is 10 m³."""
    per_mm = np.append(np.nan, emc[1:] / 100)
    return cellwise(lambda part, index: part * per_mm.take(index), np.float32, depth, land.index)


def _summary(area: np.ndarray, volume: np.ndarray, kilograms: dict[Pollutant, np.ndarray]) -> Columns:
    table = {"area_ha": area / 1e4, "runoff_mm": 1000 * ratio(volume, area), "runoff_m3": volume}
    for pollutant, load in kilograms.items():
        table[f"{pollutant.stem}_kg"] = load
        table[f"{pollutant.stem}_kgha"] = ratio(load, area / 1e4)
    return table


def by_land_use(loads: Loads, land: LandUse) -> Columns:
    area, volume = loads.area.sum(axis=0), loads.volume.sum(axis=0)
    summary = _summary(area, volume, {pollutant: loads.kilograms(pollutant).sum(axis=0) for pollutant in loads.emc})
    table = {
        "code": np.array(["", *(item.code for item in land.classes)], object),
        "name": np.array(["", *(item.name for item in land.classes)], object),
        "area_ha": summary["area_ha"],
        "runoff_mm": summary["runoff_mm"],
        "run_coef": ratio(volume, loads.rain_volume),
        **summary,
        **{f"{pollutant.stem}_mgl": emc for pollutant, emc in loads.emc.items()},
    }
    return {name: values[area > 0] for name, values in table.items()}


def by_group(loads: Loads) -> Columns:
    kilograms = {pollutant: loads.kilograms(pollutant)[1:].sum(axis=1) for pollutant in loads.emc}
    return _summary(loads.area[1:].sum(axis=1), loads.volume[1:].sum(axis=1), kilograms)


def along_river(loads: Loads, down_id: np.ndarray) -> Columns:
    """Each segment's own load, the load from it and all upstream, and that runoff's concentration. Nothing decays."""
    parent = segment_parents(down_id)
    volume = loads.volume[1:].sum(axis=1)
    upstream_volume = sum_of_descendants(parent, volume)
    table = {"runoff_m3": volume, "run_up_m3": upstream_volume}
    for pollutant in loads.emc:
        local = table[f"{pollutant.stem}_kg"] = loads.kilograms(pollutant)[1:].sum(axis=1)
        upstream = table[f"{pollutant.stem}_up_kg"] = sum_of_descendants(parent, local)
        table[f"{pollutant.stem}_mgl"] = 1000 * ratio(upstream, upstream_volume)
    return table

"""Response units: the land that the daily balance treats as one, since it answers the weather alike."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


@dataclass(frozen=True)
class Zones:
    """Land with the same weather. Arrays have an entry a zone."""

    gauge: np.ndarray
    rain_factor: np.ndarray
    warming: np.ndarray  # °C above its gauge

    @classmethod
    def of_gauges(cls, count: int) -> Zones:
        """Each with its gauge's weather as it is."""
        return cls(np.arange(count), np.ones(count), np.zeros(count))


@dataclass(frozen=True)
class Units:
    """Arrays have an entry a unit."""

    zones: Zones
    zone: np.ndarray
    curve_number: np.ndarray
    soil: np.ndarray  # -1 to 2 for the groups A to D
    forest: np.ndarray  # its share of the unit
    is_water: np.ndarray
    area: np.ndarray  # m²; 0 for land that only a plan would bring in
    ia_ratio: float = 0.2

    @property
    def count(self) -> int:
        """How many there are."""
        return int(self.zone.size)

    @property
    def shares(self) -> np.ndarray:
        """Each one's, of the area."""
        return self.area / self.area.sum()

    @property
    def zone_shares(self) -> np.ndarray:
        """Each zone's, of the area."""
        return np.bincount(self.zone, self.shares, self.zones.gauge.size)

    def with_area(self) -> Units:
        """Without the units that have none."""
        names = ("zone", "curve_number", "soil", "forest", "is_water", "area")
        return dataclasses.replace(self, **{name: getattr(self, name)[self.area > 0] for name in names})


class _Steps(NamedTuple):
    """Values within one step of each other may merge."""

    curve_number: float
    log_rain: float
    degrees: float
    soil: float
    forest: float


_EVER_COARSER = (
    _Steps(1, 0.04, 1, 1, 1),
    _Steps(2, 0.08, 2, 1, 1),
    _Steps(5, 0.12, 3, 1, 1),
    _Steps(10, 0.2, 4, 1, 1),
    _Steps(20, 0.4, 6, 2, 1),
    _Steps(40, 0.8, 10, 4, 1),
    _Steps(1000, 100, 1000, 100, 100),
)


def _labels(*keys: np.ndarray) -> np.ndarray:
    return np.unique(np.column_stack(keys), axis=0, return_inverse=True)[1].ravel()


def _means(label: np.ndarray, values: np.ndarray, area: np.ndarray) -> np.ndarray:
    # Land without area takes the plain mean where it is alone, and otherwise weighs nothing.
    weight = np.where(np.bincount(label, area)[label] > 0, area, 1)
    return np.bincount(label, values * weight) / np.bincount(label, weight)


def _first(label: np.ndarray, values: np.ndarray) -> np.ndarray:
    return values[np.unique(label, return_index=True)[1]]


def merged(units: Units, most: int) -> tuple[Units, np.ndarray]:
    """At most so many units with an area, where the gauges allow it; and the one that each old unit has joined."""
    if np.count_nonzero(units.area) <= most:
        return units, np.arange(units.count)
    zones = units.zones
    for steps in _EVER_COARSER:
        rain_class = np.round(np.log(np.maximum(zones.rain_factor, 1e-3)) / steps.log_rain)
        new_zone = _labels(zones.gauge, rain_class, np.round(zones.warming / steps.degrees))
        joined = _labels(
            new_zone[units.zone],
            units.is_water,
            units.curve_number // steps.curve_number,
            (units.soil + 1) // steps.soil,
            units.forest // steps.forest,
        )
        if np.unique(joined[units.area > 0]).size <= most:
            break
    fewer_zones = Zones(
        _first(new_zone, zones.gauge),
        _means(new_zone, zones.rain_factor, units.zone_shares),
        _means(new_zone, zones.warming, units.zone_shares),
    )
    return dataclasses.replace(
        units,
        zones=fewer_zones,
        zone=_first(joined, new_zone[units.zone]),
        curve_number=_means(joined, units.curve_number, units.area),
        soil=_means(joined, units.soil, units.area),
        forest=_means(joined, units.forest, units.area),
        is_water=_first(joined, units.is_water),
        area=np.bincount(joined, units.area),
    ), joined

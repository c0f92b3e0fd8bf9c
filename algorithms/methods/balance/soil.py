"""The soil from day to day: SCS storm runoff, recharge and evaporation. Depths are in mm."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .settings import Settings
from .units import Units

# The retention is 2.334 times the curve number's on dry soil, and 0.4036 times on wet soil.
_DRY, _DRY_LESS_WET = 2.334, 1.9304


def capacity(units: Units, settings: Settings) -> np.ndarray:
    """A fitted depth, not the water that such a soil is measured to hold."""
    return 500 * settings.m * 0.7**units.soil * (1 + units.forest)


def quick_share(units: Units, settings: Settings) -> np.ndarray:
    """Of the recharge. All that open water passes on is quick."""
    odds = 0.62 / 0.38 * np.exp(0.3 * units.soil + 1.5 * settings.h)
    return np.where(units.is_water, 1, odds / (1 + odds))


def usual_wetness(dryness: np.ndarray) -> np.ndarray:
    """Where a run starts, from mean evaporation over mean precipitation."""
    return np.maximum(np.maximum(1 - dryness, 0) ** (1 / 8), 0.5 / np.maximum(dryness, 1))


class SoilDays(NamedTuple):
    """Days × sets × units."""

    storm: np.ndarray
    recharge: np.ndarray
    wetted: np.ndarray  # the wetness after the day's rain, from 0 to 1
    dried: np.ndarray  # and after its evaporation


class Soil:
    """Its wetness after the days that have passed. Its arrays are sets × units."""

    def __init__(self, units: Units, settings: Settings, wetness: np.ndarray, dtype: type) -> None:
        self.capacity: np.ndarray = capacity(units, settings).astype(dtype)
        # A curve number of 100 retains nothing, and would divide zero by zero.
        retention = np.maximum(25400 / units.curve_number - 254, 1e-9) * np.exp(-0.7 * settings.h)
        self._when_dry = (_DRY * retention).astype(dtype)
        self._lost_when_wet = (_DRY_LESS_WET * retention).astype(dtype)
        self._ia_ratio = units.ia_ratio
        self._wetness: np.ndarray = wetness.astype(dtype)

    def passed(self, water: np.ndarray, demand: np.ndarray) -> SoilDays:
        """Over the next days, with the `water` that reaches the soil and the potential evaporation."""
        most_drying = np.minimum(demand / self.capacity, 0.5)
        water = np.ascontiguousarray(np.broadcast_to(water, most_drying.shape))
        storm, wetted, dried = np.zeros((3, *water.shape), water.dtype)
        start = wetness = self._wetness
        # The time goes into the calls, and those on arrays of one shape are the quickest.
        zero, one, ia_ratio = (np.full_like(start, value) for value in (0, 1, self._ia_ratio))
        for day, is_wet in enumerate(water.any(axis=(1, 2)).tolist()):
            if is_wet:
                arriving = water[day]
                fourth_power = np.square(wetness * wetness)
                retention = self._when_dry - self._lost_when_wet * fourth_power
                excess = np.maximum(arriving - ia_ratio * retention, zero)
                runoff = storm[day] = excess * excess / (excess + retention)
                soaked_up = (arriving - runoff) * (one - fourth_power * fourth_power)
                wetness = np.minimum(wetness + soaked_up / self.capacity, one)
            wetted[day] = wetness
            wetness = dried[day] = wetness - most_drying[day] * np.minimum(wetness + wetness, one)
        self._wetness = wetness
        stored = (wetted - np.concatenate([start[None], dried[:-1]])) * self.capacity
        return SoilDays(storm, np.maximum(water - storm - stored, 0), wetted, dried)

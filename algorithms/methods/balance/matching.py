"""The factor on evaporation that gives a known mean evaporation or water yield."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .balance import flows_at
from .settings import Settings
from .units import Units, merged
from .weather import Weather

# Wider than a fit's range, since a figure that the user knows must be met.
WIDEST = (0.05, 8.0)
_TRIED, _MOST_UNITS = 16, 100


def kc_for_evaporation(weather: Weather, units: Units, depth: float) -> float:
    """For a potential evaporation of so many mm in a mean year."""
    unscaled = weather.mean_year(weather.in_zones(units.zones).evaporation()) @ units.zone_shares
    return float(np.clip(depth / max(unscaled, 1e-9), *WIDEST))


def kc_for_yield(weather: Weather, units: Units, settings: Settings, depth: float) -> float:
    """For a yield of so many mm in a mean year. Yield falls as kc rises, so two rounds of trials close in on it."""
    few = merged(units, _MOST_UNITS)[0].with_area()
    bounds = WIDEST
    for _ in range(2):
        tried = np.geomspace(*bounds, _TRIED)
        flows = flows_at(weather, few, replace(settings, kc=tried), 1000 * few.shares[:, None], np.zeros(1))
        yields = weather.mean_year(flows[:, :, 0])
        drier = int(np.clip(np.count_nonzero(yields > depth), 1, _TRIED - 1))
        bounds = float(tried[drier - 1]), float(tried[drier])
    return float(np.interp(-depth, -yields, tried))

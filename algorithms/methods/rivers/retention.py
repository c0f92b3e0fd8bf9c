"""What rivers and lakes keep of a load. Flows are m³ a year, and arrays have an entry a segment."""

from __future__ import annotations

import numpy as np

SECONDS_A_YEAR = 365.25 * 86400


def river_passing(flow: np.ndarray, length: np.ndarray, velocity: float, unit_width: float) -> np.ndarray:
    """exp(-v w L / Q), with `velocity` in m/a and a width that grows as the root of flow (Moody and Troutman 2002)."""
    width = unit_width * np.sqrt(flow / SECONDS_A_YEAR)
    return np.exp(-velocity * width * length / np.maximum(flow, 1e-9))


def lake_passing(area_per_flow: np.ndarray, velocity: float) -> np.ndarray:
    """1 / (1 + v a / Q), as in USGS SPARROW, with the settling `velocity` in m/a."""
    return 1 / (1 + velocity * area_per_flow)


def sediment_passing(years: np.ndarray) -> np.ndarray:
    """One less the trap efficiency of Brune (1953), for a volume of so many years' inflow."""
    return 1 - years / (0.012 + 1.02 * years)


def residence_behind(passing: np.ndarray) -> np.ndarray:
    """The inverse of `sediment_passing`."""
    return 0.012 * (1 - passing) / np.maximum(1.02 * passing - 0.02, 1e-9)

"""SCS curve-number runoff (USDA TR-55) with the Xi'an study's moisture classes. Depths are in mm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

MOISTURE_CLASSES = ("dry", "average", "wet")
DRY, AVERAGE, WET = range(3)
ANTECEDENT_DAYS = 5
# Five-day rain below which soil is dry, and above which it is wet.
DORMANT_LIMITS = (13.0, 28.0)
GROWING_LIMITS = (36.0, 53.0)


@dataclass(frozen=True)
class Rules:
    ia_ratio: float = 0.2
    min_rain: float = 5.0
    season: tuple[int, int] = (4, 10)  # first and last growing month; it may wrap round the new year
    storm_moisture: int = AVERAGE


def runoff_depth(rain: np.ndarray | float, curve_number: np.ndarray | float, ia_ratio: float = 0.2) -> np.ndarray:
    """Q = (P - Ia)² / (P - Ia + S) in mm, with S = 25400 / CN - 254 and Ia = `ia_ratio` × S. The arrays broadcast."""
    retention = np.maximum(25400 / np.asarray(curve_number, np.float64) - 254, 0)
    excess = np.maximum(rain - ia_ratio * retention, 0)
    return excess * excess / np.maximum(excess + retention, 1e-30)


def for_moisture(curve_number: np.ndarray, moisture: np.ndarray | int) -> np.ndarray:
    """The curve number on dry, average or wet soil."""
    intercept, slope = np.array([2.334, 1, 0.4036]), np.array([-0.01334, 0, 0.005964])
    curve_number = np.asarray(curve_number, np.float64)
    return curve_number / (intercept[moisture] + slope[moisture] * curve_number)


def antecedent_rain(daily: np.ndarray) -> np.ndarray:
    """Rain of the five calendar days before each day; a missing day counts as dry."""
    earlier = np.convolve(np.nan_to_num(daily), [0] + [1] * ANTECEDENT_DAYS)[: daily.size]
    # Rounding keeps a sum such as 12.999999999999998 on the right side of its limit.
    return earlier.round(6)


def moisture_limits(days: np.ndarray, season: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """For each day, the five days' rain in mm below which soil is dry and above which it is wet. `season` is the first and last growing month."""
    month = days.astype("datetime64[M]").astype(int) % 12 + 1
    growing = (month - season[0]) % 12 <= (season[1] - season[0]) % 12
    dry_below, wet_above = np.where(growing[:, None], GROWING_LIMITS, DORMANT_LIMITS).T
    return dry_below, wet_above

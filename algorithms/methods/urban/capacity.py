"""River capacity, the non-point allowance and its allocation (Zhu and Dou 1999). Loads are tonnes in the window."""

from __future__ import annotations

import numpy as np

from ...core.numbers import ratio
from .washoff import HOURS_A_YEAR

_SECONDS_A_DAY = 86400


def decay_exponent(decay_per_day: float, length_km: float, speed_ms: float) -> float:
    return decay_per_day * length_km * 1000 / speed_ms / _SECONDS_A_DAY


def capacity_tonnes(
    target: float, background: float, flow: float, sewage: float, exponent: float, hours: float
) -> float:
    """S exp(k L / U) (Q + q) - Q C0 is in g/s, from mg/L and m³/s. It can be negative."""
    grams_a_second = target * np.exp(exponent) * (flow + sewage) - flow * background
    return float(grams_a_second * hours * 3600 / 1e6)


def point_load(tonnes_a_year: np.ndarray, hours: float) -> np.ndarray:
    return tonnes_a_year * hours / HOURS_A_YEAR


def allowance(nonpoint: np.ndarray, total: np.ndarray, usable: np.ndarray, difficulty: float) -> np.ndarray:
    """X = θ (Wn / Wt) (λ W - Wt), where `usable` is λ W. Negative is a cut."""
    return difficulty * np.nan_to_num(ratio(nonpoint, total)) * (usable - total) + 0.0


def remaining_excess(total: np.ndarray, removed: np.ndarray, usable: np.ndarray) -> np.ndarray:
    """How far the river is still over its usable capacity."""
    return np.maximum(total - removed - usable, 0)


def allocate(allowance_t: np.ndarray, reach: np.ndarray, daily_kg: np.ndarray, rain_days: float) -> np.ndarray:
    """kg a rain day for each cell, in proportion to B c A; NaN where `reach` is -1."""
    by_reach = np.bincount(reach + 1, daily_kg, allowance_t.size + 1)
    return np.append(np.nan, allowance_t)[reach + 1] * 1000 / rain_days * ratio(daily_kg, by_reach[reach + 1])


def as_sediment(pollutant_kg: np.ndarray, content_kg_t: np.ndarray) -> np.ndarray:
    return np.where(pollutant_kg == 0, 0, 1000 * ratio(pollutant_kg, content_kg_t))


def share_removed(sweeping: np.ndarray, greening: np.ndarray) -> np.ndarray:
    """Greening acts on what sweeping leaves."""
    return 1 - (1 - sweeping) * (1 - greening)

"""River capacity, the non-point allowance and its allocation (Zhu and Dou 1999). Loads are tonnes in the window."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.journal import note, warn
from ...core.language import figure, listing
from ...core.numbers import ratio
from .washoff import HOURS_A_YEAR

_SECONDS_A_DAY = 86400


def decay_exponent(decay_per_day: float, length_km: float, speed_ms: float) -> float:
    """k × the travel time in days, for a first-order decay along the reach."""
    return decay_per_day * length_km * 1000 / speed_ms / _SECONDS_A_DAY


def capacity_tonnes(
    target: float, background: float, flow: float, sewage: float, exponent: float, hours: float
) -> float:
    """S exp(k L / U) (Q + q) - Q C0 is in g/s, from mg/L and m³/s. It can be negative."""
    grams_a_second = target * np.exp(exponent) * (flow + sewage) - flow * background
    return float(grams_a_second * hours * 3600 / 1e6)


def point_load(tonnes_a_year: np.ndarray, hours: float) -> np.ndarray:
    """Tonnes in a window of so many hours."""
    return tonnes_a_year * hours / HOURS_A_YEAR


def allowance(nonpoint: np.ndarray, total: np.ndarray, usable: np.ndarray, difficulty: float) -> np.ndarray:
    """X = θ (Wn / Wt) (λ W - Wt), where `usable` is λ W. Negative is a cut."""
    return difficulty * np.nan_to_num(ratio(nonpoint, total)) * (usable - total) + 0.0


def remaining_excess(total: np.ndarray, removed: np.ndarray, usable: np.ndarray) -> np.ndarray:
    """How far the river is still over its usable capacity."""
    return np.maximum(total - removed - usable, 0)


def sum_by_reach(reach: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """Of the cells' values, given each cell's position among `count` reaches, or -1 for none."""
    return np.bincount(reach[reach >= 0], values[reach >= 0], count)


@dataclass(frozen=True)
class ReachBalance:
    """One entry a reach, in tonnes in the window."""

    names: np.ndarray
    usable: np.ndarray
    point: np.ndarray
    nonpoint: np.ndarray
    allowance: np.ndarray

    @property
    def excess(self) -> np.ndarray:
        """How far the river is still over after its non-point cut."""
        return remaining_excess(self.nonpoint + self.point, np.clip(-self.allowance, 0, self.nonpoint), self.usable)


def balance_reaches(
    names: np.ndarray,
    capacity: np.ndarray,
    point: np.ndarray,
    nonpoint: np.ndarray,
    utilisation: float,
    difficulty: float,
) -> ReachBalance:
    """Each reach's allowance from its capacity and loads, all in tonnes in the window, with λ and θ."""
    usable = utilisation * capacity
    result = ReachBalance(names, usable, point, nonpoint, allowance(nonpoint, nonpoint + point, usable, difficulty))
    if (capacity < 0).any():
        warn(
            "Negative capacity in {reaches}: the water arrives too far above the target to reach it even with no load at all.",
            reaches=listing(names[capacity < 0]),
        )
    if (too_large := -result.allowance > nonpoint).any():
        warn("The cut is larger than the whole non-point load in: {reaches}.", reaches=listing(names[too_large]))
    if result.excess.any():
        parts = (f"{name} {figure(amount)} t" for name, amount in zip(names, result.excess) if amount)
        note("After the non-point cut, the river is still over its usable capacity: {reaches}.", reaches=listing(parts))
    return result

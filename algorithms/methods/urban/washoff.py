"""Street wash-off by rain class (Zhu and Dou 1999): W = B c A δ Σ K D."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

HOURS_A_YEAR = 8760
INTENSITY_BY_GRADE = (0.5, 0.7, 0.8, 0.9, 1.0)


@dataclass(frozen=True)
class RainClass:
    from_mm_h: float
    washed_share: float  # K
    events: float  # D, a year
    hours: float  # of one event


YIZHENG_RAIN = (RainClass(5.0, 0.61, 37.4, 1.25), RainClass(12.7, 0.90, 7.8, 1.5))


def window_hours(classes: Sequence[RainClass]) -> float:
    return sum(item.events * item.hours for item in classes)


def count_events(hourly: np.ndarray, years: float, classes: Sequence[RainClass]) -> list[RainClass]:
    """An event is a run of hours at or above the lowest class; its wettest hour gives its class."""
    ordered = sorted(classes, key=lambda item: item.from_mm_h)
    depth = np.nan_to_num(hourly).round(6)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], depth >= ordered[0].from_mm_h, [0]])))
    begins, ends = edges[::2], edges[1::2]
    peaks = [depth[begin:end].max() for begin, end in zip(begins, ends)]
    position = np.searchsorted([item.from_mm_h for item in ordered], peaks, "right") - 1
    events = np.bincount(position, minlength=len(ordered))
    hours = np.bincount(position, ends - begins, len(ordered))
    return [
        replace(item, events=float(count / years), hours=float(total / (count or 1)))
        for item, count, total in zip(ordered, events, hours)
    ]


def delivery(psi: np.ndarray, grade: np.ndarray, impervious: np.ndarray) -> np.ndarray:
    """δ = ψ χ F. A cell that mixes grades has a grade, and a χ, between theirs."""
    return psi * np.interp(grade, range(1, 6), INTENSITY_BY_GRADE) * impervious


def daily_buildup(buildup: np.ndarray, content: np.ndarray, area_km2: np.ndarray) -> np.ndarray:
    """B c A: kg of pollutant a day, from t/km²/d and kg/t."""
    return buildup * content * area_km2


def annual_washoff(daily_kg: np.ndarray, delta: np.ndarray, classes: Sequence[RainClass]) -> np.ndarray:
    """kg a year."""
    return daily_kg * delta * sum(item.washed_share * item.events for item in classes)

"""A station's daily flows, and the mean year that they stand for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.numbers import MONTH_DAYS


def months_since_1970(days: np.ndarray) -> np.ndarray:
    """The month of each day since 1970."""
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def days_in(months: np.ndarray) -> np.ndarray:
    """The length of each month since 1970."""
    first, following = (own.astype("datetime64[M]").astype("datetime64[D]") for own in (months, months + 1))
    return (following - first).astype(np.int64)


@dataclass(frozen=True)
class FlowRecord:
    """Days since 1970, rising, and their mean flow in m³/s."""

    days: np.ndarray
    flow: np.ndarray
    by_month: bool = False  # each day has its month's mean

    @cached_property
    def months(self) -> np.ndarray:
        """Each day's, from 0."""
        return months_since_1970(self.days) % 12

    @property
    def coverage(self) -> float:
        """Of the days in the months that it touches, the share that it has."""
        return self.days.size / int(days_in(np.unique(months_since_1970(self.days))).sum())

    @cached_property
    def weights(self) -> np.ndarray:
        """Each day's share of a mean year, so that a season which the record holds more often does not count for more."""
        weights = (MONTH_DAYS / np.maximum(np.bincount(self.months, minlength=12), 1))[self.months]
        return weights / weights.sum()

    @property
    def mean(self) -> float:
        """m³/s."""
        return float(self.weights @ self.flow)

    def on(self, days: np.ndarray) -> np.ndarray:
        """NaN on a day that it lacks."""
        at = np.minimum(np.searchsorted(self.days, days), self.days.size - 1)
        return np.where(self.days[at] == days, self.flow[at], np.nan)

    def in_month_of(self, days: np.ndarray) -> np.ndarray:
        """The mean flow of each day's month; NaN for one that it lacks."""
        months, month = np.unique(months_since_1970(self.days), return_inverse=True)
        return FlowRecord(months, np.bincount(month, self.flow) / np.bincount(month)).on(months_since_1970(days))

    def share_above(self, flow: float) -> float:
        """Of the water, what passes on days with more flow."""
        return float((self.weights * self.flow)[self.flow > flow].sum() / self.mean)


def daily_means(seconds: np.ndarray, flow: np.ndarray) -> FlowRecord:
    """From rising times since 1970. Each gap goes mostly to the reading in the sparser run, since gauges log floods densely."""
    gaps = np.minimum(np.diff(seconds), 86400).astype(float)
    around = np.concatenate([gaps[:1], gaps, gaps[-1:]])
    to_earlier = gaps * around[:-2] / (around[:-2] + around[2:])
    lasts = (
        np.append(to_earlier, around[-1:] / 2) + np.append(around[:1] / 2, gaps - to_earlier)
        if gaps.size
        else np.ones(1)
    )
    days, day = np.unique(seconds // 86400, return_inverse=True)
    return FlowRecord(days, np.bincount(day, flow * lasts) / np.bincount(day, lasts))

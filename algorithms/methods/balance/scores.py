"""How well a modelled series matches a measured one. Days or months are the first axis; any second is sets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio

LEAST_DAYS_A_MONTH = 20
# Ours: with fewer values, a score would be mostly chance.
_LEAST_VALUES = 6


def _beside(measured: np.ndarray, modelled: np.ndarray) -> np.ndarray:
    return measured.reshape(-1, *[1] * (modelled.ndim - 1))


def nse(measured: np.ndarray, modelled: np.ndarray) -> np.ndarray:
    """Nash and Sutcliffe's (1970) efficiency: 1 is perfect, and 0 is no better than the measured mean."""
    if measured.size < _LEAST_VALUES:
        return np.full(modelled.shape[1:], np.nan)
    return 1 - ratio(np.square(modelled - _beside(measured, modelled)).mean(axis=0), _variance(measured))


def _variance(values: np.ndarray) -> np.ndarray:
    """Exactly 0 for a constant, which rounding would leave a little above it."""
    return values.var(axis=0) * (np.ptp(values, axis=0) > 0)


def correlation(measured: np.ndarray, modelled: np.ndarray) -> np.ndarray:
    """Pearson's."""
    if measured.size < _LEAST_VALUES:
        return np.full(modelled.shape[1:], np.nan)
    covariance = (_beside(measured - measured.mean(), modelled) * modelled).mean(axis=0)
    return ratio(covariance, np.sqrt(_variance(measured) * _variance(modelled)))


def kge(measured: np.ndarray, modelled: np.ndarray) -> np.ndarray:
    """The Kling-Gupta efficiency (Gupta et al. 2009)."""
    spread, mean = ratio(modelled.std(axis=0), measured.std()), ratio(modelled.mean(axis=0), measured.mean())
    return 1 - np.sqrt((correlation(measured, modelled) - 1) ** 2 + (spread - 1) ** 2 + (mean - 1) ** 2)


def monthly_means(months: np.ndarray, daily: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The months that have enough of the days, and their means. `months` are the days', rising."""
    distinct, first, counts = np.unique(months, return_index=True, return_counts=True)
    means = np.add.reduceat(daily, first, axis=0) / _beside(counts, daily) if first.size else daily
    return distinct[counts >= LEAST_DAYS_A_MONTH], means[counts >= LEAST_DAYS_A_MONTH]


@dataclass(frozen=True)
class Score:
    """NaN where the values are too few, or do not vary."""

    count: int
    nse: float
    r2: float
    bias: float  # % of the measured sum; positive where the model is high

    @classmethod
    def of(cls, measured: np.ndarray, modelled: np.ndarray) -> Score:
        """Over the entries at which both have a value."""
        both = np.isfinite(measured) & np.isfinite(modelled)
        measured, modelled = measured[both], modelled[both]
        bias = 100 * (ratio(modelled.sum(), measured.sum()) - 1)
        return cls(
            measured.size, float(nse(measured, modelled)), float(correlation(measured, modelled) ** 2), float(bias)
        )


@dataclass(frozen=True)
class FlowScore:
    by_day: Score
    by_month: Score

    @classmethod
    def of(cls, months: np.ndarray, measured: np.ndarray, modelled: np.ndarray, has_days: bool) -> FlowScore:
        """Arrays have an entry a day, and `measured` has NaN where it does not count. Monthly flows have no days to score."""
        known = np.isfinite(measured)
        by_day = Score.of(measured, modelled)
        by_month = Score.of(*(monthly_means(months[known], flow[known])[1] for flow in (measured, modelled)))
        return cls(by_day if has_days else Score(by_day.count, np.nan, np.nan, by_day.bias), by_month)

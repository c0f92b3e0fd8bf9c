"""A mean year's load at a station, from occasional samples and daily flow."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...grids.blocks import spans
from ..rivers.retention import SECONDS_A_YEAR

LEAST_FOR_REGRESSION = 12
_DRAWS = 1000
_KG_A_YEAR = SECONDS_A_YEAR / 1000  # from g/s


def _months_since_1970(days: np.ndarray) -> np.ndarray:
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


@dataclass(frozen=True)
class FlowRecord:
    """Days since 1970, rising, and their mean flow in m³/s."""

    days: np.ndarray
    flow: np.ndarray

    @cached_property
    def months(self) -> np.ndarray:
        """Each day's, from 0."""
        return _months_since_1970(self.days) % 12

    @property
    def coverage(self) -> float:
        """Of the days in the months that it touches, the share that it has."""
        months = np.unique(self.days.astype("datetime64[D]").astype("datetime64[M]"))
        return self.days.size / int(
            ((months + np.timedelta64(1, "M")).astype("datetime64[D]") - months).sum() / np.timedelta64(1, "D")
        )

    @cached_property
    def weights(self) -> np.ndarray:
        """Each day's share of a mean year, so that a season which the record holds more often does not count for more."""
        lengths = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
        weights = (lengths / np.maximum(np.bincount(self.months, minlength=12), 1))[self.months]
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
        months, month = np.unique(_months_since_1970(self.days), return_inverse=True)
        return FlowRecord(months, np.bincount(month, self.flow) / np.bincount(month)).on(_months_since_1970(days))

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


@dataclass(frozen=True)
class Samples:
    """One for each sampled day."""

    days: np.ndarray
    mg_l: np.ndarray
    flow: np.ndarray  # m³/s, above 0


# Each takes draws × samples, how often each sample is drawn, and gives each draw's mean flux in g/s.
Estimator = Callable[[Samples, FlowRecord, np.ndarray], np.ndarray]


def _flow_weighted(samples: Samples, record: FlowRecord, counts: np.ndarray) -> np.ndarray:
    return record.mean * (counts @ (samples.mg_l * samples.flow)) / (counts @ samples.flow)


def _beale(samples: Samples, record: FlowRecord, counts: np.ndarray) -> np.ndarray:
    size, flow, flux = samples.days.size, samples.flow, samples.mg_l * samples.flow
    mean_flow, mean_flux = counts @ flow / size, counts @ flux / size
    covariance = (counts @ (flux * flow) - size * mean_flux * mean_flow) / max(size - 1, 1)
    variance = (counts @ flow**2 - size * mean_flow**2) / max(size - 1, 1)
    unsampled = 1 / size - 1 / max(record.days.size, size)
    return (
        record.mean * (mean_flux + unsampled * covariance / mean_flow) / (mean_flow + unsampled * variance / mean_flow)
    )


def _regression(samples: Samples, record: FlowRecord, counts: np.ndarray) -> np.ndarray:
    """Log concentration on log flow and the season, with Duan's smearing for the bias of logs."""
    middle = np.log(samples.flow).mean()

    def terms(days: np.ndarray, flow: np.ndarray) -> np.ndarray:
        angle = 2 * np.pi * days / 365.25
        return np.column_stack([np.ones(days.size), np.log(flow) - middle, np.sin(angle), np.cos(angle)])

    known, flows = terms(samples.days, samples.flow), record.flow > 0
    logs = np.log(np.where(samples.mg_l > 0, samples.mg_l, samples.mg_l[samples.mg_l > 0].min() / 2))
    normal = np.einsum("ds,si,sj->dij", counts, known, known, optimize=True)
    slopes = np.einsum("dij,dj->di", np.linalg.pinv(normal, 1e-10), counts @ (known * logs[:, None]))
    smearing = (counts * np.exp(np.minimum(logs - slopes @ known.T, 50))).mean(axis=1)
    every_day, water = terms(record.days[flows], record.flow[flows]).T, (record.weights * record.flow)[flows]
    return smearing * np.concatenate(
        [np.exp(np.minimum(slopes[block] @ every_day, 50)) @ water for block in spans(len(slopes), size=64)]
    )


ESTIMATORS: dict[str, Estimator] = {"flow_weighted": _flow_weighted, "beale": _beale, "regression": _regression}


def suits_regression(samples: Samples) -> bool:
    """It needs samples in each quarter of the year, and some pollutant in them."""
    quarters = np.unique(FlowRecord(samples.days, samples.flow).months // 3)
    return samples.days.size >= LEAST_FOR_REGRESSION and quarters.size == 4 and bool(samples.mg_l.any())


def _with_interval(estimate: Callable[[np.ndarray], np.ndarray], size: int, seed: int) -> np.ndarray:
    draws = np.random.default_rng(seed).multinomial(size, np.full(size, 1 / size), _DRAWS)
    values = estimate(np.vstack([np.ones(size), draws]))
    return np.append(values[0], np.quantile(values[1:], (0.05, 0.95)) if size > 2 else (np.nan, np.nan))


def yearly_load(method: str, samples: Samples, record: FlowRecord, seed: int) -> np.ndarray:
    """kg a year, and the ends of its 90% bootstrap interval."""
    return _KG_A_YEAR * _with_interval(
        lambda counts: ESTIMATORS[method](samples, record, counts), samples.days.size, seed
    )


def mean_concentration(mg_l: np.ndarray, seed: int) -> np.ndarray:
    """The plain mean, and the ends of its 90% bootstrap interval."""
    return _with_interval(lambda counts: counts @ mg_l / mg_l.size, mg_l.size, seed)

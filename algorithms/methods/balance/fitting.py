"""Fits the daily balance to measured flows, and tries the fit on days that it never saw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .balance import WARM_UP, flows_at
from .scores import FlowScore, kge, monthly_means, nse
from .settings import RANGES, Settings
from .units import Units, merged
from .weather import Weather

_SETS, _GENERATIONS, _SPREAD, _STEP = 32, 12, 0.22, 0.6
# How firmly the values are held near their defaults.
_PULL = 0.2
_MOST_UNITS = 48
# With more of the precipitation below 0 °C, the melt is fitted in place of the slow store.
_SNOWY_SHARE = 0.05
LEAST_FITTED_DAYS = 180
_NEAR_A_BOUND = 0.03


@dataclass(frozen=True)
class Gauges:
    """The places whose flow is measured."""

    measured: np.ndarray  # days × gauges, in m³ a day; NaN on a day that does not count
    has_days: np.ndarray  # False where only monthly means were measured
    areas: np.ndarray  # units × gauges: the m² above it
    drained: np.ndarray  # m²
    added: np.ndarray  # days × gauges: the m³ of its outfalls

    @property
    def days(self) -> np.ndarray:
        """The positions of those on which any is measured."""
        return np.flatnonzero(np.isfinite(self.measured).any(axis=1))

    def only(self, days: slice) -> Gauges:
        """As if no other day had been measured."""
        measured = np.full_like(self.measured, np.nan)
        measured[days] = self.measured[days]
        return replace(self, measured=measured)

    def modelled(self, weather: Weather, units: Units, settings: Settings) -> np.ndarray:
        """Days × sets × gauges."""
        return flows_at(weather, units, settings, self.areas, self.drained) + self.added[:, None]

    def scores(self, weather: Weather, modelled: np.ndarray) -> list[FlowScore]:
        """Of each, for days × gauges."""
        return [FlowScore.of(weather.months, *own) for own in zip(self.measured.T, modelled.T, self.has_days.tolist())]


@dataclass(frozen=True)
class Trial:
    """A fit to the first half of the measurements, scored on the second. Lists have an entry a gauge."""

    first_day: int  # of the second half
    settings: Settings
    fitted: Sequence[FlowScore]
    unfitted: Sequence[FlowScore]


@dataclass(frozen=True)
class Fit:
    settings: Settings  # from all the measurements
    free: Sequence[str]  # the names of those that were fitted
    trial: Trial | None  # None where the measurements are too few to halve

    def at_bounds(self) -> list[str]:
        """The names of the values that ended at an end of their range."""
        positions = {name: RANGES[name].position(getattr(self.settings, name)) for name in self.free}
        return [name for name, position in positions.items() if abs(position - 0.5) > 0.5 - _NEAR_A_BOUND]


def _merit(weather: Weather, gauges: Gauges, modelled: np.ndarray) -> np.ndarray:
    """Of each set: the mean over the gauges of daily NSE, daily KGE and monthly NSE, each squeezed into -1 to 1."""
    merits = []
    for at, measured in enumerate(gauges.measured.T):
        known = np.isfinite(measured)
        if not known.any():
            continue
        daily = measured[known], modelled[known, :, at]
        monthly = [monthly_means(weather.months[known], flow)[1] for flow in daily]
        finest = daily if gauges.has_days[at] else monthly
        scores = np.array([nse(*finest), kge(*finest), nse(*monthly)]) if len(finest[0]) else np.empty((0, _SETS))
        scores = scores[np.isfinite(scores).any(axis=1)]
        if len(scores):
            merits.append(np.nan_to_num(scores / (2 - scores), nan=-1).mean(axis=0))
    return np.mean(merits, axis=0) if merits else np.zeros(modelled.shape[1])


def _search(weather: Weather, units: Units, gauges: Gauges, start: Settings, free: Sequence[str]) -> Settings:
    """Differential evolution. Each value's range is mapped to 0-1."""
    # Weather long before the first measurement has no bearing on it.
    days = slice(max(int(gauges.days[0]) - 2 * WARM_UP, 0), int(gauges.days[-1]) + 1)
    weather, gauges = weather.on(days), replace(gauges, measured=gauges.measured[days], added=gauges.added[days])
    origin = np.clip([RANGES[name].position(getattr(start, name)) for name in free], 0, 1)

    def settings_at(positions: np.ndarray) -> Settings:
        return replace(start, **{name: RANGES[name].value(own) for name, own in zip(free, positions.T)})

    def merit_at(positions: np.ndarray) -> np.ndarray:
        modelled = gauges.modelled(weather, units, settings_at(positions))
        return _merit(weather, gauges, modelled) - _PULL * np.square(positions - origin).sum(axis=1)

    generator = np.random.default_rng(0)
    positions = np.clip(origin + _SPREAD * generator.standard_normal((_SETS, len(free))), 0, 1)
    positions[0] = origin
    merits = merit_at(positions)
    for _ in range(_GENERATIONS):
        one, other = (positions[generator.permutation(_SETS)] for _ in range(2))
        tried = np.clip(positions + _STEP * (positions[merits.argmax()] - positions + one - other), 0, 1)
        tried_merits = merit_at(tried)
        improves = tried_merits > merits
        positions[improves], merits[improves] = tried[improves], tried_merits[improves]
    return settings_at(positions[merits.argmax()]).rounded()


def _halfway(weather: Weather, gauges: Gauges) -> int | None:
    """The first day of the month that halves the measured days best, if each half has enough."""
    days = gauges.days
    starts = np.flatnonzero(np.diff(weather.months)) + 1
    first_day = int(starts[np.abs(np.searchsorted(days, starts) - days.size / 2).argmin()])
    earlier = int(np.searchsorted(days, first_day))
    return first_day if min(earlier, days.size - earlier) >= LEAST_FITTED_DAYS else None


def fit(weather: Weather, units: Units, gauges: Gauges, start: Settings) -> Fit:
    """One set of values for all the gauges, which must have LEAST_FITTED_DAYS between them."""
    few, joined = merged(replace(units, area=gauges.areas.sum(axis=1)), _MOST_UNITS)
    areas = np.column_stack([np.bincount(joined, own) for own in gauges.areas.T])
    coarse = replace(gauges, areas=areas[few.area > 0])
    few = few.with_area()
    is_snowy = weather.in_zones(few.zones).share_below_freezing(few.zone_shares) > _SNOWY_SHARE
    free = ["kc", "m", "h", "tau", "tm" if is_snowy else "tb"]
    trial = None
    if (first_day := _halfway(weather, gauges)) is not None:
        settings = _search(weather, few, coarse.only(slice(first_day)), start, free)
        held_out = gauges.only(slice(first_day, None))
        modelled = gauges.modelled(weather, units, Settings.side_by_side([settings, start]))
        trial = Trial(first_day, settings, *(held_out.scores(weather, modelled[:, at]) for at in range(2)))
    return Fit(_search(weather, few, coarse, start, free), free, trial)

"""From the readings of rain and temperature to daily weather. The log names every day that had to be made up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ..runoff.rainfall import Readings, days_by_gauge, on_calendar, warn_of_partial_days, whole_years, years_of_calendar
from . import gaps
from .weather import Weather

# Ours: more calendar months than these cannot be drawn from those beside them.
_MOST_LACKING_MONTHS = 2


@dataclass(frozen=True)
class DailyRain:
    """Arrays have an entry a day, as those of `Weather` have."""

    days: np.ndarray
    mm: np.ndarray  # days × gauges
    year: np.ndarray
    is_recorded: np.ndarray
    is_counted: np.ndarray

    def with_temperatures(self, celsius: np.ndarray, latitude: float) -> Weather:
        """`celsius` is days × gauges, or has one column for all."""
        at_each = np.broadcast_to(celsius, self.mm.shape)
        return Weather(self.days, self.mm, at_each, latitude, self.year, self.is_recorded, self.is_counted)


def no_whole_year_error() -> InputError:
    """For a rain series that gives no mean year."""
    return InputError(
        "[RAIN_SERIES] has no year that is 90% complete, and river loads are for a mean year. Give a longer series, or [ANNUAL_RAIN] instead."
    )


def daily_rain(readings: Readings, places: np.ndarray | None) -> DailyRain:
    """`places` are the gauges' (x, y), in the order of their names. Without them, the gauges are averaged."""
    if places is None:
        days, depth, missing = on_calendar(readings, "D")
        rain = depth[:, None]
    else:
        days, own, missing = days_by_gauge(readings)
        rain = gaps.from_neighbours(own, places)
        borrowed = np.count_nonzero(np.isnan(own) & np.isfinite(rain), axis=0)
        names = np.unique(readings.gauge.astype(str))
        if (is_mostly := borrowed > np.isfinite(own).sum(axis=0)).any():
            warn(
                "These gauges lack most days, so their land mostly takes the nearest other gauge's rain: {gauges}.",
                gauges=listing(names[is_mostly]),
            )
        if borrowed.any():
            note(
                "These gauges lack so many days, which are taken from the nearest gauge that has them, scaled by their ratio if they share a year: {gauges}.",
                gauges=listing(f"{name} ({count})" for name, count in zip(names, borrowed) if count),
            )
    is_counted, years = whole_years(days, missing)
    if not years:
        raise no_whole_year_error()
    warn_of_partial_days(missing)
    is_recorded = missing < 1
    first, last = np.flatnonzero(is_recorded | is_counted)[[0, -1]]
    kept = slice(first, last + 1)
    found = DailyRain(days[kept], rain[kept], years_of_calendar(days)[kept], is_recorded[kept], is_counted[kept])
    is_long = gaps.in_long_gaps(~found.is_recorded)
    if (is_short := ~found.is_recorded & ~is_long).any():
        note(
            "[RAIN_SERIES] lacks these few days, which count as dry: {dates}.",
            dates=gaps.dates_of(found.days, is_short),
        )
    if is_long.any():
        warn(
            "[RAIN_SERIES] has gaps: {dates}. The same dates of the nearest year stand in, so that they are no drought. They are never compared with measurements.",
            dates=gaps.dates_of(found.days, is_long),
        )
    return DailyRain(
        found.days, gaps.from_other_years(found.mm, is_long), found.year, found.is_recorded, found.is_counted
    )


@dataclass(frozen=True)
class Thermometer:
    """One gauge's temperatures."""

    days: np.ndarray  # datetime64[D], rising; a month's first, if `by_month`
    celsius: np.ndarray
    by_month: bool

    def usual(self, days: np.ndarray) -> np.ndarray:
        """For their time of year."""
        return gaps.usual_temperatures(days, self.days, self.celsius)

    def on(self, days: np.ndarray) -> np.ndarray:
        """NaN on a day that it lacks. Monthly means are joined from the middle of one month to the next."""
        wanted = days.astype("datetime64[M]").astype("datetime64[D]") if self.by_month else days
        middles = self.days.astype(np.int64) + 14.7 * self.by_month
        return np.where(np.isin(wanted, self.days), np.interp(days.astype(np.int64), middles, self.celsius), np.nan)


def _lacking_months(days: np.ndarray) -> np.ndarray:
    return np.setdiff1d(np.arange(12), days.astype("datetime64[M]").astype(np.int64) % 12)


def _usual_temperatures(days: np.ndarray, thermometers: list[Thermometer], source: str) -> np.ndarray:
    """Days × thermometers. One that lacks a season takes the others' seasons, shifted by how it differs from them."""
    whole = [one for one in thermometers if _lacking_months(one.days).size <= _MOST_LACKING_MONTHS]
    known, day = np.unique(np.concatenate([one.days for one in whole or thermometers]), return_inverse=True)
    if (lacking := _lacking_months(known)).size > _MOST_LACKING_MONTHS:
        raise InputError(
            "{table} has no temperature in these months of any year: {months}. Give a whole year; or remove the temperatures, and give [MEAN_TEMP].",
            table=source,
            months=listing(lacking + 1),
        )
    celsius = np.bincount(day, np.concatenate([one.celsius for one in whole or thermometers])) / np.bincount(day)
    others = Thermometer(known, celsius, thermometers[0].by_month)

    def usual(one: Thermometer) -> np.ndarray:
        if any(one is other for other in whole):
            return one.usual(days)
        note("A thermometer of {table} lacks whole seasons, so it takes those of the others.", table=source)
        beside = others.on(one.days)
        return others.usual(days) + np.mean(one.celsius - np.where(np.isnan(beside), others.usual(one.days), beside))

    return np.column_stack([usual(one) for one in thermometers])


def daily_temperatures(rain: DailyRain, thermometers: list[Thermometer], source: str) -> np.ndarray:
    """Days × thermometers, without gaps."""
    own = np.column_stack([one.on(rain.days) for one in thermometers])
    usual, is_missing = _usual_temperatures(rain.days, thermometers, source), np.isnan(own).all(axis=1)
    is_long = gaps.in_long_gaps(is_missing) & rain.is_recorded
    if is_missing.all():
        warn(
            "{table} has temperatures from {first} to {last}, and none on the days of the rain. Its monthly means stand in, so snow and its melt are rough.",
            table=source,
            first=min(one.days[0] for one in thermometers),
            last=max(one.days[-1] for one in thermometers),
        )
    elif is_long.any():
        warn(
            "{table} has gaps in its temperatures: {dates}. The usual ones for the time of year stand in.",
            table=source,
            dates=gaps.dates_of(rain.days, is_long),
        )
    if (is_short := is_missing & ~gaps.in_long_gaps(is_missing) & rain.is_recorded).any():
        note(
            "{table} lacks a temperature on these few days, which follow the days beside them: {dates}.",
            table=source,
            dates=gaps.dates_of(rain.days, is_short),
        )
    return gaps.with_usual_temperatures(own, usual)

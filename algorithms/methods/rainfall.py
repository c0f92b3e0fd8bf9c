"""Rain records: gauges to one calendar of days, and the years that are whole enough to average."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..dependencies import pandas
from ..errors import InputError
from ..journal import note, warn
from ..language import figure, listing, tr

MOST_MISSING = 0.10
STORM, MEAN_YEAR, RECORD_TOTAL = "storm", "mean year", "record total"
_USUAL_ANNUAL_MM = (100, 4000)


@dataclass(frozen=True)
class Readings:
    """Depths in mm as the gauges gave them, NaN where missing. No gauge repeats a time."""

    gauge: np.ndarray
    time: np.ndarray  # datetime64[m]
    depth: np.ndarray

    @property
    def lists_events(self) -> bool:
        return not (self.depth == 0).any()


@dataclass(frozen=True)
class Record:
    """Every day of the calendar years that a series touches."""

    days: np.ndarray
    depth: np.ndarray  # NaN where missing
    counted: np.ndarray  # days that go into the result
    divisor: int  # years in the mean; 1 for a total
    period: str

    @property
    def years(self) -> np.ndarray:
        return _year_of(self.days)

    @property
    def mean_rain(self) -> float:
        return float(np.nansum(self.depth[self.counted]) / self.divisor)


def _year_of(times: np.ndarray) -> np.ndarray:
    return times.astype("datetime64[Y]").astype(int) + 1970


def on_calendar(readings: Readings, unit: str) -> tuple[np.ndarray, np.ndarray]:
    """Every day ("D") or hour ("h") of the years touched, and the mean of the gauges that report it."""
    step = readings.time.astype(f"datetime64[{unit}]")
    first, last = (time.astype("datetime64[Y]") for time in (step.min(), step.max()))
    times = np.arange(first.astype(step.dtype), (last + np.timedelta64(1, "Y")).astype(step.dtype))
    frame = pandas().DataFrame(
        {"gauge": readings.gauge, "step": (step - times[0]).astype(int), "depth": readings.depth}
    )
    by_gauge = (
        frame.groupby(["step", "gauge"])["depth"]
        .sum(min_count=1)
        .unstack(fill_value=0 if readings.lists_events else np.nan)
    )
    if by_gauge.shape[1] > 1:
        note(
            tr("Rain is the mean of {count} gauges: {names}.", count=by_gauge.shape[1], names=listing(by_gauge.columns))
        )
    depth = np.full(times.size, np.nan)
    if readings.lists_events:
        note(tr("The rain series has no zero, so it is read as a list of events and the rest of each year as dry."))
        depth[np.isin(_year_of(times), _year_of(step))] = 0
    depth[by_gauge.index.to_numpy()] = by_gauge.mean(axis=1).to_numpy()
    return times, depth


def _whole_years(times: np.ndarray, depth: np.ndarray) -> tuple[np.ndarray, int]:
    """A mask of the times in years that are whole enough, and how many such years there are."""
    years, year_index = np.unique(_year_of(times), return_inverse=True)
    whole = np.bincount(year_index, np.isnan(depth)) <= MOST_MISSING * np.bincount(year_index)
    if whole.any() and not whole.all():
        warn(
            tr(
                "Years left out of the mean, with over 10% of their record missing: {years}.",
                years=listing(years[~whole], 60),
            )
        )
    return whole[year_index], int(whole.sum())


def hourly_record(readings: Readings) -> tuple[np.ndarray, int]:
    """The hours of the whole years, and the number of those years."""
    if np.unique(readings.time - readings.time.astype("datetime64[D]")).size < 2:
        raise InputError(
            tr(
                "RAIN_SERIES has one reading a day, but rain classes need hourly rain. Give an hourly record, or RAIN_CLASSES."
            )
        )
    hours, depth = on_calendar(readings, "h")
    counted, years = _whole_years(hours, depth)
    if not years:
        raise InputError(
            tr(
                "No year of RAIN_SERIES has 90% of its hours, so events a year cannot be counted. Give a whole year, or RAIN_CLASSES."
            )
        )
    return depth[counted], years


def daily_record(readings: Readings) -> Record:
    days, depth = on_calendar(readings, "D")
    counted, years = _whole_years(days, depth)
    if not years:
        known = days[~np.isnan(depth)]
        record = Record(days, depth, np.ones(days.size, bool), 1, RECORD_TOTAL)
        warn(
            tr(
                "No year of the rain series is 90% complete. Results are totals for its {count} days from {first} to {last} "
                "({rain} mm of rain), not yearly figures.",
                count=known.size,
                first=known[0],
                last=known[-1],
                rain=figure(record.mean_rain),
            )
        )
        return record
    record = Record(days, depth, counted, years, MEAN_YEAR)
    gaps = int(np.isnan(depth[record.counted]).sum())
    if gaps:
        note(tr("Missing days in the years used count as dry: {count}.", count=gaps))
    note(tr("Mean annual rain: {rain} mm. Years used: {count}.", rain=f"{record.mean_rain:.1f}", count=record.divisor))
    check_annual_rain(record.mean_rain)
    return record


def check_annual_rain(depth: float) -> None:
    if not _USUAL_ANNUAL_MM[0] <= depth <= _USUAL_ANNUAL_MM[1]:
        warn(
            tr(
                "A mean annual rain of {rain} mm is unusual. Check the unit: RAIN_UNIT may be mm, inch or tenth_mm.",
                rain=figure(depth),
            )
        )


def refuse_totals(times: np.ndarray, source: str) -> None:
    """Monthly, yearly, ten-day and weekly totals would pass for huge storms."""
    days = np.unique(times.astype("datetime64[D]"))
    if days.size < 2:
        return
    day_of_month = (days - days.astype("datetime64[M]")).astype(int) + 1
    next_days = days + np.timedelta64(1, "D")
    month_end = next_days == next_days.astype("datetime64[M]")
    gaps = np.diff(days).astype(int)
    monthly = (
        month_end.all()
        or (day_of_month == 1).all()
        or (days.size >= 6 and gaps.min() >= 28 and np.ptp(day_of_month) <= 2)
    )
    ten_daily = np.isin(day_of_month, (1, 11, 21)).all() or (np.isin(day_of_month, (10, 20)) | month_end).all()
    if monthly or (days.size >= 6 and (ten_daily or (gaps == 7).all())):
        raise totals_error(source)


def totals_error(source: str) -> InputError:
    return InputError(
        tr(
            "{source} holds totals by week, month or year, which would pass for huge storms. Give daily or hourly rain.",
            source=source,
        )
    )

"""Rain records: gauges to one calendar of days, and the years that are whole enough to average."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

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
    lists_events: bool  # it has no zero, so the times that it leaves out are dry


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


def on_calendar(readings: Readings, unit: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Every day ("D") or hour ("h") of the years touched, the mean of the gauges that report it, and how much of it is missing."""
    step = readings.time.astype(f"datetime64[{unit}]")
    first, last = (time.astype("datetime64[Y]") for time in (step.min(), step.max()))
    times = np.arange(first.astype(step.dtype), (last + np.timedelta64(1, "Y")).astype(step.dtype))
    position, years = (step - times[0]).astype(int), _year_of(times)
    total, gauges, covered = np.zeros((3, times.size))
    names, gauge = np.unique(readings.gauge.astype(str), return_inverse=True)
    for own in np.split(np.argsort(gauge, kind="stable"), np.cumsum(np.bincount(gauge))[:-1]):
        at, step_of_row, rows = np.unique(position[own], return_inverse=True, return_counts=True)
        depth = readings.depth[own]
        summed, valid = np.bincount(step_of_row, np.nan_to_num(depth)), np.bincount(step_of_row, ~np.isnan(depth))
        share = np.isin(years, years[at]) * float(readings.lists_events)
        # A gauge's usual number of readings in a step shows when some of them are absent.
        share[at] = valid / (rows if readings.lists_events else np.maximum(rows, np.bincount(rows).argmax()))
        total[at] += summed
        gauges += share > 0
        covered = np.maximum(covered, share)
    if len(names) > 1:
        note(tr("Rain is the mean of {count} gauges: {names}.", count=len(names), names=listing(names)))
    if readings.lists_events:
        note(tr("The rain series has no zero, so it is read as a list of events and the rest of each year as dry."))
    return times, total / np.where(gauges > 0, gauges, np.nan), 1 - covered


def _whole_years(times: np.ndarray, missing: np.ndarray) -> tuple[np.ndarray, int]:
    """A mask of the times in years that are whole enough, and how many such years there are."""
    years, year_index = np.unique(_year_of(times), return_inverse=True)
    whole = np.bincount(year_index, missing) <= MOST_MISSING * np.bincount(year_index)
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
    if not (np.diff(np.unique(readings.time)) <= np.timedelta64(1, "h")).any():
        raise InputError(
            tr(
                "RAIN_SERIES has no two readings within an hour, but rain classes need hourly rain. Give an hourly record, or RAIN_CLASSES."
            )
        )
    hours, depth, missing = on_calendar(readings, "h")
    counted, years = _whole_years(hours, missing)
    if not years:
        raise InputError(
            tr(
                "No year of RAIN_SERIES has 90% of its hours, so events a year cannot be counted. Give a whole year, or RAIN_CLASSES."
            )
        )
    return depth[counted], years


def daily_record(readings: Readings) -> Record:
    days, depth, missing = on_calendar(readings, "D")
    counted, years = _whole_years(days, missing)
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
    """Totals by week, month, year or the like would pass for huge storms."""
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
        or (days.size >= 3 and gaps.min() >= 28 and np.ptp(day_of_month) <= 1)
    )
    # Storms do not keep time, so an even beat of five days or more means totals.
    beat = np.median(gaps)
    regular = days.size >= 6 and beat >= 5 and (np.abs(gaps - beat) <= 1).mean() >= 0.8 and not (gaps < 3).any()
    if monthly or regular:
        raise totals_error(source)


def totals_error(source: str) -> InputError:
    return InputError(
        tr(
            "{source} holds totals by week, month or year, which would pass for huge storms. Give daily or hourly rain.",
            source=source,
        )
    )

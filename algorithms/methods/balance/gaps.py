"""Stand-ins for the days that the weather lacks. Days are the first axis, and follow one another."""

from __future__ import annotations

import numpy as np

from ...core.language import listing, tr
from ...core.numbers import runs_of
from .evaporation import day_of_year

# Ours: a longer gap in the rain is too likely to hide some.
LONGEST_DRY_GAP = 3
# Ours: the factors between two gauges' means that are believed, and the days on which both must have measured.
_GAUGE_RATIOS, _LEAST_COMMON_DAYS = (0.5, 2.0), 330
# Half the yearly range of temperature for each degree of latitude, and the coldest day in the north.
# Both are medians of the 75 basins that set the defaults.
_WAVE_A_DEGREE, _COLDEST_DAY = 0.3, 19


def dates_of(days: np.ndarray, mask: np.ndarray) -> str:
    """Names some of the days, by their first and last in a row."""
    return listing(
        (
            tr("{first} to {last}", first=days[run.start], last=days[run.stop - 1])
            if run.stop - run.start > 1
            else days[run.start]
            for run in runs_of(mask)
        ),
        12,
    )


def from_neighbours(rain: np.ndarray, places: np.ndarray) -> np.ndarray:
    """A gauge's missing day takes the nearest gauge's that has it, times the ratio of their sums, if they share a year.

    `rain` is days × gauges, and `places` gauges × (x, y).
    """
    found, known = rain.copy(), np.isfinite(rain)
    for gauge in np.flatnonzero(~known.all(axis=0)).tolist():
        for other in np.argsort(np.hypot(*(places - places[gauge]).T), kind="stable").tolist():
            lacking = np.isnan(found[:, gauge]) & known[:, other]
            common = known[:, gauge] & known[:, other]
            own_sum, other_sum = rain[common][:, [gauge, other]].sum(axis=0)
            is_comparable = other_sum and np.count_nonzero(common) >= _LEAST_COMMON_DAYS
            times = np.clip(own_sum / other_sum, *_GAUGE_RATIOS) if is_comparable else 1
            found[lacking, gauge] = times * rain[lacking, other]
    return found


def in_long_gaps(is_missing: np.ndarray) -> np.ndarray:
    """The part of the mask that is not to be taken as dry."""
    found = np.zeros_like(is_missing)
    for run in runs_of(is_missing):
        found[run] = run.stop - run.start > LONGEST_DRY_GAP
    return found


def from_other_years(rain: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The `wanted` days take the same date of the nearest year that has it, which keeps real storms and seasons.

    Failing that, they take the days before or after. Any other day without rain is dry.
    """
    found, known = np.nan_to_num(rain), np.isfinite(rain).all(axis=1)
    waiting = np.flatnonzero(wanted)
    years = np.round(365.25 * np.arange(1, len(rain) // 365 + 2)).astype(int)
    for distance in (*years.tolist(), *range(7, 366, 7)):
        for shift in (-distance, distance):
            source = waiting + shift
            has = (source >= 0) & (source < len(rain)) & known[np.clip(source, 0, len(rain) - 1)]
            found[waiting[has]] = rain[source[has]]
            waiting = waiting[~has]
    return found


def yearly_wave(days: np.ndarray, mean: float, latitude: float) -> np.ndarray:
    """°C on each day, where only their mean is known."""
    return mean - _WAVE_A_DEGREE * latitude * np.cos(2 * np.pi * (day_of_year(days) - _COLDEST_DAY) / 365.25)


def usual_temperatures(days: np.ndarray, known_days: np.ndarray, celsius: np.ndarray) -> np.ndarray:
    """°C on `days`, from one to the next of the monthly means of a record that may be of other years."""
    month = known_days.astype("datetime64[M]").astype(np.int64) % 12
    present = np.unique(month)
    means = np.bincount(month, celsius)[present] / np.bincount(month)[present]
    return np.interp(day_of_year(days), (present + 0.5) * 365.25 / 12 + 0.5, means, period=365.25)


def with_usual_temperatures(celsius: np.ndarray, usual: np.ndarray) -> np.ndarray:
    """Both are days × gauges. A missing day departs from the usual as the other gauges do, or the days beside a short gap."""
    departures, count = celsius - usual, np.isfinite(celsius).sum(axis=1)
    shared = np.nansum(departures, axis=1) / np.maximum(count, 1)
    short = (count == 0) & ~in_long_gaps(count == 0)
    if count.any():
        shared[short] = np.interp(np.flatnonzero(short), np.flatnonzero(count), shared[count > 0])
    return np.where(np.isnan(celsius), usual + shared[:, None], celsius)

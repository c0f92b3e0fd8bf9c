"""A series of air temperatures, as each gauge's daily means in °C."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, listing
from ...core.text import header_key, tidy
from ...methods.calibration.flow_record import days_in, months_since_1970
from ...tables.files import TableFile
from ...tables.table import Table
from ..agencies import numbers_among_codes
from ..series.layouts import read_series
from ..series.readings import ColumnSettings, Subject, unnamed_column
from ..series.times import DATE_MARKS, calendar_columns, read_moments
from .columns import GAUGE_COLUMNS

_MEANS = (
    "temp",
    "temperature",
    "tavg",
    "tmean",
    "tmed",
    "tmk",
    "tg",
    "t",
    "t2m",
    "tem_avg",
    "temp_mean",
    "mean_temp",
    "temperatura",
    "气温",
    "平均气温",
    "日平均气温",
    "温度",
    "value",
)

_HIGHS = ("tmax", "temp_max", "max_temp", "tx", "txk", "tem_max", "最高气温", "日最高气温")

_LOWS = ("tmin", "temp_min", "min_temp", "tn", "tnk", "tem_min", "最低气温", "日最低气温")

TEMPERATURE_MARKS = (*DATE_MARKS, *GAUGE_COLUMNS, *_MEANS, *_HIGHS, *_LOWS, "temp_c")

TEMPERATURE = Subject("temperature", GAUGE_COLUMNS, date_setting="TEMP_DATE_FIELD")

_UNIT = re.compile(r"(?i)(?:[(\[_\s]|(?=°)|(?=0\.1))(0\.1\s*)?(?:°|deg[\s_]*)?([cfk])(?![a-z\d])[)\]]?")

_MISSING_CODES = (32766, 32744, 999999, 99999, 9999.9, 9999, 999.9)

# Just beyond the world's records, and beyond the warmest place's mean.
_COLDEST, _HOTTEST, _HOTTEST_MEAN = -90, 60, 40

# Ours: a calendar month with fewer days, in all years together, does not stand for that month.
_LEAST_DAYS = 15


@dataclass(frozen=True)
class Temperatures:
    """An entry for each gauge and day that has a value."""

    source: str
    gauge: np.ndarray
    days: np.ndarray  # since 1970; a month's first, if `by_month`
    celsius: np.ndarray
    by_month: bool

    def annual_mean(self) -> float:
        """Each calendar month counts by its length, however often the record holds it."""
        days, day = np.unique(self.days, return_inverse=True)
        month = months_since_1970(days) % 12
        counts = np.bincount(month, minlength=12)
        if (lacking := np.flatnonzero(counts < (1 if self.by_month else _LEAST_DAYS))).size:
            raise InputError(
                "{table} has too few values in these months for a yearly mean: {months}. Give a whole year, or [MEAN_TEMP] instead.",
                table=self.source,
                months=listing(lacking + 1),
            )
        over_gauges = np.bincount(day, self.celsius) / np.bincount(day)
        return float(np.average(np.bincount(month, over_gauges) / counts, weights=days_in(np.arange(12))))


def _columns(table: Table, setting: str | None, taken: Collection[int | None]) -> list[int]:
    """That of the mean, or those of the highest and the lowest."""
    if setting:
        return table.all_chosen(setting)
    bare = {
        column: header_key(_UNIT.sub("", tidy(name))) for column, name in enumerate(table.names) if column not in taken
    }
    means, highs, lows = (
        [column for name in names for column, key in bare.items() if key == header_key(name)]
        for names in (_MEANS, _HIGHS, _LOWS)
    )
    # A weather service may list a mean that it seldom fills.
    means = [column for column in means if 2 * sum(map(bool, table.texts(column))) > len(table)]
    with_unit = [column for column in bare if "°" in tidy(table.names[column])]
    if means or (highs and lows):
        return means[:1] or [highs[0], lows[0]]
    if len(with_unit) == 1 and not (highs or lows):
        return with_unit
    if len(bare) == 1 and table.headers[0] == "1":
        return list(bare)
    raise unnamed_column(table, "TEMP_FIELD")


def _celsius(table: Table, column: int, title: str) -> np.ndarray:
    values = numbers_among_codes(table, column, TEMPERATURE.key)
    if (coded := np.isin(values, _MISSING_CODES) | np.isin(values, (-99, -99.9, -999, -999.9, -9999))).any():
        note("{layer} holds {value}, which is taken as no data.", layer=table.name, value=f"{values[coded][0]:g}")
    values[coded] = np.nan
    stated = _UNIT.search(tidy(table.names[column])) or ("°" in tidy(title) and _UNIT.search(tidy(title)))
    scale = stated[2].upper() if stated else "C"
    note(
        "{table}: temperatures from {column}, in {unit}.",
        table=table.name,
        column=table.headers[column],
        unit="0.1 " * bool(stated and stated[1]) + "°" * (scale != "K") + scale,
    )
    values = values / (10 if stated and stated[1] else 1)
    celsius = {"C": values, "F": (values - 32) / 1.8, "K": values - 273.15}[scale]
    known = np.isfinite(celsius)
    if not known.any():
        raise unnamed_column(table, "TEMP_FIELD")
    if (wrong := (celsius < _COLDEST) | (celsius > _HOTTEST)).any() or celsius[known].mean() > _HOTTEST_MEAN:
        row = int(wrong.argmax() if wrong.any() else np.nanargmax(celsius))
        raise table.error(
            row,
            column,
            "{value} °C is not believable. For other units, end the column's name in (°F), (K) or (0.1 °C).",
            value=figure(celsius[row]),
        )
    return celsius


def read_temperatures(source: TableFile | Table, settings: ColumnSettings) -> Temperatures:
    series = read_series(source, TEMPERATURE, settings.station)
    table, settings = series.table, settings.for_series(series)
    dates = read_moments(table, settings, TEMPERATURE)
    taken = {*dates.columns, *calendar_columns(table), TEMPERATURE.station_column(table, settings.station)}
    celsius = np.mean(
        [_celsius(table, column, series.title) for column in _columns(table, settings.value, taken)], axis=0
    )
    known = np.isfinite(celsius)
    gauges, gauge = np.unique(table.texts(TEMPERATURE.station_column(table, settings.station)), return_inverse=True)
    pairs, pair = np.unique(np.column_stack([gauge, dates.moments // 86400])[known], axis=0, return_inverse=True)
    daily = np.bincount(pair.ravel(), celsius[known]) / np.bincount(pair.ravel())
    return Temperatures(table.name, gauges[pairs[:, 0]], pairs[:, 1], daily, dates.by_month)

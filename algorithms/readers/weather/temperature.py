"""A series of air temperatures, as each gauge's daily means in °C."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, listing, tr
from ...core.numbers import split_by
from ...core.text import header_key, tidy
from ...methods.balance.records import Thermometer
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
    "temperature_2m",
    "temperature_2m_mean",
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

_HIGHS = ("tmax", "temp_max", "max_temp", "tx", "txk", "tem_max", "temperature_2m_max", "最高气温", "日最高气温")

_LOWS = ("tmin", "temp_min", "min_temp", "tn", "tnk", "tem_min", "temperature_2m_min", "最低气温", "日最低气温")

TEMPERATURE_MARKS = (*DATE_MARKS, *GAUGE_COLUMNS, *_MEANS, *_HIGHS, *_LOWS, "temp_c")

TEMPERATURE = Subject("temperature", GAUGE_COLUMNS, date_setting="TEMP_DATE_FIELD")

_UNIT = re.compile(r"(?i)(?:[(\[_\s]|(?=°)|(?=0\.1))(0\.1\s*)?(?:°|deg[\s_]*)?([cfk])(?![a-z\d])[)\]]?")

_MISSING_CODES = (32766, 32744, 999999, 99999, 9999.9, 9999, 999.9)

# Just beyond the world's records, and beyond the coldest and the warmest places' means.
_COLDEST, _HOTTEST, _COLDEST_MEAN, _HOTTEST_MEAN = -90, 60, -60, 40
_SLIPS, _NEARLY_AS_FULL = 0.01, 0.9

# Ours: a calendar month with fewer days, in all years together, does not stand for that month.
_LEAST_DAYS = 15


class TemperatureUnit(NamedTuple):
    name: str
    label: str
    size: float  # in °C
    freezing: float = 0  # in degrees of the size of °C

    def in_celsius(self, values: np.ndarray) -> np.ndarray:
        return values * self.size - self.freezing


UNITS = {
    "c": TemperatureUnit(tr("degrees Celsius"), "°C", 1),
    "k": TemperatureUnit(tr("Kelvin"), "K", 1, 273.15),
    "f": TemperatureUnit(tr("degrees Fahrenheit"), "°F", 1 / 1.8, 32 / 1.8),
    "tenth_c": TemperatureUnit(tr("tenths of a degree Celsius"), "0.1 °C", 0.1),
}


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

    def thermometers(self) -> dict[str, Thermometer]:
        """By the name of the gauge."""
        names, gauge = np.unique(self.gauge, return_inverse=True)
        return {
            str(names[at]): Thermometer(self.days[rows].astype("datetime64[D]"), self.celsius[rows], self.by_month)
            for at, rows in split_by(gauge, np.arange(gauge.size))
        }


def _bare_keys(table: Table, taken: Collection[int | None]) -> dict[int, str]:
    """By column, without a unit."""
    return {
        column: header_key(_UNIT.sub("", tidy(name))) for column, name in enumerate(table.names) if column not in taken
    }


def _named_columns(table: Table, bare: Mapping[int, str]) -> list[int]:
    """That of the mean, or those of the highest and the lowest."""
    means, highs, lows = (
        [column for name in names for column, key in bare.items() if key == header_key(name)]
        for names in (_MEANS, _HIGHS, _LOWS)
    )
    offers = [*([column] for column in means), *([highs[:1] + lows[:1]] if highs and lows else [])]
    # A weather service may list a mean that it seldom fills.
    filled = [sum(map(all, zip(*map(table.texts, columns)))) for columns in offers]
    return next((own for own, count in zip(offers, filled) if count >= _NEARLY_AS_FULL * max(filled)), [])


def _only_temperature_rows(table: Table) -> tuple[Table, int]:
    """GHCN's long form has a row for each element. With the number of rows that a day then needs."""
    for column in range(len(table.headers)):
        if table.headers[column] == "3" or table.keys[column] in ("element", "datatype"):
            elements = np.array(table.texts(column))
            means, extremes = np.flatnonzero(elements == "TAVG"), np.flatnonzero(np.isin(elements, ("TMAX", "TMIN")))
            has_means = means.size >= _NEARLY_AS_FULL * extremes.size / 2
            if (rows := means if has_means else extremes).size:
                note(
                    "Only the rows of {table} with {elements} are read.",
                    table=table.name,
                    elements=listing(np.unique(elements[rows])),
                )
                value = column + 1 if table.headers[column] == "3" else table.find("data_value", "value")
                headers = ["temperature" if at == value else name for at, name in enumerate(table.headers)]
                return replace(table.only_rows(rows.tolist()), headers=headers), 1 if has_means else 2
            if "PRCP" in elements:
                raise InputError(
                    "{table} has no rows with TAVG, TMAX or TMIN. Give a file with temperatures.", table=table.name
                )
    return table, 1


def columns_beside_rain(table: Table) -> list[int]:
    """Those of a rain table that hold temperatures, by a name that can mean nothing else."""
    bare = {column: key for column, key in _bare_keys(table, ()).items() if key not in ("t", "value")}
    return [column for column in _named_columns(table, bare) if any(table.texts(column))]


def _columns(table: Table, setting: str | None, taken: Collection[int | None]) -> list[int]:
    if setting:
        return table.all_chosen(setting)
    bare = _bare_keys(table, taken)
    if named := _named_columns(table, bare):
        return named
    with_unit = [column for column in bare if "°" in tidy(table.names[column])]
    if len(with_unit) == 1 and bare[with_unit[0]] not in map(header_key, (*_HIGHS, *_LOWS)):
        return with_unit
    if len(bare) == 1 and table.headers[0] == "1":
        return list(bare)
    raise unnamed_column(table, "TEMP_FIELD")


def _unit_of(table: Table, column: int, title: str, setting: str | None) -> TemperatureUnit:
    stated = _UNIT.search(tidy(table.names[column])) or ("°" in tidy(title) and _UNIT.search(tidy(title)))
    if not stated:
        return UNITS[setting or "c"]
    whole = UNITS[stated[2].lower()]
    unit = whole._replace(label=f"0.1 {whole.label}", size=whole.size / 10) if stated[1] else whole
    if setting and UNITS[setting].label != unit.label:
        raise table.error(
            0, column, "it is in {unit}, but [TEMP_UNIT] is {setting}. Correct one.", unit=unit.label, setting=setting
        )
    return unit


def _is_believable(celsius: np.ndarray) -> bool:
    return bool(
        celsius.min() >= _COLDEST and celsius.max() <= _HOTTEST and _COLDEST_MEAN <= celsius.mean() <= _HOTTEST_MEAN
    )


def _celsius(table: Table, column: int, title: str, setting: str | None) -> np.ndarray:
    values = numbers_among_codes(table, column, TEMPERATURE.key)
    unit = _unit_of(table, column, title, setting)
    is_too_cold = np.isin(values, (-99, -99.9, -999, -999.9, -9999)) & (values * unit.size < _COLDEST_MEAN / 2)
    if (coded := np.isin(values, _MISSING_CODES) | is_too_cold).any():
        note("{layer} holds {value}, which is taken as no data.", layer=table.name, value=f"{values[coded][0]:g}")
    values[coded] = np.nan
    known = np.isfinite(values)
    note(
        "{table}: temperatures from {column}, in {unit}.",
        table=table.name,
        column=table.headers[column],
        unit=unit.label,
    )
    if not known.any():
        raise unnamed_column(table, "TEMP_FIELD")
    celsius = unit.in_celsius(values)
    if _is_believable(celsius[known]):
        return celsius
    is_wrong = (celsius < _COLDEST) | (celsius > _HOTTEST)
    row = int(is_wrong.argmax() if is_wrong.any() else np.nanargmax(np.abs(celsius)))
    # A slip in one row is no sign of another unit.
    is_slip = is_wrong.any() and is_wrong.mean() < _SLIPS
    likely = [key for key, other in UNITS.items() if _is_believable(other.in_celsius(values[known])) and not is_slip]
    if not likely:
        raise table.error(
            row, column, "{value} °C is not believable. Correct it, or set [TEMP_UNIT].", value=figure(celsius[row])
        )
    raise table.error(
        row,
        column,
        "{value} °C is not believable, and the column looks like {unit}. If so, set [TEMP_UNIT] to {key}.",
        value=figure(celsius[row]),
        unit=UNITS[likely[0]].name,
        key=likely[0],
    )


def read_temperatures(source: TableFile | Table, settings: ColumnSettings, unit: str | None = None) -> Temperatures:
    series = read_series(source, TEMPERATURE, settings.station)
    (table, rows_a_day), settings = _only_temperature_rows(series.table), settings.for_series(series)
    dates = read_moments(table, settings, TEMPERATURE)
    taken = {*dates.columns, *calendar_columns(table), TEMPERATURE.station_column(table, settings.station)}
    celsius = np.mean(
        [_celsius(table, column, series.title, unit) for column in _columns(table, settings.value, taken)], axis=0
    )
    known = np.isfinite(celsius)
    gauges, gauge = np.unique(table.texts(TEMPERATURE.station_column(table, settings.station)), return_inverse=True)
    pairs, pair = np.unique(np.column_stack([gauge, dates.moments // 86400])[known], axis=0, return_inverse=True)
    daily = np.bincount(pair.ravel(), celsius[known]) / np.bincount(pair.ravel())
    is_whole = np.bincount(pair.ravel()) >= rows_a_day
    return Temperatures(table.name, gauges[pairs[is_whole, 0]], pairs[is_whole, 1], daily[is_whole], dates.by_month)

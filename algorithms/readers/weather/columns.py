"""Which columns of a rain table hold the time, the gauge and the rain."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from ...core.errors import InputError, totals_error
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import tidy, typed_list
from ...tables.dates import is_date, moments, read_clock, read_times, times_from_parts
from ...tables.table import Table

DATE_COLUMNS = (
    "date", "datetime", "date_time", "timestamp", "mess_datum", "datum", "fecha", "data", "yyyymmdd", "valid_time", "tm", "日期", "观测时间",
    "时间", "time", "day",
)  # fmt: skip
YEAR_COLUMNS = ("year", "yr", "yyyy", "ano", "año", "年", "年份")
MONTH_COLUMNS = ("month", "mon", "mo", "mm", "mes", "mês", "月", "月份")
DAY_COLUMNS = ("day", "dy", "dd", "dia", "día", "日")
_CLOCK = ("time", "hour", "hr", "hh", "hora", "时", "时间", "时次", "小时")
GAUGE_COLUMNS = (
    "station", "station_id", "stations_id", "station_id_c", "station_code", "station_no", "station_name", "stn", "stcd", "stnm", "gauge",
    "gauge_id", "gage", "site", "site_id", "site_no", "estacaocodigo", "站号", "区站号", "台站号", "站点", "站名", "站码", "测站", "测站编码",
    "测站名称", "雨量站",
)  # fmt: skip
NO_STATION = "none"
_EXACT_RAIN = (
    "prcp",
    "rs",
    "rsk",
    "r1",
    "rr",
    "p",
    "pre",
    "pcp",
    "ppt",
    "p_mm",
    "pre_mm",
    "pre_20_20",
    "pre_time_2020",
    "depth_mm",
    "drp",
    "tp",
)
_RAIN_WORD = re.compile(r"rain|prec|prcp|niederschlag|pluie|lluvia|chuva|降水|降雨|雨量")
_NOT_DEPTH = re.compile(
    r"attribute|flag|quality|qc|code|type|form|days|hours|duration|minutes|intensity|station|period|event|历时|场次|控制码|时数|日数|强度"
)
_GAUGE_WORD = re.compile(r"gauge|gage|station|site|站|^[gs]\d+")
_PART_OF_DAY = re.compile(r"period|shift|duration|^end|时段|班次|历时|结束")
# Readings this far apart may be parts of the day at one gauge.
_SHIFT_MINUTES = 240
_LEAST_GAUGE_DAYS = 10
HEADER_MARKS = (*DATE_COLUMNS, *YEAR_COLUMNS, *MONTH_COLUMNS, *GAUGE_COLUMNS, *_EXACT_RAIN, "rain", "rain_mm", "降水量")


@dataclass(frozen=True)
class ColumnSettings:
    """What the user has said of the columns, by name or by position."""

    date: str | None = None
    time: str | None = None
    station: str | None = None
    rain: str | None = None
    date_order: str = "auto"


def is_knmi(table: Table) -> bool:
    return table.find("stn") is not None and table.find("yyyymmdd") is not None


def only_rain_rows(table: Table) -> Table:
    """GHCN's long form has a row for each element, such as TMAX and PRCP."""
    for column in range(len(table.headers)):
        if table.headers[column] == "3" or table.keys[column] in ("element", "datatype"):
            rows = [row for row, text in enumerate(table.texts(column)) if text == "PRCP"]
            if rows:
                note("Only the rows of {table} with PRCP are read.", table=table.name)
                rain_only = table.only_rows(rows)
                value = column + 1 if table.headers[column] == "3" else table.find("data_value", "value")
                return replace(
                    rain_only, headers=["PRCP" if at == value else name for at, name in enumerate(table.headers)]
                )
    return table


def _listed(table: Table, setting: str) -> list[int]:
    whole = table.find(setting)
    return [whole] if whole is not None else [table.chosen(name) for name in typed_list(setting)]


def _date_column(table: Table) -> int | None:
    """By its name, or else by holding dates."""
    alike = (column for column, key in enumerate(table.keys) if re.search("date|日期", key))
    dated = (column for column in range(len(table.headers)) if all(map(is_date, table.texts(column)[:20])))
    named = table.find(*DATE_COLUMNS)
    if named is not None and table.keys[named] == "data" and not is_date(table.texts(named)[0]):
        named = None
    return next(chain(alike, dated), None) if named is None else named


def _find_days(table: Table, settings: ColumnSettings) -> tuple[np.ndarray, np.ndarray, list[int]]:
    """Days since 1970, seconds into them, and the columns that they come from."""
    parts = [table.find(*names) for names in (YEAR_COLUMNS, MONTH_COLUMNS, DAY_COLUMNS)]
    day_of_year = table.find("doy", "day_of_year", "jday", "yday")
    if settings.date:
        columns = _listed(table, settings.date)
    elif None not in parts:
        columns = [column for column in parts if column is not None]
    elif parts[0] is not None and day_of_year is not None:
        columns = [parts[0], day_of_year]
    elif (date := _date_column(table)) is not None:
        columns = [date]
    elif parts[:2] != [None, None]:
        raise totals_error(table.name)
    else:
        columns = []
    if len(columns) == 1:
        return (*read_times(table, columns[0], settings.date_order), columns)
    if len(columns) == 2 and table.keys[columns[1]] not in MONTH_COLUMNS:
        years = (table.numbers(columns[0], 1700, 2300, required=True).astype(int) - 1970).astype("datetime64[Y]")
        days = (
            years.astype("datetime64[D]").astype(np.int64)
            + table.numbers(columns[1], 1, 366, required=True).astype(int)
            - 1
        )
    elif len(columns) == 3:
        days = times_from_parts(table, columns)
    else:
        raise InputError(
            "Set [{parameter}] to one of the fields of {layer}: {fields}.",
            parameter="DATE_FIELD",
            layer=table.name,
            fields=listing(table.headers, 40),
        )
    return days, np.zeros(len(table), int), columns


def find_times(table: Table, settings: ColumnSettings) -> tuple[np.ndarray, list[int]]:
    days, seconds, columns = _find_days(table, settings)
    clock, minute = table.chosen(settings.time) if settings.time else table.find(*_CLOCK), table.find("minute", "分")
    if clock is not None and clock not in columns and (settings.time or not seconds.any()):
        seconds = read_clock(table, clock) + 60 * np.nan_to_num(table.numbers(minute, 0, 59)).astype(int)
        columns += [clock] if minute is None else [clock, minute]
    # A record that runs to 24:00 stamps each reading with the end of its hour.
    shift = 60 * bool((seconds == 86400).any())
    return (moments(days, seconds - shift) // 60).astype("datetime64[m]"), columns


def named_gauge_column(table: Table, settings: ColumnSettings) -> int | None:
    if settings.station is None:
        return table.find(*GAUGE_COLUMNS)
    return None if settings.station.casefold() == NO_STATION else table.chosen(settings.station)


def _keeps_time(minutes: np.ndarray) -> bool:
    gaps = np.diff(np.sort(minutes))
    return bool(gaps.size and gaps.min() > 0 and np.unique(gaps, return_counts=True)[1].max() >= 0.8 * gaps.size)


def unnamed_gauge_column(table: Table, times: np.ndarray, taken: Collection[int]) -> int | None:
    """A column that splits the rows into records of the same days. Without it, they would be added together."""
    minutes = times.astype(np.int64)
    days = minutes // 1440
    day_count = np.unique(days).size
    if day_count == len(table) or _keeps_time(minutes):
        return None
    for column in range(len(table.headers)):
        names, gauge = np.unique(table.texts(column), return_inverse=True)
        if column in taken or not 2 <= names.size <= len(table) / 2 or "" in names:
            continue
        if _PART_OF_DAY.search(table.keys[column]) or all(":" in name for name in names):
            continue
        day_of_pair, gauge_of_pair = np.divmod(np.unique(days * names.size + gauge), names.size)
        _, day_number, gauges_that_day = np.unique(day_of_pair, return_inverse=True, return_counts=True)
        own_days = np.bincount(gauge_of_pair)
        shared_days = np.bincount(gauge_of_pair, gauges_that_day[day_number] > 1)
        # One gauge may have run for only a part of the other's years.
        if (shared_days < own_days / 2).all() or np.unique(minutes * names.size + gauge).size < len(table):
            continue
        first_times = np.sort(minutes[np.unique(gauge, return_index=True)[1]] % 1440)
        takes_turns = np.diff(first_times).min() >= _SHIFT_MINUTES
        if not takes_turns and all(_keeps_time(minutes[gauge == number]) for number in range(min(names.size, 20))):
            warn(
                "The column {column} of {table} is taken to name the gauge. If it does not, set [STATION_FIELD] to none.",
                column=table.headers[column] or column + 1,
                table=table.name,
            )
            return column
        if own_days.min() >= min(day_count / 2, _LEAST_GAUGE_DAYS):
            raise InputError(
                "The column {column} of {table} may name several gauges: {names}. Set [STATION_FIELD] to it to average them, or to none to add the rows up.",
                column=table.headers[column] or column + 1,
                table=table.name,
                names=listing(names, 5),
            )
    return None


def find_rain_columns(table: Table, rain_fields: str | None, taken: Collection[int | None]) -> list[int]:
    if rain_fields and (listed := _listed(table, rain_fields)):
        return listed
    if is_knmi(table) and (amount := table.find("rh", "rd")) is not None:
        return [amount]
    keys = {column: key for column, key in enumerate(table.keys) if key and key != "fid" and column not in taken}
    worded = [column for column, key in keys.items() if _RAIN_WORD.search(key) and not _NOT_DEPTH.search(key)]
    # The CMA gives 20-8, 8-20 and 20-20 o'clock side by side.
    hours = {
        column: re.search(r"(?<!\d)(\d\d?)[-_~至](\d\d?)(?!\d)|\d\s*(h\b|时)", tidy(table.headers[column]).casefold())
        for column in keys
    }
    whole_day = [
        column
        for column in worded
        if (span := hours[column]) and span.group(1) and int(span.group(1)) == int(span.group(2))
    ]
    exact = table.find(*_EXACT_RAIN)
    candidates = list(dict.fromkeys([*worded, *([] if exact is None else [exact])])) or list(keys)
    if len(whole_day) == 1 or len(candidates) == 1:
        return whole_day or candidates
    # Columns that differ only in a number or a letter are gauges; others may be different quantities.
    names = {re.sub(r"\d+|(?<=[_ ])[a-z](?![a-z])", "", table.headers[column].casefold()) for column in candidates}
    are_gauges = (len(names) == 1 and table.headers[0] != "1") or (
        not worded and all(_GAUGE_WORD.search(keys[column]) for column in candidates)
    )
    if candidates and are_gauges and not any(hours[column] for column in candidates):
        return candidates
    raise InputError(
        "The rain column of {table} is not clear. Set [RAIN_FIELD] to one of these, or to several gauges with commas between: {fields}.",
        table=table.name,
        fields=listing((table.headers[column] for column in candidates or range(len(table.headers))), 40),
    )

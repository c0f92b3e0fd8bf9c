"""Which columns of a rain table hold the time, the gauge and the rain."""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..language import listing, tr
from ..methods.rainfall import totals_error
from .dates import read_clock, read_times, times_from_parts
from .table import Table, tidy

_DATE = (
    "date",
    "datetime",
    "date_time",
    "timestamp",
    "mess_datum",
    "datum",
    "fecha",
    "yyyymmdd",
    "日期",
    "观测时间",
    "时间",
    "time",
    "day",
)
_YEAR, _MONTH, _DAY = (
    ("year", "yr", "yyyy", "年", "年份"),
    ("month", "mon", "mo", "mm", "月", "月份"),
    ("day", "dy", "dd", "日"),
)
_CLOCK = ("time", "hour", "hr", "hh", "时", "时间", "时次", "小时")
GAUGE_COLUMNS = (
    "station",
    "station_id",
    "stations_id",
    "station_id_c",
    "gauge",
    "gauge_id",
    "site",
    "站号",
    "区站号",
    "台站号",
    "站点",
    "站名",
)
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
)
_RAIN_WORD = re.compile(r"rain|prec|prcp|niederschlag|pluie|lluvia|降水|降雨|雨量")
_NOT_DEPTH = re.compile(
    r"attribute|flag|quality|qc|code|type|form|days|hours|duration|minutes|intensity|station|period|event|历时|场次|控制码|时数|日数|强度"
)
_GAUGE_WORD = re.compile(r"gauge|gage|station|site|站|^[gs]\d+")
HEADER_MARKS = (*_DATE, *_YEAR, *_MONTH, *GAUGE_COLUMNS, *_EXACT_RAIN, "rain", "rain_mm", "降水量")


def find_times(table: Table, date_field: str | None, order: str) -> tuple[np.ndarray, list[int]]:
    parts = [table.find(*names) for names in (_YEAR, _MONTH, _DAY)]
    columns = [column for column in parts if column is not None]
    if not date_field and len(columns) == len(parts):
        days, seconds = times_from_parts(table, columns), np.zeros(len(table), int)
    elif (
        not date_field
        and parts[0] is not None
        and (day_of_year := table.find("doy", "day_of_year", "jday", "yday")) is not None
    ):
        years = (table.numbers(parts[0], 1700, 2300, required=True).astype(int) - 1970).astype("datetime64[Y]")
        days = (
            years.astype("datetime64[D]").astype(int)
            + table.numbers(day_of_year, 1, 366, required=True).astype(int)
            - 1
        )
        seconds, columns = np.zeros(len(table), int), [parts[0], day_of_year]
    else:
        named_alike = (column for column, key in enumerate(table.keys) if re.search("date|日期", key))
        date = table.require(date_field) if date_field else table.find(*_DATE)
        date = next(named_alike, None) if date is None else date
        if date is None and parts[:2] != [None, None]:
            raise totals_error(table.name)
        if date is None:
            raise InputError(
                tr(
                    "Set {parameter} to one of the fields of {layer}: {fields}.",
                    parameter="DATE_FIELD",
                    layer=table.name,
                    fields=listing(table.headers, 40),
                )
            )
        days, seconds = read_times(table, date, order)
        columns = [date]
    clock, minute = table.find(*_CLOCK), table.find("minute", "分")
    if clock is not None and clock not in columns and not seconds.any():
        seconds = read_clock(table, clock) + 60 * np.nan_to_num(table.numbers(minute, 0, 59)).astype(int)
        columns.append(clock)
    # A record that runs to 24:00 stamps each reading with the end of its hour.
    shift = 60 * bool((seconds == 86400).any())
    return ((days * 86400 + seconds - shift) // 60).astype("datetime64[m]"), columns


def find_rain_columns(table: Table, rain_fields: str | None, time_columns: list[int]) -> list[int]:
    if rain_fields:
        whole = table.find(rain_fields)
        return (
            [whole]
            if whole is not None
            else [table.require(name.strip()) for name in re.split("[,;，]", rain_fields) if name.strip()]
        )
    keys = {
        column: key
        for column, key in enumerate(table.keys)
        if key and key != "fid" and column not in time_columns and column != table.find(*GAUGE_COLUMNS)
    }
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
    are_gauges = len(names) == 1 or (not worded and all(_GAUGE_WORD.search(keys[column]) for column in candidates))
    if candidates and are_gauges and not any(hours[column] for column in candidates):
        return candidates
    raise InputError(
        tr(
            "The rain column of {table} is not clear. Set RAIN_FIELD to one of these, or to several gauges with commas between: {fields}.",
            table=table.name,
            fields=listing((table.headers[column] for column in candidates or range(len(table.headers))), 40),
        )
    )

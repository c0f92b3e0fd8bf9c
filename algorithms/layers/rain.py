"""Rain tables as weather services export them."""

from __future__ import annotations

import math
import re

import numpy as np

from ..blocks import spans
from ..errors import InputError
from ..journal import note, warn
from ..language import figure, listing, tr
from ..methods.rainfall import Readings, refuse_totals, totals_error
from .dates import read_clock, read_times, times_from_parts
from .table import Table, tidy

MM_IN = {"mm": 1.0, "inch": 25.4, "tenth_mm": 0.1}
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
_GAUGE = (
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
_EXACT_RAIN = ("prcp", "rs", "rsk", "r1", "rr", "p", "pre", "pcp", "ppt", "p_mm", "pre_time_2020", "depth_mm")
_RAIN_WORD = re.compile(r"rain|precip|prcp|niederschlag|pluie|lluvia|降水|降雨|雨量")
_NOT_DEPTH = re.compile(
    r"attribute|flag|quality|qc|code|type|form|days|hours|duration|minutes|intensity|station|period|控制码|时数|日数|强度"
)
_GAUGE_WORD = re.compile(r"gauge|gage|station|site|站|^[gs]\d+|mm$")
HEADER_MARKS = (*_DATE, *_YEAR, *_MONTH, *_GAUGE, *_EXACT_RAIN, "rain", "rain_mm", "降水量")

_TRACE_WORDS = ("t", "tr", "trace", "微量")
_MISSING_WORDS = ("m", "missing", "缺测", "***", "--", "---")
_TRACE_CODES = (32700, 999990)
_MISSING_CODES = (32766, 32744, 9999, 99999, 999998, 999999, 999.9, 9999.9)
# Just above the world record for one day.
_MOST_MM = 2000


def read_rain(table: Table, unit: str, date_field: str | None, rain_fields: str | None, date_order: str) -> Readings:
    times, time_columns = _times(table, date_field, date_order)
    refuse_totals(times, table.name)
    columns = _rain_columns(table, rain_fields, time_columns)
    gauge_column = table.find(*_GAUGE)
    stations = table.texts(None if gauge_column in columns else gauge_column)
    note(
        tr(
            "{table}: dates from {dates}, rain from {rain}, in {unit}.",
            table=table.name,
            dates=listing(table.headers[column] for column in time_columns),
            rain=listing(table.headers[column] for column in columns),
            unit=unit,
        )
    )
    _warn_of_multiday_totals(table)
    gauges, rows, depths = [], [], []
    for column in columns:
        depth = _depths(table, column, unit)
        kept = _without_repeats(table, column, stations, times, depth)
        suffix = table.headers[column] if len(columns) > 1 else ""
        gauges += [f"{stations[row]} {suffix}".strip() for row in kept]
        rows += kept
        depths.append(depth[kept])
    readings = Readings(np.array(gauges, object), times[rows], np.concatenate(depths))
    if np.isnan(readings.depth).all():
        raise InputError(tr("{table} has no rain value at all. Name the right column in RAIN_FIELD.", table=table.name))
    return readings


def _times(table: Table, date_field: str | None, order: str) -> tuple[np.ndarray, list[int]]:
    parts = [table.find(*names) for names in (_YEAR, _MONTH, _DAY)]
    columns = [column for column in parts if column is not None]
    if not date_field and len(columns) == len(parts):
        days, seconds = times_from_parts(table, columns), np.zeros(len(table), int)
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


def _rain_columns(table: Table, rain_fields: str | None, time_columns: list[int]) -> list[int]:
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
        if key and key != "fid" and column not in time_columns and column != table.find(*_GAUGE)
    }
    worded = [column for column, key in keys.items() if _RAIN_WORD.search(key) and not _NOT_DEPTH.search(key)]
    whole_day = [column for column in worded if "2020" in keys[column]]
    exact = table.find(*_EXACT_RAIN)
    if len(whole_day) == 1 or len(worded) == 1 or len(keys) == 1:
        return whole_day or worded or list(keys)
    if exact is not None and (not worded or exact in worded):
        return [exact]
    candidates = worded or list(keys)
    # Columns that differ only in a number or a letter are gauges; others may be different quantities.
    names = {re.sub(r"\d+|(?<=[_ ])[a-z](?![a-z])", "", table.headers[column].casefold()) for column in candidates}
    is_timed = any(re.search(r"\d(h|时)", keys[column]) for column in candidates)
    if (
        candidates
        and not is_timed
        and (
            len(names) == 1
            or (all(_GAUGE_WORD.search(keys[column]) for column in candidates if not worded) and not worded)
        )
    ):
        return candidates
    raise InputError(
        tr(
            "The rain column of {table} is not clear. Set RAIN_FIELD to one of these, or to several gauges with commas between: {fields}.",
            table=table.name,
            fields=listing((table.headers[column] for column in candidates), 40),
        )
    )


def _depths(table: Table, column: int, unit: str) -> np.ndarray:
    stated = re.search(r"(0\.1\s*mm|tenth)|(mm|毫米)|(inch|[_( ]in\)?$)", table.headers[column].casefold())
    if stated and ("tenth_mm", "mm", "inch")[(stated.lastindex or 1) - 1] != unit:
        warn(
            tr(
                "The column {column} seems to name another unit than RAIN_UNIT, which is {unit}.",
                column=table.headers[column],
                unit=unit,
            )
        )
    texts = table.texts(column)
    by_text: dict[str, float] = {}
    for block in spans(len(texts)):
        for row in range(block.start, block.stop):
            if texts[row] not in by_text:
                by_text[texts[row]] = _depth(table, row, column, texts[row], unit)
    return np.array([by_text[text] for text in texts])


def _depth(table: Table, row: int, column: int, text: str, unit: str) -> float:
    word = tidy(text).casefold()
    if word in _MISSING_WORDS:
        return math.nan
    value = _TRACE_CODES[0] if word in _TRACE_WORDS else table.number(row, column)
    if value in _TRACE_CODES:
        note(tr("A trace of rain counts as 0 mm."))
        return 0.0
    if value < 0 or value in _MISSING_CODES or (value == 99.99 and unit == "inch"):
        note(tr("{layer} holds {value}, which is taken as no data.", layer=table.name, value=f"{value:g}"))
        return math.nan
    if 30000 <= value < 33000:
        note(
            tr(
                "CMA codes 30000-32999 (snow, sleet and dew) count as their last three digits, in tenths of a millimetre."
            )
        )
        if unit != "tenth_mm":
            warn(
                tr(
                    "{table} has CMA codes, and such files are in tenths of a millimetre. Check RAIN_UNIT.",
                    table=table.name,
                )
            )
        return value % 1000 / 10
    if value * MM_IN[unit] > _MOST_MM:
        raise table.error(
            row,
            column,
            tr(
                "{rain} mm is more than has ever fallen in a day. Check RAIN_UNIT, or empty the cell.",
                rain=figure(value * MM_IN[unit]),
            ),
        )
    return round(value * MM_IN[unit], 6)


def _without_repeats(table: Table, column: int, stations: list[str], times: np.ndarray, depth: np.ndarray) -> list[int]:
    first_rows: dict[tuple[str, int], int] = {}
    for row, key in enumerate(zip(stations, times.astype(np.int64).tolist())):
        first = first_rows.setdefault(key, row)
        if first == row:
            continue
        if math.isnan(depth[first]):
            first_rows[key] = row
        elif depth[row] != depth[first] and not math.isnan(depth[row]):
            problem = tr(
                "{time} is also in {place}, with other rain. Keep one, or add a time or station column that tells them apart.",
                time=str(times[row]).replace("T00:00", ""),
                place=table.place(first),
            )
            raise table.error(row, column, problem)
        note(tr("Rows of {table} that repeat a date and its rain count once.", table=table.name))
    return list(first_rows.values())


def _warn_of_multiday_totals(table: Table) -> None:
    count = sum(map(bool, table.texts(table.find("mdpr"))))
    if count:
        warn(
            tr(
                "{table} has {count} totals over several days (MDPR). They cannot be split into days and are left out, so rain is understated.",
                table=table.name,
                count=count,
            )
        )

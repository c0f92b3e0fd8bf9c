"""Which columns of a rain table hold the gauge and the rain."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import tidy
from ...tables.table import Table
from ..series.times import DATE_MARKS

GAUGE_COLUMNS = (
    "station", "station_id", "stations_id", "station_id_c", "station_code", "station_no", "station_name", "stn", "stcd", "stnm", "gauge",
    "gauge_id", "gage", "site", "site_id", "site_no", "estacaocodigo", "站号", "区站号", "台站号", "站点", "站名", "站码", "测站", "测站编码",
    "测站名称", "雨量站",
)  # fmt: skip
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
HEADER_MARKS = (*DATE_MARKS, *GAUGE_COLUMNS, *_EXACT_RAIN, "rain", "rain_mm", "降水量")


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
    if rain_fields and (listed := table.all_chosen(rain_fields)):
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

"""Daily or finer flows, for one station or several."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import code_key, header_key
from ...methods.calibration.estimators import FlowRecord
from ...tables.dates import read_clock, read_times, times_from_parts
from ...tables.table import Table, match_code
from ...tables.units import FLOW_NAMES, FLOW_UNITS, flow_column
from .stations import STATION_NAMES

_DATES = ("date", "datetime", "sample_date", "ActivityStartDate", "日期", "采样日期", "监测日期")
_TIMES = ("time", "时间", "采样时间", "监测时间")
_PARTS = (("year", "年", "年份"), ("month", "月", "月份"), ("day", "日"))
DATE_MARKS = (*_DATES, *_TIMES, "year", "年")
FLOW_MARKS = (*DATE_MARKS, *STATION_NAMES, *FLOW_NAMES, "flow_m3s", "流量(m3/s)")
_MISSING_CODES = (9999, 99999, 999999)


def date_columns(table: Table) -> list[int]:
    """A date, or else a time that holds one; or the year, the month and perhaps the day."""
    parts = [column for names in _PARTS if (column := table.find(*names)) is not None]
    if table.find(*_DATES) is None and len(parts) >= 2 and table.find(*_PARTS[0]) == parts[0]:
        return parts
    return [table.require(*_DATES, *_TIMES)]


def other_time_columns(table: Table) -> set[int | None]:
    return {table.find(*names) for names in (_DATES, _TIMES, *_PARTS)}


def read_moments(table: Table, date_order: str) -> tuple[np.ndarray, np.ndarray]:
    """Days since 1970, and seconds into each."""
    columns, clock = date_columns(table), table.find(*_TIMES)
    if len(columns) == 1:
        days, seconds = read_times(table, columns[0], date_order)
    else:
        table.require(*_PARTS[2])
        days, seconds = times_from_parts(table, columns), np.zeros(len(table), np.int64)
    return days, seconds if clock is None or clock in columns else read_clock(table, clock)


def _record(
    table: Table, column: int, rows: np.ndarray, days: np.ndarray, seconds: np.ndarray, flow: np.ndarray
) -> FlowRecord | None:
    rows = rows[np.isfinite(flow[rows])]
    rows = rows[np.lexsort((seconds[rows], days[rows]))]
    repeats = np.append(False, (np.diff(days[rows]) == 0) & (np.diff(seconds[rows]) == 0))[: rows.size]
    if (differs := repeats & (flow[rows] != np.roll(flow[rows], 1))).any():
        at = int(differs.argmax())
        problem = tr(
            "this time has another flow in {place}. Keep one, or add a station or time column.",
            place=table.place(int(rows[at - 1])),
        )
        raise table.error(int(rows[at]), column, problem)
    distinct, day = np.unique(days[rows[~repeats]], return_inverse=True)
    if not flow[rows].any():
        return None
    if distinct.size > 1 and np.median(np.diff(distinct)) > 1:
        warn(
            tr(
                "{table} has flows for only some days, which stand for the rest. They tend to miss floods.",
                table=table.name,
            )
        )
    return FlowRecord(distinct, np.bincount(day, flow[rows[~repeats]]) / np.bincount(day))


def _values(table: Table, column: int, unit: float) -> np.ndarray:
    values = table.numbers(column)
    # A great river can have such a flow, but then it has others like it.
    coded = np.isin(values, _MISSING_CODES)
    missing = (values < 0) | (coded & (values > 2 * np.max(values, where=~coded & (values > 0), initial=0)))
    if missing.any():
        warn(
            tr(
                "{table}, column {column}: flows such as {value} are taken as missing: {count}.",
                table=table.name, column=table.headers[column], value=f"{values[missing][0]:g}", count=int(missing.sum()),
            )
        )  # fmt: skip
    return np.where(missing, np.nan, values) * unit


def _columns_by_station(table: Table, names: Sequence[str]) -> dict[str, tuple[int, float]]:
    found = {}
    for name in names:
        pattern = re.compile(rf"{re.escape(header_key(name))}(?:({'|'.join(FLOW_UNITS)})1?)?")
        for column, key in enumerate(table.keys):
            if key and (parts := pattern.fullmatch(key)):
                if not parts.group(1):
                    note(tr("The column {column} names no unit and is taken as m³/s.", column=table.headers[column]))
                found[name] = column, FLOW_UNITS[parts.group(1) or "m3s"]
    return found


def read_flows(table: Table, names: Sequence[str], date_order: str) -> dict[str, FlowRecord | None]:
    """For the stations that are sampled. The table has a station column, a column for each station, or one station."""
    (days, seconds), every = read_moments(table, date_order), np.arange(len(table))
    (column, unit), station = flow_column(table), table.find(*STATION_NAMES)
    if column is None:
        columns = _columns_by_station(table, names)
        if not columns:
            raise InputError(
                tr(
                    "{table} has no flow column. Name it flow_m3s, flow_ls or flow_cfs, or name one after each station. Its columns are: {columns}.",
                    table=table.name, columns=listing(table.headers, 40),
                )
            )  # fmt: skip
        return {
            name: _record(table, own, every, days, seconds, _values(table, own, size))
            for name, (own, size) in columns.items()
        }
    flow, written = _values(table, column, unit), np.array(table.texts(station, required=True), object)
    gauges: dict[str, np.ndarray] = {}
    for text in dict.fromkeys(written.tolist()):
        gauges[code_key(text)] = gauges.get(code_key(text), False) | (written == text)
    if len(gauges) == len(names) == 1:
        if station is not None and match_code(names[0], gauges) is None:
            warn(tr("The flows of {gauge} are taken as those of {station}.", gauge=written[0], station=names[0]))
        return {names[0]: _record(table, column, every, days, seconds, flow)}
    keys = {name: key for name in names if (key := match_code(name, gauges))}
    if not keys:
        raise InputError(
            tr(
                "{table} names none of the sampled stations: {stations}. Give their names in a station column of both tables.",
                table=table.name,
                stations=listing(names),
            )
        )
    return {name: _record(table, column, every[gauges[key]], days, seconds, flow) for name, key in keys.items()}

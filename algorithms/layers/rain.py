"""Rain tables as weather services export them."""

from __future__ import annotations

import math
import re

import numpy as np

from ..blocks import spans
from ..errors import InputError
from ..journal import note, warn
from ..language import figure, listing, tr
from ..methods.rainfall import Readings, refuse_totals
from .rain_columns import GAUGE_COLUMNS, find_rain_columns, find_times
from .table import Table, tidy

MM_IN = {"mm": 1.0, "inch": 25.4, "tenth_mm": 0.1}

_TRACE_WORDS = ("t", "tr", "trace", "微量")
_MISSING_WORDS = ("m", "missing", "缺测", "***", "--", "---")
_TRACE_CODES = (32700, 999990)
_MISSING_CODES = (32766, 32744, 9999, 99999, 999998, 999999, 999.9, 9999.9)
# Just above the world record for one day.
_MOST_MM = 2000
HUGE_STORM_MM = 600


def read_rain(table: Table, unit: str, date_field: str | None, rain_fields: str | None, date_order: str) -> Readings:
    times, time_columns = find_times(table, date_field, date_order)
    refuse_totals(times, table.name)
    columns = find_rain_columns(table, rain_fields, time_columns)
    gauge_column = table.find(*GAUGE_COLUMNS)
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
    by_column = {column: _depths(table, column, unit) for column in columns}
    # A trace counts as 0 mm but is not a zero: it says nothing of the dry days.
    lists_events = not any(
        re.fullmatch(r"[+-]?0*[.,]?0+\.?", text) for column in columns for text in set(table.texts(column))
    )
    gauges, rows, depths = [], [], []
    for column, depth in by_column.items():
        texts = table.texts(column)
        kept = [
            row for row in _without_repeats(table, column, stations, times, depth) if texts[row] or not lists_events
        ]
        suffix = table.headers[column] if len(columns) > 1 else ""
        gauges += [f"{stations[row]} {suffix}".strip() for row in kept]
        rows += kept
        depths.append(depth[kept])
    readings = Readings(np.array(gauges, object), times[rows], np.concatenate(depths), lists_events)
    if np.isnan(readings.depth).all():
        raise InputError(tr("{table} has no rain value at all. Name the right column in RAIN_FIELD.", table=table.name))
    return readings


def _depths(table: Table, column: int, unit: str) -> np.ndarray:
    stated = re.search(r"(0\.1\s*(?:mm|毫米)|tenth)|(mm|毫米)|(inch|[_( ]in\)?$)", table.headers[column].casefold())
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
                "{rain} mm is more than has ever fallen in a day. Check RAIN_UNIT; if it is a code, write the depth instead.",
                rain=figure(value * MM_IN[unit]),
            ),
        )
    if value * MM_IN[unit] > HUGE_STORM_MM:
        warn(
            str(
                table.error(
                    row,
                    column,
                    tr(
                        "{rain} mm is a great deal for one day. If it is a code for a gap, empty the cell.",
                        rain=figure(value * MM_IN[unit]),
                    ),
                )
            )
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

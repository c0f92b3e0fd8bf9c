"""When a sample or a flow was taken: a moment, a day, or only a month."""

from __future__ import annotations

import re

import numpy as np

from ...core.text import tidy
from ...tables.dates import day_number, month_named, read_clock, read_times, times_from_parts
from ...tables.table import Table

_DATES = ("date", "datetime", "sample_date", "ActivityStartDate", "日期", "采样日期", "监测日期", "年月")
_TIMES = ("time", "时间", "采样时间", "监测时间")
_PARTS = _YEARS, _MONTHS, _DAYS = (("year", "年", "年份"), ("month", "月", "月份"), ("day", "日"))
DATE_MARKS = (*_DATES, *_TIMES, *_YEARS, *_MONTHS)
_YEAR_FIRST = re.compile(r"(\d{4})\s*(?:[-/.年]\s*(\d\d?)月?|(\d\d))")
_MONTH_FIRST = re.compile(r"(\d\d?(?=[-/. ]\d{4})|[^\W\d]{3,9})[-/. ](\d\d|\d{4})")


def time_columns(table: Table) -> set[int | None]:
    return {table.find(*names) for names in (_DATES, _TIMES, *_PARTS)}


def _date_columns(table: Table) -> list[int]:
    year, month, day = (table.find(*names) for names in _PARTS)
    if table.find(*_DATES) is None and year is not None and month is not None:
        return [year, month] if day is None else [year, month, day]
    return [table.require(*_DATES, *_TIMES, *_MONTHS)]


def _first_of_month(text: str) -> int | None:
    if found := _YEAR_FIRST.fullmatch(text):
        return day_number(int(found.group(1)), int(found.group(2) or found.group(3)), 1)
    found = _MONTH_FIRST.fullmatch(text)
    return day_number(int(found.group(2)), month_named(found.group(1)) or 0, 1) if found else None


def read_months(table: Table) -> np.ndarray | None:
    """The first day of each row's month, since 1970, if no row gives more than that."""
    columns = _date_columns(table)
    if len(columns) == 3:
        return None
    parts = zip(*(table.texts(column, required=True) for column in columns))
    written = [tidy(own[0]) if len(own) == 1 else f"{tidy(own[0])}-{month_named(own[1])}" for own in parts]
    if len(columns) == 1 and _first_of_month(written[0]) is None:
        return None
    days = list(map(_first_of_month, written))
    if None in days:
        raise table.error(
            days.index(None),
            columns[-1],
            "this is not a month, as the first row's is. Write it as 2021-01, or give every row a day.",
        )
    if (row := next((row for row, text in enumerate(written) if re.fullmatch(r"\d{4}\.1", text)), None)) is not None:
        raise table.error(
            row,
            columns[0],
            "“{value}” could be January, or October as a spreadsheet saves it. Write it as 2021-10.",
            value=written[row],
        )
    return np.array(days, np.int64)


def read_moments(table: Table, date_order: str) -> tuple[np.ndarray, np.ndarray]:
    """Days since 1970, and seconds into each, for a table that `read_months` declines."""
    columns, clock = _date_columns(table), table.find(*_TIMES)
    if len(columns) == 1:
        days, seconds = read_times(table, columns[0], date_order)
    else:
        days, seconds = times_from_parts(table, columns), np.zeros(len(table), np.int64)
    return days, seconds if clock is None or clock in columns else read_clock(table, clock)

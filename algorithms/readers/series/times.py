"""Which columns of a dated series hold the time, and when each row is: at a moment, on a day, or only in a month."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import Callable

import numpy as np

from ...core.errors import totals_error
from ...core.text import tidy
from ...tables.dates import (
    day_number,
    day_of_year,
    is_date,
    moments,
    month_named,
    read_clock,
    read_times,
    times_from_parts,
)
from ...tables.table import BLANKS, Table, as_text
from .readings import FOUR_DIGIT_YEAR, ColumnSettings, Subject, unnamed_column

_DATES = (
    "date", "datetime", "date_time", "timestamp", "mess_datum", "datum", "fecha", "yyyymmdd", "valid_time", "tm", "sample_date", "日期",
    "采样日期", "监测日期", "观测时间",
)  # fmt: skip

# These may hold something else.
_PERHAPS_DATES = ("data", "年月", "时间", "time", "采样时间", "监测时间", "day")

DATE_COLUMNS = (*_DATES, *_PERHAPS_DATES)

YEAR_COLUMNS = ("year", "yr", "yyyy", "ano", "año", "年", "年份")

MONTH_COLUMNS = ("month", "mon", "mo", "mm", "mes", "mês", "月", "月份")

DAY_COLUMNS = ("day", "dy", "dd", "dia", "día", "日")

DATE_MARKS = (*DATE_COLUMNS, *YEAR_COLUMNS, *MONTH_COLUMNS)

_DAYS_OF_YEAR = ("doy", "day_of_year", "jday", "yday")

_CLOCKS = ("time", "hour", "hr", "hh", "hora", "时", "时间", "时次", "小时", "采样时间", "监测时间")

_CLOCK = re.compile(r"(?i)\d\d?:\d\d(?::\d\d)?\s*(?:[ap]m|utc|gmt|z)?|\d{4}\s*(?:utc|gmt|z)")

_YEAR_FIRST = re.compile(r"(\d{4})\s*(?:[-/.年]\s*(\d\d?)月?|(\d\d))")

_MONTH_FIRST = re.compile(r"(\d\d?(?=[-/. ]\d{4})|[^\W\d]{3,9})[-/. ](\d\d|\d{4})")

# 01-15, 1月15日 or 15 Jan, and perhaps a time.
_WITHOUT_YEAR = re.compile(
    r"(\d\d?[-/.月]\d\d?|\d\d?[- ]?[A-Za-z]{3,9}|[A-Za-z]{3,9}[- ]?\d\d?)[.日]?(\s*\d\d?[:时].*)?"
)

_ROWS_TO_JUDGE = 20


@dataclass(frozen=True)
class Dates:
    days: np.ndarray  # since 1970; a month's first, if the rows give no more
    seconds: np.ndarray  # into each
    columns: list[int]
    by_month: bool = False

    @property
    def moments(self) -> np.ndarray:
        """Seconds since 1970. A record that runs to 24:00 stamps each reading with the end of its hour."""
        return moments(self.days, self.seconds - 60 * bool((self.seconds == 86400).any()))


def _head(table: Table, column: int) -> list[str]:
    """Its first few cells that hold something."""
    cells = (tidy(as_text(row[column])) for row in table.rows[: 50 * _ROWS_TO_JUDGE])
    return list(islice((cell for cell in cells if cell.casefold() not in BLANKS), _ROWS_TO_JUDGE))


def _holds(table: Table, column: int, test: Callable[[str], object]) -> bool:
    head = _head(table, column)
    return bool(head) and all(map(test, head))


def _counts_to(most: int) -> Callable[[str], bool]:
    return lambda text: text.isdecimal() and len(text) < 4 and 1 <= int(text) <= most


def year_column(table: Table, candidates: Iterable[int]) -> int | None:
    """By its name, or else as the only one of the `candidates` that holds years."""
    named = table.find(*YEAR_COLUMNS)
    if named is not None:
        return named
    found = [
        column
        for column in candidates
        if _holds(table, column, lambda text: FOUR_DIGIT_YEAR.fullmatch(text.removesuffix("年")))
    ]
    # A station's number may look like a year, but it does not change.
    worded = [column for column in found if re.search("year|年", table.keys[column])]
    found = worded or (found if len(found) < 2 else [column for column in found if len(set(table.texts(column))) > 1])
    return found[0] if len(found) == 1 else None


def _date_column(table: Table) -> int | None:
    """By its name, or else by holding dates."""
    if (named := table.find(*_DATES)) is not None:
        return named
    perhaps = [column for name in _PERHAPS_DATES if (column := table.find(name)) is not None]
    alike = [column for column, key in enumerate(table.keys) if re.search("date|日期", key)]
    # A station's number may look like a date too.
    varying = (
        column
        for column in range(len(table.headers))
        if len(table) == 1
        or table.rows[0][column] != table.rows[-1][column]
        or not as_text(table.rows[0][column]).isdecimal()
    )
    dated = (column for column in chain(perhaps, alike, varying) if _holds(table, column, is_date))
    return next(chain(dated, alike, (column for column in perhaps if table.keys[column] != "data")), None)


def _parts_by_shape(table: Table) -> list[int]:
    """A year, a month and a day side by side, in either order, under any names."""
    tests = (FOUR_DIGIT_YEAR.fullmatch, _counts_to(12), _counts_to(31))
    for first in range(len(table.headers) - 2):
        for columns in ([first, first + 1, first + 2], [first + 2, first + 1, first]):
            # Without a day past the twelfth, days and months could be the other way round.
            if all(map(partial(_holds, table), columns, tests)) and not all(
                map(_counts_to(12), set(table.texts(columns[2])))
            ):
                return columns
    return []


def date_columns(table: Table, settings: ColumnSettings, subject: Subject) -> list[int]:
    """One of dates or months; a year with a month, a day of the year or the rest of a date; or year, month and day."""
    columns = table.all_chosen(settings.date) if settings.date else _found_date_columns(table)
    if len(columns) == 1 and _holds(table, columns[0], _WITHOUT_YEAR.fullmatch):
        year = year_column(table, range(len(table.headers)))
        if year is not None:
            return [year, *columns]
        if not _holds(table, columns[0], _first_of_month):
            raise table.error(0, columns[0], "the dates have no year. Add a year column.")
    if not columns and not subject.takes_months and table.find(*YEAR_COLUMNS) is not None:
        raise totals_error(table.name)
    if not 1 <= len(columns) <= 3:
        raise unnamed_column(table, subject.date_setting)
    return columns


def _found_date_columns(table: Table) -> list[int]:
    year, month, day = (table.find(*names) for names in (YEAR_COLUMNS, MONTH_COLUMNS, DAY_COLUMNS))
    if year is not None and month is not None and day is not None:
        return [year, month, day]
    if year is not None and (day_of_year := table.find(*_DAYS_OF_YEAR)) is not None:
        return [year, day_of_year]
    date = _date_column(table)
    if date is not None and not _holds(table, date, _counts_to(366)):
        return [date]
    if year is not None and month is None and day is not None and not all(map(_counts_to(31), set(table.texts(day)))):
        return [year, day]
    if parts := _parts_by_shape(table):
        return parts
    if date is not None:
        return [date]
    if month is not None:
        return [month] if year is None else [year, month]
    return [
        column
        for column in range(len(table.headers))
        if _holds(table, column, lambda text: _WITHOUT_YEAR.fullmatch(text) and not re.fullmatch(r"[\d.]+", text))
    ][:1]


def calendar_columns(table: Table) -> set[int | None]:
    """Those that repeat a part of the time, and so hold no value and no station."""
    months = [name for name in MONTH_COLUMNS if name != "mm"]
    return {table.find(*names) for names in (YEAR_COLUMNS, months, DAY_COLUMNS, _DAYS_OF_YEAR, _CLOCKS)}


def read_dates(table: Table, columns: list[int], settings: ColumnSettings, subject: Subject) -> Dates:
    midnight = np.zeros(len(table), np.int64)
    if len(columns) == 3:
        return Dates(times_from_parts(table, columns), midnight, columns)
    last = columns[-1]
    is_month = table.keys[last] in MONTH_COLUMNS if len(columns) == 2 else _holds(table, last, _first_of_month)
    if not subject.takes_months and (is_month or table.keys[last] in MONTH_COLUMNS):
        raise totals_error(table.name)
    if is_month:
        return Dates(_months(table, columns), midnight, columns, by_month=True)
    if len(columns) == 1:
        return Dates(*read_times(table, last, settings.date_order), columns)
    years = table.numbers(columns[0], 1700, 2300, required=True).astype(int).tolist()
    if _holds(table, last, _WITHOUT_YEAR.fullmatch):
        return Dates(*_with_years(table, last, years, settings.date_order), columns)
    days = list(map(day_of_year, years, table.numbers(last, 1, 366, required=True).astype(int).tolist()))
    if None in days:
        raise table.error(
            days.index(None), last, "{value} is not a date. Correct it.", value=f"{years[days.index(None)]}-366"
        )
    return Dates(np.array(days, np.int64), midnight, columns)


def _with_years(table: Table, column: int, years: Sequence[int], order: str) -> tuple[np.ndarray, np.ndarray]:
    written = [tidy(text) for text in table.texts(column, required=True)]
    whole = [
        [f"{found[1].replace('月', '-')} {year} {found[2] or ''}" if (found := _WITHOUT_YEAR.fullmatch(text)) else text]
        for text, year in zip(written, years)
    ]
    # Chinese never puts the day before the month.
    if order == "year_first" or (order == "auto" and re.search("[\u4e00-\u9fff]", table.headers[column] + written[0])):
        order = "month_first"
    return read_times(Table(table.name, [table.headers[column]], whole, table.row_numbers, table.of_features), 0, order)


def _first_of_month(text: str) -> list[int]:
    """Its day since 1970, or nothing."""
    day = None
    if found := _YEAR_FIRST.fullmatch(text):
        day = day_number(int(found[1]), int(found[2] or found[3]), 1)
    elif found := _MONTH_FIRST.fullmatch(text):
        day = day_number(int(found[2]), month_named(found[1]) or 0, 1)
    return [] if day is None else [day]


def _months(table: Table, columns: list[int]) -> np.ndarray:
    parts = zip(*(table.texts(column, required=True) for column in columns))
    written = [
        tidy(own[0]) if len(own) == 1 else f"{tidy(own[0]).removesuffix('年')}-{month_named(own[1])}" for own in parts
    ]
    days = list(map(_first_of_month, written))
    if [] in days:
        raise table.error(
            days.index([]),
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
    return np.array(days, np.int64).ravel()


def read_moments(table: Table, settings: ColumnSettings, subject: Subject) -> Dates:
    """The dates, with any time of day that stands in a column of its own."""
    dates = read_dates(table, date_columns(table, settings, subject), settings, subject)
    clock = table.chosen(settings.time) if settings.time else table.find(*_CLOCKS)
    if clock is None and np.unique(dates.days).size < len(table):
        clock = next((column for column in range(len(table.headers)) if _holds(table, column, _CLOCK.fullmatch)), None)
    if clock is None or clock in dates.columns or dates.by_month or (dates.seconds.any() and not settings.time):
        return dates
    minute = table.find("minute", "分")
    seconds = read_clock(table, clock) + 60 * np.nan_to_num(table.numbers(minute, 0, 59)).astype(int)
    return Dates(dates.days, seconds, [*dates.columns, clock, *([] if minute is None else [minute])])

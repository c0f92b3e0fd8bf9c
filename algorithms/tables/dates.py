"""Dates and times as people and weather services write them."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from functools import cache

import numpy as np

from ..core.errors import totals_error
from ..core.journal import note
from ..core.language import tr
from ..core.text import header_key, tidy
from ..grids.blocks import spans
from .table import Table

DATE_ORDERS = ("auto", "day_first", "month_first", "year_first")
_PLACES = {"day_first": (2, 1, 0), "month_first": (2, 0, 1), "year_first": (0, 1, 2)}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH_NAMES = (
    _MONTHS,
    ("ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"),
    ("jan", "fev", "mar", "abr", "mai", "jun", "jul", "ago", "set", "out", "nov", "dez"),
    ("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二"),
)
_CLOCK = re.compile(
    r"(?:^|[t\s]+|(?<=日))(\d{1,2})(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|时(?:(\d+)分)?)\s*([ap]m)?\s*(?:z|utc|[+-]\d\d(?::?\d\d)?)?$"
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[t ]?(\d\d):?(\d\d)?(\d\d)?)?(?:\.0+)?")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_PERIOD = re.compile(r"(?:1[89]|20)\d\d年?(?:[-/.]?(?:0?[1-9]|1[0-2])月?)?|\d\d?[-/.]\d{4}|[a-z]{3,9}[-\s]\d{2,4}")
_EPOCH = datetime.date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30).toordinal()
_DAY = 86400


def clock_seconds(text: str) -> tuple[str, int | None]:
    """The text before a time of day, and that time in seconds."""
    found = _CLOCK.search(text)
    if found is None:
        return text, None
    hour, minute, second, chinese_minute, half = found.groups()
    hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour)
    return text[: found.start()], hours * 3600 + int(minute or chinese_minute or 0) * 60 + int(second or 0)


def day_number(year: int, month: int, day: int) -> int | None:
    """Days since 1970, or None for a date that does not exist."""
    if year < 100:
        year += 2000 if year <= datetime.date.today().year % 100 else 1900
    try:
        return datetime.date(year, month, day).toordinal() - _EPOCH if 1700 <= year <= 2300 else None
    except (ValueError, OverflowError):
        return None


def _readings(text: str) -> tuple[dict[str, int | None], int]:
    """The day under each order that the text allows ("" for any order), and the seconds into it."""
    if compact := _COMPACT.fullmatch(text):
        year, month, day, hour, minute, second = (int(part or 0) for part in compact.groups())
        into_day = hour * 3600 + minute * 60 + second
        return {"": day_number(year, month, day) if into_day <= _DAY else None}, into_day
    if _SERIAL.fullmatch(text):
        days, minutes = divmod(round(float(text.replace(",", ".")) * 1440), 1440)
        return {"": days + _SPREADSHEET_EPOCH - _EPOCH}, minutes * 60
    text, seconds = clock_seconds(text)
    parts = re.findall(r"\d+", text)
    if any(len(part) > 4 for part in parts) or (seconds or 0) > _DAY:
        return {"": None}, 0
    numbers = [int(part) for part in parts]
    named = [position + 1 for position, name in enumerate(_MONTHS) if name in text]
    if len(parts) == 2 and len(named) == 1:
        year, day = numbers if len(parts[0]) == 4 else numbers[::-1]
        return {"": day_number(year, named[0], day)}, seconds or 0
    if len(parts) != 3 or named:
        return {"": None}, 0
    if len(parts[0]) == 4 or "年" in text:
        return {"": day_number(*numbers)}, seconds or 0
    orders = [order for order in _PLACES if order != "year_first" or len(parts[2]) <= 2]
    return {order: day_number(*(numbers[place] for place in _PLACES[order])) for order in orders}, seconds or 0


def is_date(text: str) -> bool:
    """A bare five-digit number is not taken for one, since it could be a station."""
    text = tidy(text).casefold()
    return not _SERIAL.fullmatch(text) and any(day is not None for day in _readings(text)[0].values())


def moments(days: np.ndarray, seconds: np.ndarray) -> np.ndarray:
    """Seconds since 1970. NumPy 1 on Windows would overflow its 32-bit integers outside 1902-2037."""
    return days.astype(np.int64) * _DAY + seconds


def month_named(text: str) -> int | None:
    """From 1, for Jan, January, 1月, 一月, or the Spanish or Portuguese name."""
    key = header_key(text)
    if (number := key.removesuffix("月")).isdecimal():
        return int(number) if len(number) <= 2 and 1 <= int(number) <= 12 else None
    return next(
        (names.index(short) + 1 for names in _MONTH_NAMES for short in (key[:3], number) if short in names), None
    )


def read_times(table: Table, column: int, order: str = "auto") -> tuple[np.ndarray, np.ndarray]:
    """Days since 1970 and seconds into each. Day-first or month-first is settled for the column as a whole."""
    written = table.texts(column, required=True)
    texts = [tidy(text).casefold().lstrip("'") for block in spans(len(written)) for text in written[block]]
    if all(_PERIOD.fullmatch(text) and not _SERIAL.fullmatch(text) for text in texts):
        raise totals_error(table.name)
    # Gauges share their times.
    read = cache(_readings)
    readings = [read(text) for block in spans(len(texts), size=8192) for text in texts[block]]
    orders = list(_PLACES) if order == "auto" else [order]
    days = {
        name: [options.get("", options.get(name)) for block in spans(len(texts)) for options, _ in readings[block]]
        for name in orders
    }
    possible = {name: np.array(values, np.int64) for name, values in days.items() if None not in values}
    if not possible:
        row = max(values.index(None) for values in days.values())
        raise table.error(
            row,
            column,
            tr("“{value}” is not a date in the order of the other rows. Write dates as 2005-02-17.", value=texts[row]),
        )
    chosen = _settled(possible, table, column, texts)
    if order == "auto" and any("" not in options for options, _ in readings):
        note(tr("The dates of {table} are read as {order}.", table=table.name, order=chosen))
    return possible[chosen], np.array([seconds for _, seconds in readings], np.int64)


def _settled(possible: dict[str, np.ndarray], table: Table, column: int, texts: Sequence[str]) -> str:
    first = next(iter(possible))
    differing = np.flatnonzero(np.any([days != possible[first] for days in possible.values()], axis=0))
    if not differing.size:
        return first
    # More than twelve days in a row cannot be months in disguise.
    daily = [
        name
        for name, days in possible.items()
        if (steps := np.diff(np.unique(days))).size > 12 and (steps == 1).mean() > 0.9
    ]
    if len(daily) == 1:
        return daily[0]
    row = int(differing[0])
    raise table.error(
        row,
        column,
        tr(
            "“{value}” can be read in more than one order. Set DATE_ORDER to {orders}.",
            value=texts[row],
            orders=" / ".join(possible),
        ),
    )


def times_from_parts(table: Table, columns: Sequence[int]) -> np.ndarray:
    """Days since 1970 from year, month and day columns."""
    parts = np.column_stack([table.numbers(column, 0, 9999, required=True) for column in columns]).astype(int).tolist()
    days = [day_number(*date) for date in parts]
    if None in days:
        row = days.index(None)
        raise table.error(
            row, columns[2], tr("{value} is not a date. Correct it.", value="-".join(map(str, parts[row])))
        )
    return np.array(days, np.int64)


def read_clock(table: Table, column: int) -> np.ndarray:
    """Seconds from a column of times of day, written as 14:30, 1430 or 14."""
    texts = [tidy(text).casefold() for text in table.texts(column)]
    with_minutes = any(text.isdecimal() and (len(text) > 2 or int(text) > 24) for text in texts)
    seconds = []
    for row, text in enumerate(texts):
        if text.isdecimal():
            hours, minutes = divmod(int(text), 100) if with_minutes else (int(text), 0)
            value: int | None = hours * 3600 + minutes * 60
        else:
            value = clock_seconds(text)[1] if text else 0
        if value is None or value > _DAY:
            raise table.error(row, column, tr("“{value}” is not a time of day. Write it as 14:30.", value=text))
        seconds.append(value)
    return np.array(seconds)

"""Daily values laid out as a matrix: a row for each month, or a column for each."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...core.errors import InputError, totals_error
from ...core.journal import warn
from ...core.language import listing, tr
from ...core.text import header_key, tidy
from ...tables.dates import is_date, month_named
from ...tables.files import Lines, table_from
from ...tables.table import Table
from .columns import (
    DATE_COLUMNS,
    DAY_COLUMNS,
    MONTH_COLUMNS,
    YEAR_COLUMNS,
    ColumnSettings,
    named_gauge_column,
    only_rain_rows,
)
from .readings import FOUR_DIGIT_YEAR, HEAD_ROWS, RainTable, Reading, misfit, reshaped

_NOT_A_YEAR = re.compile(
    r"(?i)(?:elev\w*|alt\w*|height|station|gauge|no\.|海拔|高程|站号)\W*\d+|\d+\s*(?:mm?|ft|km2?|米|毫米)\b"
)


def day_columns(headers: Sequence[str]) -> list[int]:
    """Columns such as Chuva01 to Chuva31, or 1日 to 31日."""
    families: dict[tuple[str, str], list[tuple[int, int]]] = {}
    for column, header in enumerate(headers):
        if parts := re.fullmatch(r"(\D*)(\d\d?)(\D*)", header_key(header)):
            families.setdefault((parts.group(1), parts.group(3)), []).append((int(parts.group(2)), column))
    whole = (family for family in families.values() if [day for day, _ in family] == list(range(1, 32)))
    return [column for _, column in next(whole, [])]


def _months_of_rows(table: Table) -> list[tuple[int, int]] | None:
    """Each row's year and month, or None if the rows are not months."""
    year, month, date = (table.find(*names) for names in (YEAR_COLUMNS, MONTH_COLUMNS, (*DATE_COLUMNS, "年月")))
    if year is not None and month is not None:
        if table.find(*DAY_COLUMNS) is not None:
            return None
        months = [month_named(text) for text in table.texts(month)]
        if None in months:
            raise misfit(table.name, table.row_numbers[months.index(None)])
        return list(zip(table.numbers(year, 1700, 2300, required=True).astype(int).tolist(), filter(None, months)))
    texts = [
        re.sub(r"^(\d{4})(\d\d)$|[ T]00:00.*", r"\1 \2", tidy(text))
        for text in table.texts(month if date is None else date)
    ]
    years = [int(found.group()) if (found := re.search(r"\d{4}", text)) else 0 for text in texts]
    others = [[int(part) for part in re.findall(r"(?<!\d)\d\d?(?!\d)", text)] for text in texts]
    if not all(years):
        return None
    # A whole date stands for its month only if every one is the first day, whether that is written last or first.
    for ordered in (others, [parts[::-1] for parts in others]):
        if all(parts and parts[1:] in ([], [1]) for parts in ordered):
            return [(year, parts[0]) for year, parts in zip(years, ordered)]
    return None


class _Cell(NamedTuple):
    line: int
    gauge: str
    year: int
    month: int
    day: int
    text: str


def _days_that_exist(name: str, cells: Iterable[_Cell]) -> Iterator[Reading]:
    """A matrix has cells for 30 February too. Rain in one means that the columns have slipped."""
    for number, gauge, year, month, day, text in cells:
        if not 1 <= month <= 12:
            raise misfit(name, number)
        if day <= calendar.monthrange(year, month)[1]:
            yield Reading(number, gauge, f"{year}-{month:02}-{day:02}", text)
        elif re.search(r"[1-8]", text) and not re.match(r"\s*(-|327|99)", text):
            raise InputError(
                "{table}, row {number} has rain on {date}, which does not exist. Check that no cell has slipped.",
                table=name,
                number=number,
                date=f"{year}-{month:02}-{day:02}",
            )


def row_a_month(lines: Lines, name: str, station: str | None) -> RainTable | None:
    start = next((at for at, (_, cells) in enumerate(lines[:HEAD_ROWS]) if day_columns(cells)), None)
    if start is None:
        return None
    table = only_rain_rows(table_from(lines[start:], name))
    months = _months_of_rows(table)
    gauges = table.texts(named_gauge_column(table, ColumnSettings(station=station)))
    if months is None:
        return None
    # Brazil's Hidroweb gives a month raw, as level 1, and again checked, as level 2.
    levels = table.texts(table.find("NivelConsistencia"))
    best: dict[tuple[str, tuple[int, int]], str] = {}
    for level, gauge, month in zip(levels, gauges, months):
        best[gauge, month] = max(level, best.get((gauge, month), ""))
    days = [table.texts(column) for column in day_columns(table.without_units or table.headers)]
    cells = (
        _Cell(table.row_numbers[row], gauges[row], *months[row], day, texts[row])
        for row in range(len(table))
        if levels[row] == best[gauges[row], months[row]]
        for day, texts in enumerate(days, 1)
    )
    return reshaped(name, tr("a row for each month"), _days_that_exist(name, cells))


def first_month_column(cells: list[str]) -> int | None:
    months = [month_named(cell) for cell in cells]
    return next((at for at in range(1, len(cells) - 11) if months[at : at + 12] == list(range(1, 13))), None)


def column_a_month(lines: Lines, name: str, station: str | None) -> RainTable | None:
    """A yearbook's page: days down and months across, with the year in a title or a column. Pages may follow one another."""
    start = next((at for at, (_, cells) in enumerate(lines[:HEAD_ROWS]) if first_month_column(cells)), None)
    if start is None:
        return None
    header = lines[start][1]
    first = first_month_column(header) or 1
    labels = Table(name, header[:first], [], [])
    day_column, year_column = labels.find(*DAY_COLUMNS), labels.find(*YEAR_COLUMNS)
    day_column = first - 1 if day_column is None else day_column
    below = [tidy(cells[day_column]) for _, cells in lines[start + 1 :] if len(cells) > day_column]
    if below and all(FOUR_DIGIT_YEAR.fullmatch(text.removesuffix("年")) for text in below[:3]):
        raise totals_error(name)
    if any(map(is_date, below[:3])) or labels.find(*MONTH_COLUMNS) is not None:
        return None
    gauge_column = named_gauge_column(labels, ColumnSettings(station=station))
    cells, skipped = [], []
    year: int | None = None
    titled: int | None = None
    for at, (number, written) in enumerate(lines):
        row = [tidy(cell) for cell in written] + [""] * len(header)
        day = row[day_column].removesuffix("日")
        if at <= start or not (day.isdecimal() and len(day) <= 2 and 1 <= int(day) <= 31):
            # The last before a header counts, since a page's totals could pass for a year.
            titled = next((int(found) for found in FOUR_DIGIT_YEAR.findall(_NOT_A_YEAR.sub("", " ".join(row)))), titled)
            if at >= start and first_month_column(written):
                year = titled
            if at > start and written != header:
                skipped.append(number)
            continue
        if year_column is not None and FOUR_DIGIT_YEAR.fullmatch(row[year_column]):
            year = int(row[year_column])
        if year is None:
            raise InputError(
                "{table} has a column for each month, but names no year. Write it in a title above them, or in a year column.",
                table=name,
            )
        gauge = "" if gauge_column is None else row[gauge_column]
        cells += [_Cell(number, gauge, year, month, int(day), row[first + month - 1]) for month in range(1, 13)]
    if skipped:
        warn("Rows of {table} that hold a total or a remark are left out: {rows}.", table=name, rows=listing(skipped))
    return reshaped(name, tr("a column for each month"), _days_that_exist(name, cells))

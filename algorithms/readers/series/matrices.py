"""Values laid out as a matrix: a row for each month, or a column for each."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from ...core.errors import InputError, totals_error
from ...core.journal import warn
from ...core.language import listing, tr
from ...core.text import header_key, tidy
from ...tables.dates import is_date, month_named
from ...tables.files import Lines, table_from
from ...tables.table import Table
from .readings import FOUR_DIGIT_YEAR, HEAD_ROWS, Reading, Series, Subject, misfit, reshaped, words_of
from .times import DATE_COLUMNS, DAY_COLUMNS, MONTH_COLUMNS, year_column

_NOT_A_YEAR = re.compile(
    r"(?i)(?:elev\w*|alt\w*|height|station|gauge|no\.|海拔|高程|站号)\W*\d+|\d+\s*(?:mm?|ft|km2?|米|毫米)\b"
)

# Columns before the values that still mean something once each value has its own row.
_LABELS = {"pollutant": ("pollutant", "parameter"), "unit": ("unit", "units", "单位")}

_HAS_31_DAYS = [calendar.monthrange(2001, month)[1] == 31 for month in range(1, 13)]


class _Cell(NamedTuple):
    row: int  # of the table of labels
    year: int
    month: int
    day: int  # 0 for the whole month
    text: str


def _is_value(text: str) -> bool:
    """As against a blank, a zero or a code that fills a day which does not exist."""
    return bool(re.search(r"[1-8]", text)) and not re.match(r"\s*(-|327|99)", text)


def _reshaped(labels: Table, stations: Sequence[str], cells: Iterable[_Cell], layout: str, title: str) -> Series:
    """A matrix has cells for 30 February too. A value in one means that the columns have slipped."""
    carried = {
        name: labels.texts(column) for name, names in _LABELS.items() if (column := labels.find(*names)) is not None
    }
    readings = []
    for row, year, month, day, text in cells:
        number, date = labels.row_numbers[row], f"{year}-{month:02}" + f"-{day:02}" * bool(day)
        if not 1 <= month <= 12:
            raise misfit(labels.name, number)
        if day <= calendar.monthrange(year, month)[1]:
            readings.append(Reading(number, stations[row], date, text, tuple(texts[row] for texts in carried.values())))
        elif _is_value(text):
            raise InputError(
                "{table}, row {number} has a value on {date}, which does not exist. Check that no cell has slipped.",
                table=labels.name,
                number=number,
                date=date,
            )
    return reshaped(labels.name, layout, readings, labels=list(carried), title=title)


def _year_in(text: str) -> int | None:
    return next(map(int, FOUR_DIGIT_YEAR.findall(_NOT_A_YEAR.sub("", text))), None)


def day_columns(headers: Sequence[str]) -> list[int]:
    """Columns such as Chuva01 to Chuva31, or 1日 to 31日."""
    families: dict[tuple[str, str], list[tuple[int, int]]] = {}
    for column, header in enumerate(headers):
        if parts := re.fullmatch(r"(\D*)(\d\d?)(\D*)", header_key(header)):
            families.setdefault((parts.group(1), parts.group(3)), []).append((int(parts.group(2)), column))
    whole = (family for family in families.values() if [day for day, _ in family] == list(range(1, 32)))
    return [column for _, column in next(whole, [])]


def _month_column(table: Table, candidates: Iterable[int]) -> int | None:
    """By its name, or else as the one that runs through most months."""
    counts = {
        column: len(months)
        for column in candidates
        if None not in (months := set(map(month_named, set(table.texts(column)))))
    }
    likeliest = max(counts, key=counts.__getitem__, default=None)
    named = table.find(*MONTH_COLUMNS)
    return (
        likeliest if named is None and likeliest is not None and (counts[likeliest] > 2 or len(counts) == 1) else named
    )


def _months_of_rows(table: Table, first_day: int, titled_year: int | None) -> list[tuple[int, int]] | None:
    """Each row's year and month, or None if the rows are not months."""
    if table.find(*DAY_COLUMNS) is not None:
        return None
    year, date = year_column(table, range(first_day)), table.find(*DATE_COLUMNS, "年月")
    month = table.find(*MONTH_COLUMNS) if date is not None else _month_column(table, range(first_day))
    months = [month_named(text) for text in table.texts(month)]
    if month is not None and (year is not None or (titled_year and None not in months)):
        if None in months:
            raise misfit(table.name, table.row_numbers[months.index(None)])
        years = (
            repeat(titled_year or 0)
            if year is None
            else table.numbers(year, 1700, 2300, required=True).astype(int).tolist()
        )
        return list(zip(years, filter(None, months)))
    dated = [column for column in (date, month) if column is not None] or range(first_day)
    return next(filter(None, (_months_written_in(table.texts(column)) for column in dated)), None)


def _months_written_in(written: Sequence[str]) -> list[tuple[int, int]] | None:
    texts = [re.sub(r"^(\d{4})(\d\d)$|[ T]00:00.*", r"\1 \2", tidy(text)) for text in written]
    years = [int(found.group()) if (found := FOUR_DIGIT_YEAR.search(text.replace(".", " "))) else 0 for text in texts]
    others = [[int(part) for part in re.findall(r"(?<!\d)\d\d?(?!\d)", text)] for text in texts]
    if not all(years):
        return None
    # A whole date stands for its month only if every one is the first day, whether that is written last or first.
    for ordered in (others, [parts[::-1] for parts in others]):
        if all(parts and parts[1:] in ([], [1]) for parts in ordered):
            return [(year, parts[0]) for year, parts in zip(years, ordered)]
    return None


def _with_header_for_months(lines: Lines) -> Lines:
    """Rows of a year, a month and its days may come without one."""
    heads = [cells for _, cells in lines[:HEAD_ROWS]]
    are_months = all(
        30 <= len(cells) <= 33 and FOUR_DIGIT_YEAR.fullmatch(cells[0]) and month_named(cells[1]) for cells in heads
    )
    is_one_a_month = len({tuple(cells[:2]) for cells in heads}) == len(heads) > 1
    return [(0, ["year", "month", *map(str, range(1, 32))]), *lines] if are_months and is_one_a_month else lines


def row_a_month(
    lines: Lines, name: str, subject: Subject, station: str | None, sheet_year: int | None
) -> Series | None:
    lines = _with_header_for_months(lines)
    start = next((at for at, (_, cells) in enumerate(lines[:HEAD_ROWS]) if day_columns(cells)), None)
    if start is None:
        return None
    table, title = subject.understood(table_from(lines[start:], name)), words_of(lines[:start])
    columns = day_columns(table.without_units or table.headers)
    months = _months_of_rows(table, columns[0], _year_in(title) or sheet_year) if columns else None
    if months is None:
        return None
    stations = table.texts(subject.station_column(table, station))
    # Brazil's Hidroweb gives a month raw, as level 1, and again checked, as level 2.
    levels = table.texts(table.find("NivelConsistencia"))
    best: dict[tuple[str, tuple[int, int]], str] = {}
    for level, own, month in zip(levels, stations, months):
        best[own, month] = max(level, best.get((own, month), ""))
    days = [table.texts(column) for column in columns]
    cells = (
        _Cell(row, *months[row], day, texts[row])
        for row in range(len(table))
        if levels[row] == best[stations[row], months[row]]
        for day, texts in enumerate(days, 1)
    )
    quantity = re.sub(r"0?1", " ", table.headers[columns[0]], count=1)
    return _reshaped(table, stations, cells, tr("a row for each month"), f"{title} {quantity}")


def _named_months(cells: Sequence[str]) -> list[int]:
    """The columns of January to December, side by side or each with a column of flags."""
    if len(cells) < 13:
        return []
    months = [month_named(cell) for cell in cells]
    runs = (range(first, first + 12 * step, step) for step in (1, 2) for first in range(1, len(cells) - 11 * step))
    return next((list(run) for run in runs if [months[column] for column in run] == list(range(1, 13))), [])


def _months_by_shape(rows: Sequence[Sequence[str]]) -> list[int]:
    """In a language that we lack: 31 rows count the days, and the last has values only under the long months."""
    if len(rows) < 31 or len(rows[30]) < 13:
        return []
    for day in range(len(rows[30]) - 12):
        counts_days = all(len(row) > day and row[day].strip().lstrip("0") == str(at) for at, row in enumerate(rows, 1))
        last = rows[30][day + 1 : day + 13]
        if (
            counts_days
            and [bool(re.search(r"\d", cell)) and not re.match(r"\s*(-?99|327)", cell) for cell in last] == _HAS_31_DAYS
        ):
            return list(range(day + 1, day + 13))
    return []


def _month_header(lines: Lines) -> tuple[int, list[int]] | None:
    """Its position among the lines, and the months' columns."""
    rows = [cells for _, cells in lines[: HEAD_ROWS + 32]]
    named = ((at, _named_months(cells)) for at, cells in enumerate(rows[:HEAD_ROWS]))
    shaped = ((at, _months_by_shape(rows[at + 1 : at + 32])) for at in range(min(HEAD_ROWS, len(rows))))
    return next(((at, columns) for at, columns in chain(named, shaped) if columns), None)


def column_a_month(
    lines: Lines, name: str, subject: Subject, station: str | None, sheet_year: int | None
) -> Series | None:
    """A yearbook's page: days down and months across, with the year in a title or a column. Pages may follow one another."""
    found = _month_header(lines)
    if found is None:
        return None
    start, months = found
    header = lines[start][1]
    head = Table(name, header[: months[0]], [], [])
    day_column = head.find(*DAY_COLUMNS)
    day_column = months[0] - 1 if day_column is None else day_column
    below = [tidy(cells[day_column]) for _, cells in lines[start + 1 : start + 4] if len(cells) > day_column]
    are_years = bool(below) and all(FOUR_DIGIT_YEAR.fullmatch(text.removesuffix("年")) for text in below)
    if are_years and not subject.takes_months:
        raise totals_error(name)
    if any(map(is_date, below)) or head.find(*MONTH_COLUMNS) is not None:
        return None

    table, titles = _rows_of_pages(lines, start, day_column, are_years, name)
    table = subject.understood(table)
    years = table.texts(day_column if are_years else year_column(table, range(day_column)))
    page_titles = [titles[number] for number in table.row_numbers]
    cells, year = [], None
    for row, (title, day) in enumerate(zip(page_titles, table.texts(day_column))):
        is_new_page = not row or title != page_titles[row - 1]
        # A year column may name each year only once.
        year = _year_in(years[row]) or (_year_in(title) or sheet_year if is_new_page else year)
        if year is None:
            raise InputError(
                "{table} has a column for each month, but names no year. Write it in a title above them, or in a year column.",
                table=name,
            )
        number = 0 if are_years else int(day.removesuffix("日"))
        cells += [_Cell(row, year, month, number, table.rows[row][column]) for month, column in enumerate(months, 1)]
    column = subject.station_column(table, station)
    stations = _stations_in_titles(page_titles) if column is None and station is None else table.texts(column)
    title = " ".join(dict.fromkeys([words_of(lines[:start]), *page_titles]))
    return _reshaped(table, stations, cells, tr("a column for each month"), title)


def _rows_of_pages(
    lines: Lines, start: int, day_column: int, are_years: bool, name: str
) -> tuple[Table, dict[int, str]]:
    """The rows that hold values; and by their line, the row above their page's header that names a year."""
    header = lines[start][1]
    rows, titles, skipped = [], {}, []
    title = last_with_year = ""
    for at, (number, written) in enumerate(lines):
        row = ([tidy(cell) for cell in written] + [""] * len(header))[: len(header)]
        label = row[day_column].rstrip("日年")
        if at > start and (
            FOUR_DIGIT_YEAR.fullmatch(label)
            if are_years
            else label.isdecimal() and len(label) <= 2 and 1 <= int(label) <= 31
        ):
            rows.append(row)
            titles[number] = title
            continue
        # The last before a header counts, since a page's totals could pass for a year.
        words = tidy(words_of([(number, written)]))
        last_with_year = words if _year_in(words) else last_with_year
        if at >= start and (written == header or _named_months(written)):
            title = last_with_year
        if at > start and written != header:
            skipped.append(number)
    if skipped:
        warn("Rows of {table} that hold a total or a remark are left out: {rows}.", table=name, rows=listing(skipped))
    return Table(name, [cell.strip() for cell in header], rows, list(titles)), titles


def _stations_in_titles(titles: Sequence[str]) -> list[str]:
    """Pages whose titles differ in more than the year are of different stations, named by the words that differ."""
    words = {title: re.sub(rf"{FOUR_DIGIT_YEAR.pattern}年?", " ", title).split() for title in set(titles)}
    common = set.intersection(*map(set, words.values())) if words else set()
    names = {title: " ".join(word for word in own if word not in common) for title, own in words.items()}
    return [names[title] if all(names.values()) else "" for title in titles]

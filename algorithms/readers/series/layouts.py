"""Finds which layout a dated series has, and has it reshaped to a row a reading."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import repeat

from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import header_key
from ...tables.dates import is_date
from ...tables.files import Lines, TableFile, table_from
from ...tables.table import Table, as_text, stacked
from .archives import ARCHIVES
from .matrices import column_a_month, day_columns, row_a_month
from .readings import FOUR_DIGIT_YEAR, HEAD_ROWS, Series, Subject, words_of
from .times import YEAR_COLUMNS

_NUMBER = re.compile(r"[-+\d.,\s]*")


def read_series(source: TableFile | Table, subject: Subject, station: str | None) -> Series:
    """`station` is the user's name for the stations' column."""
    if isinstance(source, Table):
        may_be_matrix = day_columns(source.headers) or len(source.headers) > 12
        rows = zip(source.row_numbers, source.rows if may_be_matrix else ())
        lines = [(0, source.headers), *((number, [as_text(cell) for cell in row]) for number, row in rows)]
        return _matrix(lines, source.name, subject, station, None) or Series(subject.understood(source))
    for layout in subject.formats:
        if found := layout(source):
            return found
    for archive in ARCHIVES:
        if parts := archive(source):
            return Series(stacked([subject.understood(part) for part in parts]))
    years = years_of_sheets(source.sheets)
    if len(years) < 2:
        return series_of_lines(
            source,
            source.lines,
            subject,
            station,
            next(iter(years.values())) if len(source.sheets) == len(years) == 1 else None,
        )
    note("{table} has a sheet for each year, and all are read: {sheets}.", table=source.name, sheets=listing(years))
    sheets = {
        title: series_of_lines(source, source.sheets[title], subject, station, year) for title, year in years.items()
    }
    tables = [
        replace(sheet.table, row_numbers=[f"{number} ({title})" for number in sheet.table.row_numbers])
        for title, sheet in sheets.items()
    ]
    # Every title counts, so that sheets in different units are not read in one.
    titles = " ".join(dict.fromkeys(sheet.title for sheet in sheets.values()))
    return Series(stacked(tables), all(sheet.reshaped for sheet in sheets.values()), title=titles)


def years_of_sheets(sheets: Collection[str]) -> dict[str, int]:
    """The year in each title, if such titles differ in nothing else. Sheets of several stations must stay apart."""
    years = {title: int(found[0]) for title in sheets if len(found := FOUR_DIGIT_YEAR.findall(title)) == 1}
    return years if len({header_key(FOUR_DIGIT_YEAR.sub("", title)).removesuffix("年") for title in years}) == 1 else {}


def _matrix(lines: Lines, name: str, subject: Subject, station: str | None, year: int | None) -> Series | None:
    return row_a_month(lines, name, subject, station, year) or column_a_month(lines, name, subject, station, year)


def series_of_lines(file: TableFile, lines: Lines, subject: Subject, station: str | None, year: int | None) -> Series:
    """`year` is that of the sheet."""
    if found := _matrix(lines, file.name, subject, station, year):
        return found
    if _lacks_header(lines):
        note("{table} has no header, so its columns are numbered from 1.", table=file.name)
        start, lines = 0, [(0, [str(column + 1) for column in range(len(lines[0][1]))]), *lines]
    else:
        start = file.header_among(lines)
    table = table_from(_without_footnotes(lines[start:], file.name), file.name)
    if year is not None and table.find(*YEAR_COLUMNS) is None:
        table = table.with_column("year", repeat(year))
    return Series(subject.understood(table), title=words_of(lines[:start]))


def _lacks_header(lines: Lines) -> bool:
    heads = [cells for _, cells in lines[:HEAD_ROWS]]
    if len(heads) < 2 or len(heads[0]) < 2 or len(heads[0]) != len(heads[1]):
        return False
    # A preamble may hold dates or numbers too, but a header follows it.
    if any(not re.search(r"\d", "".join(cells)) for cells in heads):
        return False
    return any(all(map(is_date, pair)) for pair in zip(*heads[:2])) or all(map(_NUMBER.fullmatch, heads[0]))


def _without_footnotes(lines: Lines, name: str) -> Lines:
    """Agencies end an export with a disclaimer, in which no cell begins with a digit."""
    end = len(lines)
    while end > 2 and not any(re.match(r"\W*\d", cell) or is_date(cell) for cell in lines[end - 1][1]):
        end -= 1
    if end < len(lines):
        warn(
            "Rows of {table} that hold a total or a remark are left out: {rows}.",
            table=name,
            rows=listing(number for number, _ in lines[end:]),
        )
    return lines[:end]

"""Samples as people keep them in a workbook: a sheet for each month or station, and the names in merged cells."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import repeat

from ...core.journal import note
from ...core.language import listing
from ...core.text import header_key
from ...tables.files import TableFile
from ...tables.table import Table, stacked
from ..series.layouts import read_series, series_of_lines, years_of_sheets
from ..series.readings import Series, Subject

# A sheet with such a title is no station's.
_PERIOD_OR_PAGE = re.compile(
    r"(?i)(?:sheet|工作表|第|q)?[\d\s.年月份季度一二三四五六七八九十上下半-]+|jan.*|feb.*|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep.*|oct.*|nov.*|dec.*"
)


def _with_merged_names(table: Table, column: int | None) -> Table:
    names = table.texts(column)
    if column is None or all(names) or not names[0]:
        return table
    note("In {table}, a row without a station takes that of the row above, as in merged cells.", table=table.name)
    filled = names[:1]
    for name in names[1:]:
        filled.append(name or filled[-1])
    return replace(table, rows=[[*row[:column], name, *row[column + 1 :]] for row, name in zip(table.rows, filled)])


def _alike_sheets(file: TableFile) -> list[str]:
    """Those with the same header as another, if they are not a sheet a year."""
    headers = {
        title: tuple(map(header_key, lines[file.header_among(lines)][1]))
        for title, lines in file.sheets.items()
        if len(lines) > 1
    }
    groups = [
        [title for title, own in headers.items() if own == header]
        for header in headers.values()
        if file.marks & set(header)
    ]
    alike = max(groups, key=len, default=[])
    return alike if len(alike) > 1 and len(years_of_sheets(file.sheets)) < 2 else []


def read_sample_sheets(file: TableFile, subject: Subject, station: str | None) -> Series:
    """`station` is the user's name for the stations' column."""
    if not (titles := _alike_sheets(file)):
        series = read_series(file, subject, station)
        return replace(series, table=_with_merged_names(series.table, subject.station_column(series.table, station)))
    note(
        "{table} has several sheets with the same columns, and all are read: {sheets}.",
        table=file.name,
        sheets=listing(titles),
    )
    sheets, tables = [series_of_lines(file, file.sheets[title], subject, station, None) for title in titles], []
    for title, sheet in zip(titles, sheets):
        column = subject.station_column(sheet.table, station)
        table = _with_merged_names(sheet.table, column)
        if column is None and station is None and not all(map(_PERIOD_OR_PAGE.fullmatch, titles)):
            note(
                "The sheets of {table} have no station column, so each one's title names its station.", table=file.name
            )
            table = table.with_column("station", repeat(title))
        tables.append(replace(table, row_numbers=[f"{number} ({title})" for number in table.row_numbers]))
    return Series(stacked(tables), sheets[0].reshaped, title=" ".join(dict.fromkeys(sheet.title for sheet in sheets)))

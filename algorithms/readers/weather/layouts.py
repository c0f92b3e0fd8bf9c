"""Finds which layout a rain file has, and has it reshaped to a row a reading."""

from __future__ import annotations

import re

from ...core.journal import note
from ...tables.dates import is_date
from ...tables.files import Lines, TableFile, table_from
from ...tables.table import Table, as_text
from .fixed_formats import FIXED_FORMATS
from .matrices import column_a_month, day_columns, first_month_column, row_a_month
from .readings import HEAD_ROWS, RainTable


def _without_header(lines: Lines, name: str) -> RainTable | None:
    """Rows that begin with the data. Their columns are named by position."""
    heads = [cells for _, cells in lines[:HEAD_ROWS]]
    if len(heads) < 2 or len(heads[0]) < 2 or len(heads[0]) != len(heads[1]):
        return None
    # A preamble may hold dates or numbers too, but a header follows it.
    dated = any(all(map(is_date, pair)) for pair in zip(*heads[:2]))
    has_header = any(not re.search(r"\d", "".join(cells)) for cells in heads)
    if has_header or not (dated or all(re.fullmatch(r"[-+\d.,\s]*", cell) for cell in heads[0])):
        return None
    note("{table} has no header, so its columns are numbered from 1.", table=name)
    return RainTable(table_from([(0, [str(column + 1) for column in range(len(heads[0]))]), *lines], name))


def as_readings(source: TableFile | Table, station: str | None) -> RainTable:
    """`station` is the user's name for the gauges' column."""
    if isinstance(source, Table):
        is_matrix = day_columns(source.headers) or first_month_column(source.headers)
        rows = zip(source.row_numbers, source.rows if is_matrix else ())
        lines = [(0, source.headers), *((number, [as_text(cell) for cell in row]) for number, row in rows)]
        return (
            row_a_month(lines, source.name, station) or column_a_month(lines, source.name, station) or RainTable(source)
        )
    for layout in FIXED_FORMATS:
        if found := layout(source):
            return found
    for reshape in (row_a_month, column_a_month):
        if found := reshape(source.lines, source.name, station):
            return found
    return _without_header(source.lines, source.name) or RainTable(source.table())

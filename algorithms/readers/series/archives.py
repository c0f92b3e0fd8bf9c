"""Text files of river archives that are more than a plain table. Each function gives no table for a file of another kind."""

from __future__ import annotations

import re
from itertools import repeat

from ...core.errors import InputError
from ...tables.files import Lines, TableFile, table_from
from ...tables.table import Table
from .readings import numbered_lines


def usgs_rdb(file: TableFile) -> list[Table]:
    """Tab-separated, with comments, and with a header and a row of column widths for each site."""
    if not re.match(r"(?:#.*\n|\n)*agency_cd\t", file.text):
        return []
    sites: list[Lines] = []
    for number, line in numbered_lines(file.text):
        if line.startswith("agency_cd\t"):
            sites.append([])
        if not line.startswith("#"):
            sites[-1].append((number, line.split("\t")))
    # A site that has no data for the period still has both of its header rows.
    return [table_from(lines, file.name) for lines in [site for site in sites if len(site) > 2] or sites]


def grdc(file: TableFile) -> list[Table]:
    """Comments that name the station, and then a table with semicolons."""
    header = re.search(r"(?m)^YYYY-MM-DD;", file.text[:10000])
    if header is None:
        return []
    lines = [(number, line.split(";")) for number, line in numbered_lines(file.text) if not line.startswith("#")]
    table = table_from(lines, file.name)
    stations = set(re.findall(r"GRDC-No\.: *(\d+)", file.text))
    if len(stations) > 1:
        raise InputError(
            "{table} joins the files of several stations. Give one, or a table with a station column.", table=file.name
        )
    return [table.with_column("station", repeat(*stations)) if stations else table]


def nrfa(file: TableFile) -> list[Table]:
    """Rows of group, key and value that describe the series, and then a date, a value and perhaps a flag a row."""
    if not re.search(r"(?m)^\W?dataType\W+units\W", file.text[:20000]):
        return []
    facts = {(cells[0], cells[1]): cells[2] for _, cells in file.lines if len(cells) > 2 and cells[0].isalpha()}
    header = [
        "station",
        "date",
        f"{facts.get(('dataType', 'parameter'), 'value')} ({facts.get(('dataType', 'units'), '')})",
    ]
    station = facts.get(("station", "id"), "1")
    rows = [(number, [station, *cells[:2]]) for number, cells in file.lines if not cells[0].isalpha()]
    return [table_from([(0, header), *rows], file.name)]


ARCHIVES = (usgs_rdb, grdc, nrfa)

"""Text files whose format a model or a weather service fixes. Each function gives None for a file that is not of its kind."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import repeat

from ...core.errors import InputError
from ...core.language import tr
from ...tables.dates import is_date
from ...tables.files import TableFile
from ...tables.table import stacked
from ..series.readings import FOUR_DIGIT_YEAR, Reading, Series, misfit, numbered_lines, reshaped


def _from_day_of_year(name: str, number: int, year: str, day: str) -> str:
    if not (
        FOUR_DIGIT_YEAR.fullmatch(year)
        and re.fullmatch(r" *\d{1,3}", day)
        and 1 <= int(day) <= 365 + calendar.isleap(int(year))
    ):
        raise misfit(name, number)
    return (datetime.date(int(year), 1, 1) + datetime.timedelta(int(day) - 1)).isoformat()


def swat_plus(file: TableFile) -> Series | None:
    """A title, the headers nbyr and tstep, their values, and then year, day of the year and rain."""
    if not re.match(r"(?i).*\n\s*nbyr\s+tstep\b", file.text[:2000]):
        return None

    def readings() -> Iterator[Reading]:
        for number, line in numbered_lines(file.text, 3):
            cells = line.split()
            if len(cells) != 3:
                raise misfit(file.name, number)
            year, day, depth = cells
            yield Reading(number, "", _from_day_of_year(file.name, number, year, day), depth)

    return reshaped(file.name, "SWAT+ .pcp", readings(), "mm")


def swat_plus_list(file: TableFile) -> Series | None:
    """pcp.cli: a title, the header filename, and then the gauges' files, which lie beside it."""
    if not re.match(r"(?i).*\n\s*filename\s*\n\s*\S+\.pcp\b", file.text[:2000]):
        return None
    gauges = []
    for number, line in numbered_lines(file.text, 2):
        gauge = swat_plus(file.beside(line.strip()))
        if gauge is None:
            raise misfit(file.name, number)
        places = [f"{row} ({line.strip()})" for row in gauge.table.row_numbers]
        gauges.append(
            replace(gauge.table, name=file.name, row_numbers=places).with_column("station", repeat(line.strip()))
        )
    return Series(stacked(gauges), reshaped=True, unit="mm")


def swat(file: TableFile) -> Series | None:
    """Four lines on the gauges; then the year, its day, perhaps a time, and a fixed width for each gauge."""
    if not re.match(r"(?i).*\n\s*lat.*\n\s*lon.*\n\s*elev.*\n\d{4}[ \d]{3}[^,;\t]*\n", file.text[:100000] + "\n"):
        return None

    def readings() -> Iterator[Reading]:
        for number, line in numbered_lines(file.text, 4):
            line = line.rstrip()
            date = _from_day_of_year(file.name, number, line[:4], line[4:7])
            timed = line[9:10] == ":"
            depths = line[12 if timed else 7 :]
            width = 6 if line[-3] == "." else 5
            if not depths or len(depths) % width:
                raise misfit(file.name, number)
            moment = f"{date} {line[7:12].replace(' ', '0')}" if timed else date
            for gauge, start in enumerate(range(0, len(depths), width), 1):
                yield Reading(number, str(gauge), moment, depths[start : start + width])

    return reshaped(file.name, "SWAT .pcp", readings(), "mm")


def swat_gauge(file: TableFile) -> Series | None:
    """The first day as 20050101, and then one depth a line."""
    start = re.match(r"\s*(\d{4})(\d\d)(\d\d),?\s*\n\s*-?(?:\d{1,5}(?:\.\d*)?|\.\d+)\s*\n", file.text[:100])
    if start is None or not is_date("".join(start.groups())):
        return None
    first = datetime.date(*map(int, start.groups()))
    lines = list(numbered_lines(file.text.lstrip(), 1))
    # A blank line might be a missing day or a stray, and the two give different dates.
    for expected, (number, _) in enumerate(lines, 2):
        if number != expected:
            raise misfit(file.name, expected)
    days = (Reading(number, "", (first + datetime.timedelta(number - 2)).isoformat(), line) for number, line in lines)
    return reshaped(file.name, tr("a SWAT gauge file"), days, "mm")


def cma_daily(file: TableFile) -> Series | None:
    """Station, place and height, year, month and day, rain for 20-8, 8-20 and 20-20 o'clock, and three flags."""
    if not re.match(r"\s*\d{5}( +-?\d+){3} +(19|20)\d\d( +\d+){8} *\n", file.text[:200] + "\n"):
        return None
    rows = [(number, line.split()) for number, line in numbered_lines(file.text, 0)]
    for number, cells in rows:
        if len(cells) != 13 or not all(cell.isdecimal() and len(cell) < 9 for cell in cells[4:10]):
            raise misfit(file.name, number)
    # The CMA's temperature and pressure files have the same columns, but there the halves do not add up.
    parts = [[int(cell) for cell in cells[7:10]] for _, cells in rows]
    if sum(night + day != whole for night, day, whole in parts if max(night, day, whole) < 30000) > len(rows) / 5:
        raise InputError(
            "{table} is a CMA daily file, but not one of rain. Give the file with PRE in its name.", table=file.name
        )
    readings = (Reading(number, cells[0], "-".join(cells[4:7]), cells[9]) for number, cells in rows)
    return reshaped(file.name, tr("the CMA's daily text"), readings, "tenth_mm")


FIXED_FORMATS = (swat_plus, swat_plus_list, swat, swat_gauge, cma_daily)

"""Rain files that are not a row a reading under a header. Each layout is recognised and reshaped to one that is."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ...core.errors import InputError, totals_error
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import header_key, tidy
from ...grids.blocks import spans
from ...tables.dates import is_date, month_named
from ...tables.files import Lines, TableFile, table_from
from ...tables.table import Table, as_text
from .columns import (
    DATE_COLUMNS,
    DAY_COLUMNS,
    MONTH_COLUMNS,
    YEAR_COLUMNS,
    ColumnSettings,
    named_gauge_column,
    only_rain_rows,
)

Reading = tuple[int, str, str, str]  # the line of the file, gauge, date and depth
_YEAR = re.compile(r"(?<![\d.])(?:1[89]|2[01])\d\d(?![\d.])")
_NOT_A_YEAR = re.compile(
    r"(?i)(?:elev\w*|alt\w*|height|station|gauge|no\.|海拔|高程|站号)\W*\d+|\d+\s*(?:mm?|ft|km2?|米|毫米)\b"
)
_HEAD_ROWS = 60


@dataclass(frozen=True)
class RainTable:
    table: Table
    reshaped: bool = False  # to the columns station, date and rain
    unit: str | None = None  # that the format fixes


def _reshaped(name: str, layout: str, readings: Iterable[Reading], unit: str | None = None) -> RainTable:
    found = list(readings)
    if not found:
        raise InputError(tr("{table} has no rows below its header.", table=name))
    note(tr("{table} is read as: {layout}.", table=name, layout=layout))
    return RainTable(
        Table(name, ["station", "date", "rain"], [list(row[1:]) for row in found], [row[0] for row in found]),
        True,
        unit,
    )


def _numbered(text: str, skip: int) -> Iterator[tuple[int, str]]:
    lines = text.split("\n")
    return (
        (at + 1, lines[at])
        for block in spans(len(lines), skip, 4096)
        for at in range(block.start, block.stop)
        if lines[at].strip()
    )


def _misfit(name: str, number: int) -> InputError:
    return InputError(
        tr(
            "{table}, row {number} does not fit the layout of the other rows. Correct or remove it.",
            table=name,
            number=number,
        )
    )


def _from_day_of_year(name: str, number: int, year: str, day: str) -> str:
    if not (
        _YEAR.fullmatch(year) and re.fullmatch(r" *\d{1,3}", day) and 1 <= int(day) <= 365 + calendar.isleap(int(year))
    ):
        raise _misfit(name, number)
    return (datetime.date(int(year), 1, 1) + datetime.timedelta(int(day) - 1)).isoformat()


def _swat_plus(file: TableFile) -> RainTable | None:
    """A title, the headers nbyr and tstep, their values, and then year, day of the year and rain."""
    if not re.match(r"(?i).*\n\s*nbyr\s+tstep\b", file.text[:2000]):
        return None

    def readings() -> Iterator[Reading]:
        for number, line in _numbered(file.text, 3):
            cells = line.split()
            if len(cells) != 3:
                raise _misfit(file.name, number)
            yield number, "", _from_day_of_year(file.name, number, *cells[:2]), cells[2]

    return _reshaped(file.name, "SWAT+ .pcp", readings(), "mm")


def _swat(file: TableFile) -> RainTable | None:
    """Four lines on the gauges; then the year, its day, perhaps a time, and a fixed width for each gauge."""
    if not re.match(r"(?i).*\n\s*lat.*\n\s*lon.*\n\s*elev.*\n\d{4}[ \d]{3}[^,;\t]*\n", file.text[:100000] + "\n"):
        return None

    def readings() -> Iterator[Reading]:
        for number, line in _numbered(file.text, 4):
            line, date = line.rstrip(), _from_day_of_year(file.name, number, line[:4], line[4:7])
            timed = line[9:10] == ":"
            depths, width = line[12 if timed else 7 :], 6 if line[-3] == "." else 5
            if not depths or len(depths) % width:
                raise _misfit(file.name, number)
            moment = f"{date} {line[7:12].replace(' ', '0')}" if timed else date
            yield from (
                (number, str(at // width + 1), moment, depths[at : at + width]) for at in range(0, len(depths), width)
            )

    return _reshaped(file.name, "SWAT .pcp", readings(), "mm")


def _swat_gauge(file: TableFile) -> RainTable | None:
    """The first day as 20050101, and then one depth a line."""
    start = re.match(r"\s*(\d{4})(\d\d)(\d\d),?\s*\n\s*-?[\d.]{1,7}\s*\n", file.text[:100])
    if start is None or not is_date("".join(start.groups())):
        return None
    first = datetime.date(*map(int, start.groups()))
    days = (
        (number, "", (first + datetime.timedelta(number - 2)).isoformat(), line)
        for number, line in _numbered(file.text.lstrip(), 1)
    )
    return _reshaped(file.name, tr("a SWAT gauge file"), days, "mm")


def _cma_daily(file: TableFile) -> RainTable | None:
    """Station, place and height, year, month and day, rain for 20-8, 8-20 and 20-20 o'clock, and three flags."""
    if not re.match(r"\s*\d{5}( +-?\d+){3} +(19|20)\d\d( +\d+){8} *\n", file.text[:200] + "\n"):
        return None
    rows = [(number, line.split()) for number, line in _numbered(file.text, 0)]
    for number, cells in rows:
        if len(cells) != 13 or not all(cell.isdecimal() and len(cell) < 9 for cell in cells[4:10]):
            raise _misfit(file.name, number)
    # The CMA's temperature and pressure files have the same columns, but there the halves do not add up.
    parts = [[int(cell) for cell in cells[7:10]] for _, cells in rows]
    if sum(night + day != whole for night, day, whole in parts if max(night, day, whole) < 30000) > len(rows) / 5:
        raise InputError(
            tr("{table} is a CMA daily file, but not one of rain. Give the file with PRE in its name.", table=file.name)
        )
    readings = ((number, cells[0], "-".join(cells[4:7]), cells[9]) for number, cells in rows)
    return _reshaped(file.name, tr("the CMA's daily text"), readings, "tenth_mm")


def _day_columns(headers: Sequence[str]) -> list[int]:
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
            raise _misfit(table.name, table.row_numbers[months.index(None)])
        return list(zip(table.numbers(year, 1700, 2300, required=True).astype(int).tolist(), filter(None, months)))
    texts = [
        re.sub(r"^(\d{4})(\d\d)$|[ T]00:00.*", r"\1 \2", tidy(text))
        for text in table.texts(month if date is None else date)
    ]
    years = [int(found.group()) if (found := re.search(r"\d{4}", text)) else 0 for text in texts]
    others = [[int(part) for part in re.findall(r"(?<!\d)\d\d?(?!\d)", text)] for text in texts]
    # A whole date stands for its month only if every one is the first day.
    for place in (0, 1):
        if all(years) and all(
            len(parts) in (1, 2) and parts[:: -1 if place else 1][1:] in ([], [1]) for parts in others
        ):
            return [(number, parts[-1 if place else 0]) for number, parts in zip(years, others)]
    return None


def _days_that_exist(name: str, cells: Iterable[tuple[int, str, int, int, int, str]]) -> Iterator[Reading]:
    """A matrix has cells for 30 February too. Rain in one means that the columns have slipped."""
    for number, gauge, year, month, day, text in cells:
        if not 1 <= month <= 12:
            raise _misfit(name, number)
        if day <= calendar.monthrange(year, month)[1]:
            yield number, gauge, f"{year}-{month:02}-{day:02}", text
        elif re.search(r"[1-8]", text) and not re.match(r"\s*(-|327|99)", text):
            raise InputError(
                tr(
                    "{table}, row {number} has rain on {date}, which does not exist. Check that no cell has slipped.",
                    table=name,
                    number=number,
                    date=f"{year}-{month:02}-{day:02}",
                )
            )


def _row_a_month(lines: Lines, name: str, station: str | None) -> RainTable | None:
    start = next((at for at, (_, cells) in enumerate(lines[:_HEAD_ROWS]) if _day_columns(cells)), None)
    if start is None:
        return None
    table = only_rain_rows(table_from(lines[start:], name))
    months, gauges = _months_of_rows(table), table.texts(named_gauge_column(table, ColumnSettings(station=station)))
    if months is None:
        return None
    # Brazil's Hidroweb gives a month raw, as level 1, and again checked, as level 2.
    levels = table.texts(table.find("NivelConsistencia"))
    best: dict[tuple[str, tuple[int, int]], str] = {}
    for level, gauge, month in zip(levels, gauges, months):
        best[gauge, month] = max(level, best.get((gauge, month), ""))
    days = [table.texts(column) for column in _day_columns(table.without_units or table.headers)]
    cells = (
        (table.row_numbers[row], gauges[row], *months[row], day, texts[row])
        for row in range(len(table))
        if levels[row] == best[gauges[row], months[row]]
        for day, texts in enumerate(days, 1)
    )
    return _reshaped(name, tr("a row for each month"), _days_that_exist(name, cells))


def _first_month_column(cells: list[str]) -> int | None:
    months = [month_named(cell) for cell in cells]
    return next((at for at in range(1, len(cells) - 11) if months[at : at + 12] == list(range(1, 13))), None)


def _column_a_month(lines: Lines, name: str, station: str | None) -> RainTable | None:
    """A yearbook's page: days down and months across, with the year in a title or a column. Pages may follow one another."""
    start = next((at for at, (_, cells) in enumerate(lines[:_HEAD_ROWS]) if _first_month_column(cells)), None)
    if start is None:
        return None
    header = lines[start][1]
    first = _first_month_column(header) or 1
    labels = Table(name, header[:first], [], [])
    day_column, year_column = labels.find(*DAY_COLUMNS), labels.find(*YEAR_COLUMNS)
    day_column = first - 1 if day_column is None else day_column
    below = [tidy(cells[day_column]) for _, cells in lines[start + 1 :] if len(cells) > day_column]
    if below and all(_YEAR.fullmatch(text.removesuffix("年")) for text in below[:3]):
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
            titled = next((int(found) for found in _YEAR.findall(_NOT_A_YEAR.sub("", " ".join(row)))), titled)
            if at >= start and _first_month_column(written):
                year = titled
            if at > start and written != header:
                skipped.append(number)
            continue
        if year_column is not None and _YEAR.fullmatch(row[year_column]):
            year = int(row[year_column])
        if year is None:
            raise InputError(
                tr(
                    "{table} has a column for each month, but names no year. Write it in a title above them, or in a year column.",
                    table=name,
                )
            )
        gauge = "" if gauge_column is None else row[gauge_column]
        cells += [(number, gauge, year, month, int(day), row[first + month - 1]) for month in range(1, 13)]
    if skipped:
        warn(
            tr("Rows of {table} that hold a total or a remark are left out: {rows}.", table=name, rows=listing(skipped))
        )
    return _reshaped(name, tr("a column for each month"), _days_that_exist(name, cells))


def _without_header(lines: Lines, name: str) -> RainTable | None:
    """Rows that begin with the data. Their columns are named by position."""
    heads = [cells for _, cells in lines[:_HEAD_ROWS]]
    if len(heads) < 2 or len(heads[0]) < 2 or len(heads[0]) != len(heads[1]):
        return None
    # A preamble may hold dates or numbers too, but a header follows it.
    dated = any(all(map(is_date, pair)) for pair in zip(*heads[:2]))
    has_header = any(not re.search(r"\d", "".join(cells)) for cells in heads)
    if has_header or not (dated or all(re.fullmatch(r"[-+\d.,\s]*", cell) for cell in heads[0])):
        return None
    note(tr("{table} has no header, so its columns are numbered from 1.", table=name))
    return RainTable(table_from([(0, [str(column + 1) for column in range(len(heads[0]))]), *lines], name))


def as_readings(source: TableFile | Table, station: str | None) -> RainTable:
    """`station` is the user's name for the gauges' column."""
    if isinstance(source, Table):
        is_matrix = _day_columns(source.headers) or _first_month_column(source.headers)
        rows = zip(source.row_numbers, source.rows if is_matrix else ())
        lines = [(0, source.headers), *((number, [as_text(cell) for cell in row]) for number, row in rows)]
        return (
            _row_a_month(lines, source.name, station)
            or _column_a_month(lines, source.name, station)
            or RainTable(source)
        )
    for layout in (_swat_plus, _swat, _swat_gauge, _cma_daily):
        if found := layout(source):
            return found
    for reshape in (_row_a_month, _column_a_month):
        if found := reshape(source.lines, source.name, station):
            return found
    return _without_header(source.lines, source.name) or RainTable(source.table())

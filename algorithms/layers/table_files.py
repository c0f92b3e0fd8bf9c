"""The one reader for CSV files and spreadsheets, however they were saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal

from ..errors import InputError
from ..journal import note, warn
from ..language import listing, tr
from .gdal_calls import checked, gdal_calls
from .table import Table, header_key, tidy

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_TOTALS = ("total", "totals", "subtotal", "grandtotal", "sum", "合计", "总计", "小计", "汇总")
_HEADER_SEARCH_ROWS = 60
Rows = list[tuple[int, list[str]]]


def is_chinese(data: bytes) -> bool:
    """Accented Latin letters also decode as GB18030, but to characters that nobody uses."""
    try:
        foreign = [character for character in data.decode("gb18030") if not character.isascii()]
    except UnicodeDecodeError:
        return False
    common = sum(len(character.encode("gb2312", "ignore")) == 2 or character in "\ufeffµ²³" for character in foreign)
    return bool(foreign) and common >= 0.7 * len(foreign)


def encoding_of(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if data[:200].count(0) > len(data[:200]) // 5:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "gb18030" if is_chinese(data) else "cp1252"
    return "utf-8"


def read_table(path: Path, name: str, expected: Sequence[str], sheet: str | None = None) -> Table:
    """`expected` holds column names that mark the header row among any titles above it."""
    marks = {header_key(column) for column in expected}
    unreadable = tr("{table} cannot be read. Save it as CSV or XLSX.", table=name)
    try:
        data = path.read_bytes()
        is_sheet = path.suffix.lower() in SHEET_SUFFIXES
        rows = _sheet_rows(path, name, sheet, marks, unreadable) if is_sheet else _text_rows(data, name, marks)
    except (OSError, csv.Error) as error:
        raise InputError(f"{unreadable} ({error})") from None
    if len(rows) < 2:
        raise InputError(tr("{table} has no rows below its header.", table=name))
    start = _header_row(rows, marks)[1]
    headers = [cell.strip().lstrip("#").strip() for cell in rows[start][1]]
    full_width = len(headers)
    while headers and not headers[-1]:
        headers.pop()
    body = [(line, cells) for line, cells in rows[start + 1 :] if cells != rows[start][1]]
    skipped = {line for line, cells in body if _is_not_data(cells)}
    if skipped:
        warn(
            tr(
                "Rows of {table} that hold a total or a remark are left out: {rows}.",
                table=name,
                rows=listing(sorted(skipped)),
            )
        )
    body = [(line, cells) for line, cells in body if line not in skipped]
    if not body:
        raise InputError(tr("{table} has no rows below its header.", table=name))
    for line, cells in body:
        if any(cell.strip() for cell in cells[full_width:]):
            raise InputError(
                tr(
                    "{table}, row {number} has more cells than the header. Quote any text or decimal that holds the separator.",
                    table=name,
                    number=line,
                )
            )
    padding = [""] * len(headers)
    return Table(name, headers, [(cells + padding)[: len(headers)] for _, cells in body], [line for line, _ in body])


def _is_not_data(cells: list[str]) -> bool:
    """A site may be called #1, so a remark is a lone cell or has a space after its mark."""
    first, *others = (cell.strip() for cell in cells if cell.strip())
    return header_key(first) in _TOTALS or first.startswith("# ") or (first.startswith(("#", "```")) and not others)


def _header_row(rows: Rows, marks: set[str]) -> tuple[tuple[int, int], int]:
    """The row with most expected names, and its score. Without any, the first of the fullest rows."""
    scores = [
        (len({header_key(cell) for cell in cells} & marks), sum(bool(cell.strip()) for cell in cells))
        for _, cells in rows[:_HEADER_SEARCH_ROWS]
    ]
    if not scores:
        return (0, 0), 0
    widest = max(width for _, width in scores)
    # A title such as "Date: 2005" has an expected name too, but is narrow or has numbers beside it.
    ranked = [
        (
            hits if width > 1 or widest == 1 else 0,
            width - sum(bool(re.fullmatch(r"[\d.,/\s:-]*\d", cell)) for cell in cells),
        )
        for (hits, width), (_, cells) in zip(scores, rows)
    ]
    best = max(ranked)
    return best, ranked.index(best)


def _text_rows(data: bytes, name: str, marks: set[str]) -> Rows:
    encoding = encoding_of(data)
    if encoding != "utf-8":
        note(tr("{table} is read as {encoding} text.", table=name, encoding=encoding.upper()))
    text = data.decode(encoding, errors="replace").lstrip("\ufeff").rstrip("\x1a\0")
    text = re.sub(r"\r+\n|\r", "\n", text)
    hint = re.match(r'"?sep=(.)"?\n', text)
    separators = [hint.group(1)] if hint else [",", ";", "\t", "|", "，", " "]
    text = "\n" + text[hint.end() :] if hint else text

    def split(part: str, separator: str, strict: bool) -> Rows:
        reader = csv.reader(io.StringIO(part), delimiter=separator, skipinitialspace=True)
        rows, line = [], 1
        for cells in reader:
            if strict and reader.line_num > line and any(cell.count(separator) >= 2 and "\n" in cell for cell in cells):
                raise InputError(
                    tr(
                        "{table}, row {number} opens a quote that swallows the next rows. Close it.",
                        table=name,
                        number=line,
                    )
                )
            if any(cell.strip() for cell in cells):
                rows.append((line, cells))
            line = reader.line_num + 1
        return rows

    def fit(separator: str) -> tuple[bool, bool, int, int]:
        rows = split(text[:20000], separator, False)
        (hits, width), start = _header_row(rows, marks)
        splits = bool(rows) and len(rows[start][1]) > 1
        # Spaces also split any title, so they come last.
        return (
            splits and hits > 0 and separator != " ",
            splits and (separator != " " or hits > 1),
            hits,
            width * (separator != " "),
        )

    return split(text, max(separators, key=fit), True)


def _sheet_rows(path: Path, name: str, sheet: str | None, marks: set[str], unreadable: str) -> Rows:
    as_typed = {
        f"OGR_{kind}_{option}": value
        for kind in ("XLSX", "XLS", "ODS")
        for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    sheets: dict[str, Rows] = {}
    with gdal_calls(unreadable, **as_typed):
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        for layer in (dataset.GetLayer(position) for position in range(dataset.GetLayerCount())):
            if sheet in (None, layer.GetName()):
                rows = [
                    (row.GetFID(), [row.GetFieldAsString(column) for column in range(row.GetFieldCount())])
                    for row in layer
                ]
                sheets[layer.GetName()] = [(line, cells) for line, cells in rows if any(tidy(cell) for cell in cells)]
    filled = [title for title, rows in sheets.items() if rows]
    if not filled:
        return []
    chosen = max(filled, key=lambda title: _header_row(sheets[title], marks)[0][0])
    if len(filled) > 1:
        note(tr("{table} has several sheets; “{sheet}” is used.", table=name, sheet=chosen))
    return sheets[chosen]

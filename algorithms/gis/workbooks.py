"""The cells of a spreadsheet, as text."""

from __future__ import annotations

import datetime
import re
import zipfile
import zlib
from pathlib import Path

from osgeo import gdal

from ..core.journal import checkpoint, note
from ..core.limits import require_room_for_table
from ..core.text import tidy
from ..tables.files import Lines
from .gdal_calls import checked, gdal_calls

DAYS_FROM_1900_TO_1904 = 1462
_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)(.*)")
_XML_BYTES_PER_CELL, _USUAL_COLUMNS = 30, 10
_BROKEN_ZIP = (zipfile.BadZipFile, zlib.error, KeyError, OSError, EOFError)


def counts_from_1904(path: Path) -> bool:
    """Workbooks from older Macs count days from 1904, which GDAL overlooks."""
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            found = re.search(rb"date1904=[\"'](1|true)", archive.read("xl/workbook.xml"))
    except _BROKEN_ZIP:
        return False
    if found:
        note("{file} counts its dates from 1904, and they are read so.", file=path.name)
    return bool(found)


def _with_true_dates(path: Path, lines: Lines) -> Lines:
    with zipfile.ZipFile(path) as archive:
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        typed = {text.decode() for part in parts for text in re.findall(rb"<t[^>]*>(\d{4}/\d\d/\d\d[^<]*)</t>", part)}

    def corrected(cell: str) -> str:
        found = None if cell in typed else _DATE.fullmatch(cell)
        if found is None:
            return cell
        day = datetime.date(*map(int, found.groups()[:3])) + datetime.timedelta(DAYS_FROM_1900_TO_1904)
        return f"{day:%Y/%m/%d}{found.group(4)}"

    return [(number, [corrected(cell) for cell in cells]) for number, cells in lines]


def _require_room(path: Path, name: str) -> None:
    """GDAL would parse a whole sheet before it could be counted."""
    try:
        with zipfile.ZipFile(path) as archive:
            cells = max((entry.file_size for entry in archive.infolist()), default=0) / _XML_BYTES_PER_CELL
    except _BROKEN_ZIP:
        return
    require_room_for_table(name, cells / _USUAL_COLUMNS, _USUAL_COLUMNS)


def read_sheets(path: Path, name: str, only: str | None, unreadable: str) -> dict[str, Lines]:
    """The sheets that hold something, by title."""
    _require_room(path, name)
    as_typed = {
        f"OGR_{kind}_{option}": value
        for kind in ("XLSX", "XLS", "ODS")
        for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    sheets: dict[str, Lines] = {}
    with gdal_calls(unreadable, **as_typed) as failures:
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        for layer in (dataset.GetLayer(position) for position in range(dataset.GetLayerCount())):
            for row in layer if only in (None, layer.GetName()) else ():
                checkpoint()
                cells = [row.GetFieldAsString(column) for column in range(row.GetFieldCount())]
                if any(map(tidy, cells)):
                    sheets.setdefault(layer.GetName(), []).append((row.GetFID(), cells))
        checked(len(failures))
    return (
        {title: _with_true_dates(path, lines) for title, lines in sheets.items()} if counts_from_1904(path) else sheets
    )

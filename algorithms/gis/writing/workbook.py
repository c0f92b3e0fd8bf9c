"""An XLSX file with a sheet for each table. GDAL's driver has no bold headers, column widths or number formats."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Optional, Union

Cell = Optional[Union[str, float]]

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _RELATIONS = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_NAME, _NARROWEST, _WIDEST = 31, 12, 70
_PLAIN, _HEADER, _THOUSANDS, _WRAPPED = range(4)
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}"><fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
    '<xf fontId="1" applyFont="1" applyAlignment="1"><alignment wrapText="1"/></xf><xf numFmtId="3" applyNumberFormat="1"/>'
    '<xf applyAlignment="1"><alignment wrapText="1" vertical="top"/></xf></cellXfs></styleSheet>'
)


@dataclass(frozen=True)
class Sheet:
    name: str
    source: str  # named below the table
    rows: list[list[Cell]]  # the first is the header
    note: str = ""


def _text(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text))


def _column_name(position: int) -> str:
    return (_column_name(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


def _cell(place: str, value: Cell, text_style: int) -> str:
    """An inline string is never taken for a formula."""
    if isinstance(value, str):
        return f'<c r="{place}" s="{text_style}" t="inlineStr"><is><t xml:space="preserve">{_text(value)}</t></is></c>'
    if value is None:
        return ""
    return f'<c r="{place}" s="{_THOUSANDS if abs(value) >= 1000 else _PLAIN}"><v>{value!r}</v></c>'


def _width(values: Sequence[Cell]) -> int:
    """In characters, of which a Chinese one takes two. The header may wrap."""
    lengths = [
        sum(1 if letter.isascii() else 2 for letter in value) if isinstance(value, str) else 0 for value in values
    ]
    return min(max(_NARROWEST, lengths[0] // 2 + 4, *(length + 2 for length in lengths[1:])), _WIDEST)


def _worksheet(sheet: Sheet) -> str:
    widths = "".join(
        f'<col min="{at}" max="{at}" width="{_width(values)}" customWidth="1"/>'
        for at, values in enumerate(zip(*sheet.rows), 1)
    )
    rows: list[tuple[list[Cell], int]] = [(row, _WRAPPED if at else _HEADER) for at, row in enumerate(sheet.rows)]
    rows += [([text], _PLAIN) for text in (None, sheet.note, sheet.source) if text != ""]
    data = "".join(
        f'<row r="{number}">{"".join(_cell(f"{_column_name(at)}{number}", value, style) for at, value in enumerate(row))}</row>'
        for number, (row, style) in enumerate(rows, 1)
    )
    frozen = '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
    return f'<worksheet xmlns="{_MAIN}">{frozen}<cols>{widths}</cols><sheetData>{data}</sheetData></worksheet>'


def _relations(targets: Sequence[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{entries}</Relationships>'


def write_workbook(path: Path, sheets: Sequence[Sheet]) -> None:
    """The sheets are numbered, which also keeps their names apart."""
    files = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    names = (
        re.sub(r"[\[\]:*?/\\']", " ", f"{at} {sheet.name}")[:_LONGEST_NAME].strip()
        for at, sheet in enumerate(sheets, 1)
    )
    listed = "".join(f'<sheet name="{_text(name)}" sheetId="{at}" r:id="rId{at}"/>' for at, name in enumerate(names, 1))
    kinds = {"workbook.xml": "sheet.main", "styles.xml": "styles"} | dict.fromkeys(files, "worksheet")
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        + "".join(f'<Override PartName="/xl/{file}" ContentType="{_TYPE}.{kind}+xml"/>' for file, kind in kinds.items())
        + "</Types>",
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relations([*(("worksheet", file) for file in files), ("styles", "styles.xml")]),
        "xl/styles.xml": _STYLES,
        **{f"xl/{file}": _worksheet(sheet) for file, sheet in zip(files, sheets)},
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}')

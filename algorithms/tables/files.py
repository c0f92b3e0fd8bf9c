"""The one reader for CSV files and spreadsheets, however they were saved."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Callable, Optional

from ..core.errors import InputError
from ..core.journal import checkpoint, note, warn
from ..core.language import listing, tr
from ..core.limits import require_room_for_table
from ..core.text import header_key, tidy
from .encodings import decoded
from .table import BLANKS, Table, as_text

Lines = list[tuple[int, list[str]]]  # each row's number, and its cells
# From a path, its name in messages, the sheet that is wanted and the message for a damaged file.
SheetReader = Callable[[Path, str, Optional[str], str], dict[str, Lines]]

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".pcp", ".cli", ".rdb")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_TOTALS = ("total", "totals", "subtotal", "grandtotal", "sum", "合计", "总计", "小计", "汇总")
_LIMITS_ROW = re.compile(r".{1,12}类(?:水质?)?(?:标准|标准值|标准限值|限值)|标准值|标准限值")
_HEADER_SEARCH_ROWS = 60
_SAMPLE_BYTES = 1 << 20
_MEASURE = r"(?:[mckdh]?m[23]?|[mμunk]?g|[mμ]?l|t|ha|in(?:ch(?:es)?)?|ft|°?[cf]|deg\s?[cf]|h|hr|min|s|d|day|a|yr|year|pp[mb]|毫米|米|公顷|亩|吨|平方(?:米|公里|千米))(?:\^?-[123])?"
_UNIT = re.compile(rf"(?:[x×*]?\s*(?:0\.1|10\^?\d|10+|[万千])\s*)?{_MEASURE}(?:[/·.\s]+{_MEASURE})*|%")
_SPELLINGS = {
    "mm": ("毫米",),
    "ha": ("hm2", "公顷"),
    "km2": ("平方公里", "平方千米"),
    "m2": ("平方米",),
    "kg": (),
    "t": ("吨",),
}
_FORMAT = re.compile(r"units?|单位|text|date|utc|[ymdhs]{2,4}(?:[-/.: ]*[ymdhs]{2,4})+|\d+[sdn]")


class TableFile:
    """A file's text or cells, before any row is taken for the header. `expected` column names help to find that."""

    def __init__(
        self,
        path: Path,
        name: str,
        expected: Sequence[str],
        sheet: str | None,
        read_sheets: SheetReader,
        encoding: str | None = None,
    ) -> None:
        self.name = name
        self._path = path
        self._sheet = sheet
        self._read_sheets = read_sheets
        self._encoding = encoding
        self.marks = {header_key(column) for column in expected}
        self._unreadable = tr("{table} cannot be read. Save it as CSV or XLSX.", table=name)
        self._is_sheet = path.suffix.lower() in SHEET_SUFFIXES
        self._kept: Sequence[int] = ()

    def beside(self, file_name: str) -> TableFile:
        """Another file in the same folder."""
        path = self._path.with_name(Path(file_name).name or "_")
        if not path.is_file():
            raise InputError(
                "{table} lists {file}, which is not in its folder. Put it there.", table=self.name, file=file_name
            )
        return TableFile(path, f"{self.name}, {path.name}", (), None, self._read_sheets, self._encoding)

    def first_line(self) -> list[str]:
        """Its cells, as far as they are ASCII, without reading the rest. For an export whose header is fixed."""
        with suppress(OSError), self._path.open(encoding="ascii", errors="ignore") as file:
            return (
                []
                if self._is_sheet
                else [cell.strip('"\n') for cell in re.split("[,;\t]", file.readline(_SAMPLE_BYTES))]
            )
        return []

    def keep_only(self, columns: Sequence[int]) -> None:
        """Before it is read. A portal's export has a hundred columns that would only fill the memory."""
        self._kept = columns

    @cached_property
    def text(self) -> str:
        """Empty for a spreadsheet."""
        if self._is_sheet:
            return ""
        try:
            self._require_room()
            data = self._path.read_bytes()
        except OSError as error:
            raise InputError(f"{self._unreadable} ({error})") from None
        text = decoded(data, self.name, self._encoding).lstrip("\ufeff").rstrip("\x1a\0")
        checkpoint()
        return re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text

    def _require_room(self) -> None:
        with self._path.open("rb") as file:
            sample = file.read(_SAMPLE_BYTES)
        lines = max(sample.count(b"\n"), sample.count(b"\r"), 1)
        separators = max(*map(sample.count, (b",", b";", b"\t", b"|")), len(sample.split()) - lines)
        size = self._path.stat().st_size
        columns = len(self._kept) or 1 + separators / lines
        require_room_for_table(self.name, lines * size / (len(sample) or 1), columns, 3 * size if self._kept else 0)

    @cached_property
    def sheets(self) -> dict[str, Lines]:
        """By title. A text file has none."""
        return self._read_sheets(self._path, self.name, self._sheet, self._unreadable) if self._is_sheet else {}

    @cached_property
    def lines(self) -> Lines:
        """The rows that hold something."""
        if not self._is_sheet:
            try:
                return _text_rows(self.text, self.name, self.marks, self._kept)
            except csv.Error as error:
                raise InputError(f"{self._unreadable} ({error})") from None
        sheets = self.sheets
        if not sheets:
            return []
        chosen = max(sheets, key=lambda title: _header_row(sheets[title], self.marks)[0][0])
        if len(sheets) > 1:
            note("{table} has several sheets; “{sheet}” is used.", table=self.name, sheet=chosen)
        return sheets[chosen]

    def table(self) -> Table:
        return table_from(self.lines[self.header_among(self.lines) :], self.name)

    def header_among(self, lines: Lines) -> int:
        return _header_row(lines, self.marks)[1]


def table_from(lines: Lines, name: str) -> Table:
    """The first of `lines` is the header."""
    empty = InputError("{table} has no rows below its header.", table=name)
    if len(lines) < 2:
        raise empty
    written = lines[0][1]
    # The first # makes a comment of the header. In a yearbook, a later one marks a part of the column before it.
    headers = [as_text(cell if column else cell.strip().lstrip("#")) for column, cell in enumerate(written)]
    while headers and not headers[-1]:
        headers.pop()
    units = _units_in(lines[1][1])
    rows, numbers, skipped = [], [], []
    for number, cells in lines[2 if units else 1 :]:
        checkpoint()
        if _is_not_data(cells):
            skipped.append(number)
        elif any(cell.strip() for cell in cells[len(written) :]):
            raise InputError(
                "{table}, row {number} has more cells than the header. Quote any text or decimal that holds the separator.",
                table=name,
                number=number,
            )
        elif cells != written:
            rows.append(cells if len(cells) == len(headers) else (cells + [""] * len(headers))[: len(headers)])
            numbers.append(number)
    if skipped:
        warn("Rows of {table} that hold a total or a remark are left out: {rows}.", table=name, rows=listing(skipped))
    if not rows:
        raise empty
    if not units:
        return Table(name, headers, rows, numbers)
    for header, unit in zip(headers, units):
        named, stated = header.casefold().rpartition("_")[2], header_key(re.split(r"[/·]", unit)[0])
        if named in _SPELLINGS and stated and stated not in (named, *_SPELLINGS[named]):
            raise InputError(
                "The column {column} of {table} is named for one unit, but the row below says {unit}. Convert it, or rename it.",
                column=header,
                table=name,
                unit=unit,
            )
    full = [
        f"{header} ({unit})"
        if unit
        and not tidy(header).casefold().rstrip(")]").endswith(tuple(mark + tidy(unit).casefold() for mark in "_ (["))
        else header
        for header, unit in zip(headers, units + [""] * len(headers))
    ]
    note(
        "Row {number} of {table} holds units. The columns are: {columns}.",
        number=lines[1][0],
        table=name,
        columns=listing(full, 40),
    )
    return Table(name, full, rows, numbers, without_units=headers)


def _units_in(cells: list[str]) -> list[str]:
    """Each cell's unit, if the row holds nothing but units and formats; else nothing."""
    bare = [cell.strip().strip("()[]（）") for cell in cells]
    keys = [tidy(cell).casefold() for cell in bare]
    filled = [key for key in keys if key not in BLANKS]
    # A lone letter could be a code or a soil group.
    if not any(len(key) > 1 or not key.isascii() or key == "%" for key in filled) or not all(
        _UNIT.fullmatch(key) or _FORMAT.fullmatch(key) for key in filled
    ):
        return []
    return [cell if _UNIT.fullmatch(key) and not _FORMAT.fullmatch(key) else "" for cell, key in zip(bare, keys)]


def _is_not_data(cells: list[str]) -> bool:
    """A site may be called #1, so a remark is a lone cell or has a space after its mark."""
    if cells[0][:1].isdecimal():
        return False
    first, *others = (cell.strip() for cell in cells if cell.strip())
    return (
        header_key(first) in _TOTALS
        or bool(_LIMITS_ROW.fullmatch(header_key(first)))
        or first.startswith("# ")
        or (first.startswith(("#", "```")) and not others)
    )


def _header_row(rows: Lines, marks: set[str]) -> tuple[tuple[int, int], int]:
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


def _text_rows(text: str, name: str, marks: set[str], kept: Sequence[int]) -> Lines:
    hint = re.match(r'"?sep=(.)"?\n', text)
    separators = [hint.group(1)] if hint else [",", ";", "\t", "|", "，", " "]
    text = "\n" + text[hint.end() :] if hint else text

    physical_lines = cache(lambda: io.StringIO(text).readlines())

    def split(part: str, separator: str, strict: bool) -> Lines:
        reader = csv.reader(
            (found[0] for found in re.finditer(".*\n|.+", part)), delimiter=separator, skipinitialspace=True
        )
        rows: Lines = []
        line, width = 1, 0
        for cells in reader:
            checkpoint()
            if (
                strict
                and reader.line_num > line
                and not _closes_its_quotes(physical_lines()[line - 1 : reader.line_num], separator)
            ):
                raise InputError(
                    "{table}, row {number} opens a quote that swallows the next rows. Close it.",
                    table=name,
                    number=line,
                )
            width = width or len(cells)
            if kept and strict and len(cells) <= width:
                cells = [cells[column] if column < len(cells) else "" for column in kept]
            if any(cell.strip() for cell in cells):
                rows.append((line, cells))
            line = reader.line_num + 1
        return rows

    def fit(separator: str) -> tuple[bool, bool, int, int, bool]:
        rows = split(text[:20000], separator, False)
        (hits, width), start = _header_row(rows, marks)
        splits = bool(rows) and len(rows[start][1]) > 1
        # Spaces also split any title or long header, but not the rows below those. They come last.
        if splits and separator == " ":
            splits = 2 * max((len(cells) for _, cells in rows[start + 1 :][-3:]), default=0) > len(rows[start][1])
        return (
            splits and hits > 0 and separator != " ",
            splits and (separator != " " or hits > 1),
            hits,
            width * (separator != " "),
            splits,
        )

    return split(text, max(separators, key=fit), True)


def _closes_its_quotes(lines: list[str], separator: str) -> bool:
    """Whether a row over several lines ends each quoted cell at a separator, as a stray quote does not."""
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True

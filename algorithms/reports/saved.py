"""The findings and tables of a report, read back from its page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path

from ..core.errors import InputError
from ..core.language import tr
from ..gis.writing.workbook import Cell, Sheet
from .report import RUN_META

_NUMBER = re.compile(r"-?\d[\d,]*(\.\d+)?(e[+-]\d+)?")


@dataclass
class SavedReport:
    token: str = ""
    title: str = ""  # with the study's name
    heading: str = ""
    findings: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    tables: list[Sheet] = field(default_factory=list)


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.report = SavedReport()
        self._text, self._heading, self._list, self._is_number = "", "", "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, tables = dict(attrs), self.report.tables
        self._text, self._is_number = "", given.get("class") == "number"
        if tag == "meta" and given.get("name") == RUN_META:
            self.report.token = given.get("content") or ""
        elif tag == "ul":
            self._list = given.get("class") or ""
        elif tag == "table":
            note = tr("These are only the first rows; the layer has them all.") if "data-cut" in given else ""
            tables.append(Sheet(self._heading, self.report.title, [], note))
        elif tag == "tr" and tables:
            tables[-1].rows.append([])

    def handle_data(self, data: str) -> None:
        self._text += data

    def handle_endtag(self, tag: str) -> None:
        tables = self.report.tables
        if tag == "title":
            self.report.title = self._text
        elif tag == "h1":
            self.report.heading = self._text
        elif tag == "h2":
            self._heading = self._text
        elif tag == "li" and self._list in ("findings", "warnings"):
            getattr(self.report, self._list).append(self._text)
        elif tag in ("th", "td") and tables and tables[-1].rows:
            tables[-1].rows[-1].append(self._cell())

    def _cell(self) -> Cell:
        if self._text == "–":
            return None
        return float(self._text.replace(",", "")) if self._is_number and _NUMBER.fullmatch(self._text) else self._text


def read_report(path: Path) -> SavedReport:
    reader = _Reader()
    try:
        reader.feed(path.read_text(encoding="utf-8", errors="replace"))
    except OSError as error:
        raise InputError(
            tr("REPORTS: {path} cannot be opened: {reason}. Check the path.", path=path, reason=error.strerror)
        ) from None
    if not reader.report.tables or not reader.report.findings:
        raise InputError(
            tr("REPORTS: {path} is not a report of Nonpoint. Give the HTML file that a run wrote.", path=path)
        )
    return reader.report


def reports_beside(files: Iterable[Path], tokens: Sequence[str]) -> list[SavedReport]:
    """Those of these runs that lie in the folders of these files."""
    found = {}
    for page in sorted({page for file in files for page in file.parent.glob("*.html")}):
        with suppress(InputError):
            report = read_report(page)
            found[report.token] = report
    return [found[token] for token in tokens if token in found]


def workbook_sheets(reports: list[SavedReport]) -> list[Sheet]:
    """The findings of all, and then every table."""
    found: list[list[Cell]] = [[text, report.title] for report in reports for text in report.findings]
    first = Sheet(tr("Findings"), "", [[tr("Findings"), tr("Report")], *found])
    return [first, *(table for report in reports for table in report.tables)]

"""The findings and tables that a report carries as data, for the workbook, the printed maps and the panel."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr, with_labels
from ..gis.writing.workbook import Cell, Sheet
from .legacy import scraped
from .report import Report, ReportTable, RunFacts

DATA_ID = "nonpoint-report"
_DATA = re.compile(rf'<script type="application/json" id="{DATA_ID}">(.*?)</script>', re.DOTALL)


def workbook_cell(cell: Any) -> Cell:
    if isinstance(cell, bool):
        return tr("yes") if cell else tr("no")
    if isinstance(cell, float):
        return float(cell) if math.isfinite(cell) else None
    return cell.item() if isinstance(cell, np.generic) else cell


@dataclass(frozen=True)
class SavedTable:
    name: str
    rows: list[list[Cell]]  # the first is the header
    is_cut: bool


@dataclass(frozen=True)
class SavedReport:
    token: str = ""  # of its run, which that run's layers carry too
    title: str = ""  # with the study's name
    heading: str = ""
    findings: Sequence[str] = ()
    warnings: Sequence[str] = ()
    tables: Sequence[SavedTable] = ()

    @classmethod
    def of(cls, report: Report, facts: RunFacts) -> SavedReport:
        tables = [
            SavedTable(part.name, [list(map(workbook_cell, row)) for row in (part.headers, *part.rows)], part.is_cut)
            for part in report.parts
            if isinstance(part, ReportTable)
        ]
        return cls(
            token=facts.mark.token,
            title=" – ".join(filter(None, (report.title, facts.mark.study))),
            heading=report.title,
            findings=[with_labels(text, facts.labels) for text in report.findings],
            warnings=[with_labels(text, facts.labels) for text in facts.warnings],
            tables=tables,
        )


def read_report(path: Path) -> SavedReport:
    try:
        page = path.read_text(encoding="utf-8", errors="replace")
    except OSError as error:
        raise InputError(
            "[REPORTS]: {path} cannot be opened: {reason}. Check the path.", path=path, reason=error.strerror
        ) from None
    with suppress(ValueError, TypeError, KeyError):
        data = json.loads(found[1]) if (found := _DATA.search(page)) else scraped(page)
        if data["tables"] and data["findings"]:
            return SavedReport(**data | {"tables": [SavedTable(**table) for table in data["tables"]]})
    raise InputError("[REPORTS]: {path} is not a report of Nonpoint. Give the HTML file that a run wrote.", path=path)


def reports_beside(files: Iterable[Path], tokens: Sequence[str]) -> list[SavedReport]:
    """Those of these runs that lie in the folders of these files."""
    found = {}
    for page in sorted({page for file in files for page in file.parent.glob("*.html")}):
        with suppress(InputError):
            report = read_report(page)
            found[report.token] = report
    return [found[token] for token in tokens if token in found]


def captions_of(reports: Iterable[SavedReport]) -> dict[str, tuple[str, Sequence[str]]]:
    """For the printed maps."""
    return {report.token: (report.heading, report.findings) for report in reports if report.token}


def workbook_sheets(reports: Sequence[SavedReport]) -> list[Sheet]:
    """The findings of all, and then every table with a last column that names its report."""
    findings: list[list[Cell]] = [[text, report.title] for report in reports for text in report.findings]
    sheets = [Sheet(tr("Findings"), [[tr("Findings"), tr("Report")], *findings])]
    for report in reports:
        for table in report.tables:
            remarks = [tr("Report"), report.title]
            if table.is_cut:
                remarks.append(tr("These are only the first rows; the layer has them all."))
            last_column = chain(remarks, repeat(None))
            sheets.append(Sheet(table.name, [[*row, remark] for row, remark in zip(table.rows, last_column)]))
    return sheets

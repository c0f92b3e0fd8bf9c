"""A report as one self-contained HTML page. The templates escape every text."""

from __future__ import annotations

from dataclasses import asdict
from functools import cache, partial
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..core.language import figure, tr, with_labels
from ..core.numbers import to_figures
from ..readers.builtin import RESOURCES
from .agreement import draw_agreement
from .calendar import draw_calendar
from .charts import draw_bars, draw_lines, draw_scatter
from .pictures import AgreementChart, BarChart, CalendarChart, LineChart, ScatterChart
from .report import Report, ReportTable, Rounded, RunFacts
from .saved import DATA_ID, SavedReport, workbook_cell


@cache
def _templates() -> Environment:
    loader = FileSystemLoader(str(RESOURCES / "templates"))
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


def _printed(cell: Any) -> str:
    if isinstance(cell, Rounded):
        return figure(float(to_figures(float(cell), cell.figures)))
    if isinstance(cell, float):
        return figure(cell)
    return "–" if cell is None else str(workbook_cell(cell))


def _text_columns(table: ReportTable) -> list[bool]:
    return [any(isinstance(row[at], str) for row in table.rows) for at in range(len(table.headers))]


def svg_of(chart: BarChart | LineChart | ScatterChart | AgreementChart | CalendarChart) -> str:
    if isinstance(chart, CalendarChart):
        drawing = draw_calendar(chart)
    elif isinstance(chart, AgreementChart):
        drawing = draw_agreement(chart)
    elif isinstance(chart, LineChart):
        drawing = draw_lines(chart)
    else:
        drawing = draw_bars(chart) if isinstance(chart, BarChart) else draw_scatter(chart)
    return str(_templates().get_template("drawing.svg").render(drawing=drawing))


def page_of(report: Report, facts: RunFacts) -> str:
    """The page also carries its findings and tables as JSON, from which `export` makes a workbook."""
    saved = SavedReport.of(report, facts)
    page = (
        _templates()
        .get_template("report.html")
        .render(
            report=report,
            saved=saved,
            data=asdict(saved),
            data_id=DATA_ID,
            facts=facts,
            words={"language": tr("en"), "findings": tr("Findings"), "north": tr("North is up")},
            kind_of=lambda part: type(part).__name__,
            with_labels=partial(with_labels, labels=facts.labels),
            printed=_printed,
            text_columns=_text_columns,
            svg_of=svg_of,
        )
    )
    return str(page)

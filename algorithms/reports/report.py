"""A report as data: findings, and then headings, text, tables, charts and maps. `page.py` makes HTML of it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ..core.language import tr
from ..core.numbers import Columns
from ..display.fields import Aliases
from ..display.units import unit_in
from ..gis.landmarks import Landmarks
from ..gis.site import Site
from ..gis.writing.marks import RunMark
from ..readers.services import Service
from .findings import Findings
from .maps import MapLayer, Relief, map_figure
from .parts import (
    APPENDIX,
    AS_GIVEN,
    FURTHER,
    IN_HEADERS,
    IN_ROWS,
    LEFT_OUT,
    Bullets,
    Figure,
    Part,
    Placed,
    ReportTable,
    Rounded,
    Text,
)
from .pictures import Picture

_MOST_KEPT_ROWS = 2000
_OF_CHINESE_STANDARDS = ("LIMIT_CLASS", "WATER_BODY")
SCREENING = tr("This is a screening tool. Confirm its findings in the field before committing money.")


def rounded_to(values: Iterable[float], figures: int) -> list[Rounded]:
    return [Rounded(value, figures) for value in values]


def rounded(columns: Columns, figures: int = 3, by_pollutant: Mapping[str, int] | None = None) -> Columns:
    """The fields of a pollutant take the figures that `by_pollutant` has for its stem."""
    found = dict(columns)
    for name, values in columns.items():
        if values.dtype.kind == "f":
            stem = name.removeprefix("d_").partition("_")[0]
            found[name] = np.array(
                rounded_to(np.ma.filled(values, np.nan), (by_pollutant or {}).get(stem, figures)), object
            )
    return found


@dataclass(frozen=True)
class RunFacts:
    """What a reader needs in order to trust and repeat a run."""

    inputs: Sequence[tuple[str, str, str]]  # label, name, value
    parameters: Sequence[tuple[str, str, str]]
    notes: Sequence[str]
    warnings: Sequence[str]
    versions: str
    command: str
    mark: RunMark
    circumstances: Sequence[str]
    labels: Mapping[str, str]  # of the parameters, by id
    credited: Sequence[Service]
    algorithm: str  # its id
    units: str  # their system
    uses_chinese_standards: bool


class Report:
    def __init__(
        self,
        title: str,
        limits: Sequence[str],
        aliases: Aliases | None = None,
        chapter: str = FURTHER,
        currency: str = "",
        is_yearly: bool = False,
    ) -> None:
        """`limits` are those of the method. Its parts go to this `chapter` of the study's document, unless a heading names another."""
        self.title, self.limits, self.currency = title, limits, currency
        self.findings = Findings(())
        self.placed: list[Placed] = []
        self.landmarks: Landmarks | None = None
        self.chapter = self._usual_chapter = chapter  # of the parts that follow
        self._aliases, self._is_yearly = (aliases or Aliases()).by_field(), is_yearly
        self._heading = title
        self._relief: Relief | None = None

    def _add(self, part: Part) -> None:
        self.placed.append(Placed(part, self.chapter, self._heading))

    def heading(self, text: str, chapter: str | None = None) -> None:
        self._heading, self.chapter = text, self._usual_chapter if chapter is None else chapter
        self._add(Text("heading", text))

    def paragraph(self, text: str) -> None:
        self._add(Text("paragraph", text))

    def bullets(self, texts: Sequence[str]) -> None:
        self._add(Bullets(texts))

    def figure(self, picture: Picture, caption: str) -> None:
        self._add(Figure(picture, caption))

    def map(
        self,
        layers: Sequence[MapLayer],
        site: Site,
        caption: str,
        focus: QgsRectangle | None = None,
        without: Collection[str] = (),
    ) -> None:
        """Over the basin's relief, and under its landmarks. It may do `without` some kinds, which the layers show themselves."""
        self.landmarks = site.landmarks
        if self._relief is None or self._relief.heights is not site.relief:
            self._relief = Relief(site.relief)
        self.figure(map_figure(layers, self._relief, focus, site.landmarks.without(without)), caption)

    def table(
        self,
        columns: Mapping[str, np.ndarray],
        names: Sequence[str] | None = None,
        rows: np.ndarray | None = None,
        most: int = 30,
        one_subject: bool = False,
        title: str = "",
    ) -> None:
        """The fields of `names` under their aliases, in the order of `rows`. Only the first `most` rows are printed."""
        shown = {name: columns[name] if rows is None else columns[name][rows] for name in names or columns}
        count, fields = len(next(iter(shown.values()))), list(shown)
        # Loads of different pollutants need not share a unit.
        subjects = [
            name.removeprefix("d_").partition("_")[0] * (unit_in(self._aliases[name]) == "kg" and not one_subject)
            for name in shown
        ]
        table = ReportTable(
            name=title or self._heading,
            headers=[self._aliases[name] for name in shown],
            rows=list(zip(*(values[:_MOST_KEPT_ROWS].tolist() for values in shown.values()))),
            printed_rows=most,
            is_cut=count > _MOST_KEPT_ROWS,
            subjects=subjects,
            is_yearly=self._is_yearly,
            size_column=fields.index("size") if ("size", "unit") in zip(fields, fields[1:]) else None,
        )
        self._add(table)
        if count > most:
            self.paragraph(
                tr(
                    "The first {most} of {count} {count|row|rows} are shown; the layer has them all.",
                    most=most,
                    count=count,
                )
            )

    def grid(
        self,
        headers: Sequence[str],
        rows: Sequence[Sequence[Any]],
        title: str = "",
        units: str = IN_HEADERS,
        is_yearly: bool = True,
    ) -> None:
        """A table that is not made of an output's fields. In a report of a year, one that is not may say so."""
        self._add(
            ReportTable(title or self._heading, headers, rows, units=units, is_yearly=self._is_yearly and is_yearly)
        )

    def grid_by_rows(
        self, headers: Sequence[str], rows: Sequence[tuple[str, Sequence[float]]], title: str = ""
    ) -> None:
        """For rows whose labels carry the unit."""
        self.grid(headers, [(label, *values) for label, values in rows], title, IN_ROWS)

    def complete(self, findings: Findings, facts: RunFacts) -> None:
        """Add what every report starts and ends with. The document gathers the lists from all its runs in its own way."""
        self.findings = findings
        self.heading(tr("Limits of the method"), LEFT_OUT)
        self.bullets([*findings.caveats[1:], SCREENING, *self.limits])
        self.heading(tr("Warnings and assumptions"), LEFT_OUT)
        self._add(Bullets(facts.warnings, are_warnings=True))
        self.bullets(facts.notes)
        # The document may show this table in other units than the run's.
        unlisted = ("UNITS", *(() if facts.uses_chinese_standards else _OF_CHINESE_STANDARDS))
        settings = [row for row in facts.parameters if row[1] not in unlisted]
        for title, entries in ((tr("Inputs"), facts.inputs), (tr("Parameters"), settings)):
            if entries:
                self.heading(title, APPENDIX)
                self.grid([tr("Meaning"), tr("Name"), tr("Value")], entries, units=AS_GIVEN)
        if facts.credited:
            self.heading(tr("Credits for the data"), APPENDIX)
            credits = [(service.name, service.licence, service.credit) for service in facts.credited]
            self.grid([tr("Dataset"), tr("Licence"), tr("Acknowledgement")], credits, units=AS_GIVEN)
        self.heading(tr("To repeat this run"), LEFT_OUT)
        self.paragraph(facts.versions)
        self._add(Text("command", facts.command))

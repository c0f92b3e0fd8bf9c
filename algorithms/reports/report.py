"""One self-contained HTML page. Every text is escaped here; only figures arrive as markup."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from itertools import zip_longest
from typing import Any

import numpy as np

from ..core.language import figure, tr
from ..display.fields import Aliases
from ..gis.writing.marks import RunMark
from ..readers.builtin import RESOURCES
from .units import in_fitting_unit, unit_in

RUN_META = "nonpoint-run"
_MOST_KEPT_ROWS, _MOST_ROOMY_COLUMNS = 2000, 8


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


class Report:
    def __init__(self, title: str, aliases: Aliases | None = None) -> None:
        self._title = title
        self._aliases = (aliases or Aliases()).by_field()
        self._parts: list[str] = []
        self.found: Sequence[str] = ()

    def findings(self, sentences: Sequence[str]) -> None:
        self.found = sentences
        self.heading(tr("Findings"))
        self.bullets(sentences, "findings")

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def bullets(self, texts: Sequence[str], kind: str = "") -> None:
        self._parts.append(f'<ul class="{kind}">{"".join(f"<li>{escape(text)}</li>" for text in texts)}</ul>')

    def figure(self, markup: str, caption: str) -> None:
        self._parts.append(f"<figure>{markup}<figcaption>{escape(caption)}</figcaption></figure>")

    def table(
        self,
        columns: Mapping[str, np.ndarray],
        names: Sequence[str] | None = None,
        rows: np.ndarray | None = None,
        most: int = 30,
    ) -> None:
        """Fields by their aliases: those of `names`, in the order of `rows`."""
        shown = {name: columns[name] if rows is None else columns[name][rows] for name in names or columns}
        count = len(next(iter(shown.values())))
        subjects = [
            name.removeprefix("d_").partition("_")[0] if unit_in(self._aliases[name]) == "kg" else "" for name in shown
        ]
        rows_kept = zip(*(values[:_MOST_KEPT_ROWS].tolist() for values in shown.values()))
        self.grid([self._aliases[name] for name in shown], list(rows_kept), most, count > _MOST_KEPT_ROWS, subjects)
        if count > most:
            self.paragraph(
                tr("The first {most} of {count} rows are shown; the layer has them all.", most=most, count=count)
            )

    def grid(
        self,
        headers: Sequence[str],
        rows: Sequence[Sequence[Any]],
        most: int | None = None,
        is_cut: bool = False,
        subjects: Sequence[str] = (),
    ) -> None:
        """Rows beyond `most` are in the page for the workbook, but not shown. `is_cut` says that there were yet more.

        Columns of one unit keep one unit, so that they can be compared, unless their `subjects` differ.
        """
        columns = [[row[at] for row in rows] for at in range(len(headers))]
        kinds = list(zip_longest(map(unit_in, headers), subjects))
        fitted = [
            in_fitting_unit(
                header, own, [value for values, other in zip(columns, kinds) if other == kind for value in values]
            )
            for header, own, kind in zip(headers, columns, kinds)
        ]
        is_text = [any(isinstance(value, str) for value in values) for _, values in fitted]

        def line(tag: str, values: Sequence[Any]) -> str:
            cells = (
                f'<{tag} class="{"text" if text else "number"}">{escape(_cell(value))}</{tag}>'
                for value, text in zip(values, is_text)
            )
            return f"<tr>{''.join(cells)}</tr>"

        lines = [line("td", row) for row in zip(*(values for _, values in fitted))]
        head, shown = line("th", [header for header, _ in fitted]), lines[:most]
        rest = f"<tbody hidden>{''.join(lines[len(shown) :])}</tbody>" if len(shown) < len(lines) else ""
        kind = " data-cut" * is_cut + ' class="wide"' * (len(headers) > _MOST_ROOMY_COLUMNS)
        self._parts.append(f"<table{kind}><thead>{head}</thead><tbody>{''.join(shown)}</tbody>{rest}</table>")

    def grid_by_rows(self, headers: Sequence[str], rows: Sequence[tuple[str, Sequence[float]]]) -> None:
        """For rows whose labels carry the unit."""
        self.grid(headers, [(label, *values) for label, values in (in_fitting_unit(*row) for row in rows)])

    def finish(self, facts: RunFacts, limits: Sequence[str]) -> str:
        for title, entries in ((tr("Inputs"), facts.inputs), (tr("Parameters"), facts.parameters)):
            self.heading(title)
            self.grid([tr("Meaning"), tr("Name"), tr("Value")], entries)
        self.heading(tr("Warnings and assumptions"))
        self.bullets(facts.warnings, "warnings")
        self.bullets(facts.notes)
        self.heading(tr("Limits of the method"))
        self.bullets(
            [tr("This is a screening tool. Confirm its findings in the field before committing money."), *limits]
        )
        self.heading(tr("To repeat this run"))
        self.paragraph(facts.versions)
        self._parts.append(f"<pre>{escape(facts.command)}</pre>")
        study = facts.mark.study
        title = " – ".join(filter(None, (self._title, study)))
        lead = f'<p class="study">{escape(study)}</p>' * bool(study) + f"<h1>{escape(self._title)}</h1>"
        lead += "".join(f'<p class="circumstance">{escape(text)}</p>' for text in facts.circumstances)
        style = (RESOURCES / "report.css").read_text(encoding="utf-8")
        return (
            f'<!DOCTYPE html>\n<html lang="{tr("en")}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
            f'<meta name="{RUN_META}" content="{facts.mark.token}"><title>{escape(title)}</title><style>{style}</style></head><body>\n'
            + "\n".join([lead, *self._parts])
            + "\n</body></html>\n"
        )


def _cell(value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return figure(value) if isinstance(value, float) else str(value)

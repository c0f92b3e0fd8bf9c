"""One self-contained HTML page. Every text is escaped here; only figures arrive as markup."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from ...core.language import figure, tr
from ...readers.builtin import RESOURCES
from ..fields import Aliases


@dataclass(frozen=True)
class RunFacts:
    """What a reader needs in order to trust and repeat a run."""

    inputs: Sequence[tuple[str, str, str]]  # label, name, value
    parameters: Sequence[tuple[str, str, str]]
    notes: Sequence[str]
    warnings: Sequence[str]
    versions: str
    command: str


class Report:
    def __init__(self, title: str, aliases: Aliases | None = None) -> None:
        self._title = title
        self._aliases = (aliases or Aliases()).by_field()
        self._parts = [f"<h1>{escape(title)}</h1>"]

    def findings(self, sentences: Sequence[str]) -> None:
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
        self.grid(
            [self._aliases[name] for name in shown], list(zip(*(values[:most].tolist() for values in shown.values())))
        )
        if count > most:
            self.paragraph(
                tr("The first {most} of {count} rows are shown; the layer has them all.", most=most, count=count)
            )

    def grid(self, headers: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
        is_text = [any(isinstance(row[column], str) for row in rows) for column in range(len(headers))]

        def line(tag: str, values: Sequence[Any]) -> str:
            cells = (
                f'<{tag} class="{"text" if text else "number"}">{escape(_cell(value))}</{tag}>'
                for value, text in zip(values, is_text)
            )
            return f"<tr>{''.join(cells)}</tr>"

        self._parts.append(
            f"<table><thead>{line('th', headers)}</thead><tbody>{''.join(line('td', row) for row in rows)}</tbody></table>"
        )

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
        style = (RESOURCES / "report.css").read_text(encoding="utf-8")
        return (
            f'<!DOCTYPE html>\n<html lang="{tr("en")}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
            f"<title>{escape(self._title)}</title><style>{style}</style></head><body>\n"
            + "\n".join(self._parts)
            + "\n</body></html>\n"
        )


def _cell(value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return figure(value) if isinstance(value, float) else str(value)

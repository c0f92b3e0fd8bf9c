"""The findings and tables of a report from release 0.2.0 or earlier, whose page carries no data."""

from __future__ import annotations

import re
from html.parser import HTMLParser
from typing import Any

_NUMBER = re.compile(r"-?\d[\d,]*(\.\d+)?(e[+-]\d+)?")


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.report: dict[str, Any] = {"findings": [], "warnings": [], "tables": []}
        self._text, self._heading, self._list, self._is_number = "", "", "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, tables = dict(attrs), self.report["tables"]
        self._text, self._is_number = "", given.get("class") == "number"
        if tag == "meta" and given.get("name") == "nonpoint-run":
            self.report["token"] = given.get("content") or ""
        elif tag == "ul":
            self._list = given.get("class") or ""
        elif tag == "table":
            tables.append({"name": self._heading, "rows": [], "is_cut": "data-cut" in given})
        elif tag == "tr" and tables:
            tables[-1]["rows"].append([])

    def handle_data(self, data: str) -> None:
        self._text += data

    def handle_endtag(self, tag: str) -> None:
        tables = self.report["tables"]
        if tag == "title":
            self.report["title"] = self._text
        elif tag == "h1":
            self.report["heading"] = self._text
        elif tag == "h2":
            self._heading = self._text
        elif tag == "li" and self._list in ("findings", "warnings"):
            self.report[self._list].append(self._text)
        elif tag in ("th", "td") and tables and tables[-1]["rows"]:
            tables[-1]["rows"][-1].append(self._cell())

    def _cell(self) -> str | float | None:
        if self._text == "–":
            return None
        return float(self._text.replace(",", "")) if self._is_number and _NUMBER.fullmatch(self._text) else self._text


def scraped(page: str) -> dict[str, Any]:
    """In the form of a newer page's JSON. Numbers have only the figures that were printed."""
    reader = _Reader()
    reader.feed(page)
    return reader.report

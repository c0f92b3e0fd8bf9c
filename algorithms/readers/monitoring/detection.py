"""Measured values, and those that a laboratory could only report as below a limit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.journal import checkpoint, note, warn
from ...core.language import listing
from ...core.text import header_key, tidy
from ...tables.table import BLANKS, Table, out_of_range
from ..agencies import term_for

BELOW_LIMIT_SHARE = {"half": 0.5, "zero": 0.0, "limit": 1.0}

_NOT_DETECTED = ("nd", "n.d.", "n.d", "bdl", "<dl", "<lod", "未检出")

QUALIFIER_COLUMNS = ("qualifier", "qual", "remark", "remark_code", "flag", "sign", "censored", "符号")

# Chinese laboratories write a detection limit with an L after it.
_WITH_LIMIT = re.compile(r"[<≤]=?\s*(.+)|([\d.,]+)\s*l")

# Lower values are codes, such as -9. Those between this and 0 are an instrument's noise around zero.
_HIGHEST_CODE = -1


def _is_not_detected(text: str) -> bool:
    return text in _NOT_DETECTED or term_for("below", text) is not None


def is_below(mark: str) -> bool:
    text = tidy(mark).casefold()
    return text in ("<", "≤", "<=", "u", "l") or _is_not_detected(text) or bool(re.fullmatch(r"[<≤]\s*[a-z]+", text))


def _is_above(mark: str) -> bool:
    return tidy(mark) in (">", "≥") or term_for("above", mark) is not None


def qualifier_columns(table: Table) -> list[int]:
    """Columns of marks, such as <, that say that the value beside them is a detection limit."""
    found = []
    for column, key in enumerate(table.keys):
        marks = {tidy(text).casefold() for text in set(table.texts(column))} - BLANKS
        named = key.endswith(tuple(map(header_key, QUALIFIER_COLUMNS)))
        if (
            (named and any(is_below(mark) or _is_above(mark) for mark in marks))
            or (marks & {"<", "≤"} and all(len(mark) <= 2 and not mark.isdecimal() for mark in marks))
            or (any(term_for("below", mark) for mark in marks) and not any(re.search(r"\d", mark) for mark in marks))
        ):
            found.append(column)
    return found


class _Cell(NamedTuple):
    number: float  # NaN if it gives none
    is_below: bool = False
    is_above: bool = False


@dataclass(frozen=True)
class ValueColumns:
    """Where a table has a pollutant's values, and what says that one is only a limit."""

    table: Table
    value: int
    marks: Sequence[int]
    limit: int | None
    has_codes: bool  # agencies fill gaps with negative numbers and signs

    def read(
        self, rows: np.ndarray, size: np.ndarray | float, limit_size: np.ndarray | float, below_limit: str
    ) -> np.ndarray:
        """An entry for each row of the table, NaN outside `rows`. The sizes convert the value and the limit of each of `rows`."""
        table, by_texts, cells = self.table, dict[tuple[str, ...], _Cell](), []
        texts = [table.texts(column) for column in (self.value, *self.marks)]
        for row in rows.tolist():
            written = tuple(own[row] for own in texts)
            if written not in by_texts:
                checkpoint()
                by_texts[written] = self._cell(row, written[0], written[1:])
            cells.append(by_texts[written])
        numbers, below, above = np.array(cells, float).reshape(-1, 3).T
        below, above = below > 0, above > 0
        numbers = self._without_negatives(numbers) * size
        unstated = (below & ~(numbers > 0)) | (above & np.isnan(numbers))
        listed = np.full(rows.size, np.nan)
        if self.limit is not None:
            listed[unstated] = [table.number(row, self.limit) for row in rows[unstated].tolist()]
        numbers = np.where(listed > 0, listed * limit_size, numbers)
        stated = below & (numbers > 0)
        numbers[below & np.isnan(numbers)] = numbers[stated].min() if stated.any() else 0
        if below.any():
            note(
                "A value such as <0.01 counts as {share} times that limit. ND takes the lowest limit stated for its pollutant, or 0 if none is.",
                share=f"{BELOW_LIMIT_SHARE[below_limit]:g}",
            )
        if above.any():
            warn(
                "In {table}, these lie above the laboratory's range, and count as its upper end: {places}.",
                table=table.name,
                places=listing(map(table.place, rows[above].tolist())),
            )
        found = np.full(len(table), np.nan)
        found[rows] = np.where(below, numbers * BELOW_LIMIT_SHARE[below_limit], numbers)
        return found

    def _cell(self, row: int, written: str, marks: Sequence[str]) -> _Cell:
        table, column, text = self.table, self.value, tidy(written).casefold()
        below, above = any(map(is_below, marks)), any(map(_is_above, marks))
        if _is_not_detected(text):
            return _Cell(math.nan, True)
        if self.has_codes and (term_for("code", text, "samples") or term_for("above", text)):
            return _Cell(math.nan, below, above or _is_above(text))
        if self.has_codes and text.startswith(">"):
            return _Cell(table.parse(text.lstrip(">= "), row, column), is_above=True)
        if limit := _WITH_LIMIT.fullmatch(text):
            number = table.parse(limit[1] or limit[2], row, column)
            if not 0 <= number < math.inf:
                raise table.error(row, column, out_of_range(number, 0, math.inf))
            return _Cell(number, True)
        return _Cell(table.number(row, column, -math.inf if self.has_codes else 0), below, above)

    def _without_negatives(self, numbers: np.ndarray) -> np.ndarray:
        place = f"{self.table.name}, {self.table.headers[self.value]}"
        if (coded := numbers <= _HIGHEST_CODE).any():
            warn(
                "{place}: values such as {value} are taken as missing: {count}.",
                place=place,
                value=f"{numbers[coded][0]:g}",
                count=int(coded.sum()),
            )
        if (noise := ~coded & (numbers < 0)).any():
            note("{place}: values just below zero count as 0: {count}.", place=place, count=int(noise.sum()))
        return np.where(coded, np.nan, np.maximum(numbers, 0))

"""What every layout of a rain file is reshaped to: a row a reading."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...core.errors import InputError
from ...core.journal import note
from ...tables.table import Table


class Reading(NamedTuple):
    line: int  # of the file
    gauge: str
    date: str
    depth: str


FOUR_DIGIT_YEAR = re.compile(r"(?<![\d.])(?:1[89]|2[01])\d\d(?![\d.])")
HEAD_ROWS = 60


@dataclass(frozen=True)
class RainTable:
    table: Table
    reshaped: bool = False  # to the columns station, date and rain
    unit: str | None = None  # that the format fixes


def reshaped(name: str, layout: str, readings: Iterable[Reading], unit: str | None = None) -> RainTable:
    found = list(readings)
    if not found:
        raise InputError("{table} has no rows below its header.", table=name)
    note("{table} is read as: {layout}.", table=name, layout=layout)
    rows = [[reading.gauge, reading.date, reading.depth] for reading in found]
    table = Table(name, ["station", "date", "rain"], rows, [reading.line for reading in found])
    return RainTable(table, reshaped=True, unit=unit)


def misfit(name: str, number: int) -> InputError:
    return InputError(
        "{table}, row {number} does not fit the layout of the other rows. Correct or remove it.",
        table=name,
        number=number,
    )

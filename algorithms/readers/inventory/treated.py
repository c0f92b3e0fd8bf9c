"""Columns that give the share of people or animals whose waste is already treated."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.journal import note
from ...core.language import listing
from ...core.text import header_key
from ...methods.rivers.inventory import Kind
from ...tables.table import Table
from .quotas import kind_named

_TREATED = re.compile(
    r"(?P<whose>.*?)(?:(?:集中|无害化)?处理率|治理率|(?:综合|资源化)?利用率|treat(?:ed|ment)?(?:rate)?)(?P<unit>pct|percent)?"
)
_MANURE = re.compile("粪|畜禽|manure|livestock")
_OF_TOWNS, _OF_VILLAGES = re.compile("城|镇|town|urban"), re.compile("农村|乡村|村庄|rural|village")
_SEWAGE = re.compile("污水|sewage|wastewater")


def treated_kinds(header: str, kinds: Sequence[Kind]) -> list[int]:
    """The positions of those that a column of this name is for; none if it is no such column."""
    parts = _TREATED.fullmatch(header_key(header))
    if parts is None:
        return []
    whose = parts["whose"]
    if not whose:
        return [at for at, kind in enumerate(kinds) if kind.quotas]
    if named := kind_named(re.sub("粪污|粪便|manure", "", whose), kinds):
        return [list(kinds).index(named)]
    if _MANURE.search(whose):
        return [at for at, kind in enumerate(kinds) if kind.is_livestock]
    if not _SEWAGE.search(whose) or re.search("工业|industr", whose):
        return []
    keys = (
        ("people",)
        if _OF_VILLAGES.search(whose)
        else ("town_people",)
        if _OF_TOWNS.search(whose)
        else ("people", "town_people")
    )
    return [at for at, kind in enumerate(kinds) if kind.key in keys]


def read_treated(table: Table, kinds: Sequence[Kind]) -> tuple[np.ndarray, list[int]]:
    """Rows × kinds of shares from 0 to 1, and the columns that gave them. A narrower column comes before a wider one."""
    shares = np.zeros((len(table), len(kinds)))
    columns = {column: own for column, name in enumerate(table.names) if (own := treated_kinds(name, kinds))}
    for column, own in sorted(columns.items(), key=lambda entry: -len(entry[1])):
        percent = table.numbers(column, 0, 100)
        if 0 < np.nanmax(percent, initial=0) <= 1:
            raise table.error(
                int(np.nanargmax(percent)),
                column,
                "no value is above 1, so it may hold fractions. Give percentages, such as 85.",
            )
        shares[np.ix_(np.isfinite(percent), own)] = percent[np.isfinite(percent), None] / 100
        note(
            "In {table}, {column} is the share already treated of: {kinds}.",
            table=table.name,
            column=table.headers[column],
            kinds=listing(kinds[at].name for at in own),
        )
    return shares, list(columns)

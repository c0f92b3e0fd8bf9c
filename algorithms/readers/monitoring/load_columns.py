"""Columns that are named for a pollutant and a unit."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import product

from ...core.errors import InputError
from ...core.numbers import KG_A_POUND
from ...methods.loads.pollutants import LABELS, pollutant_key
from ...tables.table import Table

# Endings, and the kg a year in one of their unit.
LOAD_UNITS = (
    (("t", "ta", "tyr", "吨", "吨年"), 1000.0),
    (("lb", "lbs", "lba", "lbyr", "lbsyr", "lbyear", "pounds"), KG_A_POUND),
    (("lbd", "lbday", "lbsday"), 365.25 * KG_A_POUND),
    (("kgd", "kgday"), 365.25),
    (("kg", "kga", "kgyr", "kgyear", "千克"), 1.0),
)


def columns_ending_in(table: Table, *endings: str, also: Collection[str] = ()) -> dict[str, int]:
    """Columns such as tn_kg or 总氮(kg/a), by pollutant key. `also` are keys of pollutants without a label."""
    found: dict[str, int] = {}
    for (column, key), ending in product(enumerate(table.keys), endings):
        pollutant = pollutant_key(re.sub("排放量|排放浓度|浓度|负荷|入河量|load", "", key.removesuffix(ending)))
        if key.endswith(ending) and key not in LABELS and (pollutant in LABELS or pollutant in also):
            pollutant = "tss" if pollutant == "ss" else pollutant
            if found.setdefault(pollutant, column) != column:
                raise InputError(
                    "{table} has two columns named {column}. Remove or rename one.",
                    table=table.name,
                    column=table.headers[column],
                )
    return found


def load_columns(table: Table, also: Collection[str] = ()) -> dict[str, tuple[int, float]]:
    """By pollutant key: its column, and the kg a year in one of its values. One in kg comes before one in another unit."""
    return {
        key: (column, size)
        for endings, size in LOAD_UNITS
        for key, column in columns_ending_in(table, *endings, also=also).items()
    }

"""TN load per area for each code of a land-use table, given outright or worked out from counts and quotas."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.text import code_key
from ...methods.ppi.lci_fit import tn_from_quota, tn_from_visitors
from ...tables.table import Table
from .areas import area_column, area_m2
from .legend_rows import CODE_COLUMNS


@dataclass(frozen=True)
class TnLoad:
    kg_ha: float
    from_counts: bool


def read_tn_loads(table: Table, visitor_tn_g_l: float) -> dict[str, TnLoad]:
    """By code key. Rows that share a code, such as a farm's pigs and its cattle, add their loads and their areas."""
    rate_column = table.find("tn_kgha", "tn_kg_ha_a")
    rate = table.numbers(rate_column, 0)
    kilograms, counted = np.zeros(len(table)), np.zeros(len(table), bool)
    for name in ("tn_kg", "head", "residents", "visitors"):
        amounts = table.numbers(table.find(name), 0)
        for row in np.flatnonzero(np.isfinite(amounts)).tolist():
            kilograms[row] += _kilograms(table, row, name, amounts[row], visitor_tn_g_l)
            counted[row] = True
    keys = np.array([code_key(code) for code in table.texts(table.require(*CODE_COLUMNS), required=True)])
    hectares = area_m2(table, required=False) / 1e4 if counted.any() else np.zeros(len(table))
    loads = {}
    for key in dict.fromkeys(keys.tolist()):
        rows = np.flatnonzero(keys == key)
        given = rows[np.isfinite(rate[rows])]
        if given.size and rate_column is not None:
            if counted[rows].any() or np.ptp(rate[given]):
                raise table.error(
                    int(given[-1]),
                    rate_column,
                    "this code has more than one TN load. Give one tn_kgha, or counts, not both.",
                )
            loads[key] = TnLoad(float(rate[given[0]]), False)
        elif counted[rows].any():
            if not np.nansum(hectares[rows]):
                raise table.empty_error(int(rows[0]), area_column(table))
            loads[key] = TnLoad(float(kilograms[rows].sum() / np.nansum(hectares[rows])), True)
    return loads


def _kilograms(table: Table, row: int, name: str, amount: float, visitor_tn_g_l: float) -> float:
    if name == "tn_kg":
        return amount
    if name == "visitors":
        return tn_from_visitors(amount, table.number(row, table.require("sewage_l"), 0, required=True), visitor_tn_g_l)
    return tn_from_quota(amount, table.number(row, table.require("quota_g_d"), 0, required=True))

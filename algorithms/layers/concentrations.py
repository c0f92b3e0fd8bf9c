"""Columns of measured concentrations: their pollutants, units and detection limits."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..errors import InputError
from ..journal import note
from ..language import tr
from ..methods.pollutants import LABELS, pollutant_key
from .table import Table, tidy

BELOW_LIMIT_SHARE = {"half": 0.5, "zero": 0.0, "limit": 1.0}
_MG_L_IN = {"mgl": 1.0, "ugl": 1e-3, "μgl": 1e-3, "ngl": 1e-6, "gl": 1e3, "gm3": 1.0}
_NOT_DETECTED = ("nd", "n.d.", "n.d", "bdl", "<dl", "<lod", "未检出")
# TN (mg/L), TN_mgl, TP/mg·L-1 and ρ(TN)/(mg·L-1).
_HEADER = re.compile(
    r"(.+?)[\s/_]*(?:[(\[]([^()\[\]]*(?:/|·|l|ppm|ppb)[^()\[\]]*)[)\]]|(?<=[\s/_])([a-zμ]*g[_/·\s]?l(?:-1)?|[a-zμ]+/\w+|pp[mb]))",
    re.IGNORECASE,
)


def unit_factor(table: Table, row: int, column: int, unit: str) -> float:
    key = re.sub(r"[\W_]+", "", tidy(unit).casefold()).removesuffix("1")
    if key not in _MG_L_IN:
        raise table.error(row, column, tr("“{unit}” is not a known unit. Use mg/L or µg/L.", unit=unit))
    return _MG_L_IN[key]


def wide_form(table: Table, taken: set[int | None], below_limit: str) -> dict[str, np.ndarray]:
    found: dict[str, np.ndarray] = {}
    unit_column = table.find("unit", "units", "单位")
    used = {*taken, unit_column}
    for column, written in enumerate(table.headers):
        header = re.sub(r"(?i)^emc_", "", tidy(written))
        parts = _HEADER.fullmatch(header)
        name, unit = (parts.group(1), parts.group(2) or parts.group(3)) if parts else (header, "")
        key = pollutant_key(name)
        if column in used or (key not in LABELS and not re.search(r"(?i)g\W?_?l", unit)):
            continue
        used.add(column)
        if key in found:
            raise InputError(
                tr("{table} has two columns named {column}. Remove or rename one.", table=table.name, column=name)
            )
        if unit:
            factor: Any = unit_factor(table, 0, column, unit)
        elif unit_column is not None:
            factor = np.array(
                [unit_factor(table, row, unit_column, text) for row, text in enumerate(table.texts(unit_column))]
            )
        else:
            factor = 1.0
            note(tr("The column {column} names no unit and is taken as mg/L.", column=header))
        found[key] = _concentrations(table, column, np.arange(len(table)), factor, below_limit)
    table.warn_of_unused(used)
    return found


def long_form(table: Table, below_limit: str) -> dict[str, np.ndarray]:
    keys = np.array([pollutant_key(text) for text in table.texts(table.find("pollutant", "parameter"), required=True)])
    column, unit = table.require("value", "concentration", "result"), table.require("unit", "units")
    factor = np.array([unit_factor(table, row, unit, text) for row, text in enumerate(table.texts(unit))])
    return {
        key: _concentrations(table, column, np.flatnonzero(keys == key), factor, below_limit)
        for key in dict.fromkeys(keys.tolist())
    }


def _concentrations(
    table: Table, column: int, rows: np.ndarray, factor: np.ndarray | float, below_limit: str
) -> np.ndarray:
    values, limits = np.full(len(table), np.nan), np.full(len(table), np.nan)
    undetected = []
    texts = table.texts(column)
    for row in rows.tolist():
        text = tidy(texts[row]).casefold()
        # Chinese laboratories write a detection limit with an L after it.
        limit = re.fullmatch(r"[<≤]=?\s*(.+)|([\d.,]+)\s*l", text)
        if text in _NOT_DETECTED:
            undetected.append(row)
        elif limit:
            limits[row] = table.parse(limit.group(1) or limit.group(2), row, column)
        else:
            values[row] = table.number(row, column, 0)
    values, limits = values * factor, limits * factor
    stated = np.isfinite(limits)
    limits[undetected] = limits[stated].min() if stated.any() else 0
    if np.isfinite(limits).any():
        note(
            tr(
                "A value such as <0.01 counts as {share} times that limit. ND takes the lowest limit stated for its pollutant, or 0 if none is.",
                share=f"{BELOW_LIMIT_SHARE[below_limit]:g}",
            )
        )
    return np.where(np.isfinite(limits), limits * BELOW_LIMIT_SHARE[below_limit], values)

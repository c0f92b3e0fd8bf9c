"""Columns of measured concentrations: their pollutants, units and detection limits."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import header_key, tidy
from ...methods.loads.pollutants import DISSOLVED, LABELS, label_of, pollutant_key
from ...tables.table import BLANKS, Table, out_of_range

BELOW_LIMIT_SHARE = {"half": 0.5, "zero": 0.0, "limit": 1.0}
_MG_L_IN = {"mgl": 1.0, "ugl": 1e-3, "μgl": 1e-3, "ngl": 1e-6, "gl": 1e3, "gm3": 1.0}
_NOT_DETECTED = ("nd", "n.d.", "n.d", "bdl", "<dl", "<lod", "未检出", "not detected", "non-detect")
_BELOW = ("<", "≤", "<=", "u", "l", *_NOT_DETECTED)
_QUALIFIER_COLUMNS = ("qualifier", "qual", "remark", "remark_code", "flag", "sign", "censored", "符号")
_FRACTION_COLUMNS = ("fraction", "sample_fraction", "ResultSampleFractionText", "形态")
_WHOLE = ("total", "totalrecoverable", "recoverable", "unfiltered", "t", "总", "总量", "notapplicable")
_DISSOLVED = ("dissolved", "filtered", "d", "溶解", "溶解态", "可溶")
# TN (mg/L), TN_mgl, TP/mg·L-1 and ρ(TN)/(mg·L-1).
_HEADER = re.compile(
    r"(.+?)[\s/_]*(?:[(\[]([^()\[\]]*(?:/|·|l|ppm|ppb)[^()\[\]]*)[)\]]|(?<=[\s/_])([a-zμ]*g[_/·\s]?l(?:-1)?|[a-zμ]+/\w+|pp[mb]))",
    re.IGNORECASE,
)


def unit_factor(table: Table, row: int, column: int, unit: str) -> float:
    key = re.sub(r"[\W_]+", "", tidy(unit).casefold()).removesuffix("1")
    if key not in _MG_L_IN:
        raise table.error(row, column, "“{unit}” is not a known unit. Use mg/L or µg/L.", unit=unit)
    return _MG_L_IN[key]


def wide_form(table: Table, taken: set[int | None], below_limit: str) -> dict[str, np.ndarray]:
    found: dict[str, np.ndarray] = {}
    unit_column = table.find("unit", "units", "单位")
    qualifiers = [column for column in _qualifier_columns(table) if column not in taken]
    used, applied = {*taken, unit_column, *qualifiers}, set()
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
                "{table} has two columns named {column}. Remove or rename one.", table=table.name, column=name
            )
        if unit:
            factor: Any = unit_factor(table, 0, column, unit)
        elif unit_column is not None:
            factor = np.array(
                [unit_factor(table, row, unit_column, text) for row, text in enumerate(table.texts(unit_column))]
            )
        else:
            factor = 1.0
            note("The column {column} names no unit and is taken as mg/L.", column=header)
        own = next(
            (
                other
                for other in qualifiers
                if header_key(name) in re.split(r"[\W_]+", tidy(table.headers[other]).casefold())
                or table.keys[other] in (header_key(name + word) for word in _QUALIFIER_COLUMNS)
            ),
            None,
        )
        applied.add(own)
        found[key] = _concentrations(table, column, own, np.arange(len(table)), factor, below_limit)
    if found and (loose := [column for column in qualifiers if column not in applied]):
        row = next(row for row, text in enumerate(table.texts(loose[0])) if _is_below(text))
        raise table.error(
            row,
            loose[0],
            "it is not clear which value this mark is for. Name the column after its pollutant, as in TN_flag, or write <0.01 in the value's own cell.",
        )
    table.warn_of_unused(used)
    return found


def _is_below(mark: str) -> bool:
    return tidy(mark).casefold() in _BELOW or bool(re.fullmatch(r"[<≤]\s*[A-Za-z]+", tidy(mark)))


def _qualifier_columns(table: Table) -> list[int]:
    """Columns of marks, such as <, that say that the value beside them is a detection limit."""
    found = []
    for column, key in enumerate(table.keys):
        marks = {tidy(text).casefold() for text in set(table.texts(column))} - BLANKS
        named = key.endswith(tuple(map(header_key, _QUALIFIER_COLUMNS)))
        if (named and any(map(_is_below, marks))) or (
            marks & {"<", "≤"} and all(len(mark) <= 2 and not mark.isdecimal() for mark in marks)
        ):
            found.append(column)
    return found


def long_form_keys(table: Table) -> np.ndarray:
    """Each row's pollutant. Where the whole is measured too, the dissolved part is a pollutant of its own."""
    names = table.texts(table.find("pollutant", "parameter"), required=True)
    column = table.find(*_FRACTION_COLUMNS)
    parts = [header_key(text) for text in table.texts(column)]
    keys = [
        pollutant_key(f"total {name}" if part in _WHOLE and header_key(name) in ("nitrogen", "phosphorus") else name)
        for name, part in zip(names, parts)
    ]
    parts = ["" if part == "suspended" and key in ("tss", "ss") else part for key, part in zip(keys, parts)]
    wholes = {key for key, part in zip(keys, parts) if part in (*_WHOLE, *BLANKS)}
    for row, part in enumerate(parts):
        if column is None or part in (*_WHOLE, *BLANKS):
            continue
        if part in _DISSOLVED and keys[row] not in wholes and keys[row] not in ("tn", "tp"):
            warn(
                "{pollutant} is measured only as its dissolved part, which stands for it here.",
                pollutant=label_of(keys[row]),
            )
        else:
            keys[row] += DISSOLVED if part in _DISSOLVED else part
    apart = sorted(
        {
            label_of(key)
            for key, part in zip(keys, parts)
            if part not in (*_WHOLE, *BLANKS) and key.endswith((DISSOLVED, part))
        }
    )
    if apart:
        note("These parts are kept apart from the totals: {pollutants}.", pollutants=listing(apart))
    return np.array(keys)


def long_form(table: Table, taken: set[int | None], below_limit: str) -> dict[str, np.ndarray]:
    keys = long_form_keys(table)
    column, unit = table.require("value", "concentration", "result"), table.require("unit", "units")
    qualifier = next((other for other in _qualifier_columns(table) if other != column), None)
    labels = table.find("pollutant", "parameter"), table.find(*_FRACTION_COLUMNS)
    table.warn_of_unused({*taken, *labels, column, unit, qualifier})
    factor = np.array([unit_factor(table, row, unit, text) for row, text in enumerate(table.texts(unit))])
    return {
        key: _concentrations(table, column, qualifier, np.flatnonzero(keys == key), factor, below_limit)
        for key in dict.fromkeys(keys.tolist())
    }


def _concentrations(
    table: Table, column: int, qualifier: int | None, rows: np.ndarray, factor: np.ndarray | float, below_limit: str
) -> np.ndarray:
    values, limits = np.full(len(table), np.nan), np.full(len(table), np.nan)
    undetected = []
    texts, marks = table.texts(column), table.texts(qualifier)
    for row in rows.tolist():
        text = tidy(texts[row]).casefold()
        # Chinese laboratories write a detection limit with an L after it.
        limit = re.fullmatch(r"[<≤]=?\s*(.+)|([\d.,]+)\s*l", text)
        if text in _NOT_DETECTED or (text in BLANKS and _is_below(marks[row])):
            undetected.append(row)
        elif limit:
            limits[row] = table.parse(limit.group(1) or limit.group(2), row, column)
            if not 0 <= limits[row] < np.inf:
                raise table.error(row, column, out_of_range(limits[row], 0, np.inf))
        elif _is_below(marks[row]):
            limits[row] = table.number(row, column, 0)
        else:
            values[row] = table.number(row, column, 0)
    values, limits = values * factor, limits * factor
    stated = np.isfinite(limits)
    limits[undetected] = limits[stated].min() if stated.any() else 0
    if np.isfinite(limits).any():
        note(
            "A value such as <0.01 counts as {share} times that limit. ND takes the lowest limit stated for its pollutant, or 0 if none is.",
            share=f"{BELOW_LIMIT_SHARE[below_limit]:g}",
        )
    return np.where(np.isfinite(limits), limits * BELOW_LIMIT_SHARE[below_limit], values)

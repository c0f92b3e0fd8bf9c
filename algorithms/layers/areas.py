"""A plain table of land uses with areas, and curve numbers or runoff depths."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, replace

import numpy as np

from ..journal import note
from ..language import area_text, tr
from ..methods.land import LandClass, LandUse
from ..methods.pollutants import with_solids_synonym
from .legend import CODE_COLUMNS, NAME_COLUMNS, Legend, class_named, curve_number_at, emc_columns, unknown_class
from .table import Table, header_key, tidy

SQUARE_METRES_IN = {"m2": 1.0, "ha": 1e4, "km2": 1e6}
_UNIT_ENDINGS = {
    **dict.fromkeys(("km2", "sqkm", "平方公里", "平方千米"), 1e6),
    **dict.fromkeys(("hm2", "ha", "hectares", "hectare", "公顷"), 1e4),
    **dict.fromkeys(("m2", "sqm", "平方米"), 1.0),
    **dict.fromkeys(("亩", "mu"), 1e4 / 15),
    **dict.fromkeys(("acres", "acre"), 4046.8564224),
}
_MULTIPLIERS = {"百": 2, "千": 3, "万": 4, "亿": 8, "thousand": 3, "million": 6}  # powers of ten
_LABELS = (*CODE_COLUMNS, "land_use", "surface", *NAME_COLUMNS, "class")
HEADER_MARKS = (*_LABELS, *(f"area_{unit}" for unit in SQUARE_METRES_IN))


@dataclass(frozen=True)
class Areas:
    land: LandUse  # one class and one "cell" a row
    area: np.ndarray  # m²
    curve_number: np.ndarray  # NaN where a depth is given
    depth: np.ndarray
    pollutants: list[str]


def square_metres_in(header: str, default: str | None = None) -> float | None:
    """m² in one of a column's values, from the unit that its name ends in and any multiplier, as in 万hm² or 10⁴ ha."""
    text = tidy(re.sub("10([²³⁴⁵⁶])", lambda power: f"10^{unicodedata.digit(power.group(1))} ", header)).casefold()
    # A superscript that was lost in copying leaves 104 for 10⁴.
    power = re.search(r"(?<![\d.])(?:10(?:\^|\*\*)?([2-6])|1e\+?0?(\d)|1((?:[, ]?0){2,})|['’](000))(?![\d.])", text)
    exponent = int(power.group(1) or power.group(2) or (power.group(3) or power.group(4)).count("0")) if power else 0
    key = header_key(text.replace(power.group(), " ") if power else text)
    unit = next((unit for unit in _UNIT_ENDINGS if key.endswith(unit)), "")
    words = re.search(rf"((?:{'|'.join(_MULTIPLIERS)})+)s?(?:of)?$", key.removesuffix(unit))
    exponent += sum(_MULTIPLIERS[word] for word in re.findall("|".join(_MULTIPLIERS), words.group(1))) if words else 0
    size = _UNIT_ENDINGS.get(unit) or SQUARE_METRES_IN.get(default or "")
    return size and size * 10.0**exponent


def area_column(table: Table) -> int:
    """An area without its unit is not accepted."""
    named = (
        column
        for column, key in enumerate(table.keys)
        if (key.startswith("area") or "面积" in key) and square_metres_in(table.headers[column])
    )
    column = next(named, None)
    return table.require("area_ha") if column is None else column


def areas_in(table: Table, column: int, default_unit: str | None = None, required: bool = True) -> np.ndarray:
    """m²."""
    size = square_metres_in(table.headers[column], default_unit) or math.nan
    note(tr("Each unit of the column {column} is taken as {area}.", column=table.headers[column], area=area_text(size)))
    return table.numbers(column, 0, required=required) * size


def area_m2(table: Table, required: bool = True) -> np.ndarray:
    return areas_in(table, area_column(table), "ha", required)


def read_areas(table: Table, legend: Legend, depth_field: str | None) -> Areas:
    codes = table.texts(table.require(*_LABELS), required=True)
    depth_column = table.require(depth_field) if depth_field else table.find("runoff_mm", "depth_mm")
    depth = table.numbers(depth_column, 0)
    numbers = np.full(len(table), np.nan)
    for row in np.flatnonzero(np.isnan(depth)).tolist():
        column = table.require("cn", "curve_number", "runoff_mm")
        numbers[row] = curve_number_at(table, row, column)
        if math.isnan(numbers[row]):
            raise table.error(row, column, tr("it is empty. Give a curve number in cn or a depth in runoff_mm."))
    if depth_column is not None and np.isfinite(depth).any():
        note(tr("Runoff depths are taken from the column {column}.", column=table.headers[depth_column]))
    known, emc = legend.resolve(codes), emc_columns(table)
    names, class_column = table.texts(table.find(*NAME_COLUMNS)), table.find("class")
    classes = []
    for row, (code, key) in enumerate(zip(codes, table.texts(class_column))):
        if key and class_column is not None and class_named(key) is None:
            raise table.error(row, class_column, unknown_class(key))
        base = class_named(key) or known.get(code) or LandClass(code, code)
        own = {
            pollutant: value
            for pollutant, column in emc.items()
            if not math.isnan(value := table.number(row, column, 0))
        }
        classes.append(replace(base, code=code, name=names[row] or base.name).with_emc(with_solids_synonym(own)))
    labels = map(table.find, (*_LABELS, "cn", "curve_number"))
    table.warn_of_unused({*labels, area_column(table), depth_column, *emc.values()})
    return Areas(LandUse(np.arange(1, len(table) + 1), classes), area_m2(table), numbers, depth, list(emc))

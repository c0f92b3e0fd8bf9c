"""The unit of area that a column's name states."""

from __future__ import annotations

import math
import re
import unicodedata

import numpy as np

from ..core.journal import note
from ..core.language import area_text, tr
from ..core.text import header_key, tidy
from .table import Table

SQUARE_METRES_IN = {"m2": 1.0, "ha": 1e4, "km2": 1e6}

_UNIT_ENDINGS = {
    **dict.fromkeys(("km2", "sqkm", "平方公里", "平方千米"), 1e6),
    **dict.fromkeys(("hm2", "ha", "hectares", "hectare", "公顷"), 1e4),
    **dict.fromkeys(("m2", "sqm", "平方米"), 1.0),
    **dict.fromkeys(("亩", "mu"), 1e4 / 15),
    **dict.fromkeys(("acres", "acre"), 4046.8564224),
}

_MULTIPLIERS = {"百": 2, "千": 3, "万": 4, "亿": 8, "thousand": 3, "million": 6}  # powers of ten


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


def areas_in(table: Table, column: int, default_unit: str | None = None, required: bool = True) -> np.ndarray:
    """m²."""
    size = square_metres_in(table.headers[column], default_unit) or math.nan
    note(tr("Each unit of the column {column} is taken as {area}.", column=table.headers[column], area=area_text(size)))
    return table.numbers(column, 0, required=required) * size

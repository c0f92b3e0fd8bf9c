"""The unit of area or flow that a column's name states."""

from __future__ import annotations

import math
import re
import unicodedata

import numpy as np

from ..core.errors import InputError
from ..core.journal import note
from ..core.language import area_text
from ..core.text import header_key, tidy
from .table import Table

SQUARE_METRES_IN = {"m2": 1.0, "ha": 1e4, "km2": 1e6}

_UNIT_ENDINGS = {
    **dict.fromkeys(("km2", "sqkm", "平方公里", "平方千米"), 1e6),
    "kha": 1e7,
    "mha": 1e10,
    **dict.fromkeys(("hm2", "ha", "hectares", "hectare", "公顷"), 1e4),
    **dict.fromkeys(("m2", "sqm", "平方米"), 1.0),
    **dict.fromkeys(("亩", "mu"), 1e4 / 15),
    **dict.fromkeys(("acres", "acre"), 4046.8564224),
}

# As powers of ten.
_MULTIPLIERS = {"十": 1, "百": 2, "千": 3, "万": 4, "亿": 8, "hundred": 2, "thousand": 3, "lakh": 5, "million": 6}
_MULTIPLIER = "|".join(_MULTIPLIERS)
_WORDS_BEFORE_UNIT = re.compile(rf"((?:{_MULTIPLIER})*)s?(?:of)?$")
_LAST_BRACKET = re.compile(r"[(\[/]([^(\[/]*)$")
_POWER_OF_TEN = re.compile(
    r"""
    (?:(?<![a-z])[x×*]\s*)? (?<![\d.])
    (?: 10(?:\^|\*\*) (?P<raised>-?\d)      # 10^4
      | (?<!_)10 (?P<flattened>[2-9])       # 104, where copying has lost a superscript
      | 1e\+?0? (?P<scientific>\d)          # 1e4
      | 1 (?P<zeros>(?:[,.\ ]?0){2,}) s?    # 10,000
      | ['’]? (?P<thousands>000) s?         # '000s
    ) (?![\d.])
    """,
    re.VERBOSE,
)


def without_power(header: str) -> tuple[str, int]:
    """A header in lower case without its power of ten, and that power's exponent."""
    plain = re.sub("10([²³⁴-⁹])", lambda power: f"10^{unicodedata.digit(power[1])} ", header)
    text = tidy(plain).casefold()
    power = _POWER_OF_TEN.search(text)
    if power is None:
        return text, 0
    digits = power["raised"] or power["flattened"] or power["scientific"]
    exponent = int(digits) if digits else (power["zeros"] or power["thousands"]).count("0")
    return f"{text[: power.start()]} {text[power.end() :]}", exponent


def square_metres_in(table: Table, column: int, default: str | None = None) -> float | None:
    """m² in one of a column's values, from the unit that its name ends in and any multiplier, as in 万hm² or 10⁴ ha."""
    text, exponent = without_power(table.names[column])
    key = header_key(text)
    unit = next((unit for unit in _UNIT_ENDINGS if key.endswith(unit) and _stands_alone(unit, text)), "")
    found = _WORDS_BEFORE_UNIT.search(key.removesuffix(unit))
    words = found[0] if found else ""
    exponent += sum(_MULTIPLIERS[word] for word in re.findall(_MULTIPLIER, words))
    # Anything else in the unit's bracket could be a multiplier that we do not know.
    bracket = _LAST_BRACKET.search(text)
    if unit and bracket and header_key(bracket[1]) not in ("", words + unit, f"in{words}{unit}"):
        raise InputError(
            "The unit of the column {column} of {table} is not clear. Write it as (ha), (km2) or (1000 ha).",
            column=table.headers[column],
            table=table.name,
        )
    size = _UNIT_ENDINGS.get(unit) or SQUARE_METRES_IN.get(default or "")
    return size and size * 10.0**exponent


def _stands_alone(unit: str, text: str) -> bool:
    """The m of farm_ha is no prefix."""
    return unit not in ("kha", "mha") or bool(re.search(rf"(?<![a-z]){unit}\W*$", text))


def areas_in(table: Table, column: int, default_unit: str | None = None, required: bool = True) -> np.ndarray:
    """m²."""
    size = square_metres_in(table, column, default_unit) or math.nan
    note("Each unit of the column {column} is taken as {area}.", column=table.headers[column], area=area_text(size))
    return table.numbers(column, 0, required=required) * size

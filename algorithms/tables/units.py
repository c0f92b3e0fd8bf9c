"""The unit of area or flow that a column's name states."""

from __future__ import annotations

import math
import re
import unicodedata

import numpy as np

from ..core.errors import InputError
from ..core.journal import note
from ..core.language import area_text, tr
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
# A superscript that was lost in copying leaves 104 for 10⁴.
_POWER = re.compile(
    r"(?<![\d.])(?:10(?:\^|\*\*)(-?\d)|(?<!_)10([2-9])|1e\+?0?(\d)|1((?:[,. ]?0){2,})s?|['’]?(000)s?)(?![\d.])"
)


def square_metres_in(table: Table, column: int, default: str | None = None) -> float | None:
    """m² in one of a column's values, from the unit that its name ends in and any multiplier, as in 万hm² or 10⁴ ha."""
    header = table.headers[column]
    text = tidy(re.sub("10([²³⁴-⁹])", lambda power: f"10^{unicodedata.digit(power.group(1))} ", header)).casefold()
    power = _POWER.search(text)
    exponent = 0
    if power:
        digits = power.group(1) or power.group(2) or power.group(3)
        exponent = int(digits) if digits else (power.group(4) or power.group(5)).count("0")
        text = re.sub(r"(?<![a-z])[x×*]\s*\0|\0", " ", text.replace(power.group(), "\0"))
    key = header_key(text)
    unit = next((unit for unit in _UNIT_ENDINGS if key.endswith(unit) and _stands_alone(unit, text)), "")
    words = re.search(rf"((?:{'|'.join(_MULTIPLIERS)})*)s?(?:of)?$", key.removesuffix(unit))
    exponent += sum(_MULTIPLIERS[word] for word in re.findall("|".join(_MULTIPLIERS), words.group(1))) if words else 0
    bracket = re.search(r"[(\[/]([^(\[/]*)$", text)
    if (
        unit
        and bracket
        and words
        and header_key(bracket.group(1)) not in ("", words.group() + unit, f"in{words.group()}{unit}")
    ):
        raise InputError(
            tr(
                "The unit of the column {column} of {table} is not clear. Write it as (ha), (km2) or (1000 ha).",
                column=header,
                table=table.name,
            )
        )
    size = _UNIT_ENDINGS.get(unit) or SQUARE_METRES_IN.get(default or "")
    return size and size * 10.0**exponent


def _stands_alone(unit: str, text: str) -> bool:
    """The m of farm_ha is no prefix."""
    return unit not in ("kha", "mha") or bool(re.search(rf"(?<![a-z]){unit}\W*$", text))


def areas_in(table: Table, column: int, default_unit: str | None = None, required: bool = True) -> np.ndarray:
    """m²."""
    size = square_metres_in(table, column, default_unit) or math.nan
    note(tr("Each unit of the column {column} is taken as {area}.", column=table.headers[column], area=area_text(size)))
    return table.numbers(column, 0, required=required) * size


# m³/s in one of each.
FLOW_UNITS = {
    **dict.fromkeys(("m3s", "cms", "cumecs", "立方米秒", "立方米每秒"), 1.0), "ls": 1e-3, "m3h": 1 / 3600, "m3d": 1 / 86400,
    "mld": 1000 / 86400, **dict.fromkeys(("cfs", "ft3s"), 0.028316846592),
}  # fmt: skip
FLOW_NAMES = ("flow", "discharge", "streamflow", "q", "流量")
_FLOW = re.compile(
    rf"(?:daily)?(?:mean)?(?:日|年|多年)?(?:平均|均)?(?:{'|'.join(FLOW_NAMES)})(?:({'|'.join(FLOW_UNITS)})1?)?"
)


def flow_column(table: Table, assumes: bool = True) -> tuple[int | None, float]:
    """A river's flow, and the m³/s in one of its values; 0 if it names no unit and none may be assumed."""
    found = {column: parts.group(1) for column, key in enumerate(table.keys) if (parts := _FLOW.fullmatch(key))}
    if not found:
        return None, 1.0
    column = next((column for column, unit in found.items() if unit), min(found))
    if not found[column] and assumes:
        note(tr("The column {column} names no unit and is taken as m³/s.", column=table.headers[column]))
    return table.require(table.headers[column]), FLOW_UNITS.get(found[column], float(assumes))

"""What a layer's name, fields and codes suggest about it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.text import code_key, header_key
from ...tables.table import BLANKS, Table
from ..soil import GROUP_COLUMNS
from .legend import fitting_schemes
from .maps import USUAL_FIELDS

_LETTER_GROUP = re.compile(r"[a-d](\s*/\s*d)?")
# What else the products' files are called.
_OTHER_NAMES = {
    "corine": ("clc20",),
    "globeland30": ("globeland",),
    "gbt21010": ("dltb", "地类图斑", "三调"),
    "modis": ("mcd12",),
}


def _values(table: Table, column: int) -> list[str]:
    return [text for text in table.texts(column) if code_key(text) not in BLANKS]


def likely_soil_field(table: Table) -> str | None:
    """The only one that holds mostly letters from A to D, or else one with a usual name."""

    def holds_groups(column: int) -> bool:
        values = _values(table, column)
        return 2 * sum(bool(_LETTER_GROUP.fullmatch(code_key(text))) for text in values) > len(values)

    found = list(filter(holds_groups, range(len(table.headers))))
    column = found[0] if len(found) == 1 else table.find(*GROUP_COLUMNS)
    return None if column is None else table.headers[column]


def likely_land_use_field(table: Table) -> str | None:
    """One with a usual name, or else the only one whose values, of several kinds, are all codes of a scheme."""
    if (named := table.find(*USUAL_FIELDS)) is not None:
        return table.headers[named]

    def holds_codes(column: int) -> bool:
        codes = set(_values(table, column))
        # A field that never repeats numbers the features.
        return 1 < len(codes) < len(table) and bool(fitting_schemes(sorted(codes)))

    found = list(filter(holds_codes, range(len(table.headers))))
    return table.headers[found[0]] if len(found) == 1 else None


def likely_scheme(fitting: Sequence[str], layer_name: str) -> str | None:
    """Small numbers fit several products, and a wrong one gives plausible results. So only the name decides between them."""
    name = header_key(layer_name)
    named = [
        scheme
        for scheme in fitting
        if any(word in name for word in (header_key(scheme), *_OTHER_NAMES.get(scheme, ())))
    ]
    return max(named, key=len) if named else fitting[0] if len(fitting) == 1 else None

"""Which pollutant a laboratory's or an agency's name stands for."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import header_key
from ...methods.loads.pollutants import DISSOLVED, LABELS, label_of, pollutant_key
from ...tables.table import BLANKS
from ..agencies import term_for, terms
from .units import without_basis

_WHOLE = ("total", "totalrecoverable", "recoverable", "unfiltered", "t", "总", "总量", "notapplicable")

_DISSOLVED = ("dissolved", "filtered", "d", "溶解", "溶解态", "可溶")

# These are in solution, so filtering a sample does not change them.
_SOLUTES = ("nh3n", "no3n", "no2n", "no23", "srp")

_SOLIDS = ("tss", "ss", "ssc")


def is_known(key: str) -> bool:
    whole = key.removesuffix(DISSOLVED)
    return whole in LABELS or any(whole == row["means"] for row in terms("name"))


def river_key(name: str, basis: str = "", fraction: str = "") -> str:
    """`basis` is the species that its mass is given as, and `fraction` the part of the sample, where the table says."""
    # The Water Quality Portal appends a remark to names that it has retired.
    name = name.split("***")[0]
    bare, own_basis = without_basis(name)
    row = term_for("name", name) or term_for("name", bare)
    if row is None:
        return pollutant_key(bare)
    if row["needs"] == "basis" and not (basis or own_basis):
        # A formula may be the ion's mass or the element's, and so stays a pollutant of its own.
        if re.search(r"\d", bare):
            return pollutant_key(bare)
        warn(
            "{name} is taken as the mass of its nitrogen or phosphorus. If it is the ion's, write its unit like mg/L as NO3.",
            name=name,
        )
    if row["needs"] == "fraction" and header_key(fraction) in BLANKS:
        warn(
            "{name} is taken as {pollutant}, since nothing says that the samples were filtered.",
            name=name,
            pollutant=label_of(row["means"]),
        )
    return row["means"]


def runoff_key(name: str, basis: str = "", fraction: str = "") -> str:
    """As `river_key`, but a name stays as it is written, since the land-use table's columns are named after it."""
    is_total = header_key(fraction) in _WHOLE and header_key(name) in ("nitrogen", "phosphorus")
    return pollutant_key(f"total {name}" if is_total else without_basis(name)[0])


def with_fractions(keys: Sequence[str], fractions: Sequence[str], pools_solutes: bool) -> list[str]:
    """Where the whole is measured too, the dissolved part is a pollutant of its own."""
    parts = []
    for key, written in zip(keys, fractions):
        part = known["means"] if (known := term_for("fraction", written)) else header_key(written)
        is_whole = part in (*_WHOLE, *BLANKS) or (part == "suspended" and key in _SOLIDS)
        is_solute = pools_solutes and key in _SOLUTES and part in _DISSOLVED
        parts.append("" if is_whole or is_solute else DISSOLVED if part in _DISSOLVED else part)
    wholes = {key for key, part in zip(keys, parts) if not part}
    found = []
    for key, part in zip(keys, parts):
        stands_for_whole = part == DISSOLVED and key not in (*wholes, "tn", "tp")
        if stands_for_whole:
            warn(
                "{pollutant} is measured only as its dissolved part, which stands for it here.", pollutant=label_of(key)
            )
        found.append(key if stands_for_whole else key + part)
    if apart := sorted({label_of(new) for old, new in zip(keys, found) if old != new}):
        note("These parts are kept apart from the totals: {pollutants}.", pollutants=listing(apart))
    return found

"""Units of concentration, load and flow, in a cell, a header or a title."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.journal import note
from ...core.text import header_key, tidy
from ...methods.loads.pollutants import DISSOLVED, label_of
from ...tables.table import Table
from ..agencies import term_for, terms

CONCENTRATION, MOLES, LOAD, FLOW = "concentration", "moles", "load", "flow"

FLOW_NAMES = ("flow", "discharge", "streamflow", "q", "流量")

_FLOW_NAME = re.compile(rf"(?:daily)?(?:mean)?(?:日|年|多年)?(?:平均|均)?(?:{'|'.join(FLOW_NAMES)})(.*)")

_ELEMENTS = {**dict.fromkeys(("tn", "nh3n", "tkn", "no3n", "no2n", "no23"), "N"), "tp": "P", "srp": "P"}

_MG_IN_A_MMOL = {"N": 14.007, "P": 30.974}

_SPECIES = r"(?:n[ho][234]|po4)-[np]|n[ho][234]|po4|p2o5|caco3|sio2|so4|o2|si|[npc]"

# As in mg/L as P, mg N/L, mg-N/L, mg/l NH4 and (以N计).
_BASIS = re.compile(
    rf"""
    [\s,]*\(?(?<![a-z])as[\s_]*(?P<worded>{_SPECIES})(?![a-z\d])(?:\)(?!$)|(?<=\(as\ .)\)|(?<=\(as\ ...)\))?
    | ,?\(?以(?P<chinese>{_SPECIES})计\)?
    | (?<=[muμ]g)[\s_-]*(?P<inside>{_SPECIES})(?=\s*[/·_\s]\s*(?:l|m3))
    | (?<=g/l)[\s-]+(?P<after>{_SPECIES})(?![a-z\d])
    """,
    re.VERBOSE | re.IGNORECASE,
)

_UNIT_BEGINS = re.compile(r"[\s/_,(\[]+")


@dataclass(frozen=True)
class Unit:
    quantity: str
    size: float  # mg/L, mmol/L, kg a day or m³/s in one


def without_basis(text: str) -> tuple[str, str]:
    """A name or a unit without the species that its mass is given as, and that species or nothing."""
    text = tidy(text)
    found = _BASIS.search(text)
    return (text, "") if found is None else (text[: found.start()] + text[found.end() :], found[found.lastgroup or 0])


def unit_named(text: str) -> Unit | None:
    key = header_key(without_basis(text)[0])
    # The 1 is what remains of L⁻¹. Without a stroke, kgs are kilograms and no rate.
    row = (
        None
        if text.casefold() == "kgs" or not key
        else term_for("unit", key) or term_for("unit", key.removesuffix("1"))
    )
    return None if row is None else Unit(row["means"], float(row["size"]))


def name_and_unit(header: str) -> tuple[str, Unit | None]:
    """For TN (mg/L), TN_mgl, ρ(TN)/(mg·L-1), and “SS, mg/L (suspended solids)”. All of it is the name if it ends in no unit."""
    text = without_basis(header)[0]
    for mark in _UNIT_BEGINS.finditer(text, 1):
        name, rest = text[: mark.start()], text[mark.end() :]
        explained = re.fullmatch(r"([^()]+?)\s*\(([^()]*)\)", rest) if "," in mark[0] else None
        if unit := unit_named(explained[1] if explained else rest):
            is_part = explained and re.search(r"(?i)dissolved|(?<!un)filtered", explained[2])
            return f"dissolved {name}" if is_part else name, unit
    return text, None


def unit_in_title(title: str, *quantities: str) -> Unit | None:
    """The one that it names, of these quantities."""
    text = without_basis(title)[0].casefold()
    phrases = [
        term
        for row in terms("unit")
        for term in row["term"].split("|")
        if (" " in term or not term.isascii()) and term in text
    ]
    found = {
        unit
        for word in (*re.findall(r"[a-zμ][a-zμ\d^/·.-]*", text), *phrases)
        if (unit := unit_named(word)) and unit.quantity in quantities
    }
    if len(found) > 1:
        raise InputError("The title “{title}” names more than one unit. Give all values in one.", title=title[:200])
    return next(iter(found), None)


def has_element(key: str) -> bool:
    return key.removesuffix(DISSOLVED) in _ELEMENTS


def size_for(key: str, unit: Unit, basis: str) -> float:
    """mg/L or kg a day in one of the unit. Nitrogen and phosphorus count as the element, whatever `basis` they are given as."""
    element, species = _ELEMENTS.get(key.removesuffix(DISSOLVED), ""), term_for("basis", basis)
    if unit.quantity == MOLES:
        return unit.size * _MG_IN_A_MMOL[element]
    if species is None or species["means"] != element or species["size"] == "1":
        return unit.size
    note(
        "{pollutant} as {species} is converted to {element}, at {share} of its mass.",
        pollutant=label_of(key),
        species=species["term"].split("|")[0],
        element=element,
        share=species["size"],
    )
    return unit.size * float(species["size"])


def flow_unit_of(header: str) -> float | None:
    """m³/s in one of the unit that a header ends in."""
    named = _FLOW_NAME.fullmatch(header_key(header))
    unit = name_and_unit(header)[1] or (unit_named(named[1]) if named else None)
    return unit.size if unit is not None and unit.quantity == FLOW else None


def named_flow_column(table: Table) -> int | None:
    """One with a unit comes before one without."""
    named = [
        column
        for column, key in enumerate(table.keys)
        if (found := _FLOW_NAME.fullmatch(key)) and (not found[1] or flow_unit_of(table.names[column]))
    ]
    column = next((column for column in named if flow_unit_of(table.names[column])), min(named, default=None))
    return None if column is None else table.require(table.names[column])


def flow_column_by_unit(table: Table) -> int | None:
    """In any language: the only one that has a unit of flow."""
    found = [column for column, name in enumerate(table.names) if flow_unit_of(name)]
    return found[0] if len(found) == 1 else None


def flow_column(table: Table) -> tuple[int | None, float]:
    """A river's flow, and the m³/s in one of its values."""
    column = named_flow_column(table)
    column = flow_column_by_unit(table) if column is None else column
    size = 1.0 if column is None else flow_unit_of(table.names[column])
    if column is not None and size is None:
        note("The column {column} names no unit and is taken as m³/s.", column=table.headers[column])
    return column, size or 1.0

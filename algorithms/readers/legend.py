"""What each land-use code means: a built-in scheme, with the user's table on top."""

from __future__ import annotations

import difflib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.journal import note, warn
from ..core.language import listing, tr
from ..core.text import code_key, header_key
from ..methods.land.classes import SOIL_GROUPS, SURFACES, LandClass
from ..methods.loads.pollutants import pollutant_key, with_solids_synonym
from ..tables.table import BLANKS, Table, match_code
from . import builtin, gbt21010

CODE_COLUMNS = ("code", "lucode", "landuse_id", "value", "代码", "编码", "地类编码")
NAME_COLUMNS = ("name", "名称", "地类名称")
HEADER_MARKS = (*CODE_COLUMNS, *NAME_COLUMNS, "class", "lci", "cn_a")
NO_DATA_CLASS = "nodata"
ADDED_CLASSES = ("livestock_farm", "tourist_area")
# Far above any farm's, so only a gross slip is refused.
MOST_LCI = 1000


@dataclass(frozen=True)
class Entry:
    """One row of the user's table. Empty cells are None, NaN or absent."""

    name: str
    key: str
    lci: float
    lci_sd: float
    cn: tuple[float, ...]
    rc: tuple[float, ...]
    natural: bool | None
    built: bool | None
    surface: str
    emc: dict[str, float]


@dataclass
class Legend:
    scheme: str = "custom"
    entries: dict[str, Entry] = field(default_factory=dict)
    pollutants: list[str] = field(default_factory=list)  # that the table has a value for
    _edition: gbt21010.Edition = field(default_factory=gbt21010.Edition)

    def resolve(self, codes: Sequence[str], source: str = "") -> dict[str, LandClass | None]:
        """The class of every known code; None where the code means no data. `source` names their layer and field."""
        spelled = self._edition.spell(codes, self.entries) if self.scheme == "gbt21010" else {}
        keys = {code: spelled.get(code, code_key(code)) for code in codes}
        entries = {code: self.entries.get(self.match(code, self.entries) or "") for code in codes}
        found = {}
        for code, entry in entries.items():
            in_scheme, base = self._from_scheme(keys[code])
            if entry is not None:
                found[code] = None if entry.key == NO_DATA_CLASS else _overridden(code, base, entry)
            elif in_scheme:
                found[code] = base and replace(base, code=code)
                if base and base.key == "farm_facility":
                    warn(
                        tr(
                            "Code {code} holds both livestock sheds and greenhouses, and is scored as farm buildings. Livestock pollutes far more: mark the farms in OVERLAY, or give the code the class livestock_farm.",
                            code=code,
                        )
                    )
        if self.scheme == "gbt21010":
            unclassed = [keys[code] for code, entry in entries.items() if not (entry and entry.key)]
            gbt21010.warn_of_planning_codes(list(keys.values()), unclassed, source)
        return found

    def _from_scheme(self, key: str) -> tuple[bool, LandClass | None]:
        crosswalk = builtin.crosswalk(self.scheme)
        known = gbt21010.listed_as(key) if self.scheme == "gbt21010" else match_code(key, crosswalk)
        if known is not None and known in crosswalk:
            return True, crosswalk[known]
        as_class = class_named(key)
        return as_class is not None, as_class

    def match(self, code: str, known: Mapping[str, Any]) -> str | None:
        """The key of `known` that stands for a code that has been resolved."""
        if self.scheme == "gbt21010" and code_key(code)[:1].isdecimal():
            return self._edition.longest_prefix(code, known)
        return match_code(code, known)


def class_named(text: str) -> LandClass | None:
    return next((item for key, item in builtin.classes().items() if header_key(key) == header_key(text)), None)


def unknown_class(text: str) -> str:
    keys = list(builtin.classes())
    close = difflib.get_close_matches(text.casefold(), keys, 3)
    return tr(
        "“{value}” is not a built-in class. Use one of: {classes}.", value=text, classes=listing(close or keys, 80)
    )


def _overridden(code: str, from_scheme: LandClass | None, entry: Entry) -> LandClass:
    base = builtin.classes()[entry.key] if entry.key else from_scheme or LandClass(code, code)
    if (
        from_scheme
        and from_scheme.key != base.key
        and (entry.lci, entry.cn) == (from_scheme.lci, from_scheme.cn) != (base.lci, base.cn)
    ):
        warn(
            tr(
                "Code {code} has a new class, but its filled cells still hold the old class's values and override it. Empty them to inherit.",
                code=code,
            )
        )

    def pick(given: float, inherited: float) -> float:
        return inherited if math.isnan(given) else given

    cn = tuple(map(pick, entry.cn, base.cn))
    kind = base.kind
    if entry.built is not None and entry.built != (kind == "built"):
        kind = "built" if entry.built else "open"
    if not kind and set(cn) == {100}:
        note(tr("Code {code} has CN 100 on every soil, so it is taken as open water.", code=code))
        kind = "water"
    return replace(
        base,
        code=code,
        name=entry.name or (from_scheme.name if from_scheme and from_scheme.key == base.key else base.name),
        lci=pick(entry.lci, base.lci),
        lci_sd=pick(entry.lci_sd, base.lci_sd),
        cn=cn,
        rc=entry.rc,
        natural=(base.natural or kind == "water") if entry.natural is None else entry.natural,
        kind=kind,
        surface=entry.surface or base.surface,
        emc={**base.emc, **with_solids_synonym(entry.emc)},
        borrowed_emc=frozenset(key for key in base.borrowed_emc if entry.emc.get(key, base.emc[key]) == base.emc[key]),
    )


def emc_columns(table: Table) -> dict[str, int]:
    """The emc_<pollutant> columns, by pollutant key. A header may end in its unit, mg/L."""
    names = {column: key[3:].removesuffix("mgl") for column, key in enumerate(table.keys) if key.startswith("emc")}
    for column, name in names.items():
        if name.endswith(("ugl", "μgl")):
            raise table.error(0, column, tr("EMCs must be in mg/L. Divide by 1,000 and rename the column."))
    return {pollutant_key(name): table.require(table.headers[column]) for column, name in names.items() if name}


def curve_number_at(table: Table, row: int, column: int | None) -> float:
    if column is None:
        return math.nan
    if table.number(row, column) == 0:
        raise table.error(
            row,
            column,
            tr("0 is not a curve number. For open water write 100, or leave it empty and set class to water."),
        )
    return table.number(row, column, 1, 100)


def legend_from(scheme: str, table: Table | None, strict: bool = True) -> Legend:
    """`strict` reports the columns that were not understood."""
    if table is None:
        return Legend(scheme)
    code = table.require(*CODE_COLUMNS)
    names = [
        "class",
        "lci",
        "lci_sd",
        "natural",
        "built",
        "surface",
        "cn",
        *(f"{kind}_{group}" for kind in ("cn", "rc") for group in "abcd"),
    ]
    columns: dict[str, Any] = {name: table.find(name) for name in names} | {"name": table.find(*NAME_COLUMNS)}
    emc = emc_columns(table)
    if strict:
        table.warn_of_unused(
            {code, *columns.values(), *emc.values(), *map(table.find, ("area_m2", "area_pct", "tn_kgha"))}
        )
        if any(table.texts(table.find("tn_kgha"))):
            warn(
                tr(
                    "The column tn_kgha of {table} does not set any load here: loads are runoff times EMC.",
                    table=table.name,
                )
            )
    texts = {name: table.texts(columns[name]) for name in ("name", "class", "surface")}
    entries = [
        _read_entry(table, row, columns, emc, {name: values[row] for name, values in texts.items()})
        for row in range(len(table))
    ]
    by_code = {key: entries[row] for key, row in table.unique_rows(code, entries).items()}
    return Legend(scheme, by_code, [key for key in emc if any(key in entry.emc for entry in entries)])


def _read_entry(table: Table, row: int, columns: dict[str, Any], emc: dict[str, int], texts: dict[str, str]) -> Entry:
    def number(name: str, highest: float) -> float:
        return math.nan if columns[name] is None else table.number(row, columns[name], 0, highest)

    key, surface = (code_key(texts[name]) for name in ("class", "surface"))
    if key in BLANKS:
        key = ""
    elif header_key(key) == NO_DATA_CLASS:
        key = NO_DATA_CLASS
    elif inherited := class_named(key):
        key = inherited.key
    else:
        raise table.error(row, columns["class"], unknown_class(texts["class"]))
    if surface not in (*SURFACES, *BLANKS):
        raise table.error(
            row, columns["surface"], tr("“{value}” is not a surface. Write road, roof or green.", value=surface)
        )
    lci = number("lci", MOST_LCI)
    if lci > 1 and key not in ADDED_CLASSES:
        warn(
            tr(
                "{table} has an lci above 1. LCI is the panel score divided by 10; only point-like sources such as farms exceed 1.",
                table=table.name,
            )
        )
    for_all = curve_number_at(table, row, columns["cn"])
    by_group = [curve_number_at(table, row, columns[f"cn_{group.lower()}"]) for group in SOIL_GROUPS]
    concentrations = {pollutant: table.number(row, column, 0) for pollutant, column in emc.items()}
    return Entry(
        name=texts["name"],
        key=key,
        lci=lci,
        lci_sd=number("lci_sd", MOST_LCI),
        cn=tuple(for_all if math.isnan(value) else value for value in by_group),
        rc=tuple(number(f"rc_{group.lower()}", 1) for group in SOIL_GROUPS),
        natural=table.flag(row, columns["natural"]),
        built=table.flag(row, columns["built"]),
        surface=surface if surface in SURFACES else "",
        emc={pollutant: value for pollutant, value in concentrations.items() if not math.isnan(value)},
    )


def fitting_schemes(codes: Sequence[str]) -> list[str]:
    """The schemes that know every one of these codes."""
    return [
        scheme
        for scheme in builtin.SCHEMES[1:]
        if all(
            gbt21010.looks_like(code) if scheme == "gbt21010" else match_code(code, builtin.crosswalk(scheme))
            for code in codes
        )
    ]

"""How a row of the user's table overrides the class that a code inherits."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core.journal import note, warn
from .classes import LandClass


@dataclass(frozen=True)
class Override:
    """One row of the user's table. Empty cells are "", None or absent."""

    name: str
    key: str
    natural: bool | None
    built: bool | None
    surface: str
    values: dict[str, float]  # by column name


def overridden(code: str, from_scheme: LandClass | None, named: LandClass | None, row: Override) -> LandClass:
    """The class that the row has `named`, or else the scheme's, with the row's filled cells on top."""
    base = named or from_scheme or LandClass(code, code)
    own = LandClass(code, code, values=row.values)
    if (
        from_scheme
        and from_scheme.key != base.key
        and (own.lci, own.cn) == (from_scheme.lci, from_scheme.cn) != (base.lci, base.cn)
    ):
        warn(
            "Code {code} has a new class, but its filled cells still hold the old class's values and override it. Empty them to inherit.",
            code=code,
        )
    merged, kind = base.with_values(row.values), base.kind
    if row.built is not None and row.built != (kind == "built"):
        kind = "built" if row.built else "open"
    if not kind and set(merged.cn) == {100}:
        note("Code {code} has CN 100 on every soil, so it is taken as open water.", code=code)
        kind = "water"
    # A drafted table repeats an unknown code as its name.
    own_name = "" if named and row.name == code else row.name
    return replace(
        merged,
        code=code,
        name=own_name or (from_scheme.name if from_scheme and from_scheme.key == base.key else base.name),
        natural=(base.natural or kind == "water") if row.natural is None else row.natural,
        kind=kind,
        surface=row.surface or base.surface,
    )

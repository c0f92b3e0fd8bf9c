"""GB/T 21010 codes, whose leading zeros are lost in rasters, number fields and spreadsheets."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import code_key
from .. import builtin

# After the Ministry of Natural Resources' guide of 2023.
_ONLY_IN_PLANNING = re.compile(r"\d{6}|0205|070[34]|1209|(1[3-9]|2[1-4])(\d\d)?|200[1-5]")
_COLLIDING = re.compile(r"030[34]|040[23]|0702|080[2-7]|(0[569]|1[012])(\d\d)?")


def _numbers(codes: Sequence[str]) -> dict[str, str]:
    return {code: key for code in codes if (key := code_key(code)).isdecimal() and key not in ("0", "255")}


def spelled(codes: Sequence[str], digits: int) -> dict[str, str]:
    """Each code's key, with leading zeros restored to make `digits` digits."""
    keys, numbers = {code: code_key(code) for code in codes}, _numbers(codes)
    if not digits or any(key.startswith("0") for key in numbers.values()):
        return keys
    digits = 4 if any(int(key) > 300 for key in numbers.values()) else digits
    restored = {code: key.zfill(digits if len(key) >= digits - 1 else 2) for code, key in numbers.items()}
    changed = [f"{code} → {key}" for code, key in restored.items() if key != keys[code]]
    if changed:
        note("GB/T 21010 codes are read with their leading zeros restored: {codes}.", codes=listing(changed, 5))
    return keys | restored


def longest_prefix(written: str, key: str, known: Collection[str]) -> str | None:
    prefixes = [key[:length] for length in range(len(key), 1, -1)]
    # Without its zero, a three-digit prefix would be another class's code.
    spellings = (
        spelling for prefix in prefixes for spelling in (prefix, prefix if len(prefix) == 3 else prefix.lstrip("0"))
    )
    return next((candidate for candidate in (written, *spellings) if candidate in known), None)


def digits_of(codes: Sequence[str], in_table: Collection[str]) -> int:
    """How many digits the edition of these codes has: 3 in 2007, 4 in 2017, 2 at the first level, and 0 for names."""
    keys = list(_numbers(codes).values())
    if not keys or any(key.startswith("0") for key in keys):
        return max(map(len, keys), default=0)
    if any(int(key) > 300 for key in keys):
        return 4
    if any(12 < int(key) < 100 for key in keys):
        return 3
    doubtful = [key for key in keys if len(key) == 3 and key not in in_table]
    if doubtful:
        raise InputError(
            "The GB/T 21010 codes {codes} differ between editions: 101 is a railway in 2007 but paddy (0101) in 2017. "
            "Store them as text with their leading zeros, or give each a class in [LANDUSE_TABLE].",
            codes=listing(doubtful),
        )
    if set(keys) <= {"11", "12"}:
        warn(
            "GB/T 21010 codes 11 and 12 are read as water and other land. If they are 011 and 012, cropland, say so in [LANDUSE_TABLE]."
        )
    return 2


def looks_like(code: str) -> bool:
    has_prefix = (code.startswith("0") or len(code) == 4) and code[:2] in builtin.crosswalk("gbt21010")
    return (
        has_prefix
        or code_key(code).zfill(2) in builtin.crosswalk("gbt21010")
        or (len(code) == 3 and code.isdecimal() and code[1] == "0")
    )


def listed_as(key: str) -> str | None:
    """The crosswalk's entry for a code: itself, itself without a last letter, or its first-level class."""
    crosswalk = builtin.crosswalk("gbt21010")
    exact = next((code for code in (key, re.sub(r"(?<=\d)[a-z]$", "", key)) if code in crosswalk), None)
    if exact is None and len(key) <= 5 and key[:2].isdecimal() and (first_level := crosswalk.get(key[:2])):
        warn(
            "{code} is not a GB/T 21010 sub-class, so it is taken as {name}. Give it a class in [LANDUSE_TABLE] if that is wrong.",
            code=key.upper(),
            name=first_level.label,
        )
        return key[:2]
    return exact


def warn_of_planning_codes(keys: Collection[str], unclassed: Collection[str], source: str) -> None:
    """The planning classification (用地用海) gives many of the survey's codes to other land."""
    only_planning = [key for key in keys if _ONLY_IN_PLANNING.fullmatch(key)]
    colliding = [key for key in unclassed if _COLLIDING.fullmatch(key) or key in only_planning]
    if colliding and (only_planning or re.search("(?i)ydyh|用地用海", source)):
        warn(
            "The land use seems to hold planning codes (用地用海), such as {examples}. They collide with GB/T 21010's: 1001 is industry there but railway here, and 1101 warehouses but river. Give these a class in [LANDUSE_TABLE]: {codes}.",
            examples=listing(only_planning or colliding, 5),
            codes=listing(colliding),
        )

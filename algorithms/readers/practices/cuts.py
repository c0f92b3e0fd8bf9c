"""Cuts written as TP=30%, TN=500, and the segments at which they hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.errors import InputError
from ...core.language import listing
from ...core.text import typed_list
from ...methods.loads.pollutants import Pollutant, pollutant_named
from ...models.plans.cheapest import PassSections
from ...models.plans.targets import Cut

_SECTIONS = re.compile(r"(?:([^=:]*\w)[=:])?(?:sections?|断面|断面达标)", re.IGNORECASE)
_CUT = re.compile(r"([^=:]*\w)[=:](?:(limit|达标)|(\d+\.?\d*|\.\d+)(%|kg|t)?)", re.IGNORECASE)


def _of_sections(text: str, pollutants: Sequence[Pollutant]) -> PassSections | None:
    """For sections, or for TP=sections, NH3-N=sections."""
    parts = [_SECTIONS.fullmatch(part) for part in typed_list(text, of_words=True)]
    if any(parts) and not all(parts):
        raise InputError(
            "[CUT]: “{value}” mixes sections with cuts of the mean year. Plan for one or the other.", value=text
        )
    names = [part[1] for part in parts if part and part[1]]
    return PassSections([pollutant_named(name, pollutants, "CUT") for name in names]) if any(parts) else None


def read_cuts(text: str, pollutants: Sequence[Pollutant]) -> list[Cut] | PassSections:
    if (goal := _of_sections(text, pollutants)) is not None:
        return goal
    found: dict[Pollutant, Cut] = {}
    for part in typed_list(text, of_words=True):
        parts = _CUT.fullmatch(part)
        if parts is None:
            raise InputError(
                "[CUT]: “{value}” is not understood. Write TP=30% for a share, TN=500 for kg a year, TP=limit, or sections.",
                value=part,
            )
        pollutant = pollutant_named(parts.group(1), pollutants, "CUT")
        amount = float(parts.group(3) or 1)
        unit = (parts.group(4) or "kg").lower()
        if not amount or (unit == "%" and amount > 100) or pollutant in found:
            raise InputError(
                "[CUT]: “{value}” is not allowed. Give each pollutant one cut, above 0 and at most 100%.", value=part
            )
        found[pollutant] = Cut(
            pollutant, amount * (1000 if unit == "t" else 1), "limit" if parts.group(2) else unit.replace("t", "kg")
        )
    if not found:
        raise InputError("Give either [CUT], such as TP=30%, or [BUDGET].")
    return list(found.values())


def read_segment_ids(text: str | None, kept: np.ndarray) -> list[int]:
    """From 0."""
    parts = list(dict.fromkeys(typed_list(text, of_words=True)))
    if wrong := [
        part for part in parts if not (part.isdecimal() and 1 <= int(part) <= kept.size and kept[int(part) - 1])
    ]:
        raise InputError(
            "[SEGMENT_IDS]: {ids} is no seg_id of this study's rivers. Take them from the segments of River loads.",
            ids=listing(wrong),
        )
    return list(dict.fromkeys(int(part) - 1 for part in parts))

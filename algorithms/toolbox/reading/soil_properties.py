"""A soil's group and erodibility, from the property that the user has."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...core.text import code_key, header_key
from ...methods.erosion.factors import epic_erodibility
from ...methods.land import soils
from ...methods.land.columns import SOIL_GROUPS
from ...readers import builtin
from ...tables.table import BLANKS, Table, out_of_range
from ..framework.job import Job
from ..framework.parameters import required_error
from ..groups.soil_properties import (
    CARBON_PERCENT_IN,
    CARBON_UNIT,
    CHINA_K,
    CONDUCTIVITY_UNIT,
    CONTENT_UNIT,
    HAZEN_C,
    LIMITS,
    METHOD,
    PERCENT_IN,
)

Complaint = Callable[[int, str], InputError]  # about a row or a cell
# Peat has up to about 55% of carbon, but most of any map is mineral soil.
_MOST_CARBON, _MOST_USUAL_CARBON = 60, 12


@dataclass(frozen=True)
class SoilProperties:
    groups: np.ndarray  # 1-4, or 0
    erodibility: np.ndarray | None = None  # K in SI units


def _of_textures(names: list[str], position: np.ndarray) -> SoilProperties:
    """`position` is among `names`, from 1."""
    note(tr("Textures take the groups of TR-55. It omits silt, which is taken as B."))
    groups = {row["texture"]: SOIL_GROUPS.index(row["group"]) + 1 for row in builtin.rows("texture_groups")}
    erodibility = builtin.erodibility_by_texture()
    return SoilProperties(
        np.array([0, *map(groups.get, names)], np.uint8)[position],
        np.array([np.nan, *map(erodibility.get, names)])[position],
    )


def _note_k_by_texture() -> None:
    note(tr("K is a mean for each texture (OMAFRA), in SI units. Sand, clay and organic carbon give a better one."))


def by_texture(table: Table, column: int) -> SoilProperties:
    entries = builtin.rows("texture_groups")
    names = [row["texture"] for row in entries]
    known = {
        header_key(name): at
        for at, row in enumerate(entries, 1)
        for name in (row["texture"], *row["other_names"].split())
    }
    texts = table.texts(column)
    for row, text in enumerate(texts):
        if code_key(text) not in BLANKS and header_key(text) not in known:
            raise table.error(
                row,
                column,
                tr("“{value}” is not a USDA texture. Use one of: {names}.", value=text, names=listing(names)),
            )
    _note_k_by_texture()
    return _of_textures(names, np.array([known.get(header_key(text), 0) for text in texts]))


def carbon_percent(job: Job, given: np.ndarray, error: Complaint) -> np.ndarray:
    carbon = given * CARBON_PERCENT_IN[job[CARBON_UNIT]]
    wrong = (carbon < 0) | (carbon > _MOST_CARBON)
    if not wrong.any() and 2 * np.count_nonzero(carbon > _MOST_USUAL_CARBON) > np.count_nonzero(carbon >= 0):
        wrong = carbon > _MOST_USUAL_CARBON
    if wrong.any():
        at = int(wrong.argmax())
        raise error(
            at,
            tr(
                "{value}% of organic carbon is not that of a mineral soil. Check the values and CARBON_UNIT.",
                value=figure(float(carbon[at])),
            ),
        )
    return carbon


def by_sand_and_clay(
    job: Job, sand: np.ndarray, clay: np.ndarray, carbon: np.ndarray | None, error: Complaint
) -> SoilProperties:
    """`carbon` is in %, and the others as given."""
    sand, clay = (values * PERCENT_IN[job[CONTENT_UNIT]] for values in (sand, clay))
    least = np.fmin(sand, clay)
    if (least < 0).any():
        raise error(int((least < 0).argmax()), out_of_range(float(least[least < 0][0]), 0, 100))
    total = np.nan_to_num(sand + clay)
    worst = int(total.argmax())
    if not 10.1 < total[worst] <= 101:
        raise error(
            worst,
            tr(
                "sand and clay add up to {total}%. Check the values and CONTENT_UNIT.",
                total=figure(float(total[worst])),
            ),
        )
    # SoilGrids writes zeros for water and towns.
    sand = np.where(total > 0, sand, np.nan)
    found = _of_textures(*soils.texture_names(sand, clay))
    if carbon is None:
        _note_k_by_texture()
        return found
    note(tr("K is from EPIC's formula, in SI units, and is empty where carbon is."))
    erodibility = epic_erodibility(sand, clay, carbon, job[CHINA_K])
    if (is_zero := erodibility < 1e-6).any():
        warn(
            tr(
                "EPIC's formula gives a K of 0 where there is almost no silt. Rows or cells that take their texture's K instead: {count}.",
                count=int(is_zero.sum()),
            )
        )
    return SoilProperties(found.groups, np.where(is_zero, np.asarray(found.erodibility), erodibility))


def by_conductivity(job: Job, values: np.ndarray, name: str) -> SoilProperties:
    if job[METHOD] == "grain_size":
        conductivity = soils.hazen_conductivity(values, job[HAZEN_C])
    elif job.has(CONDUCTIVITY_UNIT):
        conductivity = values * soils.CONDUCTIVITY_UNITS[job[CONDUCTIVITY_UNIT]]
    else:
        raise required_error(CONDUCTIVITY_UNIT)
    positive = conductivity[conductivity > 0]
    if job[LIMITS] == "relative" and (not positive.size or positive.min() == positive.max()):
        raise InputError(
            tr(
                "{layer} has no range of values to divide into relative classes. Set LIMITS to deep or shallow.",
                layer=name,
            )
        )
    limits = soils.NRCS_LIMITS.get(job[LIMITS]) or soils.relative_limits(conductivity)
    note(
        tr("Groups C, B and A begin above these conductivities in µm/s: {limits}.", limits=listing(map(figure, limits)))
    )
    return SoilProperties(soils.groups_from_conductivity(conductivity, limits))

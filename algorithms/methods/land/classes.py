"""Land-use classes and their values, by class and by soil group."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.blocks import cellwise, grouped_sums
from ...core.errors import InputError
from ...core.language import listing, tr
from ...core.text import code_key

SOIL_GROUPS = "ABCD"
SURFACES = ("road", "roof", "green")
# Soil index 0 is "no soil", so each class has five slots in a table by class and soil.
SOIL_SLOTS = len(SOIL_GROUPS) + 1
_UNKNOWN = (math.nan,) * len(SOIL_GROUPS)


@dataclass(frozen=True)
class LandClass:
    """One code of a land-use map. A value that nobody gave is NaN."""

    code: str
    name: str
    key: str = ""  # the built-in class that it inherits from
    lci: float = math.nan
    lci_sd: float = math.nan
    cn: tuple[float, ...] = _UNKNOWN
    rc: tuple[float, ...] = _UNKNOWN
    natural: bool = False
    kind: str = ""  # built, open, natural, wetland or water
    surface: str = ""
    emc: Mapping[str, float] = field(default_factory=dict)
    borrowed_emc: frozenset[str] = frozenset()

    @property
    def label(self) -> str:
        return self.code if self.name == self.code else f"{self.code} ({self.name})"

    def with_emc(self, own: Mapping[str, float]) -> LandClass:
        return replace(self, emc={**self.emc, **own}, borrowed_emc=self.borrowed_emc - set(own))

    @property
    def coefficients(self) -> tuple[float, ...]:
        """Runoff coefficients for ROI. Open water has 0, or lakes would rank as sources."""
        derived = [0.0 if self.kind == "water" else cn / 100 for cn in self.cn]
        return tuple(fallback if math.isnan(given) else given for given, fallback in zip(self.rc, derived))


@dataclass(frozen=True)
class LandUse:
    """`index` is flat, 0 where there is no land use, and otherwise a position in `classes` plus one."""

    index: np.ndarray
    classes: Sequence[LandClass]

    @property
    def slots(self) -> int:
        return len(self.classes) + 1

    def lci(self) -> np.ndarray:
        """LCI by index."""
        lacking = [item.label for item in self.classes if math.isnan(item.lci)]
        if lacking:
            raise InputError(
                tr(
                    "LANDUSE_TABLE gives no lci for {codes}. Fill in lci, or name a class to inherit from.",
                    codes=listing(lacking),
                )
            )
        return np.array([math.nan, *(item.lci for item in self.classes)])

    def natural(self) -> np.ndarray:
        return np.array([True, *(item.natural for item in self.classes)])


def index_type(classes: int) -> type:
    return np.uint8 if classes < 255 else np.int32


def unit_of(index: np.ndarray, soil: np.ndarray) -> np.ndarray:
    """Position in a table by class and soil."""
    return index.astype(np.intp) * SOIL_SLOTS + soil


def by_class_and_soil(land: LandUse, soil: np.ndarray, values: Sequence[Sequence[float]], column: str) -> np.ndarray:
    """A flat table of each class's four values. Only the pairs that occur on the map need one."""
    table = np.full((land.slots, SOIL_SLOTS), np.nan)
    table[1:, 1:] = np.reshape(values, (-1, len(SOIL_GROUPS)))
    if np.isnan(table[1:, 1:]).any():
        (cells,) = grouped_sums(
            lambda block: (unit_of(land.index[block], soil[block]), [soil[block] > 0]), soil.size, table.size
        )
        gaps = np.argwhere((np.isnan(table) & (cells.reshape(table.shape) > 0))[1:, 1:])
        if gaps.size:
            raise InputError(
                tr(
                    "LANDUSE_TABLE lacks values that this run needs: {gaps}. Fill them in, or name a class to inherit from.",
                    gaps=listing(
                        f"{land.classes[row].label}: {column}_{SOIL_GROUPS[group].lower()}" for row, group in gaps
                    ),
                )
            )
    return table.ravel()


def curve_numbers(land: LandUse, soil: np.ndarray, reported: np.ndarray) -> np.ndarray:
    table = by_class_and_soil(land, soil, [item.cn for item in land.classes], "cn").astype(np.float32)
    if not cellwise(
        lambda index, group, kept: (index > 0) & (group > 0) & kept, np.bool_, land.index, soil, reported
    ).any():
        raise InputError(
            tr(
                "No cell of the study area has both land use and soil. Check the extents of LANDUSE and SOIL, or set SOIL_DEFAULT."
            )
        )
    return cellwise(
        lambda index, group, kept: table.take(unit_of(index, group) * kept), np.float32, land.index, soil, reported
    )


_SURFACE_NAMES = {
    "roads": "road", "street": "road", "道路": "road", "路面": "road", "roofs": "roof", "屋面": "roof", "屋顶": "roof",
    "green space": "green", "绿地": "green",
}  # fmt: skip


def surface_key(text: str) -> str:
    return _SURFACE_NAMES.get(code_key(text), code_key(text))

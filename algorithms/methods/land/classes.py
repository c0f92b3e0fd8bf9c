"""Land-use classes and their values, by class and by soil group."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import InputError
from ...core.language import listing, tr
from ...core.numbers import Columns
from ...core.text import code_key
from ...grids.blocks import cellwise, grouped_sums
from .columns import COEFFICIENTS, CURVE_NUMBERS, LCI, PLAIN_COLUMNS, SOIL_GROUPS, Column

SURFACE_LABELS = {"road": tr("Road"), "roof": tr("Roof"), "green": tr("Green space")}
SURFACES = tuple(SURFACE_LABELS)
# A soil grid holds 0 for no soil, so a table by class and soil has five places for each class.
_SOIL_PLACES = len(SOIL_GROUPS) + 1


@dataclass(frozen=True)
class LandClass:
    """One code of a land-use map."""

    code: str
    name: str
    key: str = ""  # the built-in class that it inherits from
    values: Mapping[str, float] = field(default_factory=dict)  # by the name of the column, in its unit
    natural: bool = False
    kind: str = ""  # built, open, natural, wetland or water
    surface: str = ""
    borrowed: frozenset[str] = frozenset()  # columns whose built-in value is another land use's
    given: frozenset[str] = frozenset()  # columns whose value is the user's

    @property
    def label(self) -> str:
        """The code with its name; the name alone where the code is only a built-in class's key."""
        return self.name if self.code in (self.name, self.key) else f"{self.code} ({self.name})"

    def value(self, column: Column, pollutant: str = "") -> float:
        """In the column's unit; NaN where nobody gave one."""
        return self.values.get(column.of(pollutant), math.nan)

    def by_pollutant(self, column: Column) -> dict[str, float]:
        """The values that it has in a column for each pollutant, by pollutant key."""
        start, end = column.name.split("{}")
        return {
            name[len(start) : len(name) - len(end)]: value
            for name, value in self.values.items()
            if name.startswith(start) and name.endswith(end) and name not in PLAIN_COLUMNS
        }

    def with_values(self, own: Mapping[str, float]) -> LandClass:
        """With the user's values, by column name, on top. One that repeats what it inherits stays built in."""
        changed = {name for name, value in own.items() if value != self.values.get(name)}
        return replace(
            self, values={**self.values, **own}, borrowed=self.borrowed - changed, given=self.given | changed
        )

    @property
    def lci(self) -> float:
        """The land cover indicator, without a unit."""
        return self.value(LCI)

    @property
    def cn(self) -> tuple[float, ...]:
        """Curve numbers on soils A to D."""
        return tuple(map(self.value, CURVE_NUMBERS))

    @property
    def coefficients(self) -> tuple[float, ...]:
        """Runoff coefficients for ROI on soils A to D. Open water has 0, or lakes would rank as sources."""
        derived = [0.0 if self.kind == "water" else cn / 100 for cn in self.cn]
        return tuple(self.values.get(column.name, fallback) for column, fallback in zip(COEFFICIENTS, derived))


@dataclass(frozen=True)
class LandUse:
    """`index` is a flat grid: 0 where there is no land use, and otherwise a position in `classes` plus one."""

    index: np.ndarray
    classes: Sequence[LandClass]

    def lookup(self, by_class: Sequence[float] | np.ndarray, without: float = math.nan) -> np.ndarray:
        """A table to `take` with `index`, from a value for each class and one for cells `without` land use."""
        return np.array([without, *by_class])

    def lci(self) -> np.ndarray:
        """LCI by class; every class must have one."""
        lacking = [item.label for item in self.classes if math.isnan(item.lci)]
        if lacking:
            raise InputError(
                "[LANDUSE_TABLE] gives no lci for {codes}. Fill in lci, or name a class to inherit from.",
                codes=listing(lacking),
            )
        return np.array([item.lci for item in self.classes])

    def natural(self) -> np.ndarray:
        """Mask of the classes that are natural cover."""
        return np.array([item.natural for item in self.classes], bool)

    def labels(self) -> Columns:
        """The fields `code` and `name`, by class."""
        return {name: np.array([getattr(item, name) for item in self.classes], object) for name in ("code", "name")}


def index_type(classes: int) -> type:
    """The smallest integer type that numbers this many classes from 1."""
    return np.uint8 if classes < 255 else np.int32


def unit_of(index: np.ndarray, soil: np.ndarray) -> np.ndarray:
    """Position in a table by class and soil."""
    return index.astype(np.int32) * _SOIL_PLACES + soil


def by_class_and_soil(land: LandUse, soil: np.ndarray, values: Sequence[Sequence[float]], column: str) -> np.ndarray:
    """A flat table of each class's four values. Only the pairs that occur on the map need one."""
    table = np.full((len(land.classes) + 1, _SOIL_PLACES), np.nan)
    table[1:, 1:] = np.reshape(values, (-1, len(SOIL_GROUPS)))
    if np.isnan(table[1:, 1:]).any():
        (cells,) = grouped_sums(
            lambda block: (unit_of(land.index[block], soil[block]), [soil[block] > 0]), soil, table.size
        )
        gaps = np.argwhere((np.isnan(table) & (cells.reshape(table.shape) > 0))[1:, 1:])
        if gaps.size:
            raise InputError(
                "[LANDUSE_TABLE] lacks values that this run needs: {gaps}. Fill them in, or name a class to inherit from.",
                gaps=listing(
                    f"{land.classes[row].label}: {column}_{SOIL_GROUPS[group].lower()}" for row, group in gaps
                ),
            )
    return table.ravel()


def curve_numbers(land: LandUse, soil: np.ndarray, reported: np.ndarray) -> np.ndarray:
    """The grid of CN for average moisture (TR-55), from soil groups 1-4; NaN without land use or soil."""
    table = by_class_and_soil(land, soil, [item.cn for item in land.classes], "cn").astype(np.float32)
    if not cellwise(
        lambda index, group, kept: (index > 0) & (group > 0) & kept, np.bool_, land.index, soil, reported
    ).any():
        raise InputError(
            "No cell of the study area has both land use and soil. Check the extents of [LANDUSE] and [SOIL], or set [SOIL_DEFAULT]."
        )
    return cellwise(
        lambda index, group, kept: table.take(unit_of(index, group) * kept), np.float32, land.index, soil, reported
    )


_SURFACE_NAMES = {
    "roads": "road", "street": "road", "道路": "road", "路面": "road", "roofs": "roof", "屋面": "roof", "屋顶": "roof",
    "green space": "green", "绿地": "green",
}  # fmt: skip


def surface_key(text: str) -> str:
    """One spelling for an urban surface, such as roof for 屋面."""
    return _SURFACE_NAMES.get(code_key(text), code_key(text))

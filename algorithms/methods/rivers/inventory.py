"""Livestock, households and outfalls: their quotas, and the cells that their loads fall on."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.text import code_key
from ...grids.blocks import spans
from ..land.classes import LandUse


@dataclass(frozen=True)
class Kind:
    """A row of the table of quotas."""

    key: str
    name: str
    other_names: Sequence[str] = ()
    includes: Sequence[str] = ()  # narrower kinds that it stands for until they have a row
    part_of: str = ""  # the key of the kind that stood for it
    basis: str = ""  # what is counted: stock, sold or people
    days: float = math.nan  # for which an animal is kept before it is sold
    suits: frozenset[str] = frozenset()  # class keys or land-use codes
    quotas: Mapping[str, float] = dataclasses.field(default_factory=dict)  # kg a head a year, by pollutant key
    shares: Mapping[str, float] = dataclasses.field(
        default_factory=dict
    )  # that reach the river; "" is for any pollutant
    source: str = ""
    standing: str = "yours"

    def is_among(self, keys: Collection[str]) -> bool:
        """By its own key, or that of the kind that it is part of."""
        return code_key(self.key) in keys or self.part_of in keys

    def share(self, pollutant: str) -> float:
        """Of what is produced, the part that reaches the river."""
        return self.shares.get(pollutant, self.shares.get("", 1.0))


@dataclass(frozen=True)
class Inventory:
    """Each patch is a set of cells that share its amounts equally. An amount is m³ of water, then each pollutant's kg."""

    kinds: Sequence[Kind]
    amounts: np.ndarray  # patches × kinds × amounts
    cells: np.ndarray  # of all patches, sorted
    patch: np.ndarray  # of each of those cells
    heads: np.ndarray  # patches × kinds: what its quota counts

    @classmethod
    def of(cls, kinds: Sequence[Kind], patches: Sequence[tuple[np.ndarray, np.ndarray]], pollutants: int) -> Inventory:
        """From each patch's cells, and by kind its amounts and then its heads."""
        amounts = np.reshape([own for _, own in patches], (len(patches), len(kinds), pollutants + 2))
        used = np.flatnonzero(amounts.any(axis=(0, 2)))
        cells = np.concatenate([np.empty(0, np.int32), *(own for own, _ in patches)])
        patch = np.repeat(np.arange(len(patches), dtype=np.int32), np.array([own.size for own, _ in patches], int))
        order = np.argsort(cells, kind="stable")
        return cls(
            [kinds[at] for at in used.tolist()], amounts[:, used, :-1], cells[order], patch[order], amounts[:, used, -1]
        )

    def priced_by(self, unit: str) -> np.ndarray:
        """Patches × kinds: heads, or m³ a day for the unit m3d."""
        return self.amounts[:, :, 0] / 365.25 if unit == "m3d" else self.heads

    def priced_cells(self, cells: np.ndarray, kinds: Sequence[int], unit: str) -> np.ndarray:
        """Those of `cells` on which some of these kinds can be priced in that unit."""
        entries, count = self._entries(cells)
        is_priced = self.priced_by(unit)[self.patch[entries]][:, list(kinds)].any(axis=1)
        return np.unique(np.repeat(cells, count)[is_priced])

    def point_cells(self) -> np.ndarray:
        """Those of the patches that have one cell."""
        return self.cells[self._sizes[self.patch] == 1]

    def on_cells(self, labels: np.ndarray, groups: int) -> Holdings:
        """For a flat grid of groups from 0, with -1 for none."""
        kept = labels[self.cells] >= 0
        return Holdings(self, labels[self.cells[kept]], self.patch[kept], 1 / self._sizes[self.patch[kept]], groups)

    def _entries(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        first = np.searchsorted(self.cells, cells)
        count = np.searchsorted(self.cells, cells, "right") - first
        return np.repeat(first - (np.cumsum(count) - count), count) + np.arange(count.sum()), count

    def blank(self, groups: int) -> np.ndarray:
        """Zeros, as groups × kinds × amounts."""
        return np.zeros((groups, *self.amounts.shape[1:]))

    def add_to(self, totals: np.ndarray, group: np.ndarray, cells: np.ndarray) -> None:
        """Add what falls on `cells` to the `totals` of their groups. A cell may be in several."""
        entries, count = self._entries(cells)
        self._add(totals, np.repeat(group, count), self.patch[entries])

    def by_label(self, labels: np.ndarray, groups: int) -> np.ndarray:
        """The totals for each value of a flat grid."""
        totals = self.blank(groups)
        for block in spans(self.cells.size, size=1 << 20):
            self._add(totals, labels[self.cells[block]], self.patch[block])
        return totals

    @cached_property
    def _sizes(self) -> np.ndarray:
        return np.bincount(self.patch)

    def _add(self, totals: np.ndarray, group: np.ndarray, patch: np.ndarray) -> None:
        if patch.size:
            pairs, cells = np.unique(group.astype(np.int64) * self._sizes.size + patch, return_counts=True)
            group, patch = np.divmod(pairs, self._sizes.size)
            np.add.at(totals, group, self.amounts[patch] * (cells / self._sizes[patch])[:, None, None])


@dataclass(frozen=True)
class Holdings:
    """An inventory summed by group, one kind at a time. Arrays have an entry for each cell of each patch."""

    inventory: Inventory
    group: np.ndarray
    patch: np.ndarray
    share: np.ndarray  # of its patch
    groups: int

    @property
    def kinds(self) -> int:
        """How many there are."""
        return len(self.inventory.kinds)

    def _summed(self, by_patch: np.ndarray) -> np.ndarray:
        return np.bincount(self.group, by_patch[self.patch] * self.share, self.groups).astype(float)

    def amount(self, kind: int, position: int, priced_in: str = "") -> np.ndarray:
        """One of the amounts; perhaps only of the patches that can be priced in a unit."""
        values = self.inventory.amounts[:, kind, position]
        return self._summed(values * (self.inventory.priced_by(priced_in)[:, kind] > 0) if priced_in else values)

    def size(self, kind: int, unit: str) -> np.ndarray:
        """In that unit."""
        return self._summed(self.inventory.priced_by(unit)[:, kind])


def suitable_cells(cells: np.ndarray, land: LandUse, kind: Kind) -> np.ndarray:
    """Of a polygon's cells, those whose land use suits the kind; or else its land, or else all."""
    index = land.index[cells]
    suits = [bool({item.key, code_key(item.code)} & kind.suits) for item in land.classes]
    for by_class in (suits, [item.kind != "water" for item in land.classes]):
        chosen = land.lookup(np.array(by_class), False)[index]
        if chosen.any():
            return cells[chosen]
    return cells

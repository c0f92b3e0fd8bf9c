"""Sums over cells, by group and land use. A group is a segment or a polygon."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...core.numbers import row_sums
from ...grids.blocks import Block, add_by, grouped_sums
from .classes import LandUse


@dataclass(frozen=True)
class Sums:
    """The table has a first row for cells in no group and a first column for those without land use; only this class knows."""

    _table: np.ndarray

    @classmethod
    def of_classes(cls, by_class: np.ndarray) -> Sums:
        """From a sum for each class, none of which is in a group."""
        return cls(np.append(0, by_class)[None])

    @property
    def in_groups(self) -> np.ndarray:
        """Groups by classes."""
        return self._table[1:, 1:]

    @property
    def outside(self) -> np.ndarray:
        """By class, of the cells in no group."""
        return self._table[0, 1:]

    @property
    def unclassed(self) -> np.ndarray:
        """By group, of the cells without land use."""
        return self._table[1:, 0]

    def by_group(self) -> np.ndarray:
        """Of all land, with or without land use."""
        return row_sums(self._table[1:])

    def by_class(self) -> np.ndarray:
        """Of all land, in a group or not."""
        return self._table[:, 1:].sum(axis=0)

    def total(self) -> float:
        """Of every cell."""
        return float(row_sums(self._table).sum())

    def times(self, by_class: np.ndarray | float) -> Sums:
        """Scaled class by class. Cells without land use drop out."""
        return Sums(self._table * np.append(0, np.broadcast_to(by_class, self._table.shape[1] - 1)))


def count_and_sum(values: np.ndarray, group: np.ndarray | None, groups: int, land: LandUse) -> tuple[Sums, Sums]:
    """How many cells have a value, and its sum. Grids are flat; `group` counts from 1, with 0 for none."""
    width = len(land.classes) + 1

    def terms(block: Block) -> tuple[np.ndarray, list[np.ndarray]]:
        part = values[block].astype(np.float64)
        missing = np.isnan(part)
        part[missing] = 0
        position = land.index[block] if group is None else group[block].astype(np.intp) * width + land.index[block]
        return position, [~missing, part]

    cells, total = grouped_sums(terms, values, (groups + 1) * width)
    return Sums(cells.reshape(-1, width)), Sums(total.reshape(-1, width))


def count_and_sum_in(
    members: Iterable[tuple[np.ndarray, np.ndarray]], groups: int, values: np.ndarray, land: LandUse
) -> tuple[Sums, Sums]:
    """As `count_and_sum`, for groups that may overlap. `members` gives batches of groups, from 0, and their cells."""
    cells, total = np.zeros((2, groups + 1, len(land.classes) + 1))
    for group, inside in members:
        known = ~np.isnan(values[inside])
        position = ((group + 1) * cells.shape[1] + land.index[inside])[known]
        add_by(cells, position, np.ones(position.size))
        add_by(total, position, values[inside][known])
    return Sums(cells), Sums(total)

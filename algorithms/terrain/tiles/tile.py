"""The tiles of a stored grid."""

from __future__ import annotations

import numpy as np

from ...grids.stored import Stored
from ...grids.tile import Tile


def tiles_of(grid: Stored) -> list[Tile]:
    """Row after row."""
    return grid.tiling.tiles()


def by_tile(grid: Stored, cells: np.ndarray) -> list[np.ndarray]:
    """For each tile, the positions in `cells` of those that lie in it."""
    number = grid.tiling.numbers_of(cells)
    counts = np.bincount(number, minlength=len(tiles_of(grid)))
    return np.split(np.argsort(number, kind="stable"), np.cumsum(counts)[:-1])

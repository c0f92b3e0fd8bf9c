"""Slope by Horn's method."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..grids.tile import Tile
from .tiles.pieces import from_pieces

# In a radian. `np.degrees` takes longer than the arctangent.
_DEGREES = np.float32(180) / np.float32(np.pi)


def horn_slope(dem: Any, cell_width: float, cell_height: float) -> np.ndarray:
    """Degrees, as a flat grid that is kept where the DEM is; NaN where the DEM is.

    Beside nodata and the grid's edge, each of Horn's three rows uses the difference that it still has,
    so that a plane keeps its slope to the last cell.
    """
    slope: np.ndarray = from_pieces(_slope_of_piece, dem, np.float32, dem, cell_width, cell_height).ravel()
    return slope


def _slope_of_piece(tile: Tile, dem: Any, cell_width: float, cell_height: float) -> np.ndarray:
    height = _framed_heights(tile, dem)
    known = ~np.isnan(height[1:-1, 1:-1])
    east = _gradient(height, known) / cell_width
    south = _gradient(height.T, known.T).T / cell_height
    degrees = np.arctan(np.sqrt(east * east + south * south)) * _DEGREES
    degrees[~known] = np.nan
    return degrees


def _framed_heights(tile: Tile, dem: Any) -> np.ndarray:
    """Its heights and one cell all round, which is NaN beyond the grid."""
    heights = tile.grown(1, 1).read(dem)
    if all(tile.inner_sides):
        return heights
    top, bottom, left, right = (int(not inner) for inner in tile.inner_sides)
    return np.pad(heights, ((top, bottom), (left, right)), constant_values=np.nan)


def _gradient(height: np.ndarray, known: np.ndarray) -> np.ndarray:
    """The rise from one column to the next, at the inner cells."""
    rise = height[:, 2:] - height[:, :-2]
    gradient = 2 * rise[1:-1]
    gradient += rise[:-2]
    gradient += rise[2:]
    gradient /= 8
    is_broken = np.isnan(gradient) & known
    if is_broken.any():
        rows, columns = np.nonzero(is_broken)
        gradient[rows, columns] = _gradient_with_gaps(height, rows, columns)
    return gradient


def _gradient_with_gaps(height: np.ndarray, tops: np.ndarray, lefts: np.ndarray) -> np.ndarray:
    """For the 3 x 3 neighbourhoods with these top left corners."""
    three_rows, weight = tops + np.arange(3)[:, None], np.array([[1.0], [2.0], [1.0]])
    before, middle, after = (height[three_rows, lefts + step] for step in range(3))
    rise = (after - before) / 2
    rise = np.where(np.isnan(rise), np.where(np.isnan(after), middle - before, after - middle), rise)
    is_known = ~np.isnan(rise)
    return (weight * np.where(is_known, rise, 0)).sum(axis=0) / np.maximum((weight * is_known).sum(axis=0), 1)

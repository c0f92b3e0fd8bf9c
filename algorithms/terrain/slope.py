"""Slope by Horn's method."""

from __future__ import annotations

import numpy as np

from .frame import each_inner_block, framed, shifted, without_frame

# In a radian. `np.degrees` takes longer than the arctangent.
_DEGREES = np.float32(180) / np.float32(np.pi)


def horn_slope(dem: np.ndarray, cell_width: float, cell_height: float) -> np.ndarray:
    """Degrees, as a flat array; NaN where the DEM is.

    Beside nodata and the grid's edge, each of Horn's three rows uses the difference that it still has,
    so that a plane keeps its slope to the last cell.
    """
    width = dem.shape[1] + 2
    height = framed(dem, np.nan)
    slope = np.empty(height.size, np.float32)

    def gradient(block: slice, known: np.ndarray, along: int, across: int) -> np.ndarray:
        three_rows = slice(block.start - across, block.stop + across)
        rise = shifted(height, three_rows, along) - shifted(height, three_rows, -along)
        result = (rise[: -2 * across] + 2 * rise[across:-across] + rise[2 * across :]) / 8
        broken = np.flatnonzero(np.isnan(result) & known)
        if broken.size:
            result[broken] = _gradient_with_gaps(height, broken + block.start, along, across)
        return result

    def work(block: slice) -> None:
        known = ~np.isnan(height[block])
        east, south = gradient(block, known, 1, width) / cell_width, gradient(block, known, width, 1) / cell_height
        degrees = np.arctan(np.sqrt(east * east + south * south)) * _DEGREES
        degrees[~known] = np.nan
        slope[block] = degrees

    each_inner_block(work, height.size, width)
    return without_frame(slope, width)


def _gradient_with_gaps(height: np.ndarray, cells: np.ndarray, along: int, across: int) -> np.ndarray:
    total, weights = np.zeros(cells.size), np.zeros(cells.size)
    for side, weight in ((-across, 1), (0, 2), (across, 1)):
        before, middle, after = (height[cells + side + step] for step in (-along, 0, along))
        rise = (after - before) / 2
        rise = np.where(np.isnan(rise), np.where(np.isnan(after), middle - before, after - middle), rise)
        total += weight * np.nan_to_num(rise)
        weights += weight * ~np.isnan(rise)
    return total / np.maximum(weights, 1)

"""D8 flow directions on a filled, framed grid."""

from __future__ import annotations

import numpy as np

from .frame import NOWHERE, around, each_inner_block, offsets, shifted, with_margin

_CODE_BITS = 7


def steeper(best: np.ndarray, slope: np.ndarray, code: int) -> None:
    """Keep the steeper of two float32 slopes in `best`, with its direction in the last three bits."""
    bits = slope.view(np.int32)
    bits &= ~_CODE_BITS
    bits |= code
    np.maximum(best, bits, out=best)


def code_of(best: np.ndarray) -> np.ndarray:
    """Direction codes from the packed slope-and-direction integers; NOWHERE for a cell without a lower neighbour."""
    return np.where(best > _CODE_BITS, best & _CODE_BITS, NOWHERE).astype(np.uint8)


def steepest_descent(height: np.ndarray, width: int, lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's direction code, and the mask of cells on flats. Cells off the land hold +inf.

    A cell at the land's edge with no lower neighbour is an outlet, not a flat.
    """
    direction = np.full(height.size, NOWHERE, np.uint8)
    flat = np.zeros(height.size, bool)
    nearness = (lengths[:NOWHERE].max() / lengths[:NOWHERE]).astype(np.float32)

    def work(block: slice) -> None:
        here = height[block]
        best = np.zeros(here.size, np.int32)
        slope = np.empty(here.size, np.float32)
        with np.errstate(invalid="ignore"):
            for code, offset in enumerate(offsets(width)):
                np.subtract(here, shifted(height, block, offset), out=slope)
                slope *= nearness[code]
                steeper(best, slope, code)
        off_land = height[with_margin(block, width)] == np.inf
        best[off_land[width + 1 : -width - 1]] = 0
        direction[block] = code_of(best)
        flat[block] = (best <= _CODE_BITS) & ~around(np.logical_or, off_land, width)

    each_inner_block(work, height.size, width)
    return direction, flat

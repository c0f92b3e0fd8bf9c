"""Where the boundaries of labelled cells turn. It is the only part of outlining that looks at every cell."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..grids.blocks import is_stored
from ..grids.threads import BLOCK_CELLS, each_block
from .pointer_jumping import gather
from .tiles.tile import Tile, tiles_of

# The bits of a corner's kind. Its two arms are sides of one cell, which lies east or west, and south or north, of it.
# That cell has the corner's label, unless the corner is concave: then the other three have it.
EAST, SOUTH, CONCAVE = 1, 2, 4


class Corners(NamedTuple):
    """In no order. Rows and columns count the lines between cells, from 0 at the grid's top and left."""

    row: np.ndarray
    column: np.ndarray
    label: np.ndarray
    kind: np.ndarray

    def where(self, chosen: np.ndarray) -> Corners:
        """Those at some positions."""
        return Corners(*(gather(values, chosen) for values in self))


def corners_of(labels: Any) -> Corners:
    """Of every label above 0 in a two-dimensional grid, which may be stored."""
    if is_stored(labels):
        return _together(labels.scratch.run(_of_stored, [(tile, labels) for tile in tiles_of(labels)]))
    rows, columns = labels.shape

    def of_rows(band: slice) -> Corners:
        tile = Tile(band.start, band.stop, 0, columns, rows, columns)
        return _of_tile(tile, labels[tile.grown(1, 0).window])

    return _together(each_block(of_rows, rows, size=max(4 * BLOCK_CELLS // columns, 1)))


def _together(parts: Sequence[Corners]) -> Corners:
    return Corners(*(np.concatenate(values) for values in zip(*parts)))


def _of_stored(tile: Tile, labels: Any) -> Corners:
    return _of_tile(tile, tile.grown(1, 0).read(labels))


def _of_tile(tile: Tile, window: np.ndarray) -> Corners:
    """A tile has the top left corner of each of its cells, and any on the grid's far sides. `window` is `grown(1, 0)`."""
    top, bottom, left, right = (int(not inner) for inner in tile.inner_sides)
    framed = np.pad(window, ((top, bottom), (left, right)))
    differs_across, differs_down = framed[:, 1:] != framed[:, :-1], framed[1:] != framed[:-1]
    turns = (differs_across[1:] | differs_across[:-1]) & (differs_down[:, 1:] | differs_down[:, :-1])
    row, column = np.divmod(np.flatnonzero(turns), turns.shape[1])
    width = framed.shape[1]
    north_west = row * width + column
    # In the order of the bits EAST and SOUTH.
    around = [gather(framed, north_west + offset) for offset in (0, 1, width, width + 1)]
    row, column = (row + tile.top).astype(np.int32), (column + tile.left).astype(np.int32)
    found = []
    for quarter, own in enumerate(around):
        beside, over, opposite = around[quarter ^ EAST], around[quarter ^ SOUTH], around[quarter ^ EAST ^ SOUTH]
        apart = (own != beside) & (own != over)
        enclosed = apart & (beside == over) & (beside == opposite)
        for kind, is_corner, label in ((quarter, apart, own), (quarter | CONCAVE, enclosed, beside)):
            chosen = np.flatnonzero(is_corner & (label > 0))
            found.append(Corners(row[chosen], column[chosen], label[chosen], np.full(chosen.size, kind, np.uint8)))
    return _together(found)

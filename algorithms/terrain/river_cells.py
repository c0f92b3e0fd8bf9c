"""Mapped river cells as a graph, beside what the terrain itself does with their water."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..core.journal import checkpoint
from ..grids.blocks import count_by, filled_like, indices
from . import frame
from .flow import Flow
from .frame import STEPS
from .pointer_jumping import components
from .tiles.pieces import with_neighbours

# Rasterised corners, side-by-side lines and specks leave pieces this short.
SPUR_CELLS = 2


@dataclass(frozen=True)
class RiverCells:
    """Every array has one entry a river cell. Places are (row, column)."""

    cells: np.ndarray  # sorted cell numbers
    beside: np.ndarray  # positions of the eight neighbours that are river, or -1
    part: np.ndarray  # which connected set it is in
    height: np.ndarray  # filled, in metres
    ground: np.ndarray  # not filled
    line: np.ndarray  # the number of the unbroken line that it lies on, or 0
    place: np.ndarray
    is_end: np.ndarray
    on_edge: np.ndarray  # of the DEM's land
    upstream: np.ndarray  # cells that the terrain drains through it
    captured: np.ndarray  # cells whose own paths first meet the lines in it
    exit_place: np.ndarray  # where the terrain takes its water off the DEM

    def distance(self, positions: np.ndarray | int, places: np.ndarray) -> np.ndarray:
        """In cells."""
        return np.hypot(*np.transpose(self.place[positions] - places))


def river_cells(
    line_of_cell: np.ndarray, dem: np.ndarray, filled: np.ndarray, natural: Flow, upstream: np.ndarray
) -> RiverCells:
    """The land cells where the flat grid `line_of_cell` is not 0, in connected sets of more than a spur's length."""
    river = indices((line_of_cell != 0) & ~np.isnan(filled).ravel())
    beside, part = _graph(river, filled.shape)
    river = river[np.bincount(part)[part] > SPUR_CELLS]
    beside, part = _graph(river, filled.shape)
    place = np.column_stack(np.divmod(river.astype(np.int64), filled.shape[1]))
    at_border = ((place == 0) | (place == np.subtract(filled.shape, 1))).any(axis=1)
    label = filled_like(filled, 0, np.int32)
    label[river] = np.arange(1, river.size + 1)
    captured = count_by(natural.first_met(label), river.size + 1, upstream > 0)[1:]
    return RiverCells(
        cells=river,
        beside=beside,
        part=part,
        height=filled.ravel()[river].astype(np.float64),
        ground=dem.flat[river],
        line=np.maximum(line_of_cell[river], 0),
        place=place,
        # Where a river leaves the DEM it may be too wide to have a loose end.
        is_end=_loose_ends(beside) | (natural.receiver[river] == river),
        on_edge=at_border | with_neighbours(frame.beside, np.isnan(filled), bool)[river],
        upstream=upstream[river],
        captured=captured,
        exit_place=np.column_stack(np.divmod(natural.end_of(river), filled.shape[1])),
    )


def _graph(river: np.ndarray, shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    beside = _neighbours(river, shape)
    node, slot = np.nonzero(beside >= 0)
    return beside, components(river.size, node.astype(np.int32), beside[node, slot])


def _neighbours(river: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """For each river cell, the positions of the river cells around it, or -1."""
    rows, columns = np.divmod(river.astype(np.int64), shape[1])
    beside = np.full((river.size, len(STEPS)), -1, np.int32)
    for slot, (down, across) in enumerate(STEPS):
        wanted = (rows + down) * shape[1] + columns + across
        found = np.minimum(np.searchsorted(river, wanted), river.size - 1)
        exists = (river[found] == wanted) & (columns + across >= 0) & (columns + across < shape[1])
        beside[exists, slot] = found[exists]
    return beside


def _loose_ends(beside: np.ndarray) -> np.ndarray:
    """Cells with one neighbour, or with two that share a side."""
    present = beside >= 0
    count = present.sum(axis=1)
    pull = np.abs(present @ np.array(STEPS)).sum(axis=1)
    return (count <= 1) | ((count == 2) & (pull == 3))


def flood(beside: np.ndarray, height: np.ndarray, mouths: np.ndarray) -> tuple[np.ndarray, np.ndarray, list[int]]:
    """Priority flood along the river: each cell's parent, its water level, and the order of visits."""
    level = height.tolist()
    parent = [-1] * height.size
    queue = [(level[mouth], 0, mouth) for mouth in mouths.tolist()]
    heapq.heapify(queue)
    for _, _, mouth in queue:
        parent[mouth] = mouth
    visits: list[int] = []
    while queue:
        if len(visits) % 16384 == 0:
            checkpoint()
        water, distance, cell = heapq.heappop(queue)
        visits.append(cell)
        for other in beside[cell].tolist():
            if other >= 0 and parent[other] < 0:
                parent[other], level[other] = cell, max(water, level[other])
                heapq.heappush(queue, (level[other], distance + 1, other))
    return np.array(parent, np.int32), np.array(level), visits

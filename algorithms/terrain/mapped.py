"""Direct the cells of mapped rivers, whichever way their lines were drawn."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..journal import checkpoint
from .forest import components, jump_to_roots
from .frame import STEPS
from .network import LONGEST_DRAWN_GAP

# A loose end is a mouth of its own if its water would have to climb more than this to reach another.
MOUTH_DEPTH = 10.0
# Rasterised corners and side-by-side lines leave spurs this short.
_SPUR_CELLS = 2


@dataclass(frozen=True)
class MappedRivers:
    cells: np.ndarray  # sorted
    receiver: np.ndarray  # by cell of `cells`
    gaps_bridged: int
    mouths: int  # that join no other line
    uphill_cells: int


def direct_rivers(river: np.ndarray, filled: np.ndarray, receiver: np.ndarray, upstream: np.ndarray) -> MappedRivers:
    """Flood each connected set of the sorted `river` cells from its lowest end, then bridge the gaps.

    `filled`, `receiver` and `upstream` describe the terrain's own drainage. The flood opens every braid
    at its highest point.
    """
    beside = _neighbours(river, filled.shape)
    height = filled.ravel()[river].astype(np.float64)
    node, slot = np.nonzero(beside >= 0)
    part = components(river.size, node.astype(np.int32), beside[node, slot])
    # Where a river leaves the DEM it may be too wide to have a loose end.
    is_end = _loose_ends(beside) | (receiver[river] == river)
    lowest, highest = np.full(river.size, np.inf), np.full(river.size, -np.inf)
    np.minimum.at(lowest, part, height)
    np.maximum.at(highest, part, height)
    # A line's end is its mouth only if it is about as low as any of its cells; a pond or a braid has no end.
    is_low_end = is_end & (height - lowest[part] <= np.minimum(MOUTH_DEPTH, (highest - lowest)[part] / 10))
    lowest_first = np.lexsort((-upstream[river], height, ~is_low_end))
    mouths = lowest_first[np.unique(part[lowest_first], return_index=True)[1]]
    while True:
        parent, level, visits = _flood(beside, height, mouths)
        drowned = lowest_first[(is_end & (level - height > MOUTH_DEPTH))[lowest_first]]
        if not drowned.size:
            break
        # One new mouth for each pool: it may drain the pool's other ends.
        pools = np.column_stack([part[drowned], level[drowned]])
        mouths = np.append(mouths, drowned[np.unique(pools, axis=0, return_index=True)[1]])
    kept = _without_spurs(parent, visits)
    tree = np.full(receiver.size, -1, np.int32)
    tree[river[kept]] = jump_to_roots(parent.copy())[kept]
    below = river[parent]
    joins: dict[int, int] = {}
    for mouth in mouths[np.argsort(-height[mouths], kind="stable")].tolist():
        target = _across_gap(int(river[mouth]), tree, joins, filled, receiver)
        if target is not None:
            below[mouth], joins[mouth] = target, int(tree[target])
    return MappedRivers(
        river[kept], below[kept], len(joins), mouths.size - len(joins), int((level - height > MOUTH_DEPTH)[kept].sum())
    )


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


def _flood(beside: np.ndarray, height: np.ndarray, mouths: np.ndarray) -> tuple[np.ndarray, np.ndarray, list[int]]:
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


def _without_spurs(parents: np.ndarray, visits: list[int]) -> np.ndarray:
    parent = parents.tolist()
    reach, main_branch = [1] * len(parent), [-1] * len(parent)
    for cell in reversed(visits):
        below = parent[cell]
        if below != cell and reach[cell] + 1 > reach[below]:
            reach[below], main_branch[below] = reach[cell] + 1, cell
    kept = [True] * len(parent)
    for cell in visits:
        below = parent[cell]
        if below != cell:
            kept[cell] = kept[below] and (main_branch[below] == cell or reach[cell] > _SPUR_CELLS)
    return np.array(kept)


def _across_gap(
    mouth: int, tree: np.ndarray, joins: dict[int, int], filled: np.ndarray, receiver: np.ndarray
) -> int | None:
    """The cell of another line that this mouth feeds: one close by, or the first on the terrain's own path."""

    def can_receive(cell: int) -> bool:
        other = int(tree[cell])
        while other in joins:
            other = joins[other]
        return other not in (-1, tree[mouth])

    if receiver[mouth] == mouth:
        return None
    rows, columns = filled.shape
    row, column = divmod(mouth, columns)
    reach = range(-LONGEST_DRAWN_GAP, LONGEST_DRAWN_GAP + 1)
    nearby = sorted(
        (down * down + across * across, (row + down) * columns + column + across)
        for down in reach
        for across in reach
        if 0 <= row + down < rows and 0 <= column + across < columns
    )
    for _, cell in nearby:
        if can_receive(cell) and filled.flat[cell] <= filled.flat[mouth] + MOUTH_DEPTH:
            return cell
    cell = mouth
    while receiver[cell] != cell:
        cell = int(receiver[cell])
        if can_receive(cell):
            return cell
    return None

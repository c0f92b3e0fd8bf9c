"""Direct the cells of mapped rivers, whichever way their lines were drawn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grids.blocks import filled_like
from .mouths import MOUTH_DEPTH, first_mouths, settled_by_outlets, with_separate_rivers
from .network import LONGEST_DRAWN_GAP
from .pointer_jumping import jump_to_roots
from .river_cells import SPUR_CELLS, RiverCells, flood


@dataclass(frozen=True)
class MappedRivers:
    """The first four arrays have one entry a river cell."""

    cells: np.ndarray  # sorted
    receiver: np.ndarray
    rise: np.ndarray  # metres from the cell to the next on its line
    climb: np.ndarray  # metres from the cell to the highest point on its way
    gaps_bridged: int
    mouths: int  # that join no other line
    doubtful_mouths: np.ndarray  # cells, where neither a line's end nor the terrain marks a mouth
    turned_by_outlets: int


def direct_rivers(
    rivers: RiverCells, filled: np.ndarray, receiver: np.ndarray, outlets: np.ndarray, terrain_cells: np.ndarray
) -> MappedRivers:
    """Flood each connected set of river cells from its mouths, then bridge the gaps.

    `filled` and `receiver` describe the terrain's own drainage; `outlets` and `terrain_cells` are as for
    `settled_by_outlets`. The flood opens every braid at its highest point.
    """
    river, height = rivers.cells, rivers.height
    mouths, doubtful = first_mouths(rivers)
    unsettled = with_separate_rivers(rivers, mouths, doubtful)
    mouths = settled_by_outlets(rivers, unsettled, doubtful, outlets, terrain_cells) if outlets.size else unsettled
    parent, level, visits = flood(rivers.beside, height, mouths)
    kept = _without_spurs(parent, visits)
    tree = filled_like(filled, -1, np.int32)
    mouth_of = jump_to_roots(parent.copy())
    tree[river[kept]] = mouth_of[kept]
    at_edge = np.flatnonzero(kept & rivers.on_edge & (rivers.line > 0))
    below = river[parent]
    joins: dict[int, int] = {}
    for mouth in mouths[np.argsort(-height[mouths], kind="stable")].tolist():
        target = _across_gap(int(river[mouth]), tree, joins, filled, receiver)
        if target is None and rivers.on_edge[mouth]:
            target = _back_on_land(rivers, mouth, at_edge[height[mouth_of[at_edge]] < height[mouth]], tree, joins)
        if target is not None:
            below[mouth], joins[mouth] = target, int(tree[target])
    return MappedRivers(
        cells=river[kept],
        receiver=below[kept],
        rise=(height[parent] - height)[kept],
        climb=(level - height)[kept],
        gaps_bridged=len(joins),
        mouths=mouths.size - len(joins),
        doubtful_mouths=river[[mouth for mouth in doubtful.tolist() if mouth in mouths and mouth not in joins]],
        turned_by_outlets=int((mouths != unsettled).sum()),
    )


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
            kept[cell] = kept[below] and (main_branch[below] == cell or reach[cell] > SPUR_CELLS)
    return np.array(kept)


def _last_mouth(mouth: int, joins: dict[int, int]) -> int:
    while mouth in joins:
        mouth = joins[mouth]
    return mouth


def _back_on_land(
    rivers: RiverCells, mouth: int, lower: np.ndarray, tree: np.ndarray, joins: dict[int, int]
) -> int | None:
    """The cell where a line that has left a clipped DEM comes back. `lower` are edge cells of lower rivers."""
    own = lower[rivers.line[lower] == rivers.line[mouth]]
    nearest_first = rivers.cells[own[np.argsort(rivers.distance(own, rivers.place[mouth]), kind="stable")]]
    return next((cell for cell in nearest_first.tolist() if _last_mouth(int(tree[cell]), joins) != mouth), None)


def _across_gap(
    mouth: int, tree: np.ndarray, joins: dict[int, int], filled: np.ndarray, receiver: np.ndarray
) -> int | None:
    """The cell of another line that this mouth feeds: one close by, or the first on the terrain's own path."""

    def can_receive(cell: int) -> bool:
        return _last_mouth(int(tree[cell]), joins) not in (-1, tree[mouth])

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

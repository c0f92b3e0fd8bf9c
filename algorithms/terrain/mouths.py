"""Which ends of the mapped lines are mouths. Mouths are positions among the river cells."""

from __future__ import annotations

import numpy as np

from .pointer_jumping import depths, jump_to_roots, sum_of_descendants
from .river_cells import RiverCells, flood

# A loose end is a mouth of its own if its water would have to climb more than this to reach another.
MOUTH_DEPTH = 10.0
# A DEM cannot tell which way water runs over less fall than this.
LEVEL = 1.0
_NEAR_CELLS = 3
_LEAST_VALLEY_CELLS = 10


def _range_by(group: np.ndarray, height: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each cell, the lowest and highest of its group."""
    lowest, highest = np.full(height.size, np.inf), np.full(height.size, -np.inf)
    np.minimum.at(lowest, group, height)
    np.maximum.at(highest, group, height)
    return lowest[group], highest[group]


def _first_of_each(group: np.ndarray, order: np.ndarray) -> np.ndarray:
    return order[np.unique(group[order], return_index=True)[1]]


def _at_exit(rivers: RiverCells) -> np.ndarray:
    return rivers.is_end & (rivers.distance(np.arange(rivers.cells.size), rivers.exit_place) <= _NEAR_CELLS)


def first_mouths(rivers: RiverCells) -> tuple[np.ndarray, np.ndarray]:
    """One mouth for each connected set, and those of them that the terrain does not bear out."""
    height, part, every = rivers.height, rivers.part, np.arange(rivers.cells.size)
    bottoms = _first_of_each(part, np.lexsort((-rivers.upstream, height)))
    bottom = bottoms[np.searchsorted(part[bottoms], part)]
    from_exit = rivers.distance(every, rivers.exit_place[bottom])
    lowest, highest = _range_by(part, height)
    # An end is the mouth if it is about as low as any cell, and does not lie up the valley from the lowest.
    is_low_end = rivers.is_end & (height - lowest <= np.minimum(MOUTH_DEPTH, (highest - lowest) / 10))
    is_low_end &= (from_exit <= from_exit[bottom] + _NEAR_CELLS) | (_at_exit(rivers) & (height - lowest <= LEVEL))
    # A generalised line leaves its valley, and goes off the DEM over the hillside nearby.
    over_hillside = rivers.is_end & rivers.on_edge & (from_exit < from_exit[bottom])
    order = np.lexsort(
        (
            -rivers.upstream,
            np.where(over_hillside & ~is_low_end, from_exit, height),
            ~over_hillside & ~is_low_end,
            ~is_low_end,
        )
    )
    mouths = _first_of_each(part, order)
    return mouths, mouths[~is_low_end[mouths]]


def _are_ponds(rivers: RiverCells, system: np.ndarray) -> np.ndarray:
    """Behind an embankment, water spills back off the DEM. Such a basin is deepest far from its exit."""
    from_exit = rivers.distance(np.arange(system.size), rivers.exit_place)
    deepest = _first_of_each(system, np.lexsort((from_exit, rivers.ground)))
    is_flooded = rivers.height <= _range_by(system, rivers.height)[0]
    return (is_flooded & (rivers.ground < rivers.height) & (from_exit > _range_by(system, from_exit)[1] / 2))[deepest]


def with_separate_rivers(rivers: RiverCells, mouths: np.ndarray, doubtful: np.ndarray) -> np.ndarray:
    """Add the mouths of rivers that a canal joins to the others."""
    height, at_exit = rivers.height, _at_exit(rivers)
    system = np.unique(rivers.exit_place, axis=0, return_inverse=True)[1].ravel()
    # A line that only enters the DEM beside a hump has no headwater of its own there.
    has_headwater = (
        np.bincount(system, rivers.is_end & (~at_exit | (height > _range_by(system, height)[0] + LEVEL))) > 0
    )
    drains_off = (
        at_exit & (has_headwater & (np.bincount(system) >= _LEAST_VALLEY_CELLS) & ~_are_ponds(rivers, system))[system]
    )
    lowest_first = np.lexsort((-rivers.upstream, height))
    while True:
        parent, level, _ = flood(rivers.beside, height, mouths)
        mouth, climb = jump_to_roots(parent), level - height
        pool = np.unique(np.column_stack([rivers.part, level]), axis=0, return_inverse=True)[1].ravel()
        # Behind a spur that the line cuts across, a headwater lies deep too, but it is not its pool's way out.
        is_way_out = (height - _range_by(pool, height)[0] <= LEVEL) | (system != system[mouth])
        drowned = (rivers.is_end & is_way_out & (climb > MOUTH_DEPTH) & ~np.isin(mouth, doubtful)) | (
            drains_off & (climb > LEVEL)
        )
        if not drowned.any():
            return mouths
        # One new mouth for each pool: it may drain the pool's other ends.
        mouths = np.append(mouths, _first_of_each(pool, lowest_first[drowned[lowest_first]]))


def settled_by_outlets(
    rivers: RiverCells, mouths: np.ndarray, doubtful: np.ndarray, outlets: np.ndarray, terrain_cells: np.ndarray
) -> np.ndarray:
    """Turn a river round where an outlet shows that it runs the other way, and the DEM does not show otherwise.

    `outlets` are positions among the river cells, and `terrain_cells` what the terrain drains through each.
    """
    mouths = mouths.copy()
    parent = flood(rivers.beside, rivers.height, mouths)[0]
    mouth_of, drained = jump_to_roots(parent.copy()), sum_of_descendants(parent, rivers.captured)
    from_mouth = depths(parent)
    for outlet, by_terrain in zip(outlets.tolist(), terrain_cells.tolist()):
        mouth = mouth_of[outlet]
        cut = parent.copy()
        cut[outlet] = outlet
        ends = np.flatnonzero((jump_to_roots(cut) == outlet) & rivers.is_end)
        if not ends.size or drained[outlet] >= drained[mouth] / 2 or mouth not in mouths:
            continue
        end = ends[np.lexsort((rivers.height[ends], ~rivers.on_edge[ends]))[0]]
        is_level = (
            rivers.height[outlet] - rivers.height[mouth] <= LEVEL and rivers.height[end] - rivers.height[mouth] <= LEVEL
        )
        # A fall of under a metre still counts where it is steady.
        is_level &= np.mean((rivers.height > rivers.height[parent])[mouth_of == mouth]) < 0.5
        is_alone = np.count_nonzero(mouth_of[outlets] == mouth) == 1
        # Beyond the outlet lies the stem's last stretch, not a side ditch.
        is_far_end = from_mouth[outlet] >= 0.8 * from_mouth[mouth_of == mouth].max()
        terrain_disagrees = by_terrain > 2 * drained[outlet]
        if (mouth in doubtful and terrain_disagrees) or (is_level and is_alone and is_far_end):
            mouths[mouths == mouth] = end
    return mouths

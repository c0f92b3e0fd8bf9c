"""Corners joined into the rings of valid polygons, whose cells hang together by their sides.

A ring runs with its label on its left, as seen on a map. It is known by its level edges, since an upright edge only
leads from one of them to the next.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.journal import checkpoint
from ..grids.threads import in_parallel
from .corners import CONCAVE, EAST, SOUTH, Corners, corners_of
from .pointer_jumping import gather, jump_to_roots

_HALF_BITS = 32
_LOW_HALF = (1 << _HALF_BITS) - 1
# Labels are joined in batches of about this many corners, which bounds the memory and suits the processor's cache.
_BATCH_CORNERS = 1 << 16


@dataclass(frozen=True)
class Rings:
    """By label, and then by polygon: each shell is followed by its holes. A ring starts and ends at its top left corner."""

    label: np.ndarray  # by ring
    is_shell: np.ndarray
    sizes: np.ndarray  # in points
    row: np.ndarray  # by point, ring after ring
    column: np.ndarray


@dataclass(frozen=True)
class _Edges:
    """The level edges, row by row, so that a ring's lowest is its top left one."""

    row: np.ndarray
    west: np.ndarray
    east: np.ndarray
    label: np.ndarray
    is_top: np.ndarray  # the label lies south of it, so it runs west


@dataclass(frozen=True)
class _Uprights:
    """The edges that lead from one level edge to the next."""

    source: np.ndarray
    target: np.ndarray
    # Two rows, of the pairs that start, and that end, where two cells of one label touch at a point.
    start_together: np.ndarray
    end_together: np.ndarray

    def before(self) -> np.ndarray:
        """The level edge before each."""
        return self.source[_inverse(self.target, self.target.size)]


def rings_of(corners: Corners) -> Rings:
    """From all the corners of some labels."""
    edges, uprights = _linked(corners)
    first, steps = _along_rings(uprights.before())
    _part_at_touches(uprights, first, steps)
    heads = np.flatnonzero(steps == 0)
    ring = _inverse(heads, first.size)[first]
    shell = _shells(edges, heads, ring)
    order = np.lexsort((shell, edges.label[heads]))
    heads, ring = heads[order], _inverse(order, order.size)[ring]

    is_shell, sizes = edges.is_top[heads], 2 * np.bincount(ring) + 1
    starts = np.cumsum(sizes) - sizes
    row, column = np.empty((2, sizes.sum()), np.int32)
    # A shell's first edge ends at the top left corner, so that edge's start comes last.
    end_at = (starts + ~is_shell)[ring] + 2 * steps
    start_at = end_at - 1
    start_at[heads[is_shell]] += sizes[is_shell] - 1
    row[start_at] = row[end_at] = edges.row
    column[start_at] = np.where(edges.is_top, edges.east, edges.west)
    column[end_at] = np.where(edges.is_top, edges.west, edges.east)
    row[starts + sizes - 1], column[starts + sizes - 1] = row[starts], column[starts]
    return Rings(edges.label[heads], is_shell, sizes, row, column)


def _packed(high: np.ndarray, low: np.ndarray) -> np.ndarray:
    """Pairs as single numbers that sort as the pairs do."""
    return high.astype(np.int64) << _HALF_BITS | low


def _inverse(chosen: np.ndarray, size: int) -> np.ndarray:
    """The position in `chosen` of each number that it holds."""
    position = np.empty(size, np.intp)
    position[chosen] = np.arange(chosen.size)
    return position


def _paired(line: np.ndarray, along: np.ndarray, opens: np.ndarray, side: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The two corners of each edge. Edges on one side of a line never overlap, so in order their ends alternate."""
    order = np.argsort(_packed(2 * line + side, 2 * along + opens))
    return order[0::2], order[1::2]


def _linked(corners: Corners) -> tuple[_Edges, _Uprights]:
    row, column, label, kind = corners
    goes_east, goes_south, is_concave = (kind & bit > 0 for bit in (EAST, SOUTH, CONCAVE))
    label_is_south, label_is_east = goes_south != is_concave, goes_east != is_concave
    west, east = _paired(row, column, goes_east, ~label_is_south)
    edges = _Edges(row[west], column[west], column[east], label[west], label_is_south[west])
    edge = np.empty(row.size, np.intp)
    edge[west] = edge[east] = np.arange(west.size)

    north, south = _paired(column, row, goes_south, label_is_east)
    runs_south = label_is_east[north]
    start, end = np.where(runs_south, north, south), np.where(runs_south, south, north)
    return edges, _Uprights(edge[start], edge[end], _twins(corners.where(start)), _twins(corners.where(end)))


def _twins(corners: Corners) -> np.ndarray:
    """Two rows of positions, of those that share a place and a label. No place occurs more than twice."""
    places, label = _packed(corners.column, corners.row), corners.label
    order = np.argsort(places, kind="stable")
    pairs = np.flatnonzero(np.diff(places[order]) == 0)
    twins = np.stack([order[pairs], order[pairs + 1]])
    return twins[:, label[twins[0]] == label[twins[1]]]


def _along_rings(before: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each edge, the lowest edge of its ring, and the steps from there. Each round looks twice as far back."""
    best, reach = np.arange(before.size, dtype=np.int64) << _HALF_BITS, 1
    while True:
        checkpoint()
        further = gather(best, before) + reach
        if not (further < best).any():
            return best >> _HALF_BITS, best & _LOW_HALF
        np.minimum(best, further, out=best)
        before, reach = gather(before, before), 2 * reach


def _part_at_touches(uprights: _Uprights, first: np.ndarray, steps: np.ndarray) -> None:
    """A valid ring may not touch itself, so one that does becomes two there. Changes its arguments in place."""
    ring, is_parted = first[uprights.source], np.zeros(first.size, bool)
    for pairs, joined in ((uprights.start_together, uprights.source), (uprights.end_together, uprights.target)):
        one, other = pairs[:, ring[pairs[0]] == ring[pairs[1]]]
        joined[one], joined[other] = joined[other], joined[one]
        is_parted[ring[one]] = True
    before = uprights.before()
    changed = np.flatnonzero(is_parted[first])
    lowest, steps[changed] = _along_rings(_inverse(changed, before.size)[before[changed]])
    first[changed] = changed[lowest]


def _shells(edges: _Edges, heads: np.ndarray, ring: np.ndarray) -> np.ndarray:
    """Each ring's shell. North of a hole's top, the next edge is of its shell, or of a higher hole in that shell."""
    shell = np.arange(heads.size)
    holes = np.flatnonzero(~edges.is_top[heads])
    if not holes.size:
        return shell
    hole_tops = heads[holes]
    columns = np.unique(edges.west[hole_tops])
    tops = np.flatnonzero(edges.is_top & np.isin(edges.label, edges.label[hole_tops]))
    # An entry for each of those columns that each top edge crosses.
    leftmost = np.searchsorted(columns, edges.west[tops])
    counts = np.searchsorted(columns, edges.east[tops]) - leftmost
    crossing = np.repeat(tops, counts)
    crossed = columns[np.arange(crossing.size) + np.repeat(leftmost - (np.cumsum(counts) - counts), counts)]
    places = _packed(crossed, edges.row[crossing])
    order = np.argsort(places)
    above = np.searchsorted(places[order], _packed(edges.west[hole_tops], edges.row[hole_tops])) - 1
    shell[holes] = ring[crossing[order[above]]]
    return jump_to_roots(shell)


def rings_in_batches(labels: np.ndarray) -> list[Rings]:
    """Of every label above 0 in a two-dimensional grid, which may be stored. All of a label's are in one batch."""
    corners = corners_of(labels)
    batches = min(corners.label.size // _BATCH_CORNERS + 1, np.iinfo(np.uint16).max)
    batch = (corners.label % batches).astype(np.uint16)
    members = np.split(np.argsort(batch, kind="stable"), np.cumsum(np.bincount(batch))[:-1])
    return in_parallel(lambda chosen: rings_of(corners.where(chosen)), [chosen for chosen in members if chosen.size])

"""Flow directions by tiles. Flats that cross tiles exchange their steps until these settle."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np

from ...grids.blocks import indices
from ...grids.stored import Stored
from ..directions import steepest_descent
from ..flats import drain_flats, flat_rims, steps_from
from ..flow import DRAIN
from ..frame import NOWHERE, framed, offsets, unframed
from .tile import Tile, tiles_of


def _direct(
    tile: Tile, filled: Stored, lengths: np.ndarray, known: np.ndarray | None, directions: Stored
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Returns other tiles' flat cells that touch its own, its own that touch those, and the latter's steps.

    `known` are the former's steps, as two rows: from a way out, and from higher ground. 0 is not yet reached.
    """
    # Whether a neighbour is flat depends on its own neighbours.
    outer = tile.grown(2, 2)
    width, height = outer.shape[1] + 2, framed(outer.read(filled), np.inf)
    height[np.isnan(height)] = np.inf
    direction, flat = steepest_descent(height, width, lengths)
    flat &= height != DRAIN
    own = np.zeros(flat.size, bool)
    unframed(own, width)[tile.within(outer)] = unframed(flat, width)[tile.within(outer)]

    edge = tile.in_grid(tile.edge())
    framed_edge = outer.in_frame(outer.own(edge))
    edge, framed_edge = edge[own[framed_edge]], framed_edge[own[framed_edge]]
    around = framed_edge[:, None] + offsets(width)
    is_foreign = flat[around] & ~own[around]
    foreign, first = np.unique(around[is_foreign], return_index=True)
    foreign_cells = (edge[:, None] + offsets(tile.columns))[is_foreign][first]
    touches = is_foreign.any(axis=1)

    steps = np.zeros((2, 0), np.int32)
    if own.any():
        known = np.zeros((2, foreign.size), np.int32) if known is None else known
        rims = flat_rims(height, direction, flat, width)
        towards, away = (steps_from(rim[own[rim]], own, width, (foreign, turns)) for rim, turns in zip(rims, known))
        steps = np.array([towards[framed_edge[touches]], away[framed_edge[touches]]])
        drain_flats(2 * towards - away, direction, flat, indices(own & (direction == NOWHERE)), width, lengths)
    tile.write(directions, unframed(direction, width)[tile.within(outer)])
    return foreign_cells, edge[touches], steps


def directions_on(filled: Stored, lengths: np.ndarray) -> Any:
    """The codes of `fill_and_direct`, by rows and columns."""
    tiles, run, directions = tiles_of(filled), filled.scratch.run, filled.fresh(np.uint8)
    first = run(_direct, [(tile, filled, lengths, None, directions) for tile in tiles])
    shared = np.sort(np.concatenate([own for _, own, _ in first]))
    needs, gives = ([shared.searchsorted(found[part]) for found in first] for part in (0, 1))
    steps = np.zeros((2, shared.size), np.int32)
    for own, (_, _, found) in zip(gives, first):
        steps[:, own] = found
    used = [np.zeros((2, own.size), np.int32) for own in needs]
    across = -(-filled.shape[1] // filled.scratch.side)
    # As on a chessboard: the second colour already works from what the first has found.
    colours = [[at for at in range(len(tiles)) if (at // across + at % across) % 2 == colour] for colour in (0, 1)]
    settled = 0
    for colour in itertools.cycle(colours):
        stale = [at for at in colour if not np.array_equal(used[at], steps[:, needs[at]])]
        settled = 0 if stale else settled + 1
        if settled == len(colours):
            break
        for at in stale:
            used[at] = steps[:, needs[at]]
        for at, (_, _, found) in zip(
            stale, run(_direct, [(tiles[at], filled, lengths, used[at], directions) for at in stale])
        ):
            steps[:, gives[at]] = found
    return directions

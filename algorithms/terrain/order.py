"""The order in which water visits the cells."""

from __future__ import annotations

import math
import threading
from typing import NamedTuple

import numpy as np

from ..core.journal import checkpoint
from ..grids.blocks import indices, look_up
from ..grids.threads import BLOCK_CELLS, each_block, spans
from .pointer_jumping import gather

BAND_CELLS = 2 * BLOCK_CELLS
_CARRY_OVER = 2048
# Levels narrower than this cost more in calls than pointer jumping does.
_NARROW = 192
# They do not depend on the threads, so neither does the rounding of sums.
_MOST_STRIPS, _LEAST_STRIP_BANDS = 4, 4
Levels = list[np.ndarray]


class Order(NamedTuple):
    """The cells, upstream first. No two cells of a level share a receiver, so a sweep needs no `ufunc.at`."""

    strips: list[Levels]  # each stays within its own rows, so they can be swept side by side
    across: Levels  # these follow
    trunk: np.ndarray  # the cells that remain once the levels grow narrow

    def levels(self) -> Levels:
        """All of them, for one thread."""
        return [level for levels in (*self.strips, self.across) for level in levels]


def _inflows(receiver: np.ndarray) -> np.ndarray:
    """How many cells drain to each. An end counts itself, so that it never joins a level."""
    count, lock = np.zeros(receiver.size, np.uint8), threading.Lock()

    def add(block: slice) -> None:
        lowest = int(receiver[block].min())
        found = np.bincount(receiver[block] - lowest).astype(np.uint8)
        with lock:
            count[lowest : lowest + found.size] += found

    each_block(add, receiver.size, size=BAND_CELLS)
    return count


def peel(receiver: np.ndarray) -> Order:
    """Take off the cells that have no inflow left, level by level. Bands of rows go one after another, to stay in cache."""
    pending, claim = _inflows(receiver), np.empty(receiver.size, np.int32)

    def peel_until(narrowest: int, front: np.ndarray, levels: Levels) -> np.ndarray:
        """Adds to the `levels`, and returns the front that is left."""
        while front.size >= narrowest:
            checkpoint()
            below = gather(receiver, front).astype(np.intp)
            claim[below] = front
            wins = gather(claim, below) == front
            chosen = np.flatnonzero(wins)
            below = gather(below, chosen)
            left = gather(pending, below) - np.uint8(1)
            pending[below] = left
            levels.append(gather(front, chosen))
            front = np.concatenate([below.compress(left == 0).astype(np.int32), front.compress(~wins)])
        return front

    def peel_strip(strip: slice) -> tuple[Levels, np.ndarray]:
        # A cell that drains to another strip is held back, as if by one more inflow.
        leaving = indices((receiver[strip] < strip.start) | (receiver[strip] >= strip.stop)) + np.int32(strip.start)
        pending[leaving] += 1
        is_source = pending[strip] == 0
        levels: Levels = []
        front = np.empty(0, np.int32)
        for band in spans(is_source.size, size=BAND_CELLS):
            sources = np.flatnonzero(is_source[band]).astype(np.int32) + (strip.start + band.start)
            front = peel_until(_CARRY_OVER, np.concatenate([front, sources]), levels)
        pending[leaving] -= 1
        return levels, np.concatenate([front, leaving[pending[leaving] == 0]])

    strip_cells = max(math.ceil(receiver.size / _MOST_STRIPS), _LEAST_STRIP_BANDS * BAND_CELLS)
    peeled = each_block(peel_strip, receiver.size, size=strip_cells)
    across: Levels = []
    front = peel_until(_NARROW, np.concatenate([front for _, front in peeled]), across)
    held_up = indices(pending > 0)
    held_up = held_up[look_up(receiver, held_up) != held_up]
    return Order([levels for levels, _ in peeled], across, np.concatenate([front, held_up]))

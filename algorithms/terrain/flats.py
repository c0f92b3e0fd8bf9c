"""Drain flats towards their outlets and away from high ground (Barnes, Lehman and Mulla 2014)."""

from __future__ import annotations

import numpy as np

from ..core.journal import checkpoint
from ..core.numbers import split_by
from ..grids.blocks import indices
from ..grids.threads import each_block, in_parallel, spans
from .directions import code_of, steeper
from .frame import NOWHERE, around, each_inner_block, offsets, shifted, with_margin
from .pointer_jumping import gather

# Below this many cells, a front costs less to step cell by cell than as arrays.
_NARROW = 24
# After so many steps in one direction, a channel is worth following in one stride.
_STRAIGHT, _LONGEST_STRIDE = 24, 2048
_NEVER = 2**31 - 1


def resolve_flats(height: np.ndarray, direction: np.ndarray, flat: np.ndarray, width: int, lengths: np.ndarray) -> None:
    """Give every flat cell a direction, in place.

    Neighbouring flat cells are level with each other, so the flats need no labels: only differences
    of the paper's mask matter.
    """
    if flat.any():
        towards, away = in_parallel(
            lambda front: steps_from(front, flat, width), flat_rims(height, direction, flat, width)
        )
        towards *= 2
        towards -= away
        del away
        drain_flats(towards, direction, flat, indices(flat & (direction == NOWHERE)), width, lengths)


def flat_rims(height: np.ndarray, direction: np.ndarray, flat: np.ndarray, width: int) -> list[np.ndarray]:
    """The flat cells beside a way out, which are pointed at it, and those beside higher ground."""
    rims = each_inner_block(lambda block: _rims(height, direction, flat, width, block), height.size, width)
    return [np.concatenate(cells) for cells in zip(*rims)]


def drain_flats(
    towards: np.ndarray, direction: np.ndarray, flat: np.ndarray, inner: np.ndarray, width: int, lengths: np.ndarray
) -> None:
    """Point the cells `inner` down the paper's mask: twice the steps to a way out, less those from higher ground."""
    nearness = (1 / lengths[:NOWHERE]).astype(np.float32)

    def work(block: slice) -> None:
        cells = inner[block].astype(np.intp)
        here = gather(towards, cells)
        best = np.zeros(cells.size, np.int32)
        for code, offset in enumerate(offsets(width)):
            beside = cells + offset
            slope = ((here - gather(towards, beside)) * gather(flat, beside)).astype(np.float32)
            steeper(best, slope * nearness[code], code)
        direction[cells] = code_of(best)

    each_block(work, inner.size)


def _rims(
    height: np.ndarray, direction: np.ndarray, flat: np.ndarray, width: int, block: slice
) -> tuple[np.ndarray, np.ndarray]:
    if not flat[block].any():
        return np.empty(0, np.intp), np.empty(0, np.intp)
    here = height[block]
    way_out = np.zeros(here.size, np.uint8)
    for code, offset in enumerate(offsets(width)):
        leaves = (shifted(height, block, offset) == here) & ~shifted(flat, block, offset)
        np.maximum(way_out, leaves.view(np.uint8) * np.uint8(code + 1), out=way_out)
    low = np.flatnonzero(flat[block] & (way_out > 0))
    direction[low + block.start] = way_out[low] - 1
    high = np.flatnonzero(flat[block] & (around(np.maximum, height[with_margin(block, width)], width) > here))
    return low + block.start, high + block.start


def steps_from(
    front: np.ndarray, flat: np.ndarray, width: int, arrivals: tuple[np.ndarray, np.ndarray] | None = None
) -> np.ndarray:
    """Breadth-first steps across the flats, 1 at the front and 0 where it never arrives.

    `arrivals` are cells beyond `flat` whose steps are known, such as another tile's; they join the front in their turn.
    """
    steps = np.zeros(flat.size, np.int32)
    waiting = flat.copy()
    waiting[front] = False
    steps[front] = count = 1
    for turn, joining in _in_turn(arrivals):
        front = np.concatenate([_spread(front, count, turn, steps, waiting, width), joining])
        steps[joining] = count = turn
    _spread(front, count, _NEVER, steps, waiting, width)
    return steps


def _in_turn(arrivals: tuple[np.ndarray, np.ndarray] | None) -> list[tuple[int, np.ndarray]]:
    if arrivals is None:
        return []
    cells, turns = arrivals
    return [(turn, own) for turn, own in split_by(turns, cells) if turn]


def _spread(front: np.ndarray, count: int, last: int, steps: np.ndarray, waiting: np.ndarray, width: int) -> np.ndarray:
    """From the front of step `count` to that of step `last`, which is returned."""
    while front.size and count < last:
        if front.size < _NARROW:
            front, count = _creep(front.tolist(), count, last, steps, waiting, width)
            continue
        count += 1
        reached = []
        for block in spans(front.size):
            for offset in offsets(width):
                beside = front[block] + offset
                beside = beside.compress(gather(waiting, beside))
                waiting[beside] = False
                reached.append(beside)
        front = np.concatenate(reached)
        steps[front] = count
    return front


def _creep(
    front: list[int], count: int, last: int, steps: np.ndarray, waiting: np.ndarray, width: int
) -> tuple[np.ndarray, int]:
    """Follow a thin channel, where array calls would crawl, until it widens or ends."""
    around_offsets, step_of, is_waiting = offsets(width), steps.data, waiting.data
    heading = straight = 0
    while 0 < len(front) < _NARROW and count < last:
        if straight >= _STRAIGHT:
            length = _straight_ahead(front[0], heading, min(last - count, _LONGEST_STRIDE), waiting, width)
            ahead = front[0] + heading * np.arange(1, length + 1)
            waiting[ahead], steps[ahead] = False, np.arange(count + 1, count + length + 1)
            front, count, straight = [front[0] + heading * length], count + length, 0
            checkpoint()
            continue
        count += 1
        if count % 4096 == 0:
            checkpoint()
        reached = []
        for cell in front:
            for offset in around_offsets:
                if is_waiting[cell + offset]:
                    is_waiting[cell + offset] = False
                    step_of[cell + offset] = count
                    reached.append(cell + offset)
        step = reached[0] - front[0] if len(reached) == len(front) == 1 else 0
        straight = straight + 1 if step and step == heading else 0
        front, heading = reached, step
    return np.array(front, np.intp), count


def _straight_ahead(cell: int, heading: int, most: int, waiting: np.ndarray, width: int) -> int:
    """How many steps a channel one cell wide, such as a ditch, goes on without a bend or a branch."""
    line = cell + heading * np.arange(most)
    is_clear = waiting.take(line + heading, mode="clip")
    for offset in set(offsets(width)) - {heading, -heading}:
        is_clear &= ~waiting.take(line + offset, mode="clip")
    return int(np.append(is_clear, False).argmin())

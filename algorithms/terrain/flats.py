"""Drain flats towards their outlets and away from high ground (Barnes, Lehman and Mulla 2014)."""

from __future__ import annotations

import numpy as np

from ..core.blocks import each_block, in_parallel, indices, spans
from ..core.journal import checkpoint
from .directions import code_of, steeper
from .frame import NOWHERE, around, each_inner_block, offsets, shifted, with_margin

# Below this many cells, a front costs less to step cell by cell than as arrays.
_NARROW = 24


def resolve_flats(height: np.ndarray, direction: np.ndarray, flat: np.ndarray, width: int, lengths: np.ndarray) -> None:
    """Give every flat cell a direction, in place.

    Neighbouring flat cells are level with each other, so the flats need no labels: only differences
    of the paper's mask matter.
    """
    if not flat.any():
        return
    rims = each_inner_block(lambda block: _rims(height, direction, flat, width, block), height.size, width)
    seeds = [np.concatenate(cells) for cells in zip(*rims)]
    towards, away = in_parallel(lambda front: _steps_from(front, flat, width), seeds)
    towards *= 2
    towards -= away
    del away
    nearness = (1 / lengths[:NOWHERE]).astype(np.float32)
    inner = indices(flat & (direction == NOWHERE))

    def work(block: slice) -> None:
        cells = inner[block].astype(np.intp)
        here = towards.take(cells)
        best = np.zeros(cells.size, np.int32)
        for code, offset in enumerate(offsets(width)):
            beside = cells + offset
            slope = ((here - towards.take(beside)) * flat.take(beside)).astype(np.float32)
            steeper(best, slope * nearness[code], code)
        direction[cells] = code_of(best)

    each_block(work, inner.size)


def _rims(
    height: np.ndarray, direction: np.ndarray, flat: np.ndarray, width: int, block: slice
) -> tuple[np.ndarray, np.ndarray]:
    """The flat cells beside a way out, which are pointed at it, and those beside higher ground."""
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


def _steps_from(front: np.ndarray, flat: np.ndarray, width: int) -> np.ndarray:
    """Breadth-first steps across the flats, 1 at the front and 0 where it never arrives."""
    steps = np.zeros(flat.size, np.int32)
    waiting = flat.copy()
    waiting[front] = False
    steps[front] = count = 1
    while front.size:
        if front.size < _NARROW:
            front, count = _creep(front.tolist(), count, steps, waiting, width)
            continue
        count += 1
        reached = []
        for block in spans(front.size):
            for offset in offsets(width):
                beside = front[block] + offset
                beside = beside[waiting.take(beside)]
                waiting[beside] = False
                reached.append(beside)
        front = np.concatenate(reached)
        steps[front] = count
    return steps


def _creep(front: list[int], count: int, steps: np.ndarray, waiting: np.ndarray, width: int) -> tuple[np.ndarray, int]:
    """Follow a thin channel, where array calls would crawl, until it widens or ends."""
    around_offsets, step_of, is_waiting = offsets(width), steps.data, waiting.data
    while 0 < len(front) < _NARROW:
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
        front = reached
    return np.array(front, np.intp), count

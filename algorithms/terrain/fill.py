"""Exact depression filling by contracting the graph of pit basins (Borůvka)."""

from __future__ import annotations

import numpy as np

from ..core.blocks import each_block, in_parallel, indices, look_up
from ..core.journal import checkpoint
from .frame import around, each_inner_block, shifted, with_margin
from .pointer_jumping import jump_to_roots

Edges = tuple[np.ndarray, np.ndarray, np.ndarray]

_OCEAN = 0
_LOW_HALF = 0xFFFFFFFF


def fill_depressions(height: np.ndarray, width: int) -> None:
    """Raise every cell of a framed float32 grid to its spill level, in place. Water leaves at cells of -inf."""
    basin, count = _pit_basins(height, width)
    edges = each_inner_block(lambda block: _passes(height, basin, width, block), height.size, width)
    level = _spill_levels(edges, count)

    def raise_block(block: slice) -> None:
        np.maximum(height[block], level.take(basin[block]), out=height[block])

    each_block(raise_block, height.size)


def _ordered(bits: np.ndarray) -> np.ndarray:
    """Turn a float32's bits into an int32 that sorts as the float does, or back."""
    return bits ^ ((bits >> 31) & 0x7FFFFFFF)


def _sort_key(ordered_height: np.ndarray, index: np.ndarray) -> np.ndarray:
    """Height, then index: no two tie, so a plateau is not a field of pits."""
    key = ordered_height.astype(np.int64)
    key <<= 32
    key |= index
    return key


def _pit_basins(height: np.ndarray, width: int) -> tuple[np.ndarray, int]:
    """Number each cell by the pit that it descends to."""
    parent = np.zeros(height.size, np.int32)

    def descend(block: slice) -> np.ndarray:
        window = with_margin(block, width)
        index = np.arange(window.start, window.stop)
        lowest = around(np.minimum, _sort_key(_ordered(height[window].view(np.int32)), index), width)
        parent[block] = lowest  # the cast keeps the index half
        parent[block][height[block] == -np.inf] = _OCEAN
        own = index[width + 1 : -width - 1]
        return own[parent[block] == own]

    pits = np.concatenate([[_OCEAN], *each_inner_block(descend, height.size, width)])
    jump_to_roots(parent)
    number = np.empty(height.size, np.int32)
    number[pits] = np.arange(pits.size)
    return look_up(number, parent), pits.size


def _passes(height: np.ndarray, basin: np.ndarray, width: int, block: slice) -> Edges:
    """Edges between basins, each as high as the higher of its two cells.

    An edge that another way round its 2 x 2 square can match is never needed, which leaves about a quarter.
    Cells beside the ocean belong to its basin, so the frame needs no edges of its own.
    """
    here, west, east = height[block], shifted(height, block, -1), shifted(height, block, 1)
    south_west, south, south_east = (shifted(height, block, width + step) for step in (-1, 0, 1))
    southward = np.maximum(here, south)
    candidates = (
        (1, True),
        (width, (southward < np.maximum(west, south_west)) & (southward <= np.maximum(east, south_east))),
        (width + 1, np.maximum(here, south_east) < np.minimum(east, south)),
        (width - 1, np.maximum(here, south_west) < np.minimum(west, south)),
    )
    cells, others = [], []
    for offset, needed in candidates:
        cell = np.flatnonzero((basin[block] != shifted(basin, block, offset)) & needed) + block.start
        cells.append(cell)
        others.append(cell + offset)
    cell, other = np.concatenate(cells), np.concatenate(others)
    weight = np.maximum(height.take(cell), height.take(other))
    return basin.take(cell), basin.take(other), _ordered(weight.view(np.int32))


def _spill_levels(edges: list[Edges], count: int) -> np.ndarray:
    """The height at which each basin's water reaches the ocean."""
    bottom = _ordered(np.array([-np.inf], np.float32).view(np.int32))
    rounds = []
    while count > 1:
        lowest = np.full(count, np.iinfo(np.int64).max)
        for first, second, weight in edges:
            checkpoint()
            np.minimum.at(lowest, first.astype(np.intp), _sort_key(weight, second))
            np.minimum.at(lowest, second.astype(np.intp), _sort_key(weight, first))
        lowest[_OCEAN] = int(bottom[0]) << 32
        group, count = _merge_into((lowest & _LOW_HALF).astype(np.int32))
        rounds.append(((lowest >> 32).astype(np.int32), group))
        _contract(edges, group)
    level = bottom
    for lowest_pass, group in reversed(rounds):
        level = np.maximum(lowest_pass, level[group])
    return _ordered(level).view(np.float32)


def _merge_into(target: np.ndarray) -> tuple[np.ndarray, int]:
    """Number the groups that form when each node joins its target."""
    node = np.arange(target.size, dtype=np.int32)
    is_root = (target[target] == node) & (node <= target)
    root = jump_to_roots(np.where(is_root, node, target))
    roots = indices(is_root)
    node[roots] = np.arange(roots.size)
    return node[root], roots.size


def _contract(edges: list[Edges], group: np.ndarray) -> None:
    def renumber(position: int) -> None:
        first, second, weight = edges[position]
        first, second = group.take(first), group.take(second)
        apart = np.flatnonzero(first != second)
        edges[position] = first.take(apart), second.take(apart), weight.take(apart)

    in_parallel(renumber, range(len(edges)))
    edges[:] = [part for part in edges if part[0].size]

"""Exact depression filling by contracting the graph of pits (Borůvka)."""

from __future__ import annotations

import numpy as np

from ..core.journal import checkpoint
from ..grids.blocks import indices
from ..grids.threads import BLOCK_CELLS, each_block, in_parallel
from .frame import around, each_inner_block, offsets, shifted, with_margin
from .pointer_jumping import gather, jump_to_roots

Edges = tuple[np.ndarray, np.ndarray, np.ndarray]

_OCEAN = 0
_LOW_HALF = 0xFFFFFFFF
_NONE = np.empty(0, np.intp)


def fill_depressions(height: np.ndarray, width: int) -> None:
    """Raise every cell of a framed float32 grid to its spill level, in place. Water leaves at cells of -inf."""
    pit, count = _pits(height, width)
    edges = each_inner_block(lambda block: _passes(height, pit, width, block), height.size, width)
    level = spill_levels(edges, count)

    def raise_block(block: slice) -> None:
        np.maximum(height[block], gather(level, pit[block]), out=height[block])

    each_block(raise_block, height.size)


def passes_between(height: np.ndarray, width: int, fixed: np.ndarray) -> Edges:
    """The lowest ways between the cells `fixed` of a framed grid and the ocean, which are numbered from 1 and as 0 (Barnes 2016).

    A frame of +inf is a wall. The heights are in the form that `spill_levels` takes.
    """
    pit, count = _pits(height, width, fixed)
    edges = each_inner_block(lambda block: _passes(height, pit, width, block), height.size, width)
    _merge_rounds(edges, count, fixed.size + 1)
    coastal = np.flatnonzero(np.any([height[fixed + offset] == -np.inf for offset in offsets(width)], axis=0))
    edges.append((coastal + 1, np.zeros_like(coastal), _ordered(height[fixed[coastal]].view(np.int32))))
    first, second, weight = map(np.concatenate, zip(*edges))
    low, high = np.minimum(first, second), np.maximum(first, second)
    order = np.argsort(weight, kind="stable")
    kept = order[np.unique((low.astype(np.int64) * count + high)[order], return_index=True)[1]]
    return low[kept], high[kept], weight[kept]


def _ordered(bits: np.ndarray) -> np.ndarray:
    """Turn a float32's bits into an int32 that sorts as the float does, or back."""
    return bits ^ ((bits >> 31) & 0x7FFFFFFF)


_BOTTOM = _ordered(np.array([-np.inf], np.float32).view(np.int32))


def _sort_key(ordered_height: np.ndarray, index: np.ndarray) -> np.ndarray:
    """Height, then index: no two tie, so a plateau is not a field of pits."""
    key = ordered_height.astype(np.int64)
    key <<= 32
    key |= index
    return key


def _pits(height: np.ndarray, width: int, fixed: np.ndarray = _NONE) -> tuple[np.ndarray, int]:
    """Number each cell by the pit that it descends to. The `fixed` cells count as pits, and come first."""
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
    if fixed.size:
        parent[fixed] = fixed
        pits = np.concatenate([[_OCEAN], fixed, pits[1:][~np.isin(pits[1:], fixed)]])
    return _numbered_by_root(jump_to_roots(parent), pits), pits.size


def _numbered_by_root(root: np.ndarray, roots: np.ndarray) -> np.ndarray:
    """Swap each cell's root for its position in `roots`, in place. Until all have theirs, a position is marked as its complement."""
    root[roots] = ~np.arange(roots.size)

    def inherit(block: slice) -> None:
        own = root[block]
        np.copyto(own, gather(root, own), where=own >= 0)

    each_block(inherit, root.size)
    each_block(lambda block: np.invert(root[block], out=root[block]), root.size, size=8 * BLOCK_CELLS)
    return root


def _passes(height: np.ndarray, pit: np.ndarray, width: int, block: slice) -> Edges:
    """Edges between pits, each as high as the higher of its two cells.

    An edge that another way round its 2 x 2 square can match is never needed, which leaves about a quarter.
    Cells beside the ocean belong to its pit, so the frame needs no edges of its own.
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
        cell = np.flatnonzero((pit[block] != shifted(pit, block, offset)) & needed) + block.start
        cells.append(cell)
        others.append(cell + offset)
    cell, other = np.concatenate(cells), np.concatenate(others)
    weight = np.maximum(gather(height, cell), gather(height, other))
    return gather(pit, cell), gather(pit, other), _ordered(weight.view(np.int32))


def _merge_rounds(edges: list[Edges], count: int, fixed: int) -> list[tuple[np.ndarray, np.ndarray]]:
    """Join each pit to another over its lowest pass, until only the first `fixed` are left, with the `edges` between them.

    Returns each round's passes and groups.
    """
    rounds = []
    while count > fixed:
        lowest = np.full(count, np.iinfo(np.int64).max)
        for first, second, weight in edges:
            checkpoint()
            np.minimum.at(lowest, first.astype(np.intp), _sort_key(weight, second))
            np.minimum.at(lowest, second.astype(np.intp), _sort_key(weight, first))
        lowest[:fixed] = _sort_key(np.repeat(_BOTTOM, fixed), np.arange(fixed))
        group, count = _merge_into((lowest & _LOW_HALF).astype(np.int32))
        rounds.append(((lowest >> 32).astype(np.int32), group))
        _contract(edges, group)
    return rounds


def spill_levels(edges: list[Edges], count: int) -> np.ndarray:
    """The height at which each pit's water reaches the ocean, which is pit 0."""
    level = _BOTTOM
    for lowest_pass, group in reversed(_merge_rounds(edges, count, 1)):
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
        first, second = gather(group, first), gather(group, second)
        apart = np.flatnonzero(first != second)
        edges[position] = gather(first, apart), gather(second, apart), gather(weight, apart)

    in_parallel(renumber, range(len(edges)))
    edges[:] = [part for part in edges if part[0].size]

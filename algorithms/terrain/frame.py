"""The grid inside a one-cell frame, flattened, so that every neighbour is a fixed offset away."""

from __future__ import annotations

from typing import Callable, TypeVar

import numpy as np

from ..grids.blocks import cellwise, indices
from ..grids.threads import BLOCK_CELLS, each_block, spans
from .pointer_jumping import components

Result = TypeVar("Result")

# (row, column) step of each direction code. The higher code wins a tie, so the straight ones come last.
STEPS = ((-1, -1), (-1, 1), (1, -1), (1, 1), (-1, 0), (0, -1), (0, 1), (1, 0))
NOWHERE = 8


def offsets(width: int) -> list[int]:
    """The steps to the eight neighbours in a flat grid of this width."""
    return [row * width + column for row, column in STEPS]


def step_lengths(cell_width: float, cell_height: float) -> np.ndarray:
    """Metres by direction code; zero for NOWHERE."""
    return np.array([np.hypot(row * cell_height, column * cell_width) for row, column in STEPS] + [0.0])


def framed(grid: np.ndarray, fill: float) -> np.ndarray:
    """A flat copy of the grid inside a border of one cell."""
    width = grid.shape[1] + 2
    whole = np.empty((grid.shape[0] + 2, width), grid.dtype.type)
    whole[[0, -1]] = whole[:, [0, -1]] = fill
    _copy(grid, whole[1:-1, 1:-1])
    return whole.ravel()


def _copy(source: np.ndarray, target: np.ndarray) -> None:
    each_block(lambda rows: np.copyto(target[rows], source[rows]), source.shape[0], size=256)


def unframed(flat: np.ndarray, width: int) -> np.ndarray:
    """A view of the grid inside the border."""
    return flat.reshape(-1, width)[1:-1, 1:-1]


def without_frame(flat: np.ndarray, width: int) -> np.ndarray:
    """A flat copy of the grid itself."""
    inner = unframed(flat, width)
    copy = np.empty(inner.shape, flat.dtype)
    _copy(inner, copy)
    return copy.ravel()


def shifted(flat: np.ndarray, block: slice, offset: int) -> np.ndarray:
    """A view of the block's neighbours in one direction."""
    return flat[block.start + offset : block.stop + offset]


def each_inner_block(work: Callable[[slice], Result], size: int, width: int) -> list[Result]:
    """Run `work` on blocks of the cells that have all eight neighbours."""
    return each_block(work, size - width - 1, width + 1, max(BLOCK_CELLS, 8 * width))


def around(combine: np.ufunc, window: np.ndarray, width: int) -> np.ndarray:
    """Combine each 3 x 3 neighbourhood. `window` holds a block and `width + 1` cells on either side."""
    across = combine(combine(window[:-2], window[1:-1]), window[2:])
    return combine(combine(across[: -2 * width], across[width:-width]), across[2 * width :])


def with_margin(block: slice, width: int) -> slice:
    """The block and all its neighbours."""
    return slice(block.start - width - 1, block.stop + width + 1)


def joined_runs(flat: np.ndarray, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Where each run of set cells starts in a framed mask, and the connected set of each. Entry 0 is for any run from the top."""
    starts = indices(cellwise(np.greater, np.bool_, flat[1:], flat[:-1])) + np.int32(1)
    first, second = [], []
    # Two runs touch if one of them begins above, below or corner to corner with the other.
    for block in spans(starts.size):
        for offset in (-width - 1, -width, width - 1, width):
            near = np.minimum(starts[block] + offset, flat.size - 1)
            touching = np.flatnonzero(flat[near])
            first.append((touching + block.start + 1).astype(np.int32))
            second.append(starts.searchsorted(near[touching], "right").astype(np.int32))
    none = [np.empty(0, np.int32)]
    return starts, components(starts.size + 1, np.concatenate(first + none), np.concatenate(second + none))


def beside(mask: np.ndarray) -> np.ndarray:
    """The cells of a two-dimensional mask and their neighbours, flat."""
    width = mask.shape[1] + 2
    margin = np.zeros(width + 1, bool)
    return without_frame(around(np.logical_or, np.concatenate([margin, framed(mask, False), margin]), width), width)


def open_to_edge(missing: np.ndarray) -> np.ndarray:
    """The missing cells that join the grid's edge. The others are enclosed voids."""
    if not missing.any():
        return missing
    width = missing.shape[1] + 2
    flat = framed(missing, True)
    starts, part = joined_runs(flat, width)
    is_open = part == 0

    def keep_open(block: slice) -> None:
        cells = (np.flatnonzero(flat[block]) + block.start).astype(np.int32)
        flat[cells] = is_open[starts.searchsorted(cells, "right")]

    each_block(keep_open, flat.size)
    return unframed(flat, width)

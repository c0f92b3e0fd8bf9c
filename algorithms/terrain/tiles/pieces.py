"""Work on a two-dimensional grid piece by piece, with one task whether the grid is in memory or stored."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import numpy as np

from ...grids.stored import Stored
from ...grids.threads import in_parallel
from ...grids.tile import Tile, Tiling

_SIDE_IN_MEMORY = 512


def _run(grid: Any, task: Callable[[Tile], Any]) -> list[Any]:
    if isinstance(grid, Stored):
        return grid.map_tiles(task)
    return in_parallel(task, Tiling(grid.shape[0], grid.shape[1], _SIDE_IN_MEMORY, _SIDE_IN_MEMORY).tiles())


def _call(task: Callable[..., Any], arguments: tuple[Any, ...], tile: Tile) -> Any:
    return task(tile, *arguments)


def each_piece(task: Callable[..., Any], grid: Any, *arguments: Any) -> list[Any]:
    """The results of `task(tile, grid, *arguments)`, row after row of pieces. A task must not change what it reads."""
    return _run(grid, partial(_call, task, (grid, *arguments)))


def _write(task: Callable[..., np.ndarray], arguments: tuple[Any, ...], result: Any, tile: Tile) -> None:
    values = task(tile, *arguments).astype(result.dtype, copy=False)
    if isinstance(result, Stored):
        tile.write(result, values)
    else:
        result[tile.window] = values


def from_pieces(task: Callable[..., np.ndarray], like: Any, dtype: type, *arguments: Any) -> Any:
    """A grid with the shape and the place of `like`. `task(tile, *arguments)` gives each piece."""
    result = like.fresh(dtype) if isinstance(like, Stored) else np.empty(like.shape, dtype)
    _run(like, partial(_write, task, arguments, result))
    return result


def _with_margin(tile: Tile, function: Callable[..., np.ndarray], grid: Any) -> np.ndarray:
    outer = tile.grown(1, 1)
    return function(outer.read(grid)).reshape(outer.shape)[tile.within(outer)]


def with_neighbours(function: Callable[..., np.ndarray], grid: Any, dtype: type) -> np.ndarray:
    """The flat result of a function of each 3 x 3 neighbourhood."""
    result: np.ndarray = from_pieces(_with_margin, grid, dtype, function, grid).ravel()
    return result

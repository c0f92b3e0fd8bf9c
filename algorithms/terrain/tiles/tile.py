"""A rectangle of the grid."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...grids.stored import Stored


@dataclass(frozen=True)
class Tile:
    top: int
    bottom: int
    left: int
    right: int
    rows: int  # of the whole grid
    columns: int

    @property
    def window(self) -> tuple[slice, slice]:
        """Its rows and columns of the grid."""
        return slice(self.top, self.bottom), slice(self.left, self.right)

    @property
    def shape(self) -> tuple[int, int]:
        """Its own rows and columns."""
        return self.bottom - self.top, self.right - self.left

    @property
    def size(self) -> int:
        """In cells."""
        return self.shape[0] * self.shape[1]

    @property
    def inner_sides(self) -> tuple[bool, bool, bool, bool]:
        """Whether the grid goes on beyond its top, bottom, left and right."""
        return self.top > 0, self.bottom < self.rows, self.left > 0, self.right < self.columns

    def grown(self, before: int, after: int) -> Tile:
        """With more cells above and to the left, and below and to the right, as far as the grid goes."""
        return replace(
            self,
            top=max(self.top - before, 0),
            left=max(self.left - before, 0),
            bottom=min(self.bottom + after, self.rows),
            right=min(self.right + after, self.columns),
        )

    def within(self, outer: Tile) -> tuple[slice, slice]:
        """Its rows and columns of a larger tile."""
        return slice(self.top - outer.top, self.bottom - outer.top), slice(
            self.left - outer.left, self.right - outer.left
        )

    def edge(self, sides: tuple[bool, bool, bool, bool] = (True, True, True, True)) -> np.ndarray:
        """Its own numbers of the cells along these of its top, bottom, left and right, sorted."""
        rows, columns = self.shape
        lines = (
            np.arange(columns),
            np.arange(columns) + (rows - 1) * columns,
            np.arange(rows) * columns,
            np.arange(1, rows + 1) * columns - 1,
        )
        return np.unique(
            np.concatenate([np.empty(0, np.intp), *(line for line, wanted in zip(lines, sides) if wanted)])
        )

    def in_grid(self, own: np.ndarray) -> np.ndarray:
        """The grid's numbers of its cells."""
        row, column = np.divmod(own.astype(np.int64), self.shape[1])
        return (row + self.top) * self.columns + column + self.left

    def own(self, cells: np.ndarray) -> np.ndarray:
        """Its own numbers of the grid's cells; -1 for those that lie elsewhere."""
        row, column = np.divmod(cells, self.columns)
        inside = (row >= self.top) & (row < self.bottom) & (column >= self.left) & (column < self.right)
        return np.where(inside, (row - self.top) * self.shape[1] + column - self.left, -1)

    def in_frame(self, own: np.ndarray) -> np.ndarray:
        """Where its cells lie once it is framed."""
        return own + own // self.shape[1] * 2 + self.shape[1] + 3

    def read(self, grid: Any) -> np.ndarray:
        """Its part of a stored grid, by rows and columns."""
        values: np.ndarray = grid.reshape(self.rows, self.columns)[self.window]
        return values

    def write(self, grid: Any, values: np.ndarray) -> None:
        """Put its part of a stored grid."""
        grid.reshape(self.rows, self.columns)[self.window] = values.reshape(self.shape)


def tiles_of(grid: Stored) -> list[Tile]:
    """Row after row, for a two-dimensional grid."""
    (rows, columns), side = grid.shape, grid.scratch.side
    return [
        Tile(top, min(top + side, rows), left, min(left + side, columns), rows, columns)
        for top in range(0, rows, side)
        for left in range(0, columns, side)
    ]


def by_tile(grid: Stored, cells: np.ndarray) -> list[np.ndarray]:
    """For each tile, the positions in `cells` of those that lie in it."""
    (rows, columns), side = grid.shape, grid.scratch.side
    across, count = -(-columns // side), -(-columns // side) * -(-rows // side)
    number = cells // columns // side * across + cells % columns // side
    return np.split(np.argsort(number, kind="stable"), np.cumsum(np.bincount(number, minlength=count))[:-1])


def _apply(
    function: Callable[..., np.ndarray], settings: tuple[float, ...], tile: Tile, grid: Stored, result: Stored
) -> None:
    outer = tile.grown(1, 1)
    tile.write(result, function(outer.read(grid), *settings).reshape(outer.shape)[tile.within(outer)])


def with_neighbours(function: Callable[..., np.ndarray], grid: Any, dtype: type, *settings: float) -> np.ndarray:
    """The flat result of a function of each 3 x 3 neighbourhood of a two-dimensional grid, which may be stored."""
    if not isinstance(grid, Stored):
        return function(grid, *settings)
    result: np.ndarray = grid.fresh(dtype).ravel()
    grid.scratch.run(_apply, [(function, settings, tile, grid, result) for tile in tiles_of(grid)])
    return result

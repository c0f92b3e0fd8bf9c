"""Grids that take no room, because their cells are computed whenever they are read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np

from .blocks import is_stored


@dataclass(frozen=True, eq=False)
class _OnDemand:
    formula: Callable[..., np.ndarray]
    grids: Sequence[np.ndarray]
    dtype: np.dtype
    size: int

    def __getitem__(self, cells: slice | np.ndarray) -> np.ndarray:
        return self.formula(*(grid[cells] for grid in self.grids))

    def ravel(self) -> _OnDemand:
        return self


def _typed(formula: Callable[..., np.ndarray], dtype: type, *parts: np.ndarray) -> np.ndarray:
    return formula(*parts).astype(dtype, copy=False)


def on_demand(formula: Callable[..., np.ndarray], dtype: type, *grids: Any) -> Any:
    """As `cellwise`, for a grid that is read once or twice, by blocks or at some cells. The `grids` must not change meanwhile."""
    typed = partial(_typed, formula, dtype)
    if is_stored(grids[0]):
        return grids[0].deferred(typed, *grids)
    return _OnDemand(typed, grids, np.dtype(dtype), grids[0].size)


def is_on_demand(grid: object) -> bool:
    """Whether it is computed from grids in memory whenever it is read."""
    return isinstance(grid, _OnDemand)

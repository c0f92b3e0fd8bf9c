"""One way in to routing, for a DEM in memory or on disk."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..grids.stored import Stored
from .flow import Flow, fill_and_direct, receivers
from .frame import step_lengths
from .tiles.directing import directions_on
from .tiles.filling import filled_heights
from .tiles.tiled_flow import TiledFlow

_NONE = np.empty((2, 0), np.int64)


def filled_and_directions(
    dem: Any, cell_size: tuple[float, float], drains: Any = None
) -> tuple[np.ndarray, np.ndarray]:
    """As `fill_and_direct`."""
    if not isinstance(dem, Stored):
        return fill_and_direct(dem, *cell_size, drains)
    filled = filled_heights(dem, drains)
    return filled, directions_on(filled, step_lengths(*cell_size)).ravel()


def flow_along(direction: Any, shape: tuple[int, ...], rerouted: np.ndarray = _NONE) -> Any:
    """A `Flow`, or its like. `rerouted` has two rows: sorted cells that do not follow their code, and where they drain to."""
    if isinstance(direction, Stored):
        return TiledFlow(direction.reshape(shape), rerouted.astype(np.int64))
    receiver = receivers(direction, shape[1])
    receiver[rerouted[0]] = rerouted[1]
    return Flow(receiver)

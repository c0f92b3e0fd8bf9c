"""The share of eroded soil that reaches water. Grids are flat."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...grids.blocks import cellwise
from ...terrain.flow import Flow
from ..loads.coefficients import Coefficients

_SLOPE_RANGE, _LEAST_COVER = (0.005, 1.0), 0.001
# Ours, for land without a C that sediment crosses: between pasture's and low-density housing's.
_UNKNOWN_COVER = 0.04
# Tiles add in another order. Sums of float32 values are the same in any order only with digits to spare.
_SUM = np.float64


@dataclass(frozen=True)
class Connectivity:
    """The terrain's part of Borselli et al.'s (2008) index, which holds under any cover."""

    upslope: np.ndarray  # the mean gradient above each cell times the root of that area, over its count of cells
    resistance: np.ndarray  # each cell's step in metres over its gradient

    @classmethod
    def of(cls, flow: Flow, slope: np.ndarray, cells: np.ndarray, step: np.ndarray, cell_area: float) -> Connectivity:
        """`slope` is in degrees, `cells` counts those that drain through each, and `step` is in metres."""

        def gradient_of(degrees: np.ndarray) -> np.ndarray:
            return np.clip(np.tan(np.radians(np.nan_to_num(degrees))), *_SLOPE_RANGE)

        def upslope_of(gradients: np.ndarray, count: np.ndarray) -> np.ndarray:
            count = np.maximum(count, 1).astype(np.float32)
            return gradients.astype(np.float32) / count * np.sqrt(count * cell_area) / count

        gradient = cellwise(gradient_of, np.float32, slope)
        upslope = cellwise(upslope_of, np.float32, flow.accumulate(gradient, dtype=_SUM), cells)
        return cls(upslope, cellwise(np.divide, np.float32, step, gradient))


@dataclass(frozen=True)
class Delivery:
    """How sediment moves over one terrain."""

    flow: Flow
    is_water: np.ndarray  # where sediment's paths end
    terrain: Connectivity
    coefficients: Coefficients

    def ratio(self, cover: np.ndarray) -> np.ndarray:
        """SDR (Vigiak et al. 2012) under a grid of C, which slows sediment above a cell and below it."""
        most, middle, spread = (self.coefficients[name] for name in ("sdr_max", "sdr_ic0", "sdr_k"))
        weight = cellwise(
            lambda part: np.where(np.isnan(part), _UNKNOWN_COVER, np.maximum(part, _LEAST_COVER)), np.float32, cover
        )
        in_cell = cellwise(np.divide, np.float32, self.terrain.resistance, weight)
        to_water = cellwise(np.asarray, _SUM, in_cell)
        self.flow.sum_along_paths(self.is_water, [to_water])

        def share(weights: np.ndarray, upslope: np.ndarray, downslope: np.ndarray, least: np.ndarray) -> np.ndarray:
            connectivity = np.log10(
                weights.astype(np.float32) * upslope / np.maximum(downslope.astype(np.float32), least)
            )
            return most / (1 + np.exp(np.minimum((middle - connectivity) / spread, 80)))

        return cellwise(
            share, np.float32, self.flow.accumulate(weight, dtype=_SUM), self.terrain.upslope, to_water, in_cell
        )

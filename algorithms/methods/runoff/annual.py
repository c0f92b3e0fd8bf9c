"""A mean year's water, in mm, from yearly figures alone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...grids.blocks import cellwise

_TABLE_SIZE, _NODES = 4096, 80
# With retention over this many mean wet days, nothing runs off.
_MOST_RETENTION = 1e4


def fu_yield(rain: np.ndarray, evaporation: np.ndarray, shape: float) -> np.ndarray:
    """Water yield by Fu's (1981) form of the Budyko curve, from rain and potential evaporation."""
    rain, evaporation = np.asarray(rain, np.float64), np.asarray(evaporation, np.float64)
    return np.maximum((rain**shape + evaporation**shape) ** (1 / shape) - evaporation, 0)


def turc_yield(rain: np.ndarray, celsius: np.ndarray) -> np.ndarray:
    """Water yield by Turc (1954), from rain and the mean temperature. The formula is recalled by a model."""
    most_evaporation = np.maximum(300 + 25 * celsius + 0.05 * celsius * celsius * celsius, 1)
    return np.maximum(rain - rain / np.sqrt(0.9 + (rain / most_evaporation) ** 2), 0)


def _share_that_runs_off(retention: np.ndarray, shape: float, ia_ratio: float) -> np.ndarray:
    """The expected SCS runoff of a Weibull depth of mean 1, for retentions in the same unit."""
    scale = 1 / math.gamma(1 + 1 / shape)
    # (depth / scale) ** shape is exponential, so Gauss-Laguerre nodes fit, from where runoff starts.
    nodes, weights = np.polynomial.laguerre.laggauss(_NODES)
    start = (ia_ratio * retention[:, None] / scale) ** shape
    excess = scale * (start + nodes) ** (1 / shape) - ia_ratio * retention[:, None]
    return np.exp(-start[:, 0]) * ((excess * excess / (excess + retention[:, None])) @ weights)


def expected_runoff(
    curve_number: np.ndarray, rain: np.ndarray, wet_days: float, shape: float, ia_ratio: float
) -> np.ndarray:
    """SCS runoff for flat grids of CN and annual rain, if that falls on `wet_days` with Weibull depths (ours)."""
    top = math.log1p(_MOST_RETENTION)
    table = _share_that_runs_off(np.expm1(np.linspace(0, top, _TABLE_SIZE)), shape, ia_ratio)
    rises = np.append(np.diff(table), 0)

    def runoff(number: np.ndarray, depth: np.ndarray) -> np.ndarray:
        retention = np.maximum(25400 / number - 254, 0) * wet_days / np.maximum(depth, 1e-6)
        place = np.minimum(np.log1p(retention) / top, 1) * (_TABLE_SIZE - 1)
        below = np.nan_to_num(place).astype(np.intp)
        return depth * (table.take(below) + (place - below) * rises.take(below))

    return cellwise(runoff, np.float32, curve_number, rain)


@dataclass(frozen=True)
class YieldErrors:
    """The measured flow over a formula's: the 10th and 90th percentiles among test basins."""

    wet: tuple[float, float]
    dry: tuple[float, float]  # where the formula gives less than LOW_YIELD

    def at(self, depth: float) -> tuple[float, float]:
        """For a yield of so many mm a year."""
        return self.dry if depth < LOW_YIELD else self.wet


LOW_YIELD = 150
# On the 670 basins of CAMELS.
FU_ERRORS = YieldErrors(wet=(0.72, 1.54), dry=(0.26, 3.55))
# On 75 basins. Only six of them are dry, so that band reaches up as far as Fu's.
TURC_ERRORS = YieldErrors(wet=(0.50, 1.03), dry=(0.17, 3.55))

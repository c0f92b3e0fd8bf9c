"""The border of zeros that clipping leaves around a raster which has no no-data value."""

from __future__ import annotations

import numpy as np

from ..core.journal import warn
from ..core.language import figure
from ..gis.rasters import Raster
from ..terrain.frame import open_to_edge

# Ours. Sampling may cut a few cells off a border, and a quantity that really falls to zero does so by degrees.
_LEAST_JOINED, _LEAST_STEP = 0.99, 0.25


def _border_share(values: np.ndarray) -> float:
    """The share of the cells that are zeros around all the rest; 0 if the zeros look like data."""
    is_zero, is_data = values == 0, np.abs(values) > 0
    outside = open_to_edge(~is_data)
    reaches_a_corner = outside[[0, 0, -1, -1], [0, -1, 0, -1]].any()
    if not (is_zero.any() and reaches_a_corner) or outside[is_zero].mean() < _LEAST_JOINED:
        return 0.0
    padded = np.pad(is_zero, 1)
    is_rim = is_data & (padded[:-2, 1:-1] | padded[2:, 1:-1] | padded[1:-1, :-2] | padded[1:-1, 2:])
    if not is_rim.any() or np.median(np.abs(values[is_rim])) < _LEAST_STEP * np.median(np.abs(values[is_data])):
        return 0.0
    return float(is_zero.mean())


def border_codes(raster: Raster, may_be_zero: bool = False) -> tuple[float, ...]:
    """0, if that stands for no data. Where the quantity `may_be_zero` over whole regions, the user is only warned."""
    if not (share := _border_share(raster.sample())):
        return ()
    words = {"layer": raster.name, "share": figure(100 * share, 2)}
    if may_be_zero or raster.declares_nodata:
        warn(
            "{layer} has a border of zeros on {share}% of it, which counts as data. If it is left from clipping, add 0 as no data in Layer Properties ▸ Transparency.",
            **words,
        )
        return ()
    warn(
        "{layer} has a border of zeros on {share}% of it, which is taken as no data. If those zeros are real, give the raster another no-data value.",
        **words,
    )
    return (0,)

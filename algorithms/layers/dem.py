"""Heights in metres on the analysis grid."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..journal import note, warn
from ..language import figure, tr
from .grid import Grid, metres_per_unit
from .rasters import Raster

METRES_IN = {"m": 1.0, "ft": 0.3048}
_EARTHLY_METRES = (-11000, 9000)


def read_heights(dem: Raster, grid: Grid, z_unit: str | None) -> np.ndarray:
    """Two-dimensional float32, NaN where there is no data."""
    heights = dem.quantity(grid).reshape(grid.shape)
    unit = z_unit or _assumed_unit(dem)
    heights *= np.float32(METRES_IN[unit])
    lowest, highest = float(np.fmin.reduce(heights, axis=None)), float(np.fmax.reduce(heights, axis=None))
    if np.isnan(lowest):
        raise InputError(
            tr("{layer} has no valid cell. Check its no-data value in Layer Properties ▸ Transparency.", layer=dem.name)
        )
    if lowest < _EARTHLY_METRES[0] or highest > _EARTHLY_METRES[1]:
        raise InputError(
            tr(
                "{layer} runs from {lowest} to {highest} m, which no land does. If heights are in feet, set Z_UNIT to ft. "
                "If one of these values means no data, add it in Layer Properties ▸ Transparency.",
                layer=dem.name,
                lowest=figure(lowest),
                highest=figure(highest),
            )
        )
    zeros = np.count_nonzero(heights == 0) / heights.size
    if zeros > 0.05:
        warn(
            tr(
                "{share}% of {layer} is exactly 0 and counts as land. If it is sea or a collar, add 0 as no data in Layer Properties ▸ Transparency.",
                share=figure(100 * zeros, 2),
                layer=dem.name,
            )
        )
    return heights


def _assumed_unit(dem: Raster) -> str:
    if dem.unit == "ft" or "foot" in dem.unit or "feet" in dem.unit:
        note(tr("{layer} says that its heights are in feet.", layer=dem.name))
        return "ft"
    if not dem.crs.isGeographic() and metres_per_unit(dem.crs) != 1 and not dem.unit.startswith("m"):
        raise InputError(
            tr(
                "The map units of {layer} are not metres, so its heights may not be. Set Z_UNIT to m or ft.",
                layer=dem.name,
            )
        )
    note(tr("Heights are taken as metres."))
    return "m"

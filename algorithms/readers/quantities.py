"""A measured quantity on the grid, from a raster or from a field of polygons. Grids are flat, with NaN for none."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..core.blocks import constant_like, each_block, look_up
from ..core.errors import InputError
from ..core.journal import note, warn
from ..core.language import area_text, tr
from ..core.numbers import finite_range, ratio
from ..gis.features import POLYGON, Features
from ..gis.grid import Grid
from ..gis.rasters import Raster
from ..gis.shapes import burn_smallest_on_top
from ..tables.table import out_of_range
from .coded import report_coverage


def mean_within(values: np.ndarray, study: np.ndarray) -> float:
    def sums(block: slice) -> tuple[float, int]:
        known = values[block][study[block] & np.isfinite(values[block])]
        return known.sum(dtype=np.float64), known.size

    total, count = np.sum(each_block(sums, study.size), axis=0)
    return float(ratio(total, count))


def read_quantity(
    raster: Raster, grid: Grid, study: np.ndarray, lowest: float, highest: float, cure: str
) -> np.ndarray:
    values = raster.quantity(grid)
    report_coverage(raster.name, np.isfinite(values), study)
    least, most = finite_range(values[study])
    if least < lowest or most > highest:
        raise InputError(f"{raster.name}: {out_of_range(least if least < lowest else most, lowest, highest)} {cure}")
    # Beyond the study area a value matters only upslope, and may be anything.
    values[(values < lowest) | (values > highest)] = np.nan
    return values


def burn_field(layer: Features, values: np.ndarray, grid: Grid) -> np.ndarray:
    """`values` has one a feature."""
    shapes = {row: shape for row, shape in layer.shapes(POLYGON, grid.crs).items() if not math.isnan(values[row])}
    rows = burn_smallest_on_top(shapes, list(map(str, values.tolist())), range(1, values.size + 1), grid, layer.name)
    return look_up(np.append(np.nan, values).astype(np.float32), rows)


def first_known(offers: Iterable[tuple[str, np.ndarray]], what: str, study: np.ndarray, cell_area: float) -> np.ndarray:
    """Each cell of the study area takes the first offer that has a value there. Offers are named, and made only when needed."""
    found = None
    gaps = study
    for name, offer in offers:
        if found is None:
            note(tr("{quantity} comes from {origin}.", quantity=what, origin=name))
            found = offer
        else:
            warn(
                tr(
                    "{quantity} has gaps on {area}, which are filled from {origin}.",
                    quantity=what,
                    area=area_text(np.count_nonzero(gaps) * cell_area),
                    origin=name,
                )
            )
            found = np.where(np.isnan(found), offer, found)
        gaps = gaps & np.isnan(found)
        if not gaps.any():
            break
    return constant_like(study, math.nan) if found is None else found

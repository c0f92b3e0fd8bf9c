"""A finished PPI raster with its segments and catchments, for the steps that start from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...language import tr
from ...layers.coded import read_codes, renumbered
from ...layers.features import Features
from ...layers.grid import Grid
from ...layers.memory import require_room
from ...layers.rasters import Raster
from ...layers.table import out_of_range
from .job import Job
from .parameters import Parameter

PPI_RASTER = Parameter(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Any PPI raster. Its grid is the analysis grid.")
)
SEGMENT_LINES = Parameter("SEGMENTS", "lines", tr("River segments"), tr("Lines with a seg_id field."))
CATCHMENT_SHAPES = Parameter("CATCHMENTS", "polygons", tr("Catchments"), tr("Polygons with the same seg_id values."))


@dataclass(frozen=True)
class Scored:
    grid: Grid
    ppi: np.ndarray
    segments: Features
    ids: np.ndarray
    row_of_cell: np.ndarray  # the segment's row plus one, or 0


def read_result(raster: Raster, lowest: float = 0, highest: float = np.inf) -> tuple[Grid, np.ndarray]:
    """A raster that an earlier step, or another tool, computed; on its own grid."""
    grid = raster.own_grid()
    require_room(grid, raster.name)
    values = raster.quantity(grid, blend=False)
    least, most = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
    if np.isnan(least):
        raise InputError(
            tr(
                "{layer} has no valid cell. Check its no-data value in Layer Properties ▸ Transparency.",
                layer=raster.name,
            )
        )
    if least < lowest or most > highest:
        cure = tr("If it means no data, add it in Layer Properties ▸ Transparency.")
        if least == 0 and highest == 100:
            cure = f"{tr('For open water, write 100.')} {cure}"
        raise InputError(f"{raster.name}: {out_of_range(least if least < lowest else most, lowest, highest)} {cure}")
    return grid, values


def read_scored(job: Job) -> Scored:
    raster, segments, catchments = job.raster(PPI_RASTER), job.features(SEGMENT_LINES), job.features(CATCHMENT_SHAPES)
    grid, ppi = read_result(raster)
    column = segments.table.require("seg_id")
    rows = segments.table.unique_rows(column, range(len(segments.table)))
    coded = read_codes(catchments, "seg_id", "", (), grid)
    row_of_cell = renumbered(coded.index, [rows.get(code, -1) + 1 for code in coded.codes])
    if not np.isfinite(ppi[row_of_cell > 0]).any():
        raise InputError(
            tr(
                "{layer} has no value in any catchment of these segments. Check that the three layers come from the same DEM.",
                layer=raster.name,
            )
        )
    return Scored(grid, ppi, segments, segments.table.numbers(column, required=True).astype(int), row_of_cell)

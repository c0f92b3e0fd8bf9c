"""A finished PPI raster with its segments and catchments, for the steps that start from them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...blocks import count_by
from ...errors import InputError
from ...journal import note, warn
from ...language import listing, tr
from ...layers.coded import read_codes, renumbered, report_coverage
from ...layers.features import LINE, Features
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


def _check_match(segments: Features, catchments: str, row_of_cell: np.ndarray, grid: Grid) -> None:
    """Another run numbers its segments too, so matching ids prove little: a line must lie in its own catchment."""
    own = elsewhere = 0
    for row, shape in segments.shapes(LINE, grid.crs).items():
        middle = shape.vertexAt((shape.constGet().nCoordinates() - 1) // 2)
        column, line = (math.floor(value) for value in grid.position(middle.x(), middle.y()))
        found = row_of_cell[line * grid.columns + column] if 0 <= line < grid.rows and 0 <= column < grid.columns else 0
        own, elsewhere = own + (found == row + 1), elsewhere + (found not in (0, row + 1))
    if elsewhere > 2 * own:
        raise InputError(
            tr(
                "Most lines of {layer} lie outside their polygons in {catchments}. Take both from the same run.",
                layer=segments.name,
                catchments=catchments,
            )
        )
    bare = np.flatnonzero(count_by(row_of_cell, len(segments.table) + 1, row_of_cell > 0)[1:] == 0)
    if bare.size:
        ids = segments.table.texts(segments.table.require("seg_id"))
        warn(
            tr(
                "Segments without a polygon in {catchments}, which get no R-PPI: {ids}.",
                catchments=catchments,
                ids=listing(ids[row] for row in bare.tolist()),
            )
        )


def read_scored(job: Job) -> Scored:
    raster, segments, catchments = job.raster(PPI_RASTER), job.features(SEGMENT_LINES), job.features(CATCHMENT_SHAPES)
    grid, ppi = read_result(raster)
    column = segments.table.require("seg_id")
    rows = segments.table.unique_rows(column, range(len(segments.table)))
    coded = read_codes(catchments, "seg_id", "", (), grid)
    row_of_cell = renumbered(coded.index, [rows.get(code, -1) + 1 for code in coded.codes])
    _check_match(segments, catchments.name, row_of_cell, grid)
    report_coverage(raster.name, np.isfinite(ppi), row_of_cell > 0)
    unused = [code for code in coded.codes if code not in rows]
    if unused:
        note(
            tr("Catchments without a segment in {layer} are left out: {ids}.", layer=segments.name, ids=listing(unused))
        )
    return Scored(grid, ppi, segments, segments.table.numbers(column, required=True).astype(int), row_of_cell)

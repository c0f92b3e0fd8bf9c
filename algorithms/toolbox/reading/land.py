"""Land use and soil on the grid."""

from __future__ import annotations

import numpy as np

from ...core.journal import stage, warn
from ...core.language import listing, tr
from ...core.limits import require_room_for_tallies
from ...core.stages import Stage
from ...gis.grid import Grid
from ...gis.memory import require_room
from ...gis.site import Site
from ...methods.land.classes import LandUse
from ...methods.land.columns import EXPORT
from ...readers import legend as legends
from ...readers import soil as soils
from ...readers.coded import Map, grid_of
from ...readers.landuse import Overlay, read_land_use
from ...readers.legend import Legend
from ..framework.job import Job
from ..groups.land import (
    DUAL_GROUPS,
    LANDUSE,
    LANDUSE_FIELD,
    LANDUSE_TABLE,
    OVERLAY,
    OVERLAY_CLASS,
    OVERLAY_FIELD,
    SCHEME,
    SOIL,
    SOIL_DEFAULT,
    SOIL_FIELD,
    SOIL_TABLE,
)
from ..groups.terrain import CELL_SIZE, DEM
from .terrain import read_dem_extent, read_study_area


def read_legend(job: Job, uses_exports: bool = False) -> Legend:
    table = job.optional_table(LANDUSE_TABLE, legends.HEADER_MARKS)
    legend = legends.legend_from(job[SCHEME], table)
    exports = [] if uses_exports else legend.pollutants_in(EXPORT)
    if table is not None and exports:
        warn(
            tr(
                "The column {column} of {table} sets a load only in riverloads. Here, loads are runoff times EMC.",
                column=listing(map(EXPORT.of, exports)),
                table=table.name,
            )
        )
    return legend


def read_base_land(job: Job, legend: Legend, grid: Grid, study: np.ndarray | None) -> tuple[LandUse, Legend]:
    stage(Stage.READING_LAND)
    return read_land_use(job.map(LANDUSE), job[LANDUSE_FIELD], LANDUSE_FIELD.name, legend, grid, study)


def with_overlay(job: Job, land: LandUse, legend: Legend, grid: Grid, study: np.ndarray) -> LandUse:
    if not job.declares(OVERLAY) or not job.has(OVERLAY):
        return land
    overlay = Overlay(
        job.features(OVERLAY), job[OVERLAY_FIELD], job[OVERLAY_CLASS], "OVERLAY_FIELD / OVERLAY_CLASS", legend, grid
    )
    return overlay.laid_over(land, study)


def read_land(job: Job, legend: Legend, grid: Grid, study: np.ndarray) -> LandUse:
    return with_overlay(job, *read_base_land(job, legend, grid, study), grid, study)


def read_soil(job: Job, grid: Grid, study: np.ndarray) -> np.ndarray:
    table = job.optional_table(SOIL_TABLE, (*soils.CODE_COLUMNS, *soils.GROUP_COLUMNS))
    layer = job.map(SOIL) if job.has(SOIL) else None
    return soils.read_soil_groups(
        layer, job[SOIL_FIELD], table, job[SOIL_DEFAULT], job[DUAL_GROUPS] == "drained", grid, study
    )


def own_grid(job: Job, layer: Map) -> Grid:
    grid = grid_of(layer, job[CELL_SIZE])
    require_room(grid, layer.name)
    return grid


def read_land_without_routing(job: Job, legend: Legend) -> tuple[Grid, np.ndarray, LandUse]:
    """On the DEM's grid if there is one, else on the land use's own; with the study area."""
    if job.has(DEM):
        grid, with_data = read_dem_extent(job)
        study = read_study_area(job, grid, with_data)
        return grid, study, read_land(job, legend, grid, study)
    grid = own_grid(job, job.map(LANDUSE))
    inside = read_study_area(job, grid, np.ones(grid.size, bool))
    land = with_overlay(job, *read_base_land(job, legend, grid, None if inside.all() else inside), grid, inside)
    return grid, inside & (land.index > 0), land


def read_land_and_soil(job: Job, legend: Legend, site: Site) -> tuple[LandUse, np.ndarray, Legend]:
    """On a basin, with the legend as its map settles it."""
    grid, reported = site.grid, site.basin.reported
    land, legend = read_base_land(job, legend, grid, reported)
    land = with_overlay(job, land, legend, grid, reported)
    require_room_for_tallies(site.basin.network.count, len(land.classes))
    return land, read_soil(job, grid, reported), legend

"""Land use and soil: their parameters, and their grids."""

from __future__ import annotations

import numpy as np

from ...journal import stage
from ...language import tr
from ...layers import legend as legends
from ...layers import soil as soils
from ...layers.builtin import SCHEMES
from ...layers.coded import Map, grid_of
from ...layers.grid import Grid
from ...layers.landuse import Overlay, read_land_use
from ...layers.legend import Legend
from ...layers.memory import require_room
from ...methods.land import SOIL_GROUPS, LandUse
from .job import Job
from .parameters import Parameter, field
from .terrain_inputs import CELL_SIZE, DEM, read_dem_extent, read_study_area

LANDUSE = Parameter(
    "LANDUSE",
    "map",
    tr("Land use"),
    tr("A raster of class codes, or polygons with a field of codes. Any CRS, extent or cell size."),
)
LANDUSE_FIELD = field(
    "LANDUSE_FIELD", LANDUSE, tr("Land-use code field"), tr("For polygons. Codes may be numbers or text.")
)
SCHEME = Parameter(
    "SCHEME",
    "choice",
    tr("Land-use scheme"),
    tr("The product that the codes come from. With custom, your own table gives every code."),
    "custom",
    choices=SCHEMES,
)
LANDUSE_TABLE = Parameter(
    "LANDUSE_TABLE",
    "table",
    tr("Land-use table"),
    tr("One row a code, with a class to inherit from or values of its own. Adds to or overrides the scheme."),
    optional=True,
)
OVERLAY = Parameter(
    "OVERLAY",
    "polygons",
    tr("Overlay: farms, tourist areas"),
    tr("Polygons that replace the land use under them. Even a small one takes a cell."),
    optional=True,
    advanced=True,
)
OVERLAY_FIELD = field(
    "OVERLAY_FIELD",
    OVERLAY,
    tr("Overlay code field"),
    tr("Holds a land-use code, or a class such as livestock_farm or tourist_area."),
)
OVERLAY_CLASS = Parameter(
    "OVERLAY_CLASS",
    "text",
    tr("Overlay class for all polygons"),
    tr("A code or class for every polygon, or for those whose field is empty."),
    optional=True,
    advanced=True,
)
SOIL = Parameter(
    "SOIL",
    "map",
    tr("Soil groups"),
    tr("A raster or polygons with hydrologic soil groups: A-D, 1-4, dual groups or HYSOGs codes."),
    optional=True,
)
SOIL_FIELD = field("SOIL_FIELD", SOIL, tr("Soil group field"), tr("For polygons."))
SOIL_DEFAULT = Parameter(
    "SOIL_DEFAULT",
    "choice",
    tr("Soil group where there is none"),
    tr("Fills gaps in the soil layer, or stands for all land without one."),
    optional=True,
    choices=tuple(SOIL_GROUPS),
)
SOIL_TABLE = Parameter(
    "SOIL_TABLE",
    "table",
    tr("Soil table"),
    tr("Maps other soil codes to groups, in the columns code and group."),
    optional=True,
    advanced=True,
)
DUAL_GROUPS = Parameter(
    "DUAL_GROUPS",
    "choice",
    tr("Dual soil groups"),
    tr("A/D is D when undrained and A when drained."),
    "undrained",
    advanced=True,
    choices=("undrained", "drained"),
)

LAND_INPUTS = (LANDUSE, LANDUSE_FIELD, SCHEME, LANDUSE_TABLE, OVERLAY, OVERLAY_FIELD, OVERLAY_CLASS)
SOIL_INPUTS = (SOIL, SOIL_FIELD, SOIL_DEFAULT, SOIL_TABLE, DUAL_GROUPS)
GRID_DEM = DEM.but(
    optional=True,
    help=tr("Optional. Gives the grid and the study area, so that results match those of the other algorithms."),
)


def read_legend(job: Job) -> Legend:
    return legends.read_legend(job[SCHEME], job.optional_table(LANDUSE_TABLE, legends.HEADER_MARKS))


def read_base_land(job: Job, legend: Legend, grid: Grid, study: np.ndarray | None) -> LandUse:
    stage(tr("Reading land use and soil"), 48)
    return read_land_use(job.map(LANDUSE), job[LANDUSE_FIELD], LANDUSE_FIELD.name, legend, grid, study)


def with_overlay(job: Job, land: LandUse, legend: Legend, grid: Grid, study: np.ndarray) -> LandUse:
    if not job.has(OVERLAY):
        return land
    overlay = Overlay(
        job.features(OVERLAY), job[OVERLAY_FIELD], job[OVERLAY_CLASS], "OVERLAY_FIELD / OVERLAY_CLASS", legend, grid
    )
    return overlay.laid_over(land, study)


def read_land(job: Job, legend: Legend, grid: Grid, study: np.ndarray) -> LandUse:
    return with_overlay(job, read_base_land(job, legend, grid, study), legend, grid, study)


def read_soil(job: Job, grid: Grid, study: np.ndarray) -> np.ndarray:
    table = job.optional_table(SOIL_TABLE, (*soils.CODE_COLUMNS, *soils.GROUP_COLUMNS))
    layer = job.map(SOIL) if job.has(SOIL) else None
    return soils.read_soil(layer, job[SOIL_FIELD], table, job[SOIL_DEFAULT], job[DUAL_GROUPS] == "drained", grid, study)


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
    land = with_overlay(job, read_base_land(job, legend, grid, None if inside.all() else inside), legend, grid, inside)
    return grid, inside & (land.index > 0), land

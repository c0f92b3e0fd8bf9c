"""Land use and soil."""

from __future__ import annotations

from ...core.language import tr
from ...methods.land.columns import SOIL_GROUPS
from ...readers.builtin import SCHEMES
from ..framework.parameters import Parameter, field
from .terrain import DEM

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
    picker="class",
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

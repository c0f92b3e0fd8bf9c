"""The DEM, the rivers and the study area."""

from __future__ import annotations

from ...core.language import tr
from ...readers.dem import METRES_IN
from ..framework.parameters import Parameter, field

DEM = Parameter(
    "DEM",
    "raster",
    tr("Elevation (DEM)"),
    tr("Heights in any CRS. Its grid is the analysis grid; one in degrees is warped to UTM."),
)
STREAM_AREA = Parameter(
    "STREAM_AREA",
    "number",
    tr("Area that starts a river (km²)"),
    tr("A smaller area gives more rivers. Not used with mapped rivers."),
    0.5,
    positive=True,
)
SEGMENT_LENGTH = Parameter(
    "SEGMENT_LENGTH",
    "number",
    tr("Segment length (m)"),
    tr("Each stretch between confluences is split into equal pieces close to this length."),
    500.0,
    positive=True,
)
CELL_SIZE = Parameter(
    "CELL_SIZE",
    "number",
    tr("Cell size (m)"),
    tr("Resamples the analysis grid. A larger cell is faster and needs less memory."),
    optional=True,
    advanced=True,
    positive=True,
)
Z_UNIT = Parameter(
    "Z_UNIT",
    "choice",
    tr("Unit of the heights"),
    tr("If not set, the unit that the DEM states, or else metres."),
    optional=True,
    advanced=True,
    choices=tuple(METRES_IN),
)
RIVERS = Parameter(
    "RIVERS",
    "lines",
    tr("Mapped rivers"),
    tr("Your own lines become the river network. The DEM and any outlet give their direction, and gaps are bridged."),
    optional=True,
    advanced=True,
)
RIVERS_FIELD = field(
    "RIVERS_FIELD",
    RIVERS,
    tr("River name field"),
    tr("Carried to the segments. If not set, a field called name, or else the feature id."),
)
BOUNDARY = Parameter(
    "BOUNDARY",
    "polygons",
    tr("Study area"),
    tr("Only land inside is reported. Flow paths that leave it are still followed."),
    optional=True,
)
OUTLET = Parameter(
    "OUTLET",
    "points",
    tr("Outlets"),
    tr("Each point moves to the nearest river, and only the land upstream is reported."),
    optional=True,
)
SNAP_DISTANCE = Parameter(
    "SNAP_DISTANCE",
    "number",
    tr("Farthest move of an outlet (m)"),
    tr("An outlet farther than this from every river is refused."),
    500.0,
    advanced=True,
    positive=True,
)

SITE_OPTIONS = (RIVERS, RIVERS_FIELD, BOUNDARY, OUTLET, SNAP_DISTANCE, CELL_SIZE, Z_UNIT)

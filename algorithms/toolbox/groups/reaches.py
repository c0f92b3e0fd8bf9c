"""Ways to give each wash-off cell a reach."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Parameter, advanced, field
from .terrain import CELL_SIZE, DEM, Z_UNIT

SEWERS = Parameter(
    "SEWERS",
    "polygons",
    tr("Sewer catchments"),
    tr("A cell goes to the reach whose catchment overlaps it most."),
    optional=True,
)
SEWERS_FIELD = field("SEWERS_FIELD", SEWERS, tr("Reach field of the sewer catchments"), tr("If not set, reach."))
TERRAIN = DEM.but(
    optional=True,
    advanced=True,
    help=tr("With reach lines, sends the remaining cells to the reach that most of each drains to."),
)
REACH_LINES = Parameter(
    "REACHES", "lines", tr("River reaches"), tr("Lines for the terrain to drain to."), optional=True, advanced=True
)
REACHES_FIELD = field("REACHES_FIELD", REACH_LINES, tr("Reach name field"), tr("If not set, reach."))
REACH_INPUTS = (SEWERS, SEWERS_FIELD, TERRAIN, REACH_LINES, REACHES_FIELD, *advanced(CELL_SIZE, Z_UNIT))

"""What counts as receiving water, and how distance and slope enter PPI."""

from __future__ import annotations

import numpy as np

from ...journal import stage, warn
from ...language import tr
from ...methods.ppi import Paths, slope_tenths, trace_paths
from ...terrain import watershed
from ...terrain.slope import horn_slope
from .job import Job
from .parameters import Parameter, advanced
from .terrain_inputs import Routed, Terrain, polygon_mask

COAST = Parameter(
    "COAST",
    "flag",
    tr("The coast is receiving water"),
    tr("Gives a PPI to land that drains straight to the sea. The sea must be no data in the DEM."),
    False,
    advanced=True,
)
LAKES = Parameter(
    "LAKES",
    "polygons",
    tr("Lakes that are receiving water"),
    tr("Flow paths end at their shores."),
    optional=True,
    advanced=True,
)
DECAY_LENGTH = Parameter(
    "DECAY_LENGTH",
    "number",
    tr("Decay length of DI (m)"),
    tr("DI falls to 37% at this flow distance from the water. The default is unchecked."),
    330.0,
    positive=True,
)
SLOPE_START = Parameter(
    "SLOPE_START",
    "number",
    tr("Slope where the correction starts (°)"),
    tr("Gentler land keeps its runoff coefficient. The default, 2°50′, is unchecked."),
    2.833333,
    lowest=0,
    highest=90,
)
SLOPE_STEP = Parameter(
    "SLOPE_STEP",
    "number",
    tr("Slope step of the correction (°)"),
    tr("Each step adds a tenth to the correction. The default, 51′, is unchecked."),
    0.85,
    positive=True,
)

PATH_OPTIONS = (COAST, LAKES, *advanced(DECAY_LENGTH, SLOPE_START, SLOPE_STEP))


def read_paths(job: Job, terrain: Terrain, routed: Routed) -> Paths:
    """Follow each cell to its receiving water."""
    stage(tr("Following flow paths"), 40)
    routing, grid, basin = routed.routing, terrain.grid, terrain.basin
    tenths = slope_tenths(horn_slope(routed.heights, *grid.cell_size), job[SLOPE_START], job[SLOPE_STEP])
    water = routing.river_mask()
    if job.has(LAKES):
        lakes = polygon_mask(job.features(LAKES), grid, np.ones(grid.size, bool))
        water |= lakes | watershed.sea_outlets(routing, lakes)
    if job[COAST]:
        # Nodata outside the footprint is only the collar that warping added.
        shore = watershed.sea_outlets(routing, routed.dem.footprint(grid))
        if not shore.any():
            warn(tr("COAST has no effect: no land of {layer} drains to an area of no data.", layer=routed.dem.name))
        water |= shore
    scored = (
        basin.reported & watershed.upstream_of(routing, water) if job.has(LAKES) or job[COAST] else basin.segment > 0
    )
    return trace_paths(routing, water, scored, tenths, job[DECAY_LENGTH])

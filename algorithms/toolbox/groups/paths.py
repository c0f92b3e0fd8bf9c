"""What counts as receiving water, and how distance and slope enter PPI."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Parameter, advanced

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

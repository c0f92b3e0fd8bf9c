"""How segments are scored and chosen, and their outputs."""

from __future__ import annotations

from ...core.language import tr
from ...methods.ppi.index import Weights
from ..framework.parameters import Headline, Output, Parameter, advanced

_WEIGHT_HELP = tr("PPI is the weighted sum of LCI, ROI and DI.")
WEIGHTS = advanced(
    Parameter(
        "WEIGHT_LCI",
        "number",
        tr("Weight of LCI, the land cover indicator (no unit)"),
        _WEIGHT_HELP,
        Weights.lci,
        lowest=0,
    ),
    Parameter(
        "WEIGHT_ROI", "number", tr("Weight of ROI, the runoff indicator (no unit)"), _WEIGHT_HELP, Weights.roi, lowest=0
    ),
    Parameter(
        "WEIGHT_DI", "number", tr("Weight of DI, the distance indicator (no unit)"), _WEIGHT_HELP, Weights.di, lowest=0
    ),
)
CLASS_TOP, KEY_THRESHOLD = RANKING_OPTIONS = advanced(
    Parameter(
        "CLASS_TOP",
        "number",
        tr("Top of the R-PPI classes (no unit)"),
        tr("Lets several basins share one scale. If not set, the highest R-PPI."),
        optional=True,
        positive=True,
    ),
    Parameter(
        "KEY_THRESHOLD",
        "number",
        tr("R-PPI that a key segment exceeds (no unit)"),
        tr("If not set, the mean of the segments' R-PPI."),
        optional=True,
        lowest=0,
    ),
)
CHOOSE = Parameter(
    "CHOOSE",
    "choice",
    tr("Segments to work on"),
    tr("The key segments, or all that are given."),
    "key",
    choices=("key", "all"),
)
SEGMENT_IDS = Parameter(
    "SEGMENT_IDS",
    "text",
    tr("Or these segments"),
    tr("Values of seg_id, such as 3, 7, 10-12. These are not the ranks that label the map."),
    optional=True,
    picker="segments",
)

PPI = Output(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Relative and without a unit; from 0 to about 25.")
)
SEGMENTS = Output("SEGMENTS", "lines", tr("River segments"), tr("Lines, drawn downstream."))
CATCHMENTS = Output(
    "CATCHMENTS",
    "polygons",
    tr("Catchments"),
    tr("The land that drains straight to each segment, by seg_id."),
    ticked=False,
)
SOURCES = Output(
    "SOURCES",
    "table",
    tr("Sources"),
    tr("Area and PPI of each land use in the key or chosen segments, and which are key sources."),
)
KEY_AREAS = Output(
    "KEY_AREAS", "raster", tr("Key areas (PPI)"), tr("PPI inside the catchments of the key or chosen segments.")
)
UNRANKED = Output(
    "UNRANKED",
    "raster",
    tr("Land with no PPI"),
    tr("1 where land reaches no water, or lacks land use or soil. It is drawn grey."),
)
REPORT = Output(
    "REPORT", "html", tr("Report"), tr("One self-contained page with findings, maps, tables and assumptions.")
)

SEGMENT_COUNT = Headline("SEGMENT_COUNT", tr("Number of segments"))
KEY_COUNT = Headline("KEY_COUNT", tr("Number of key segments"))
MAX_R_PPI = Headline("MAX_R_PPI", tr("Highest R-PPI"))
MEAN_PPI = Headline("MEAN_PPI", tr("Mean PPI"))
AREA_KM2 = Headline("AREA_KM2", tr("Study area (km²)"))
UNREACHED_KM2 = Headline("UNREACHED_KM2", tr("Area that reaches no water (km²)"))

"""The water balance, erosion, the inventory and retention."""

from __future__ import annotations

from ...core.language import tr
from ...methods.erosion.factors import R_UNITS
from ..framework.parameters import Parameter, advanced, field
from .land import SOIL


def _as_raster(number: Parameter, label: str, by_month: bool = True) -> Parameter:
    return Parameter(
        f"{number.name}_RASTER",
        "raster",
        label,
        tr("In the same unit as the number, which then only fills its gaps. Twelve bands are the months.")
        if by_month
        else tr("In the same unit as the number, which then only fills its gaps."),
        optional=True,
        advanced=True,
    )


ANNUAL_RAIN = Parameter(
    "ANNUAL_RAIN",
    "number",
    tr("Mean annual rain (mm by default)"),
    tr("In place of a rain series, which gives better storm runoff and erosion."),
    optional=True,
    positive=True,
)
WET_DAYS = Parameter(
    "WET_DAYS",
    "number",
    tr("Days a year with 1 mm or more"),
    tr("Goes with annual rain. If empty, 100."),
    optional=True,
    lowest=1,
    highest=366,
)
MEAN_TEMP = Parameter(
    "MEAN_TEMP",
    "number",
    tr("Mean temperature (°C)"),
    tr("Gives the water yield by Turc's formula, if neither the yield nor evaporation is given."),
    optional=True,
    lowest=-30,
    highest=40,
)
PET = Parameter(
    "PET",
    "number",
    tr("Potential evaporation (mm a year)"),
    tr("Gives the water yield by Fu's curve, which is better than Turc's."),
    optional=True,
    advanced=True,
    lowest=50,
    highest=5000,
)
WATER_YIELD = Parameter(
    "WATER_YIELD",
    "number",
    tr("Water yield (mm a year)"),
    tr("All the water that leaves the land. A gauge's mean flow over its area is best."),
    optional=True,
    advanced=True,
    lowest=0,
    highest=15000,
)
MEAN_TEMP_RASTER = _as_raster(MEAN_TEMP, tr("Mean temperature raster"))
PET_RASTER = _as_raster(PET, tr("Potential evaporation raster"))
WATER_YIELD_RASTER = _as_raster(WATER_YIELD, tr("Water yield raster"))
WATER_OPTIONS = (MEAN_TEMP_RASTER, PET, PET_RASTER, WATER_YIELD, WATER_YIELD_RASTER)

EROSIVITY = Parameter(
    "EROSIVITY",
    "number",
    tr("Rain erosivity R (MJ·mm/(ha·h·a) by default)"),
    tr("If empty, it is estimated from the rain."),
    optional=True,
    advanced=True,
    lowest=0,
    highest=200000,
)
ERODIBILITY = Parameter(
    "ERODIBILITY",
    "number",
    tr("Soil erodibility K (t·h/(MJ·mm) by default)"),
    tr("If empty, it is estimated from the soil group."),
    optional=True,
    advanced=True,
    lowest=0,
    highest=1,
)
EROSIVITY_RASTER = _as_raster(EROSIVITY, tr("Erosivity raster"))
ERODIBILITY_RASTER = _as_raster(ERODIBILITY, tr("Erodibility raster"), by_month=False)
ERODIBILITY_FIELD = field(
    "ERODIBILITY_FIELD",
    SOIL,
    tr("Erodibility field"),
    tr("The field of the soil polygons that holds K."),
    advanced=True,
)
USLE_UNITS, COVER_RASTER, NDVI_RASTER, NDVI_METHOD, LS_RASTER, STEEPNESS = advanced(
    Parameter(
        "USLE_UNITS",
        "choice",
        tr("Units of R and K"),
        tr("In SI, K is about 0.03 and R in the thousands. In US units, K is about 0.25 and R in the hundreds."),
        "si",
        choices=("si", "us"),
    ),
    Parameter(
        "COVER_RASTER",
        "raster",
        tr("Cover factor C raster"),
        tr("From 0 to 1. It replaces the land uses' usle_c."),
        optional=True,
    ),
    Parameter(
        "NDVI_RASTER",
        "raster",
        tr("NDVI raster"),
        tr("From -1 to 1, or times 10,000: the mean of the rainy season, or twelve months. It gives C."),
        optional=True,
    ),
    Parameter(
        "NDVI_METHOD",
        "choice",
        tr("C from NDVI by"),
        tr("Van der Knijff's formula, or Cai Chongfa's."),
        "knijff",
        choices=("knijff", "cai"),
    ),
    Parameter(
        "LS_RASTER", "raster", tr("Slope factor LS raster"), tr("If empty, it comes from the DEM."), optional=True
    ),
    Parameter(
        "STEEPNESS",
        "choice",
        tr("Steepness factor by"),
        tr("McCool's formula, or with Liu Baoyuan's for slopes of 14° or more."),
        "mccool",
        choices=("mccool", "liu"),
    ),
)
EROSIVITY_UNITS = Parameter(
    "EROSIVITY_UNITS",
    "choice",
    tr("Units of R alone"),
    tr("It overrides the units of R and K. In N/h, R is about 50 to 200."),
    optional=True,
    advanced=True,
    choices=tuple(R_UNITS),
)
ERODIBILITY_UNITS = EROSIVITY_UNITS.but(
    name="ERODIBILITY_UNITS",
    label=tr("Units of K alone"),
    help=tr("It overrides the units of R and K. In t/ha per N/h, K is about 0.3."),
)
EROSION_OPTIONS = (
    EROSIVITY,
    EROSIVITY_RASTER,
    ERODIBILITY,
    ERODIBILITY_RASTER,
    ERODIBILITY_FIELD,
    USLE_UNITS,
    EROSIVITY_UNITS,
    ERODIBILITY_UNITS,
    COVER_RASTER,
    NDVI_RASTER,
    NDVI_METHOD,
    LS_RASTER,
    STEEPNESS,
)

INVENTORY = Parameter(
    "INVENTORY",
    "layers",
    tr("Livestock, people and outfalls"),
    tr("Points or polygons with kind and count, a column for each kind, loads in tn_kg, or flow_m3d with tn_mgl."),
    optional=True,
)
QUOTAS, RETENTION_AREA, DEPOSITION, OWN_COEFFICIENTS = advanced(
    Parameter(
        "QUOTAS",
        "table",
        tr("Quotas"),
        tr("Changes or adds kinds, in the columns kind, tn_kg (a head a year) and share (that reaches the river)."),
        optional=True,
    ),
    Parameter(
        "RETENTION_AREA",
        "number",
        tr("Area from which rivers retain (km²)"),
        tr("The built-in concentrations already allow for losses in smaller streams."),
        100.0,
        lowest=0,
    ),
    Parameter(
        "DEPOSITION",
        "text",
        tr("Deposition on open water"),
        tr("In kg/ha a year. If empty: TN=21.1, TP=0.27."),
        optional=True,
    ),
    Parameter(
        "COEFFICIENTS",
        "text",
        tr("Your own coefficients"),
        tr("Such as enrichment=1.5, uptake_tn=20. The report lists every name."),
        optional=True,
    ),
)
SUBBASIN_AREA = Parameter(
    "SUBBASIN_AREA",
    "number",
    tr("Least area of a sub-basin (km²)"),
    tr("If empty, a twentieth of the study area. Each mouth has its own, however small."),
    optional=True,
    advanced=True,
    positive=True,
)
FACTORS = Parameter(
    "FACTORS",
    "table",
    tr("Calibration factors"),
    tr("From Calibrate river loads. A saved study keeps them."),
    optional=True,
)
USE_FACTORS, SEGMENT_VALUES = advanced(
    Parameter(
        "USE_FACTORS",
        "flag",
        tr("Use the calibration factors"),
        tr("Untick it for a study's uncalibrated loads, from which a new calibration starts."),
        True,
    ),
    Parameter(
        "SEGMENT_VALUES",
        "table",
        tr("Covariates by segment"),
        tr("seg_id and the covariates that the factors name, unless they are fields of the result."),
        optional=True,
    ),
)

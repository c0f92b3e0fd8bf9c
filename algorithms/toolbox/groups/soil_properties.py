"""What a soil survey or a soil grid measures."""

from __future__ import annotations

from ...core.language import tr
from ...methods.land import soils
from ..framework.parameters import Parameter, advanced, field

PERCENT_IN = {"percent": 1.0, "g_kg": 0.1, "fraction": 100.0}
# Organic matter is 58% carbon.
CARBON_PERCENT_IN = {"percent": 1.0, "g_kg": 0.1, "dg_kg": 0.01, "matter_percent": 0.58, "matter_g_kg": 0.058}
USUAL_FIELDS = {
    "texture": ("texture", "质地"),
    "sand_clay": ("sand", "t_sand", "sand1"),
    "conductivity": ("ksat", "k", "sol_k1"),
    "grain_size": ("d10", "d10_mm"),
}

SOIL = Parameter(
    "SOIL",
    "map",
    tr("Soil"),
    tr("Polygons, a table or a raster with the texture name, sand content, conductivity or grain size."),
)
METHOD = Parameter(
    "METHOD",
    "choice",
    tr("What the soil layer holds"),
    tr("A USDA texture name, sand with clay, saturated conductivity, or d10 in mm."),
    "texture",
    choices=tuple(USUAL_FIELDS),
)
SOIL_FIELD = field("SOIL_FIELD", SOIL, tr("Texture, sand, conductivity or d10 field"), tr("For polygons or a table."))
CLAY_FIELD = field("CLAY_FIELD", SOIL, tr("Clay field"), tr("For polygons or a table."))
CLAY = Parameter("CLAY", "raster", tr("Clay raster"), tr("Goes with a raster of sand."), optional=True)
CONDUCTIVITY_UNIT = Parameter(
    "CONDUCTIVITY_UNIT",
    "choice",
    tr("Unit of conductivity"),
    tr("Must be stated: the usual units differ a millionfold."),
    optional=True,
    choices=tuple(soils.CONDUCTIVITY_UNITS),
)
CONTENT_UNIT, LIMITS, HAZEN_C = advanced(
    Parameter(
        "CONTENT_UNIT",
        "choice",
        tr("Unit of sand and clay"),
        tr("SoilGrids uses g_kg."),
        "percent",
        choices=tuple(PERCENT_IN),
    ),
    Parameter(
        "LIMITS",
        "choice",
        tr("Conductivity limits"),
        tr("NRCS limits for soil deeper or shallower than 1 m, or four classes relative to this layer."),
        "deep",
        choices=(*soils.NRCS_LIMITS, "relative"),
    ),
    Parameter(
        "HAZEN_C",
        "number",
        tr("Hazen's coefficient (cm/s per mm²)"),
        tr("K in cm/s is this times the square of d10 in mm."),
        1.0,
        positive=True,
    ),
)
CARBON_FIELD = field(
    "CARBON_FIELD",
    SOIL,
    tr("Organic carbon field"),
    tr("With sand and clay, it gives K by EPIC's formula."),
    advanced=True,
)
CARBON, CARBON_UNIT, CHINA_K = advanced(
    Parameter(
        "CARBON",
        "raster",
        tr("Organic carbon raster"),
        tr("With sand and clay, it gives K by EPIC's formula."),
        optional=True,
    ),
    Parameter(
        "CARBON_UNIT",
        "choice",
        tr("Unit of organic carbon"),
        tr("SoilGrids uses dg_kg. The last two are for organic matter."),
        "percent",
        choices=tuple(CARBON_PERCENT_IN),
    ),
    Parameter(
        "CHINA_K", "flag", tr("Correct EPIC's K for China"), tr("By Zhang Keli's line, which about halves it."), False
    ),
)

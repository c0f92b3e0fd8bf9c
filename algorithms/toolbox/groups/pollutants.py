"""Pollutants, their EMCs and the load outputs."""

from __future__ import annotations

from ...core.language import tr
from ...methods.loads.monitoring import QUALITY_CLASSES
from ...methods.loads.pollutants import DEFAULT_POLLUTANTS
from ...readers.monitoring.concentrations import BELOW_LIMIT_SHARE
from ..framework.parameters import Headline, Output, Parameter, advanced, field

POLLUTANTS = Parameter(
    "POLLUTANTS", "text", tr("Pollutants"),
    tr("Names with commas between. TN, TP, TSS, COD, Pb and Zn have built-in EMCs. If empty: TN, TP, TSS and any that your tables name."),
    optional=True, picker="pollutants",)  # fmt: skip
EMC = Parameter(
    "EMC",
    "text",
    tr("One EMC for all land"),
    tr("In mg/L, such as TN=15.96, TP=0.8. Overrides every table."),
    optional=True,
)
EMC_TABLE = Parameter(
    "EMC_TABLE",
    "table",
    tr("Monitored EMCs"),
    tr("The table from the EMC algorithm. Each surface's values go to the land uses of that code, name or surface."),
    optional=True,
)
POLLUTANT_INPUTS = (POLLUTANTS, EMC, EMC_TABLE)

LOADS = Output("LOADS", "raster", tr("Loads (kg/ha)"), tr("One band for each pollutant."))
LOAD_TABLE = Output(
    "LOAD_TABLE",
    "table",
    tr("Runoff and loads by land use"),
    tr("Area, depth, runoff coefficient, volume, loads and export coefficients."),
)
LOAD_HEADLINES = {
    key: Headline(f"{key.upper()}_KG", tr("{pollutant} load (kg)", pollutant=key.upper()))
    for key in (*DEFAULT_POLLUTANTS, "cod")
}


LIMIT_CLASS = Parameter(
    "LIMIT_CLASS",
    "choice",
    tr("GB 3838 class to compare with"),
    tr("Each EMC is also given as a multiple of this class's limit."),
    "V",
    choices=QUALITY_CLASSES,
)

LIMITS = Parameter(
    "LIMITS",
    "table",
    tr("Your own limits"),
    tr("In the columns pollutant and limit_mgl. They take the place of the class's."),
    optional=True,
)

WATER_BODY, BELOW_LIMIT = advanced(
    Parameter(
        "WATER_BODY",
        "choice",
        tr("Receiving water"),
        tr("GB 3838 has stricter TP limits for lakes and reservoirs."),
        "river",
        choices=("river", "lake"),
    ),
    Parameter(
        "BELOW_LIMIT",
        "choice",
        tr("A value below the detection limit counts as"),
        tr("Half the limit, zero, or the limit itself."),
        "half",
        choices=tuple(BELOW_LIMIT_SHARE),
    ),
)
ZONES = Parameter(
    "ZONES",
    "polygons",
    tr("Polygons to total by"),
    tr("Any polygons, such as districts or sub-basins. They may overlap."),
    optional=True,
)
ZONE_FIELD = field("ZONE_FIELD", ZONES, tr("Field with the polygons' names"), tr("If not set, a field such as name."))
ZONE_LOADS = Output(
    "ZONE_LOADS", "polygons", tr("Loads by polygon"), tr("The polygons with their runoff and loads."), by_default=False
)
STORM_ONLY = tr(
    "Its loads are those of storm runoff alone. For all that a river carries, use River loads (riverloads)."
)

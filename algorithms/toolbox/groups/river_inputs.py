"""What `riverloads` takes, and with it the algorithms that plan on its loads."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import advanced
from . import pollutants
from . import rain as rains
from . import river_loads as rivers
from .basin import BASIN_INPUTS
from .paths import LAKES
from .terrain import SITE_OPTIONS

_RAIN_OPTIONS = advanced(
    rains.RAIN_RASTER.but(
        label=tr("Annual rain raster"), help=tr("Mean annual rain. With a series, it scales that cell by cell.")
    ),
    rains.RAIN_UNIT.but(help=tr("For the series, the annual rain and the raster.")),
    rivers.WET_DAYS,
    *(item for item in rains.RAIN_OPTIONS if item.name != rains.MOISTURE.name),
)
_POLLUTANT_OPTIONS = advanced(
    pollutants.POLLUTANTS.but(help=tr("Names with commas between; the maps show the first. If empty: TN, TP, NH3-N, COD, TSS and any that your tables name, with the rivers coloured by the first that has a limit.")),
    pollutants.EMC, pollutants.EMC_TABLE, pollutants.LIMITS, pollutants.WATER_BODY,
)  # fmt: skip
RIVER_INPUTS = (
    *BASIN_INPUTS, rains.RAIN_SERIES, rivers.ANNUAL_RAIN, rivers.MEAN_TEMP, rivers.INVENTORY,
    LAKES.but(label=tr("Lakes and reservoirs"), help=tr("Those on a river keep a part of its load. They may have depth_m or volume_m3."), advanced=False),
    rivers.FACTORS, pollutants.ZONES, pollutants.ZONE_FIELD,
    pollutants.LIMIT_CLASS.but(default="III", help=tr("The cut is the load above this class's limit.")),
    *rivers.WATER_OPTIONS, *_RAIN_OPTIONS, *rivers.EROSION_OPTIONS, *_POLLUTANT_OPTIONS,
    rivers.QUOTAS, rivers.RETENTION_AREA, rivers.DEPOSITION, rivers.OWN_COEFFICIENTS, rivers.SUBBASIN_AREA,
    rivers.USE_FACTORS, rivers.SEGMENT_VALUES, *SITE_OPTIONS,
)  # fmt: skip

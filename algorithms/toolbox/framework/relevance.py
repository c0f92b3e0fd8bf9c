"""Which settings had a part in a run, so that its report lists no others."""

from __future__ import annotations

from collections.abc import Collection

_SERIES = ("RAIN_SERIES",)
_OF_A_SERIES = (
    "DATE_FIELD", "TIME_FIELD", "STATION_FIELD", "RAIN_FIELD", "BLANK_RAIN", "SEASON_START", "SEASON_END", "MIN_RAIN",
)  # fmt: skip
# A setting counts only with one of these inputs.
_NEEDS = {
    **dict.fromkeys(_OF_A_SERIES, _SERIES),
    "DATE_ORDER": (*_SERIES, "SAMPLES"),
    "RAIN_BANDS": ("RAIN_RASTER",),
    "RAIN_RASTER_UNIT": ("RAIN_RASTER",),
    "DUAL_GROUPS": ("SOIL",),
    "SNAP_DISTANCE": ("OUTLET", "STATIONS"),
    "NDVI_METHOD": ("NDVI_RASTER",),
    "USLE_UNITS": ("EROSIVITY", "EROSIVITY_RASTER", "ERODIBILITY", "ERODIBILITY_RASTER", "ERODIBILITY_FIELD"),
    "EROSIVITY_UNITS": ("EROSIVITY", "EROSIVITY_RASTER"),
    "ERODIBILITY_UNITS": ("ERODIBILITY", "ERODIBILITY_RASTER", "ERODIBILITY_FIELD"),
    "USE_FACTORS": ("FACTORS",),
    "BUDGET_FOR": ("BUDGET",),
}
# And without any of these.
_GIVES_WAY_TO = {
    "STREAM_AREA": ("RIVERS",),
    "RAIN_DEPTH": (*_SERIES, "RAIN_RASTER"),
    "MOISTURE": _SERIES,
    "ANNUAL_RAIN": _SERIES,
    "WET_DAYS": _SERIES,
    "MEAN_TEMP": ("PET", "WATER_YIELD"),
    "PET": ("WATER_YIELD",),
    "CHOOSE": ("SEGMENT_IDS",),
    "TARGET_CLASS": ("TARGET_R_PPI",),
}


def has_effect(name: str, given: Collection[str]) -> bool:
    """`given` names the inputs that have a value."""
    needed = _NEEDS.get(name)
    return (needed is None or any(other in given for other in needed)) and not any(
        other in given for other in _GIVES_WAY_TO.get(name, ())
    )

"""What makes a run of the river model fail, or doubt itself."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import area_text, figure
from ...grids.blocks import mean_within
from ...methods.balance.units import Units
from ...methods.balance.weather import Weather
from ...methods.calibration.factors import Factors
from ...methods.loads.pollutants import USUAL_POLLUTANTS
from ...methods.rivers.pathways import AREA, BASE_MM, STORM_MM, Rates
from ...methods.rivers.transport import RiverLoads
from ...methods.runoff.annual import LOW_YIELD
from ...terrain.basin import Basin
from .inputs import DailyWater

_TROPIC, _TROPICAL_CELSIUS = 23.5, 20
# Ours: a monsoon brings this share of the rain in four months in a row, in the warm half of the year.
_MONSOON_SHARE = 0.65


def no_water_error() -> InputError:
    """For inputs that do not overlap."""
    return InputError(
        "No land that drains to a river has land use, soil, rain and a water yield. Check the extents of the inputs."
    )


def _has_monsoon(weather: Weather, shares: np.ndarray) -> bool:
    month = weather.months % 12
    rain, celsius = (
        np.bincount(month, daily @ shares) / np.bincount(month) for daily in (weather.rain_mm, weather.celsius)
    )
    seasons = (np.arange(12)[:, None] + np.arange(4)) % 12
    wettest = seasons[rain[seasons].sum(axis=1).argmax()]
    return bool(rain[wettest].sum() > _MONSOON_SHARE * rain.sum() and celsius[wettest].mean() >= celsius.mean())


def warn_of_weak_balance(daily: DailyWater, units: Units, mean_yield: float) -> None:
    """In the climates where the daily balance did badly, or was never tried."""
    weather = daily.weather.in_zones(units.zones)
    if mean_yield < LOW_YIELD:
        warn(
            "The land yields only {depth} mm a year. Below 150 mm the daily balance follows measured flows poorly, even when it is fitted.",
            depth=figure(mean_yield),
        )
    if daily.settings is not None or daily.known_yield is not None:
        return
    if abs(weather.latitude) < _TROPIC and weather.celsius.mean(axis=0) @ units.zone_shares > _TROPICAL_CELSIUS:
        warn("The daily balance was never tried in the tropics. Give [WATER_YIELD], or fit it to measured flows.")
    elif _has_monsoon(weather, units.zone_shares):
        warn(
            "Most of the rain falls in summer. In two such basins the daily balance ran too dry, one by 28%. Give [WATER_YIELD], or fit it to measured flows."
        )


def check_water(grids: Mapping[str, np.ndarray], mean_yield: float, basin: Basin) -> None:
    """`grids` are the pathways'."""
    counts = grids[AREA]
    if not (counts & (basin.segment > 0)).any():
        raise no_water_error()
    if gaps := np.count_nonzero(basin.reported & ~counts):
        warn(
            "{area} lacks land use, soil, rain or a water yield. It adds no water and no load, so flows and loads are too low.",
            area=area_text(gaps * basin.cell_area),
        )
    check_storm_runoff(grids, mean_yield)


def check_storm_runoff(grids: Mapping[str, np.ndarray], whole: float) -> None:
    """`whole` is the mean water yield."""
    quick, slow = (mean_within(grids[name], grids[AREA]) for name in (STORM_MM, BASE_MM))
    note("Mean storm runoff is {storm} mm a year, and baseflow {base} mm.", storm=figure(quick), base=figure(slow))
    if quick + slow > 1.1 * whole:
        warn(
            "Storm runoff exceeds the water yield on some land, so the rivers carry {depth} mm a year instead of {wanted}. Check the yield and the curve numbers.",
            depth=figure(quick + slow),
            wanted=figure(whole),
        )


def check_loads(loads: RiverLoads, rates: Rates) -> None:
    """There must be water, and some load of each pollutant that the user has added."""
    if not loads.total.water_m3:
        raise InputError("The land yields no water. Check the rain, [RAIN_UNIT] and the water yield.")
    for pollutant, total in zip(loads.ledger.pollutants, loads.total.kg):
        if not total and pollutant.label in rates.left_out and pollutant.key not in USUAL_POLLUTANTS:
            raise InputError(
                "No pathway or source has a value for {pollutant}. Give emc_{key} in the land-use table, or name other [POLLUTANTS].",
                pollutant=pollutant.label,
                key=pollutant.key,
            )


def check_water_factor(factors: Factors, yield_mm: float, rain_mm: float) -> None:
    """From the uncalibrated means."""
    if factors.water == 1:
        return
    words = {"factor": figure(factors.water), "depth": figure(factors.water * yield_mm)}
    if factors.water > 1 and factors.water * yield_mm > rain_mm:
        raise InputError(
            "[FACTORS] multiplies the water yield by {factor}, to {depth} mm, which is more than the rain of {rain} mm. Check the stations' flows and the rain, and calibrate again.",
            **words,
            rain=figure(rain_mm),
        )
    note("[FACTORS] multiplies the water yield by {factor}, to {depth} mm a year.", **words)

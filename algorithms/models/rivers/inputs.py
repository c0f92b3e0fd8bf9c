"""All that the river model needs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.numbers import Columns
from ...core.reuse import Reuse, afresh
from ...methods.balance.mapping import UnitMap, WeatherMap
from ...methods.balance.settings import Settings
from ...methods.balance.weather import ClimateChange, Weather
from ...methods.calibration.factors import Factors
from ...methods.erosion.soil_loss import ErosionFactors
from ...methods.land.classes import LandUse
from ...methods.loads.coefficients import Coefficients
from ...methods.loads.pollutants import Pollutant
from ...methods.nutrients.fertiliser import Applied
from ...methods.ppi.index import PathRules
from ...methods.rivers.inventory import Inventory
from ...methods.rivers.lakes import Lake
from ...methods.rivers.standard import Standard
from ...methods.runoff.annual import YieldErrors
from ...methods.runoff.year import YearOfRain
from ...terrain.basin import RoutedBasin


@dataclass(frozen=True)
class FutureLand:
    """Land uses that are not on the map, but that a plan may bring in. They are the last of the land's classes."""

    positions: Mapping[str, int]  # among the classes, by the class or code that a practice names
    yardstick: int | None = None  # one that plans only compare with, so that the log leaves it out


@dataclass(frozen=True)
class DailyWater:
    """Its settings come before a known yield, and that before a known evaporation. Both are means, in mm a year."""

    weather: Weather
    spread: WeatherMap = field(default_factory=WeatherMap)
    settings: Settings | None = None  # as a fit to measured flows left them
    known_yield: float | None = None
    known_evaporation: float | None = None
    change: ClimateChange | None = None  # what is known holds for the weather without it
    mapped: UnitMap | None = None  # of this very land and soil, where a fit has needed it already


@dataclass(frozen=True)
class Inputs:
    """Grids are flat, with NaN where a value is unknown. A scenario is the same `routed` basin with other values."""

    routed: RoutedBasin
    land: LandUse  # with the user's concentrations applied
    soil: np.ndarray  # 1-4 for the groups A-D, and 0 for none
    rain: YearOfRain
    water: np.ndarray | DailyWater  # the yield in mm a year, or what the daily balance needs
    erosion: ErosionFactors
    pollutants: Sequence[Pollutant]
    inventory: Inventory
    coefficients: Coefficients
    standard: Standard
    lakes: Sequence[Lake] = ()
    retention_area: float = 1e8  # m² that drain to a river before it retains
    sub_basin_area: float | None = None  # the least m²; by default a twentieth of the basin
    cover_is_mapped: bool = False  # so that a land use erodes even without a C of its own
    calibration: Factors | None = None
    covariates: Columns = field(default_factory=dict)  # by segment, for a calibration that names them
    usual_exports: Mapping[tuple[str, str], tuple[float, float]] = field(default_factory=dict)  # to warn beyond
    mapped: Pollutant | None = None  # to colour the rivers by; by default the first with a limit
    yield_errors: YieldErrors | None = None  # of the formula that gave a yearly yield
    ppi_rules: PathRules | None = None  # if given, the key segments by PPI are found for comparison
    applied: Applied = field(default_factory=Applied)
    future: FutureLand | None = None  # if given, the result keeps what a plan needs
    reuse: Reuse = afresh

"""What the river model takes, for `riverloads` and the algorithms that plan on its loads."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Callable, cast

import numpy as np

from ...core.errors import InputError
from ...core.journal import warn
from ...core.language import listing, tr
from ...gis.site import Site
from ...methods.balance.weather import ClimateChange
from ...methods.erosion.soil_loss import ErosionFactors
from ...methods.land.classes import LandUse, curve_numbers
from ...methods.land.columns import LAND_COLUMNS
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.pollutants import USUAL_POLLUTANTS, Pollutant, named
from ...methods.nutrients.fertiliser import Applied
from ...methods.practices.baseline import NATURAL_COVER
from ...methods.rivers.inventory import Inventory, Kind
from ...methods.rivers.pathways import (
    SEDIMENT,
)
from ...methods.runoff.annual import YieldErrors
from ...methods.runoff.year import YearOfRain
from ...models import rivers
from ...models.rivers.inputs import DailyWater
from ...models.rivers.water import with_climate as in_climate
from ...readers import builtin
from ...readers.coefficients import read_coefficients
from ...readers.farms.applied import spread_manure
from ...readers.farms.fields import FieldLayer, read_fields
from ...readers.inventory.amounts import INVENTORY_MARKS
from ...readers.inventory.placing import Listed, inventory_of, place_features, read_listed, require_room
from ...readers.inventory.quotas import QUOTA_MARKS, read_kinds
from ...readers.inventory.statistics import joined_statistics
from ...readers.land.legend import Legend
from ...readers.terrain.lakes import read_lakes
from ...readers.zones import zone_labels
from ..framework.job import Job
from ..framework.parameters import Parameter, advanced
from ..framework.precedence import COVER_SOURCES
from . import pollutants
from . import rain as rains
from .assessment import BASIN_INPUTS, LAKES
from .calibration import FACTORS, SEGMENT_VALUES, USE_FACTORS, read_calibration, read_covariates
from .climate import (
    ANNUAL_RAIN,
    MEAN_TEMP,
    WATER_OPTIONS,
    WET_DAYS,
    AnnualTables,
    read_annual_tables,
    read_celsius,
    read_water_yield,
    read_year,
)
from .daily import (
    DAILY,
    DAILY_OPTIONS,
    WATER_MODEL,
    DailyTables,
    read_daily_tables,
    read_daily_water,
    warn_of_daily_options,
)
from .erosion import EROSION_OPTIONS, erosivity_of_rain, read_erosion_factors
from .farms import FARM_OPTIONS, FIELDS, FarmSources, is_by_formula, read_country, with_usual_deposition
from .land import LandAndSoil, read_legend, route_with_land
from .pollutants import read_concentrations, read_standard
from .terrain import SITE_OPTIONS

INVENTORY = Parameter(
    "INVENTORY",
    "layers",
    tr("Livestock, people and outfalls"),
    tr("Points or polygons with kind and count, a column for each kind, loads in tn_kg, or flow_m3d with tn_mgl."),
    optional=True,
)
STATISTICS = Parameter(
    "STATISTICS",
    "layers",
    tr("Statistics of the zones"),
    tr(
        "Yearbook tables of people, livestock, aquaculture and fertiliser. They join the zones by name or code, and add to the inventory."
    ),
    optional=True,
)
QUOTAS, RETENTION_AREA, DEPOSITION, OWN_COEFFICIENTS = advanced(
    Parameter(
        "QUOTAS",
        "table",
        tr("Quotas"),
        tr(
            "Changes or adds kinds, in the columns kind, tn_kg (a year for each person or animal) and share (that reaches the river)."
        ),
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
        tr("Deposition from the air"),
        tr(
            "In kg/ha a year, on open water. With nitrogen from inputs, TN falls on all land. If empty: TN=21.1, TP=0.27."
        ),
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


_RAIN_OPTIONS = advanced(
    rains.RAIN_RASTER.but(
        label=tr("Annual rain raster"), help=tr("Mean annual rain. With a series, it scales that cell by cell.")
    ),
    rains.RAIN_UNIT.but(help=tr("For the series, the annual rain and the raster.")),
    WET_DAYS,
    *(item for item in rains.RAIN_OPTIONS if item.name != rains.MOISTURE.name),
)
_POLLUTANT_OPTIONS = advanced(
    pollutants.POLLUTANTS.but(help=tr("Names with commas between; the maps show the first. If empty: TN, TP, NH3-N, COD, TSS and any that your tables name, with the rivers coloured by the first that has a limit.")),
    pollutants.EMC, pollutants.EMC_TABLE, pollutants.LIMITS, pollutants.WATER_BODY,
)  # fmt: skip
RIVER_INPUTS = (
    *BASIN_INPUTS, rains.RAIN_SERIES, ANNUAL_RAIN, MEAN_TEMP, WATER_MODEL, INVENTORY,
    LAKES.but(label=tr("Lakes and reservoirs"), help=tr("Those on a river keep a part of its load. They may have depth_m or volume_m3."), advanced=False),
    FACTORS, pollutants.ZONES, pollutants.ZONE_FIELD, STATISTICS,
    pollutants.LIMIT_CLASS.but(default="III", help=tr("The cut is the load above this class's limit.")),
    *WATER_OPTIONS, *DAILY_OPTIONS, *_RAIN_OPTIONS, *EROSION_OPTIONS, *_POLLUTANT_OPTIONS,
    *FARM_OPTIONS, QUOTAS, RETENTION_AREA, DEPOSITION, OWN_COEFFICIENTS, SUBBASIN_AREA,
    USE_FACTORS, SEGMENT_VALUES, *SITE_OPTIONS,
)  # fmt: skip


_BYTES_PER_CELL, _BYTES_PER_PLANNED_CELL = 90, 260


def _pollutants(offered: Concentrations, legend: Legend) -> list[Pollutant]:
    own = [key for family in LAND_COLUMNS if family.is_by_pollutant for key in legend.pollutants_in(family)]
    own += [key for values in (*offered.by_surface.values(), offered.for_all) for key in values]
    return named(offered.asked or [*USUAL_POLLUTANTS, *(key for key in own if key not in SEDIMENT)])


def river_pollutants(job: Job) -> list[Pollutant]:
    """Those that a run will carry, for checks before it starts."""
    return _pollutants(read_concentrations(job), read_legend(job, uses_exports=True))


@dataclass(frozen=True)
class _OnTheGrid:
    """The inputs that need the grid, but not the routing."""

    land: LandUse
    future: rivers.FutureLand | None
    rain: YearOfRain
    erosion: ErosionFactors
    water: np.ndarray | DailyWater
    yield_errors: YieldErrors | None
    celsius: np.ndarray | None = None


def _with_future(mapped: LandAndSoil, becomes: Collection[str] | None) -> tuple[LandUse, rivers.FutureLand | None]:
    if becomes is None:
        return mapped.land, None
    resolved = mapped.legend.resolve(sorted({*becomes, NATURAL_COVER}))
    added = {code: item for code, item in resolved.items() if item is not None}
    positions = {code: at for at, code in enumerate(added, len(mapped.land.classes))}
    yardstick = None if NATURAL_COVER in becomes else positions.get(NATURAL_COVER)
    return LandUse(mapped.land.index, [*mapped.land.classes, *added.values()]), rivers.FutureLand(positions, yardstick)


def _read_inventory(job: Job, kinds: Sequence[Kind], carried: Sequence[Pollutant]) -> list[Listed]:
    listed = [read_listed(layer, kinds, carried) for layer in job.each_layer(INVENTORY, INVENTORY_MARKS)]
    if not job.has(STATISTICS):
        return listed
    if not job.has(pollutants.ZONES):
        raise InputError("[STATISTICS] has no places of its own. Give the polygons of its zones in [ZONES].")
    zones = job.features(pollutants.ZONES)
    names = zone_labels(zones.table, job[pollutants.ZONE_FIELD])
    joined = read_listed(
        joined_statistics(job.each_file_or_table(STATISTICS, INVENTORY_MARKS), zones, names, kinds), kinds, carried
    )
    for other in listed:
        in_both = (other.discharges.heads > 0).any(axis=0) & (joined.discharges.heads > 0).any(axis=0)
        if in_both.any():
            warn(
                "{layer} and [STATISTICS] both count these, and both are used: {kinds}. If the statistics already hold them, remove them from one.",
                layer=other.layer.name,
                kinds=listing(kind.name for kind, twice in zip(kinds, in_both) if twice),
            )
    return [*listed, joined]


@dataclass(frozen=True)
class RiverStudy:
    site: Site
    inputs: rivers.Inputs
    mapped: LandAndSoil
    fields: FieldLayer | None
    with_land: Callable[[LandUse], rivers.Inputs]  # as a fresh run on another map would read them
    with_climate: Callable[[rivers.Inputs, float, float], rivers.Inputs]  # by a % of the rain, and by °C


def read_river_inputs(job: Job, becomes: Collection[str] | None = None) -> tuple[Site, rivers.Inputs]:
    """`becomes` are the classes or codes that a plan may give to land."""
    study = read_river_study(job, becomes)
    return study.site, study.inputs


def read_river_study(job: Job, becomes: Collection[str] | None = None) -> RiverStudy:
    """Tables are read first, so that their faults show at once."""
    coefficients = read_coefficients(job[OWN_COEFFICIENTS], job[DEPOSITION], job[WET_DAYS])
    is_daily = job[WATER_MODEL] == DAILY
    weather = read_daily_tables(job) if is_daily else read_annual_tables(job)
    if not is_daily:
        warn_of_daily_options(job)
    offered = read_concentrations(job)
    legend = read_legend(job, uses_exports=True)
    carried = _pollutants(offered, legend)
    kinds = read_kinds(job.optional_table(QUOTAS, QUOTA_MARKS))
    listed = _read_inventory(job, kinds, carried)
    by_formula, country = is_by_formula(job, carried), read_country(job)
    if by_formula:
        coefficients = with_usual_deposition(coefficients, country)
        listed = [one.with_manure_spread([item.key for item in carried].index("tn")) for one in listed]
    standard = read_standard(job, carried)
    calibration = read_calibration(job, is_daily)

    def read_on_grid(mapped: LandAndSoil) -> _OnTheGrid:
        require_room(listed, kinds, mapped.grid)
        land, future = _with_future(mapped, becomes)
        land = offered.applied_to(land)
        grid, study_area = mapped.grid, mapped.study_area
        if isinstance(weather, DailyTables):
            rain, daily = read_daily_water(job, weather, grid, study_area)
        else:
            rain = read_year(job, weather.series, grid, study_area)
        has_runoff = np.isfinite(curve_numbers(land, mapped.soil, study_area)) & np.isfinite(rain.annual)
        erosion = read_erosion_factors(job, rain, land, mapped.soil, grid, has_runoff)
        if isinstance(weather, DailyTables):
            return _OnTheGrid(land, future, rain, erosion, daily, None)
        water_yield, errors = read_water_yield(job, weather, rain.annual, grid, has_runoff, coefficients)
        celsius = read_celsius(job, weather, grid, has_runoff) if by_formula else None
        return _OnTheGrid(land, future, rain, erosion, water_yield, errors, celsius)

    bytes_per_cell = _BYTES_PER_CELL if becomes is None else _BYTES_PER_PLANNED_CELL
    site, routed, mapped, on_grid = route_with_land(job, legend, read_on_grid, bytes_per_cell)
    fields = read_fields(job.features(FIELDS), site) if job.has(FIELDS) else None
    fertilisers = FarmSources(by_formula, country, fields, listed).fertilisers(carried, site, on_grid.land)

    def placed_on(land: LandUse) -> tuple[Inventory, Applied]:
        features = place_features(listed, kinds, site, land)
        manure = spread_manure(features, kinds, site, land, coefficients["manure_limit"]) if by_formula else None
        return inventory_of(features, kinds, len(carried), land), Applied(fertilisers, manure, on_grid.celsius)

    inventory, applied = placed_on(on_grid.land)
    inputs = rivers.Inputs(
        routed=routed,
        land=on_grid.land,
        soil=mapped.soil,
        rain=on_grid.rain,
        water=on_grid.water,
        yield_errors=on_grid.yield_errors,
        erosion=on_grid.erosion,
        pollutants=carried,
        lakes=read_lakes(job.features(LAKES), site.grid, coefficients["lake_depth"]) if job.has(LAKES) else [],
        inventory=inventory,
        applied=applied,
        coefficients=coefficients,
        standard=standard,
        retention_area=job[RETENTION_AREA] * 1e6,
        sub_basin_area=job[SUBBASIN_AREA] * 1e6 if job.has(SUBBASIN_AREA) else None,
        cover_is_mapped=bool(job.given_among(COVER_SOURCES)),
        calibration=calibration and calibration.for_nitrogen("tn" in fertilisers),
        covariates=read_covariates(job, calibration, site.basin.kept),
        usual_exports=builtin.usual_exports(),
        mapped=carried[0] if offered.asked else None,
        future=on_grid.future,
        reuse=job.kept.result,
    )

    def with_land(other: LandUse) -> rivers.Inputs:
        land = offered.applied_to(other)
        has_runoff = np.isfinite(curve_numbers(land, mapped.soil, site.basin.reported)) & np.isfinite(
            inputs.rain.annual
        )
        erosion = read_erosion_factors(job, inputs.rain, land, mapped.soil, site.grid, has_runoff)
        inventory, applied = placed_on(land)
        return replace(inputs, land=land, erosion=erosion, inventory=inventory, applied=applied)

    def with_climate(today: rivers.Inputs, rain_pct: float, degrees: float) -> rivers.Inputs:
        if isinstance(today.water, DailyWater):
            return in_climate(today, today.water, ClimateChange(np.full(12, rain_pct), np.full(12, degrees)))
        counts, rain = site.basin.reported & np.isfinite(today.rain.annual), today.rain.times(1 + rain_pct / 100)
        tables = cast(AnnualTables, weather)
        water_yield, _ = read_water_yield(job, tables, rain.annual, site.grid, counts, coefficients, degrees)
        before, after = (erosivity_of_rain(year, counts)[1] for year in (today.rain, rain))
        return replace(today, rain=rain, water=water_yield, erosion=today.erosion.with_rain(before, after))

    return RiverStudy(site, inputs, mapped, fields, with_land, with_climate)

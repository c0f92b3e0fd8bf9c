"""The water balance, erosion, the inventory and retention."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, stage, warn
from ...core.language import area_text, figure, listing, tr
from ...core.stages import Stage
from ...gis.site import Site
from ...grids.blocks import cellwise, count_by
from ...methods.calibration.factors import LAKE_FACTOR, RIVER_FACTOR, Factors, with_factors
from ...methods.erosion.soil_loss import ErosionFactors, erode
from ...methods.land.classes import LandUse, curve_numbers
from ...methods.land.columns import EXPORT, LAND_COLUMNS, STORM_EMC
from ...methods.loads.coefficients import Coefficients
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.pollutants import Pollutant, named
from ...methods.ppi.assessment import Scoring, Watershed, score
from ...methods.ppi.index import PathRules, Weights, trace_paths
from ...methods.practices.baseline import NATURAL_COVER, Baseline
from ...methods.rivers.ammonia import with_ammonia_capped
from ...methods.rivers.ledger import Emissions, water_grids
from ...methods.rivers.pathways import (
    AREA,
    BASE_MM,
    SEDIMENT,
    SEDIMENT_T,
    STORM_MM,
    RateRules,
    Rates,
    left_out_text,
    rates_of,
)
from ...methods.rivers.places import sub_basins, warn_of_unusual_exports
from ...methods.rivers.result import RiverResult
from ...methods.rivers.tables import segment_columns
from ...methods.rivers.transport import Channels, RiverLoads, carry
from ...readers import builtin
from ...readers.coefficients import read_coefficients
from ...readers.inventory.amounts import INVENTORY_MARKS
from ...readers.inventory.placing import place_inventory, read_listed, require_room
from ...readers.inventory.quotas import QUOTA_MARKS, read_kinds
from ...readers.land.legend import Legend
from ...readers.quantities import mean_within
from ...readers.terrain.lakes import read_lakes
from ...terrain.basin import Basin, RoutedBasin
from ..framework.job import Job
from ..framework.parameters import Parameter, advanced
from . import pollutants
from . import rain as rains
from .assessment import BASIN_INPUTS, DECAY_LENGTH, LAKES, SLOPE_START, SLOPE_STEP
from .calibration import FACTORS, SEGMENT_VALUES, USE_FACTORS, check_water_factor, read_calibration, read_covariates
from .climate import (
    ANNUAL_RAIN,
    MEAN_TEMP,
    WATER_OPTIONS,
    WET_DAYS,
    YearOfRain,
    read_series,
    read_water_yield,
    read_year,
    storm_runoff,
)
from .erosion import COVER_RASTER, EROSION_OPTIONS, NDVI_RASTER, read_erosion_factors
from .land import Cover, read_legend, route_and_cover
from .pollutants import read_concentrations, read_standard
from .terrain import SITE_OPTIONS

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
    *BASIN_INPUTS, rains.RAIN_SERIES, ANNUAL_RAIN, MEAN_TEMP, INVENTORY,
    LAKES.but(label=tr("Lakes and reservoirs"), help=tr("Those on a river keep a part of its load. They may have depth_m or volume_m3."), advanced=False),
    FACTORS, pollutants.ZONES, pollutants.ZONE_FIELD,
    pollutants.LIMIT_CLASS.but(default="III", help=tr("The cut is the load above this class's limit.")),
    *WATER_OPTIONS, *_RAIN_OPTIONS, *EROSION_OPTIONS, *_POLLUTANT_OPTIONS,
    QUOTAS, RETENTION_AREA, DEPOSITION, OWN_COEFFICIENTS, SUBBASIN_AREA,
    USE_FACTORS, SEGMENT_VALUES, *SITE_OPTIONS,
)  # fmt: skip


_USUAL_POLLUTANTS = ("tn", "tp", "nh3n", "cod", "tss")
_SUB_BASINS = 20
_BYTES_PER_CELL, _BYTES_PER_PLANNED_CELL = 90, 220


def _pollutants(offered: Concentrations, legend: Legend) -> list[Pollutant]:
    own = [key for family in LAND_COLUMNS if family.is_by_pollutant for key in legend.pollutants_in(family)]
    own += [key for values in (*offered.by_surface.values(), offered.for_all) for key in values]
    return named(offered.asked or [*_USUAL_POLLUTANTS, *(key for key in own if key not in SEDIMENT)])


def _rates(
    land: LandUse,
    counts: np.ndarray,
    pollutants: Sequence[Pollutant],
    rules: RateRules,
    added: int,
    yardstick: int | None,
) -> Rates:
    """The last `added` classes are not on the map, but plans may bring them in, or only compare with a `yardstick`."""
    present = count_by(land.index, len(land.classes) + 1, counts)[1:] > 0
    present[present.size - added :] = True
    classes = [item for item, occurs in zip(land.classes, present) if occurs]
    note(
        tr(
            "Concentrations and factors that you did not give are screening values from the United States. The report lists their sources."
        )
    )
    if borrowed := [item.label for item in classes if item.borrowed & {STORM_EMC.of(one.key) for one in pollutants}]:
        warn(
            tr(
                "No published EMC exists for {codes}, so one is borrowed and is likely too low. Give your own in the land-use table.",
                codes=listing(borrowed),
            )
        )
    for pollutant in pollutants:
        column = EXPORT.of(pollutant.key)
        if exporting := [item.label for item in classes if column in item.values]:
            note(tr("{column} replaces every other pathway for: {codes}.", column=column, codes=listing(exporting)))
    if replaced := [
        item.label for item in classes if rules.erodes(item) and item.given & set(map(STORM_EMC.of, SEDIMENT))
    ]:
        warn(
            tr(
                "Erosion replaces your TSS EMC for: {codes}. To keep a load of your own, give tss_kgha.",
                codes=listing(replaced),
            )
        )
    rates = rates_of(land.classes, present, pollutants, rules, yardstick)
    for label, pathways in rates.left_out.items():
        note(left_out_text(label, pathways))
    return rates


def _key_by_ppi(routed: RoutedBasin, land: LandUse, soil: np.ndarray) -> np.ndarray | None:
    """With the default weights and rules of `assess`."""
    if any(math.isnan(item.lci) for item in land.classes):
        note(tr("Some land uses have no lci, so the loads are not compared with PPI."))
        return None
    paths = trace_paths(routed, None, PathRules(DECAY_LENGTH.default, SLOPE_START.default, SLOPE_STEP.default))
    return score(Watershed(routed.basin, paths, land, soil, Scoring(Weights()))).ranking.is_key


def _check_water(grids: Mapping[str, np.ndarray], water_yield: np.ndarray, basin: Basin) -> None:
    counts = grids[AREA]
    if not (counts & (basin.segment > 0)).any():
        raise InputError(
            tr(
                "No land that drains to a river has land use, soil, rain and a water yield. Check the extents of the inputs."
            )
        )
    if gaps := np.count_nonzero(basin.reported & ~counts):
        warn(
            tr(
                "{area} lacks land use, soil, rain or a water yield. It adds no water and no load, so flows and loads are too low.",
                area=area_text(gaps * basin.cell_area),
            )
        )
    _check_storm_runoff(grids, mean_within(water_yield, counts))


def _check_storm_runoff(grids: Mapping[str, np.ndarray], whole: float) -> None:
    """`whole` is the mean water yield."""
    quick, slow = (mean_within(grids[name], grids[AREA]) for name in (STORM_MM, BASE_MM))
    note(tr("Mean storm runoff is {storm} mm a year, and baseflow {base} mm.", storm=figure(quick), base=figure(slow)))
    if quick + slow > 1.1 * whole:
        warn(
            tr(
                "Storm runoff exceeds the water yield on some land, so the rivers carry {depth} mm a year instead of {wanted}. Check the yield and the curve numbers.",
                depth=figure(quick + slow),
                wanted=figure(whole),
            )
        )


def _carried(
    emissions: Emissions, basin: Basin, channels: Channels, coefficients: Coefficients, factors: Factors
) -> tuple[Emissions, RiverLoads]:
    """With the emissions as they were carried, since their NH3-N may have been lowered."""
    ledger = emissions.by_segment(basin.segment, basin.network.count)
    if (capped := with_ammonia_capped(emissions, ledger)) is not emissions:
        ledger = capped.by_segment(basin.segment, basin.network.count)
    losses = [(own[RIVER_FACTOR], own[LAKE_FACTOR]) for own in map(factors.of, emissions.pollutants)]
    return capped, carry(ledger, channels, coefficients, losses)


@dataclass(frozen=True)
class RiverRun:
    site: Site
    result: RiverResult
    baseline: Baseline | None


def river_pollutants(job: Job) -> list[Pollutant]:
    """Those that a run will carry, for checks before it starts."""
    return _pollutants(read_concentrations(job), read_legend(job, uses_exports=True))


def _storm_on(
    job: Job, year: YearOfRain, soil: np.ndarray, coefficients: Coefficients, cells: np.ndarray, land: LandUse
) -> np.ndarray:
    numbers = curve_numbers(land, soil[cells], np.ones(cells.size, bool))
    return storm_runoff(job, year.at(cells), numbers, coefficients)


def run_river_loads(job: Job, with_ppi: bool = False, becomes: Collection[str] | None = None) -> RiverRun:
    """With `becomes`, the classes or codes that land may take, the run keeps a baseline for plans."""
    coefficients = read_coefficients(job[OWN_COEFFICIENTS], job[DEPOSITION], job[WET_DAYS])
    series, offered, legend = read_series(job), read_concentrations(job), read_legend(job, uses_exports=True)
    pollutants, kinds = _pollutants(offered, legend), read_kinds(job.optional_table(QUOTAS, QUOTA_MARKS))
    listed = [read_listed(layer, kinds, pollutants) for layer in job.each_layer(INVENTORY, INVENTORY_MARKS)]
    standard, calibration = read_standard(job, pollutants), read_calibration(job)

    def read_more(cover: Cover) -> tuple[LandUse, dict[str, int], YearOfRain, np.ndarray, ErosionFactors, np.ndarray]:
        require_room(listed, kinds, cover.grid)
        codes = [] if becomes is None else sorted({*becomes, NATURAL_COVER})
        added = {code: item for code, item in cover.legend.resolve(codes).items() if item is not None}
        targets = {code: at for at, code in enumerate(added, len(cover.land.classes))}
        land = offered.applied_to(LandUse(cover.land.index, [*cover.land.classes, *added.values()]))
        year, numbers = read_year(job, series, cover.grid, cover.study), curve_numbers(land, cover.soil, cover.study)
        mapped = np.isfinite(numbers) & np.isfinite(year.annual)
        factors = read_erosion_factors(job, year, land, cover.soil, cover.grid, mapped)
        return (
            land,
            targets,
            year,
            numbers,
            factors,
            read_water_yield(job, year.annual, cover.grid, mapped, coefficients),
        )

    site, routed, cover, (land, targets, year, curve_number, factors, water_yield) = route_and_cover(
        job, legend, read_more, _BYTES_PER_CELL if becomes is None else _BYTES_PER_PLANNED_CELL
    )
    basin, soil = site.basin, cover.soil
    lakes = read_lakes(job.features(LAKES), site.grid, coefficients["lake_depth"]) if job.has(LAKES) else []
    channels = Channels.of(basin, lakes, job[RETENTION_AREA] * 1e6)
    if not channels.open_length.any():
        note(tr("No river drains RETENTION_AREA, so rivers retain nothing."))
    erosion = erode(routed, land, factors, channels.lake_cells, coefficients, for_plans=becomes is not None)
    del factors
    key_by_ppi = _key_by_ppi(routed, land, soil) if with_ppi else None
    routing = None if becomes is None else routed.routing
    # The flow arrays are a third of the memory.
    del routed

    stage(Stage.RUNOFF)
    grids = water_grids(storm_runoff(job, year, curve_number, coefficients), water_yield, land)
    _check_water(grids, water_yield, basin)
    grids[SEDIMENT_T] = cellwise(
        lambda tonnes, kept: np.where(kept & np.isfinite(tonnes), tonnes, 0), np.float32, erosion.delivered, grids[AREA]
    )
    rates = _rates(
        land,
        grids[AREA],
        pollutants,
        RateRules(coefficients, job.has(COVER_RASTER) or job.has(NDVI_RASTER)),
        len(targets),
        None if NATURAL_COVER in (becomes or ()) else targets.get(NATURAL_COVER),
    )
    inventory = place_inventory(listed, kinds, len(pollutants), site, land)
    if inventory.kinds:
        note(
            tr(
                "The built-in baseflow concentrations hold some manure and sewage, so a full inventory counts a part twice."
            )
        )
    emissions = Emissions(grids, land, rates, inventory, pollutants, basin.cell_area)
    emissions, loads = _carried(emissions, basin, channels, coefficients, Factors())
    _check_loads(loads, rates)
    if calibration is None:
        warn_of_unusual_exports(loads.ledger, builtin.usual_exports())
    else:
        check_water_factor(calibration, mean_within(water_yield, grids[AREA]), mean_within(year.annual, grids[AREA]))
        fields = read_covariates(job, calibration, site, segment_columns(loads, standard))
        emissions = with_factors(emissions, calibration, loads.ledger, basin.segment, fields)
        emissions, loads = _carried(emissions, basin, channels, coefficients, calibration)
        if calibration.water != 1:
            _check_storm_runoff(emissions.grids, calibration.water * mean_within(water_yield, grids[AREA]))
    least_area = job[SUBBASIN_AREA] * 1e6 if job.has(SUBBASIN_AREA) else basin.area / _SUB_BASINS
    parts = sub_basins(channels, basin.segment_cells * basin.cell_area, least_area)
    mapped = pollutants[0] if offered.asked else standard.most_telling(pollutants)
    result = RiverResult(emissions, loads, erosion.loss, coefficients, standard, mapped, parts, key_by_ppi, calibration)
    if routing is None or erosion.changeable is None:
        return RiverRun(site, result, None)
    water, storm_on = (calibration or Factors()).water, partial(_storm_on, job, year, soil, coefficients)
    return RiverRun(
        site,
        result,
        Baseline(
            basin,
            routing.flow,
            routing.river_mask(),
            emissions,
            loads,
            targets,
            water_yield,
            water,
            erosion.changeable,
            storm_on,
        ),
    )


def _check_loads(loads: RiverLoads, rates: Rates) -> None:
    if not loads.total[0]:
        raise InputError(tr("The land yields no water. Check the rain, RAIN_UNIT and the water yield."))
    for pollutant, total in zip(loads.ledger.pollutants, loads.total[1:]):
        if not total and pollutant.label in rates.left_out and pollutant.key not in _USUAL_POLLUTANTS:
            raise InputError(
                tr(
                    "No pathway or source has a value for {pollutant}. Give emc_{key} in the land-use table, or name other POLLUTANTS.",
                    pollutant=pollutant.label,
                    key=pollutant.key,
                )
            )

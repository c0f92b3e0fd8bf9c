"""The river model: what the land and the inventory send in a mean year, and what each segment carries on."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...core.journal import note, stage
from ...core.stages import Stage
from ...grids.blocks import cellwise, mean_within
from ...methods.calibration.factors import LAKE_FACTOR, RIVER_FACTOR, Factors, with_factors
from ...methods.erosion.soil_loss import ErodingTerrain, Erosion, erode
from ...methods.nutrients.losses import Losses, losses_of
from ...methods.ppi.index import Weights, trace_paths
from ...methods.ppi.scoring import Scoring, Watershed, score
from ...methods.rivers.ammonia import with_ammonia_capped
from ...methods.rivers.ledger import Emissions, water_grids
from ...methods.rivers.pathways import AREA, SEDIMENT_T, RateRules
from ...methods.rivers.places import sub_basins, warn_of_unusual_exports
from ...methods.rivers.tables import segment_columns
from ...methods.rivers.transport import Channels, RiverLoads, carry
from ...methods.runoff.year import MeanWater
from .checks import check_loads, check_storm_runoff, check_water, check_water_factor, warn_of_weak_balance
from .inputs import DailyWater, Inputs
from .rates import land_rates
from .result import Result
from .water import Balance, water_of

_SUB_BASINS = 20


class Terrain(NamedTuple):
    """What no scenario changes."""

    channels: Channels
    eroding: ErodingTerrain


def terrain_of(inputs: Inputs) -> Terrain:
    """For several runs on the same routing."""
    channels = Channels.of(inputs.routed.basin, inputs.lakes, inputs.retention_area)
    if not channels.open_length.any():
        note("No river drains [RETENTION_AREA], so rivers retain nothing.")
    eroding = ErodingTerrain.of(inputs.routed, inputs.erosion, channels.lake_cells, inputs.coefficients, inputs.reuse)
    return Terrain(channels, eroding)


def run(inputs: Inputs, terrain: Terrain | None = None) -> Result:
    """Erosion and water give each cell's emissions. Those are summed into a ledger, and carried down the rivers."""
    basin, coefficients = inputs.routed.basin, inputs.coefficients
    channels, eroding = terrain or terrain_of(inputs)
    erosion = erode(eroding, inputs.land, inputs.erosion, for_plans=inputs.future is not None)
    del eroding
    key_by_ppi = _key_by_ppi(inputs)
    stage(Stage.RUNOFF)
    water = water_of(inputs)
    rules = RateRules(coefficients, inputs.cover_is_mapped, inputs.applied.by_formula)
    emissions, mean_yield = _emissions(inputs, rules, water, erosion)
    losses = _losses(inputs, rules, water, emissions, channels)
    emissions = replace(emissions, strengths={key: one.strength_grid() for key, one in losses.items()})
    emissions, loads = _carried(inputs, emissions, channels, Factors())
    if isinstance(inputs.water, DailyWater) and isinstance(water, Balance):
        warn_of_weak_balance(inputs.water, water.mapped.units, mean_yield)
    check_loads(loads, emissions.rates)
    if inputs.calibration is None:
        warn_of_unusual_exports(loads.ledger, inputs.usual_exports)
    else:
        emissions, loads = _calibrated(inputs, inputs.calibration, emissions, loads, mean_yield)
    least_area = inputs.sub_basin_area or basin.area / _SUB_BASINS
    return Result(
        water=water,
        flow_errors=inputs.yield_errors.at(mean_yield) if inputs.yield_errors else None,
        emissions=emissions,
        loads=loads,
        soil_loss=erosion.loss,
        changeable_erosion=erosion.changeable,
        coefficients=coefficients,
        standard=inputs.standard,
        mapped=inputs.mapped or inputs.standard.most_telling(inputs.pollutants),
        sub_basins=sub_basins(channels, basin.segment_cells * basin.cell_area, least_area),
        key_by_ppi=key_by_ppi,
        factors=inputs.calibration,
        rules=rules,
        losses=losses,
    )


def _emissions(inputs: Inputs, rules: RateRules, water: MeanWater, erosion: Erosion) -> tuple[Emissions, float]:
    """With the mean water yield in mm. A new pathway's grid is added here."""
    basin = inputs.routed.basin
    storm, water_yield = water.of_map(inputs.land)
    grids = water_grids(storm, water_yield, inputs.land)
    mean_yield = mean_within(water_yield, grids[AREA])
    check_water(grids, mean_yield, basin)

    def where_it_counts(tonnes: np.ndarray, counts: np.ndarray) -> np.ndarray:
        return np.where(counts & np.isfinite(tonnes), tonnes, 0)

    grids[SEDIMENT_T] = cellwise(where_it_counts, np.float32, erosion.delivered, grids[AREA])
    rates = land_rates(inputs, rules, grids[AREA])
    if inputs.inventory.kinds:
        note(
            "The built-in baseflow concentrations hold some manure and sewage, so a full inventory counts a part twice."
        )
    return Emissions(grids, inputs.land, rates, inputs.inventory, inputs.pollutants, basin.cell_area), mean_yield


def _losses(
    inputs: Inputs, rules: RateRules, water: MeanWater, emissions: Emissions, channels: Channels
) -> dict[str, Losses]:
    """By the key of each pollutant that follows what is applied."""
    applied, basin = inputs.applied, inputs.routed.basin
    if applied.by_formula and isinstance(water, Balance):
        applied = replace(applied, celsius=water.mean_celsius())
    return {
        key: losses_of(key, applied, inputs.land, basin, channels, emissions.grids, rules)
        for key in applied.fertilisers
    }


def _carried(
    inputs: Inputs, emissions: Emissions, channels: Channels, factors: Factors
) -> tuple[Emissions, RiverLoads]:
    """With the emissions as they were carried, since their NH3-N may have been lowered."""
    basin = inputs.routed.basin
    ledger = emissions.by_segment(basin.segment, basin.network.count)
    if (capped := with_ammonia_capped(emissions, ledger, inputs.applied.by_formula)) is not emissions:
        ledger = capped.by_segment(basin.segment, basin.network.count)
    losses = [(of_one[RIVER_FACTOR], of_one[LAKE_FACTOR]) for of_one in map(factors.of, emissions.pollutants)]
    return capped, carry(ledger, channels, inputs.coefficients, losses)


def _calibrated(
    inputs: Inputs, factors: Factors, emissions: Emissions, loads: RiverLoads, mean_yield: float
) -> tuple[Emissions, RiverLoads]:
    """From the uncalibrated run, whose segments' fields may serve as covariates."""
    basin, counts = inputs.routed.basin, emissions.grids[AREA]
    check_water_factor(factors, mean_yield, mean_within(inputs.rain.annual, counts))
    fields = basin.network_columns() | segment_columns(loads, inputs.standard)
    numbers = {name: np.asarray(values, float) for name, values in fields.items() if values.dtype.kind in "fiu"}
    scaled = with_factors(emissions, factors, loads.ledger, basin.segment, numbers | inputs.covariates)
    if factors.water != 1:
        check_storm_runoff(scaled.grids, factors.water * mean_yield)
    return _carried(inputs, scaled, loads.channels, factors)


def _key_by_ppi(inputs: Inputs) -> np.ndarray | None:
    """A mask of the segments, with the default weights."""
    if inputs.ppi_rules is None:
        return None
    if any(math.isnan(item.lci) for item in inputs.land.classes):
        note("Some land uses have no lci, so the loads are not compared with PPI.")
        return None
    paths = inputs.reuse("paths", partial(trace_paths, inputs.routed, None, inputs.ppi_rules))
    return score(Watershed(inputs.routed.basin, paths, inputs.land, inputs.soil, Scoring(Weights()))).ranking.is_key

"""The potential pollution index (Li and Wu 2010, after Munafò et al. 2005)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.journal import stage
from ...core.stages import Stage
from ...grids.blocks import Block, cellwise, empty_like, look_up, map_blocks, where_known
from ...grids.on_demand import on_demand
from ...terrain.basin import RoutedBasin
from ...terrain.pointer_jumping import gather
from ...terrain.routing import FlowGrid, upstream_of
from ..land.classes import LandUse, by_class_and_soil, unit_of

# From no correction to ten tenths.
_SLOPE_CLASSES = 11


@dataclass(frozen=True)
class Weights:
    lci: float = 4.8
    roi: float = 2.6
    di: float = 2.6


@dataclass(frozen=True)
class Paths:
    """What PPI takes from the terrain alone. Scenarios share it."""

    routing: FlowGrid
    water: np.ndarray  # cells where paths end
    slope_tenths: np.ndarray
    di: np.ndarray  # NaN where a cell reaches no water or is not reported


def slope_tenths(slope: np.ndarray, start: float, step: float) -> np.ndarray:
    """The slope correction in tenths: 1 from `start` degrees, and one more at each `step`, up to 10."""
    return cellwise(lambda part: np.fmin(np.fmax(np.floor((part - start) / step) + 1, 0), 10), np.uint8, slope)


@dataclass(frozen=True)
class PathRules:
    decay_length: float  # metres
    slope_start: float  # degrees
    slope_step: float


def trace_paths(routed: RoutedBasin, shores: np.ndarray | None, rules: PathRules) -> Paths:
    """Follow each cell to a river, or to the mask `shores`. DI = exp(-D / L), after Munafò et al. 2005."""
    stage(Stage.TRACING)
    routing, basin = routed.routing, routed.basin
    tenths = slope_tenths(routed.slope(), rules.slope_start, rules.slope_step)
    water = routing.river_mask() if shores is None else routing.river_mask() | shores
    scored = basin.segment > 0 if shores is None else basin.reported & upstream_of(routing, water)
    distance = routing.step_lengths(np.float64)
    routing.flow.sum_along_paths(water, [distance])

    def decayed(metres: np.ndarray, kept: np.ndarray) -> np.ndarray:
        di = np.exp(metres / -rules.decay_length).astype(np.float32)
        di[~kept] = np.nan
        return di

    return Paths(routing, water, tenths, cellwise(decayed, np.float32, distance, scored))


def corrected_coefficients(paths: Paths, land: LandUse, soil: np.ndarray) -> np.ndarray:
    """`c + (1 - c) s` for each cell, on demand; NaN without height, land use or soil."""
    table = by_class_and_soil(land, soil, [item.coefficients for item in land.classes], "cn")[:, None]
    by_slope = (table + (1 - table) * (np.arange(_SLOPE_CLASSES) / 10)).astype(np.float32).ravel()

    def corrected(index: np.ndarray, group: np.ndarray, tenths: np.ndarray, on_land: np.ndarray) -> np.ndarray:
        return gather(by_slope, unit_of(index, group) * on_land * _SLOPE_CLASSES + tenths)

    return on_demand(corrected, np.float32, land.index, soil, paths.slope_tenths, paths.routing.land)


def runoff_indicator(paths: Paths, land: LandUse, soil: np.ndarray) -> np.ndarray:
    """The mean corrected coefficient from each cell to the water, skipping cells that have none. `soil` has groups 1-4."""
    coefficient, di = corrected_coefficients(paths, land, soil), paths.di
    # The counts are floats, so that the means can take their place.
    total, count = empty_like(di, np.float64), empty_like(di, np.float32)

    def terms(block: Block) -> list[np.ndarray]:
        own = coefficient[block]
        return [np.fmax(own, 0), np.isfinite(own)]

    def mean(block: Block) -> list[np.ndarray]:
        own, cells = coefficient[block], count[block]
        means = (total[block] / np.maximum(cells, 1)).astype(np.float32)
        # A cell in the water has no path, and one without a coefficient has no mean.
        is_own = (cells == 0) | np.isnan(own)
        means[is_own] = own[is_own]
        means[np.isnan(di[block])] = np.nan
        return [means]

    map_blocks(terms, total, count)
    paths.routing.flow.sum_along_paths(paths.water, [total, count])
    map_blocks(mean, count)
    return count


def pollution_index(paths: Paths, land: LandUse, roi: np.ndarray, weights: Weights) -> np.ndarray:
    """The grid of PPI: the weighted sum of LCI, the grid `roi` and DI."""
    weighted_lci = weights.lci * land.lookup(land.lci())

    def combine(index: np.ndarray, runoff: np.ndarray, di: np.ndarray) -> np.ndarray:
        return (
            gather(weighted_lci, index) + weights.roi * runoff.astype(np.float64) + weights.di * di.astype(np.float64)
        )

    return cellwise(combine, np.float32, land.index, roi, paths.di)


def lci_grid(land: LandUse, ppi: np.ndarray) -> np.ndarray:
    """Each cell's LCI, from 0 to 10; NaN where the `ppi` grid is."""
    return where_known(look_up(land.lookup(land.lci()).astype(np.float32), land.index), ppi)

"""Soil loss and its delivery over a routed basin. Grids are flat."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.journal import stage
from ...core.reuse import Reuse
from ...core.stages import Stage
from ...grids.blocks import Block, cellwise, empty_like, map_blocks
from ...terrain.basin import RoutedBasin
from ..land.classes import LandClass, LandUse
from ..land.columns import PRACTICE
from ..loads.coefficients import Coefficients
from .delivery import Connectivity, Delivery
from .factors import length_factor, steepness_factor


@dataclass(frozen=True)
class ErosionFactors:
    """Grids in SI units, NaN where unknown."""

    erosivity: np.ndarray
    erodibility: np.ndarray
    cover: np.ndarray
    topography: np.ndarray | None  # the user's LS; the DEM's fills its gaps
    liu: bool

    def with_rain(self, before: np.ndarray, after: np.ndarray) -> ErosionFactors:
        """R changes as these grids of the rain's own R do, even where the user has given it."""

        def scaled(given: np.ndarray, was: np.ndarray, becomes: np.ndarray) -> np.ndarray:
            return np.where(was > 0, given * becomes / np.maximum(was, 1e-9), given + becomes)

        return replace(self, erosivity=cellwise(scaled, np.float32, self.erosivity, before, after))


@dataclass(frozen=True)
class ChangeableErosion:
    """What a plan needs, to give land another cover."""

    bare: np.ndarray  # t/ha/a that any land would deliver today, if its own C and P were 1
    cover: np.ndarray
    delivery: Delivery


@dataclass(frozen=True)
class Erosion:
    """Grids in t/ha/a; 0 on built land and water, and NaN where a factor is unknown."""

    loss: np.ndarray
    delivered: np.ndarray
    changeable: ChangeableErosion | None


def can_erode(item: LandClass) -> bool:
    """RUSLE does not apply to built land or water."""
    return item.kind not in ("built", "water")


def _step_lengths(routed: RoutedBasin) -> np.ndarray:
    """A cell that drains nowhere is still crossed."""
    side = math.sqrt(routed.basin.cell_area)
    return cellwise(lambda step: np.where(step > 0, step, side), np.float32, routed.routing.step_lengths())


def topographic_factor(
    slope: np.ndarray, cells: np.ndarray, across: np.ndarray, longest: float, liu: bool
) -> np.ndarray:
    """LS from degrees, the cells that drain through each, and a cell's area over its contour width, in metres."""
    sine, above = np.sin(np.radians(slope)), np.maximum(cells - 1, 0).astype(np.float32) * across
    return length_factor(sine, above, across, longest) * steepness_factor(slope, liu)


def slopes_of(routed: RoutedBasin, longest: float, liu: bool) -> tuple[np.ndarray, Connectivity]:
    """LS, on slopes of at most `longest` metres, and the connectivity. No land use, lake or rain changes them."""
    routing = routed.routing
    slope, step, cells = routed.slope(), _step_lengths(routed), routing.flow.accumulate(routing.land)
    connectivity = Connectivity.of(routing.flow, slope, cells, step, routed.basin.cell_area)
    longer_side = max(routing.cell_size)

    def factor(degrees: np.ndarray, count: np.ndarray, metres: np.ndarray) -> np.ndarray:
        # Desmet and Govers' contour width, D (|sin α| + |cos α|), leaves half of a diagonal step.
        across = np.where(metres > 1.0001 * longer_side, metres / 2, metres)
        return topographic_factor(degrees, count, across, longest, liu)

    return cellwise(factor, np.float32, slope, cells, step), connectivity


def _given_or_own(given: np.ndarray, own: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(given), own, given)


@dataclass(frozen=True)
class ErodingTerrain:
    """What erosion takes from the terrain, whatever the land use and the rain."""

    reported: np.ndarray
    topography: np.ndarray  # LS
    delivery: Delivery

    @classmethod
    def of(
        cls,
        routed: RoutedBasin,
        factors: ErosionFactors,
        lakes: np.ndarray,
        coefficients: Coefficients,
        reuse: Reuse,
    ) -> ErodingTerrain:
        """Sediment's paths end at rivers and at the cells `lakes`."""
        stage(Stage.ERODING)
        routing = routed.routing
        topography, connectivity = reuse(
            "slopes", partial(slopes_of, routed, coefficients["slope_length"], factors.liu)
        )
        if factors.topography is not None:
            topography = cellwise(_given_or_own, np.float32, factors.topography, topography)
        water = routing.river_mask()
        water[lakes] = True
        return cls(routed.basin.reported, topography, Delivery(routing.flow, water, connectivity, coefficients))


def erode(terrain: ErodingTerrain, land: LandUse, factors: ErosionFactors, for_plans: bool = False) -> Erosion:
    """A = R K L S C P (Renard et al. 1997)."""
    stage(Stage.ERODING)
    delivered, water = terrain.delivery.ratio(factors.cover), terrain.delivery.is_water
    by_class = [item.values.get(PRACTICE.name, 1) * can_erode(item) for item in land.classes]
    practice = land.lookup(by_class).astype(np.float32)
    loss, bare = empty_like(delivered, np.float32), empty_like(delivered, np.float32) if for_plans else None

    topography, reported = terrain.topography, terrain.reported

    def eroded(block: Block) -> list[np.ndarray]:
        is_land, share = ~water[block], delivered[block]
        kept = practice.take(land.index[block]) * is_land
        uncovered = factors.erosivity[block] * factors.erodibility[block] * topography[block]
        lost = uncovered * factors.cover[block] * kept
        tonnes = np.where(reported[block], np.where(kept == 0, 0, lost), np.nan).astype(np.float32, copy=False)
        return [tonnes, share * tonnes, *([uncovered * share * is_land] if for_plans else [])]

    map_blocks(eroded, loss, delivered, *([] if bare is None else [bare]))
    return Erosion(loss, delivered, None if bare is None else ChangeableErosion(bare, factors.cover, terrain.delivery))

"""A study area, its river segments, and the land that drains to each."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.numbers import Columns
from ..grids.blocks import cellwise, count_by
from .network import Network
from .routing import FlowGrid, next_kept_below, sea_outlets, segments_and_catchments, upstream_of
from .slope import horn_slope


@dataclass(frozen=True)
class Basin:
    """Grids are flat. It holds no flow arrays, so it can outlive them."""

    network: Network
    segment: np.ndarray  # the id that each reported cell drains to; 0 for none
    reported: np.ndarray  # mask of the study area
    segment_cells: np.ndarray  # reported cells in each segment's catchment
    cell_area: float  # m²

    @property
    def kept(self) -> np.ndarray:
        """Mask of the segments that are reported: all of them, or those that a boundary's land drains to."""
        return self.segment_cells > 0

    @cached_property
    def area(self) -> float:
        """Of the study area, in m²."""
        return np.count_nonzero(self.reported) * self.cell_area

    def network_columns(self) -> Columns:
        """The fields that describe each segment, in m and m²."""
        return {
            "down_id": np.ma.masked_equal(next_kept_below(self.network.down_id, self.kept), 0),
            "strahler": self.network.strahler,
            "length_m": self.network.length,
            "area_m2": self.segment_cells * self.cell_area,
        }


@dataclass(frozen=True)
class RoutedBasin:
    """A basin with the flow behind it, for any method that follows water over the land. Grids are flat."""

    basin: Basin
    routing: FlowGrid
    heights: np.ndarray  # metres, by row and column; NaN off the land

    def slope(self) -> np.ndarray:
        """Horn's slope in degrees, on the heights as given."""
        return horn_slope(self.heights, *self.routing.cell_size)

    def cut_heights(self) -> np.ndarray:
        """The flat heights with any culverts and breaches, which the flow passes through. They are not filled."""
        heights, earthworks = self.heights.ravel(), self.routing.earthworks
        if earthworks is None or not earthworks.cut.cells:
            return heights
        return cellwise(_with_cuts, np.float32, heights, earthworks.change)

    def upstream_area(self) -> np.ndarray:
        """m² of land that drain through each cell, itself included."""
        cells = self.routing.flow.accumulate(self.routing.land)
        return cellwise(lambda part: part * self.basin.cell_area, np.float32, cells)

    def shore_of(self, water: np.ndarray) -> np.ndarray:
        """Mask of the cells that drain into nodata within the mask `water`, such as a sea or a lake."""
        return sea_outlets(self.routing, water)


def _with_cuts(heights: np.ndarray, change: np.ndarray) -> np.ndarray:
    return heights + np.minimum(change, 0)


def delineate(
    routing: FlowGrid, heights: np.ndarray, inside: np.ndarray, segment_length: float, outlets: np.ndarray
) -> RoutedBasin:
    """The land of the mask `inside` that lies above the river cells `outlets`, if any, in segments of about so many metres."""
    reported = inside & upstream_of(routing, outlets) if outlets.size else inside
    network, segment = segments_and_catchments(routing, segment_length, outlets)
    segment *= reported
    cell_area = routing.cell_size[0] * routing.cell_size[1]
    basin = Basin(network, segment, reported, count_by(segment, network.count + 1, reported)[1:], cell_area)
    return RoutedBasin(basin, routing, heights)


def inflow_area(routed: RoutedBasin) -> float:
    """m² outside the study area that drain to its rivers."""
    routing, reported = routed.routing, routed.basin.reported
    outside = upstream_of(routing, routing.river[reported[routing.river]]) & routing.land & ~reported
    return np.count_nonzero(outside) * routed.basin.cell_area

"""From a DEM to everything that the methods need to know of the terrain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.errors import InputError
from ..core.journal import stage, warn
from ..core.language import area_text, figure
from ..core.stages import Stage
from ..grids.blocks import crossings, extremes, filled_like, indices, look_up
from .earthworks import Earthworks
from .engine import flow_along, shaped
from .flow import Flow
from .frame import beside, step_lengths
from .mapped import MappedRivers, direct_rivers
from .network import Network, river_parents, segment_parents, split_into_segments
from .pointer_jumping import jump_to_roots
from .river_cells import RiverCells, river_cells
from .shaping import FILLING, Shaping
from .tiles.pieces import with_neighbours
from .tiles.voids import outside_of


@dataclass(frozen=True)
class FlowGrid:
    """Flow over a grid. Masks and grids are flat arrays."""

    flow: Flow
    direction: np.ndarray
    land: np.ndarray
    river: np.ndarray  # sorted cell numbers
    shape: tuple[int, ...]
    cell_size: tuple[float, float]
    earthworks: Earthworks | None = None  # if anything may have been cut, or a map of the fill is wanted

    def river_mask(self) -> np.ndarray:
        """True for each river cell of the flat grid."""
        mask = filled_like(self.land, 0, bool)
        mask[self.river] = True
        return mask

    def step_lengths(self, dtype: type = np.float32) -> np.ndarray:
        """Metres from each cell to the one that it drains to; 0 where it drains nowhere."""
        lengths = look_up(step_lengths(*self.cell_size).astype(dtype), self.direction)
        # A mapped river follows its line, not a direction code.
        down, across = np.subtract(
            np.divmod(self.flow.receiver[self.river], self.shape[1]), np.divmod(self.river, self.shape[1])
        )
        lengths[self.river] = np.hypot(across * self.cell_size[0], down * self.cell_size[1])
        return lengths


def route_by_area(
    dem: np.ndarray,
    cell_size: tuple[float, float],
    stream_area: float,
    announced: bool = True,
    shaping: Shaping = FILLING,
) -> FlowGrid:
    """Rivers begin where `stream_area` m² drain through a cell. Unless `announced`, it is no stage of the run."""
    if announced:
        stage(Stage.FILLING)
    direction, earthworks = shaped(dem, cell_size, shaping)[2:]
    if announced:
        stage(Stage.ACCUMULATING)
    flow = flow_along(direction, dem.shape)
    land = ~np.isnan(dem).ravel()
    return FlowGrid(
        flow, direction, land, rivers_by_area(flow, land, cell_size, stream_area), dem.shape, cell_size, earthworks
    )


def rivers_by_area(flow: Flow, land: np.ndarray, cell_size: tuple[float, float], stream_area: float) -> np.ndarray:
    """The sorted cells through which `stream_area` m² drain. `land` is a mask, or a count of cells at each."""
    upstream = flow.accumulate(land)
    cell_area = cell_size[0] * cell_size[1]
    # The tolerance keeps a threshold of exactly n cells from needing n + 1.
    least = max(1, int(min(np.ceil(stream_area / cell_area - 1e-9), np.iinfo(upstream.dtype).max)))
    river = indices(upstream >= least)
    if not river.size:
        largest = extremes(upstream)[1] * cell_area / 1e6
        raise InputError(
            "[STREAM_AREA] of {area} km² gives no river: the largest basin of the DEM drains {largest} km². "
            "Try {suggestion}.",
            area=figure(stream_area / 1e6),
            largest=figure(largest),
            suggestion=figure(largest / 20, 2),
        )
    if stream_area <= cell_area:
        warn("[STREAM_AREA] is no more than one cell ({area}), so every cell is a river.", area=area_text(cell_area))
    return river


def route_to_mapped_rivers(
    dem: np.ndarray,
    cell_size: tuple[float, float],
    line_of_cell: np.ndarray,
    name: str,
    outlet_points: np.ndarray,
    shaping: Shaping = FILLING,
) -> tuple[FlowGrid, MappedRivers]:
    """The cells where the flat grid `line_of_cell` is not 0 are the rivers, and the land is routed into them.

    Cells with the same positive number lie on one unbroken line, which may leave the DEM and come back.
    `outlet_points` are (column, row); they settle a direction that the DEM leaves in doubt.
    """
    stage(Stage.FILLING)
    land = ~np.isnan(dem).ravel()
    cut, filled, direction = shaped(dem, cell_size, replace(shaping, keeps_changes=False))[:3]
    filled = filled.ravel().reshape(dem.shape)
    natural = flow_along(direction, dem.shape)
    stage(Stage.FITTING_RIVERS)
    upstream = natural.accumulate(land)
    cells = river_cells(line_of_cell, cut, filled, natural, upstream)
    if not cells.cells.size:
        raise InputError(
            "No line of {layer} lies on the DEM's land for three cells or more. Check its CRS, filter and selection.",
            layer=name,
        )
    outlets, terrain_cells = _outlets_on(cells, outlet_points, upstream.reshape(dem.shape))
    rivers = direct_rivers(cells, filled, natural.receiver, outlets, terrain_cells)
    del cut, filled, natural, upstream
    drains = filled_like(land, 0, bool)
    drains[rivers.cells] = True
    # From the uncut heights again, since a depression that a river drains needs no breach.
    direction, earthworks = shaped(dem, cell_size, shaping, drains.reshape(dem.shape))[2:]
    flow = flow_along(direction, dem.shape, np.array([rivers.cells, rivers.receiver]))
    return FlowGrid(flow, direction, land, rivers.cells, dem.shape, cell_size, earthworks), rivers


def _outlets_on(cells: RiverCells, points: np.ndarray, upstream: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For (column, row) points, the nearest of the cells, and the most that the terrain drains that near to the point."""
    nearest, drained = [], []
    for place in points[:, ::-1] - 0.5:
        distance = cells.distance(np.arange(cells.cells.size), place)
        nearest.append(distance.argmin())
        reach = distance.min() + 1.5
        rows, columns = (
            np.arange(max(round(at - reach), 0), min(round(at + reach) + 1, size))
            for at, size in zip(place, upstream.shape)
        )
        drained.append(crossings(upstream, upstream.shape, rows, columns).max() if rows.size and columns.size else 0)
    return np.array(nearest, np.intp), np.array(drained)


def sea_outlets(routing: FlowGrid, within: np.ndarray) -> np.ndarray:
    """Cells where water leaves the land beside open nodata `within` a mask. A ridge along a clipped DEM's edge is not one."""
    sea = outside_of(~routing.land.reshape(routing.shape)) & within.reshape(routing.shape)
    return with_neighbours(beside, sea, bool) & routing.land & routing.flow.ends()


def nearest_river_cells(routing: FlowGrid, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For (column, row) points, the nearest river cell and its distance in metres."""
    rows, columns = np.divmod(routing.river, routing.shape[1])
    cells, distances = [], []
    for column, row in points:
        distance = np.hypot((columns + 0.5 - column) * routing.cell_size[0], (rows + 0.5 - row) * routing.cell_size[1])
        cells.append(routing.river[distance.argmin()])
        distances.append(distance.min())
    return np.array(cells, routing.river.dtype), np.array(distances)


def upstream_of(routing: FlowGrid, outlets: np.ndarray) -> np.ndarray:
    """Mask of the cells whose paths meet `outlets`, given as cell numbers or as a mask."""
    basin = filled_like(routing.land, 0, np.uint8)
    basin[outlets] = 1
    return routing.flow.first_met(basin).view(bool)


def segments_and_catchments(
    routing: FlowGrid, segment_length: float, outlets: np.ndarray
) -> tuple[Network, np.ndarray]:
    """The network above `outlets`, or all of it without any, and the segment that each cell drains to, or 0."""
    stage(Stage.SEGMENTING)
    river = routing.river
    if outlets.size:
        is_outlet = np.isin(river, outlets)
        parent = np.where(is_outlet, np.arange(river.size, dtype=np.int32), river_parents(river, routing.flow.receiver))
        river = river[is_outlet[jump_to_roots(parent)]]
    network = split_into_segments(
        river, routing.flow.receiver, routing.shape[1], routing.cell_size, segment_length, outlets
    )
    segment = filled_like(routing.land, 0, np.int32)
    segment[network.cells] = network.segment_of_cells()
    return network, routing.flow.first_met(segment)


def next_kept_below(down_id: np.ndarray, kept: np.ndarray) -> np.ndarray:
    """`down_id` for a part of the network: the first kept segment downstream, or 0."""
    own = np.arange(down_id.size, dtype=np.int32)
    reached = jump_to_roots(np.where(kept, own, segment_parents(down_id)))
    reached_id = np.append(0, np.where(kept[reached], reached + 1, 0))
    return reached_id[down_id]

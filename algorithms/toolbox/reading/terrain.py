"""The DEM, the rivers and the study area, routed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.blocks import count_by
from ...core.errors import InputError
from ...core.journal import note, stage, warn
from ...core.language import area_text, figure, listing, tr
from ...gis.crs import crs_name
from ...gis.features import POINT, POLYGON, Features
from ...gis.grid import Grid
from ...gis.memory import RiverDemand, require_room
from ...gis.preview import Thumbnail
from ...gis.rasters import Raster
from ...gis.shapes import burn, outside_error
from ...methods.ppi.index import Paths, slope_tenths, trace_paths
from ...readers.dem import read_heights
from ...readers.rivers import RiverLines
from ...terrain import routing as watershed
from ...terrain.basin import Basin
from ...terrain.routing import FlowGrid
from ...terrain.slope import horn_slope
from ..framework.job import Job
from ..groups.paths import COAST, DECAY_LENGTH, LAKES, SLOPE_START, SLOPE_STEP
from ..groups.terrain import (
    BOUNDARY,
    CELL_SIZE,
    DEM,
    OUTLET,
    RIVERS,
    RIVERS_FIELD,
    SEGMENT_LENGTH,
    SNAP_DISTANCE,
    STREAM_AREA,
    Z_UNIT,
)


@dataclass(frozen=True)
class Terrain:
    """What the outputs need of the terrain."""

    grid: Grid
    basin: Basin
    river_names: np.ndarray | None  # by segment
    relief: Thumbnail

    @property
    def area(self) -> float:
        return np.count_nonzero(self.basin.reported) * self.grid.cell_area

    def thumbnail(self, values: np.ndarray) -> Thumbnail:
        return Thumbnail.of(values, self.grid, self.basin.reported)


@dataclass(frozen=True)
class Routed:
    """The large arrays behind a Terrain, apart from it so that they can be let go."""

    dem: Raster
    heights: np.ndarray
    routing: FlowGrid


def open_dem(job: Job, rivers: RiverDemand | None = None) -> tuple[Raster, Grid]:
    dem = job.raster(DEM)
    grid = dem.own_grid(job[CELL_SIZE], true_lengths=True)
    if grid.size == 1:
        raise InputError(
            tr("{layer} gives a single cell. Set a smaller CELL_SIZE, which is in metres.", layer=dem.name)
        )
    require_room(grid, dem.name, rivers)
    note(
        tr(
            "Analysis grid: {columns} × {rows} cells of {width} × {height} m in {crs}.",
            columns=grid.columns,
            rows=grid.rows,
            width=figure(grid.cell_size[0], 4),
            height=figure(grid.cell_size[1], 4),
            crs=crs_name(grid.crs),
        )
    )
    return dem, grid


def read_dem_extent(job: Job) -> tuple[Grid, np.ndarray]:
    """The DEM's grid and its cells with data, for a job that needs no heights."""
    dem, grid = open_dem(job)
    return grid, np.isfinite(dem.quantity(grid, blend=False))


def polygon_mask(layer: Features, grid: Grid, within: np.ndarray) -> np.ndarray:
    mask = burn(((1, shape) for shape in layer.shapes(POLYGON, grid.crs).values()), grid).view(bool) & within
    if not mask.any():
        raise outside_error(layer.name)
    return mask


def read_study_area(job: Job, grid: Grid, land: np.ndarray) -> np.ndarray:
    """The cells of `land` inside the boundary, if there is one."""
    if not job.has(BOUNDARY):
        return land
    boundary = job.features(BOUNDARY)
    study = polygon_mask(boundary, grid, land)
    whole = boundary.dissolved(grid.crs).area() * grid.metres**2
    share = np.count_nonzero(study) * grid.cell_area / whole
    if share < 0.95:
        warn(tr("Only {share}% of {layer} has data and is reported.", share=figure(100 * share), layer=boundary.name))
    return study


def read_terrain(job: Job) -> tuple[Terrain, Routed]:
    length = job[SEGMENT_LENGTH] or SEGMENT_LENGTH.default
    dem, grid = open_dem(job, RiverDemand(job[STREAM_AREA] * 1e6, length, job.outputs.wanted("CATCHMENTS")))
    heights = read_heights(dem, grid, job[Z_UNIT])
    reported = read_study_area(job, grid, ~np.isnan(heights).ravel())
    lines = RiverLines(job.features(RIVERS), job[RIVERS_FIELD], grid) if job.has(RIVERS) else None
    outlet_layer = job.features(OUTLET) if job.has(OUTLET) else None
    outlet_rows, outlet_points = _points_of(outlet_layer, grid)
    if lines is None:
        routing = watershed.route_by_area(heights, grid.cell_size, job[STREAM_AREA] * 1e6)
    else:
        routing, rivers = watershed.route_to_mapped_rivers(
            heights, grid.cell_size, lines.line_of_cell > 0, lines.name, outlet_points
        )
        lines.report(rivers)
    outlets = (
        np.empty(0, np.int32)
        if outlet_layer is None
        else _outlet_cells(job, routing, outlet_layer, outlet_rows, outlet_points)
    )
    if outlets.size:
        reported = reported & watershed.upstream_of(routing, outlets)
    network, segment = watershed.segments_and_catchments(routing, length, outlets)
    if job.has(BOUNDARY):
        _warn_of_inflow(routing, reported, grid)
    segment *= reported
    basin = Basin(network, segment, reported, count_by(segment, network.count + 1, reported)[1:], grid.cell_area)
    if not basin.kept.any():
        raise InputError(
            tr("No land of the study area drains to a river. Lower STREAM_AREA, or check BOUNDARY and OUTLET.")
            if lines is None
            else tr(
                "No land of the study area drains to a line of {layer}. Check it, BOUNDARY and OUTLET.",
                layer=lines.name,
            )
        )
    names = None if lines is None else lines.names_at(network.middle_cells())
    terrain = Terrain(grid, basin, names, Thumbnail.of(heights, grid, reported))
    note(tr("Study area: {area}. River segments: {count}.", area=area_text(terrain.area), count=int(basin.kept.sum())))
    return terrain, Routed(dem, heights, routing)


def _points_of(layer: Features | None, grid: Grid) -> tuple[list[int], np.ndarray]:
    """Each point's row, and its (column, row) on the grid."""
    shapes = {} if layer is None else layer.shapes(POINT, grid.crs)
    points = [(row, vertex) for row, shape in shapes.items() for vertex in shape.vertices()]
    return [row for row, _ in points], np.array([grid.position(point.x(), point.y()) for _, point in points]).reshape(
        -1, 2
    )


def _outlet_cells(job: Job, routing: FlowGrid, layer: Features, rows: list[int], points: np.ndarray) -> np.ndarray:
    cells, distances = watershed.nearest_river_cells(routing, points)
    for row, distance in zip(rows, distances):
        if distance > job[SNAP_DISTANCE]:
            raise InputError(
                tr(
                    "{layer}, {place} is {distance} m from the nearest river. Move it, or raise SNAP_DISTANCE.",
                    layer=layer.name,
                    place=layer.table.place(row),
                    distance=figure(distance),
                )
            )
    note(
        tr(
            "Outlets moved to the nearest river by: {distances} m.",
            distances=listing(f"{distance:.0f}" for distance in distances),
        )
    )
    return cells


def _warn_of_inflow(routing: FlowGrid, reported: np.ndarray, grid: Grid) -> None:
    outside = watershed.upstream_of(routing, routing.river[reported[routing.river]]) & routing.land & ~reported
    if np.count_nonzero(outside) > 0.01 * np.count_nonzero(reported):
        warn(
            tr(
                "{area} outside BOUNDARY drains to its rivers. Sums and loads, upstream ones too, count only the land inside.",
                area=area_text(np.count_nonzero(outside) * grid.cell_area),
            )
        )


def read_paths(job: Job, terrain: Terrain, routed: Routed) -> Paths:
    """Follow each cell to its receiving water."""
    stage(tr("Following flow paths"), 40)
    routing, grid, basin = routed.routing, terrain.grid, terrain.basin
    tenths = slope_tenths(horn_slope(routed.heights, *grid.cell_size), job[SLOPE_START], job[SLOPE_STEP])
    water = routing.river_mask()
    if job.has(LAKES):
        lakes = polygon_mask(job.features(LAKES), grid, np.ones(grid.size, bool))
        water |= lakes | watershed.sea_outlets(routing, lakes)
    if job[COAST]:
        # Nodata outside the footprint is only the collar that warping added.
        shore = watershed.sea_outlets(routing, routed.dem.footprint(grid))
        if not shore.any():
            warn(tr("COAST has no effect: no land of {layer} drains to an area of no data.", layer=routed.dem.name))
        water |= shore
    scored = (
        basin.reported & watershed.upstream_of(routing, water) if job.has(LAKES) or job[COAST] else basin.segment > 0
    )
    return trace_paths(routing, water, scored, tenths, job[DECAY_LENGTH])

"""The DEM, the rivers and the study area: their parameters, and the routed basin that they give."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...blocks import count_by
from ...errors import InputError
from ...journal import note, warn
from ...language import area_text, figure, listing, tr
from ...layers.crs import crs_name
from ...layers.dem import METRES_IN, read_heights
from ...layers.features import POINT, POLYGON, Features
from ...layers.grid import Grid
from ...layers.memory import RiverDemand, require_room
from ...layers.preview import Thumbnail
from ...layers.rasters import Raster
from ...layers.rivers import RiverLines
from ...layers.shapes import burn, outside_error
from ...methods.assessment import Basin
from ...terrain import watershed
from ...terrain.watershed import Routing
from .job import Job
from .parameters import Parameter, field

DEM = Parameter(
    "DEM",
    "raster",
    tr("Elevation (DEM)"),
    tr("Heights in any CRS. Its grid is the analysis grid; one in degrees is warped to UTM."),
)
STREAM_AREA = Parameter(
    "STREAM_AREA",
    "number",
    tr("Area that starts a river (km²)"),
    tr("A smaller area gives more rivers. Not used with mapped rivers."),
    0.5,
    positive=True,
)
SEGMENT_LENGTH = Parameter(
    "SEGMENT_LENGTH",
    "number",
    tr("Segment length (m)"),
    tr("Each stretch between confluences is split into equal pieces close to this length."),
    500.0,
    positive=True,
)
CELL_SIZE = Parameter(
    "CELL_SIZE",
    "number",
    tr("Cell size (m)"),
    tr("Resamples the analysis grid. A larger cell is faster and needs less memory."),
    optional=True,
    advanced=True,
    positive=True,
)
Z_UNIT = Parameter(
    "Z_UNIT",
    "choice",
    tr("Unit of the heights"),
    tr("If not set, the unit that the DEM states, or else metres."),
    optional=True,
    advanced=True,
    choices=tuple(METRES_IN),
)
RIVERS = Parameter(
    "RIVERS",
    "lines",
    tr("Mapped rivers"),
    tr("Your own lines become the river network. The DEM and any outlet give their direction, and gaps are bridged."),
    optional=True,
    advanced=True,
)
RIVERS_FIELD = field(
    "RIVERS_FIELD",
    RIVERS,
    tr("River name field"),
    tr("Carried to the segments. If not set, a field called name, or else the feature id."),
)
BOUNDARY = Parameter(
    "BOUNDARY",
    "polygons",
    tr("Study area"),
    tr("Only land inside is reported. Flow paths that leave it are still followed."),
    optional=True,
    advanced=True,
)
OUTLET = Parameter(
    "OUTLET",
    "points",
    tr("Outlets"),
    tr("Each point moves to the nearest river, and only the land upstream is reported."),
    optional=True,
    advanced=True,
)
SNAP_DISTANCE = Parameter(
    "SNAP_DISTANCE",
    "number",
    tr("Farthest move of an outlet (m)"),
    tr("An outlet farther than this from every river is refused."),
    500.0,
    advanced=True,
    positive=True,
)

SITE_OPTIONS = (RIVERS, RIVERS_FIELD, BOUNDARY, OUTLET, SNAP_DISTANCE, CELL_SIZE, Z_UNIT)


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
    routing: Routing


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


def _outlet_cells(job: Job, routing: Routing, layer: Features, rows: list[int], points: np.ndarray) -> np.ndarray:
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


def _warn_of_inflow(routing: Routing, reported: np.ndarray, grid: Grid) -> None:
    outside = watershed.upstream_of(routing, routing.river[reported[routing.river]]) & routing.land & ~reported
    if np.count_nonzero(outside) > 0.01 * np.count_nonzero(reported):
        warn(
            tr(
                "{area} outside BOUNDARY drains to its rivers. Sums and loads, upstream ones too, count only the land inside.",
                area=area_text(np.count_nonzero(outside) * grid.cell_area),
            )
        )

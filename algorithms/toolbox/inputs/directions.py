"""Flow directions that the user gives, and those that a run writes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.journal import current, note, warn
from ...core.language import area_text, tr
from ...display.styles.directions import compass
from ...gis.grid import Grid
from ...gis.rasters import Raster
from ...readers.terrain.direction_grid import DirectionGrid, cells_under, direction_grid, no_common_land
from ...readers.terrain.directions import CODING_KEY, Directions
from ...terrain.basin import RoutedBasin
from ...terrain.codings import CODINGS, WRITTEN_CODING
from ...terrain.given import encoded, encoded_routing, heights_with_directions, is_fed_from_beyond
from ...terrain.routing import FlowGrid
from ..framework.job import Job
from ..framework.parameters import Output, Parameter
from .depressions import DEPRESSION_OPTIONS, DEPRESSION_OUTPUTS

FLOW_DIRECTIONS, DIRECTION_CODING = DIRECTION_OPTIONS = (
    Parameter(
        "FLOW_DIRECTIONS",
        "raster",
        tr("Flow directions (D8)"),
        tr("A grid such as MERIT Hydro's or HydroSHEDS's, never warped. Water follows it, and its cells are the analysis grid."),
        optional=True,
        advanced=True,
    ),
    Parameter(
        "DIRECTION_CODING",
        "choice",
        tr("Coding of the flow directions"),
        tr("If not set, it is found from the codes, and from which reading runs downhill on the DEM."),
        optional=True,
        advanced=True,
        choices=tuple(CODINGS),
    ),
)  # fmt: skip
DIRECTIONS = Output(
    "DIRECTIONS",
    "raster",
    tr("Flow directions"),
    tr("D8 in ESRI's coding: 1 is east, 2 south-east, and so on to 128. 255 is a mouth or a sink."),
    by_default=False,
    ticked=False,
)
_NOTABLE_SHARE = 0.05


def has_directions(job: Job) -> bool:
    return job.declares(FLOW_DIRECTIONS) and job.has(FLOW_DIRECTIONS)


def open_directions(job: Job, dem: Raster, resampling: Parameter) -> tuple[Raster, DirectionGrid]:
    """`resampling` is the parameter that would otherwise set the cells."""
    layer = job.raster(FLOW_DIRECTIONS)
    current().overridden[resampling.name] = FLOW_DIRECTIONS.name
    for item in (resampling, *DEPRESSION_OPTIONS):
        if job.declares(item) and job.has(item) and job[item] != item.default:
            warn("[{parameter}] has no effect, since [FLOW_DIRECTIONS] is used as it is.", parameter=item.name)
    for output in filter(job.wants, DEPRESSION_OUTPUTS):
        warn("[{parameter}] is not written, since [FLOW_DIRECTIONS] is used as it is.", parameter=output.name)
    note(
        "Water follows {layer}, and no depression is filled or cut. The heights are read onto its cells, and give the slopes.",
        layer=layer.name,
    )
    return layer, direction_grid(cells_under(layer, dem, job.transforms), layer.name)


def directed_heights(heights: np.ndarray, directions: Directions, dem_name: str) -> np.ndarray:
    """The heights of the cells that have a direction too."""
    kept = heights_with_directions(heights, directions.on_grid)
    before, after = (np.count_nonzero(~np.isnan(part)) for part in (heights, kept))
    if not after:
        raise no_common_land(directions.name, dem_name)
    if after < before:
        say = warn if before - after > _NOTABLE_SHARE * before else note
        say(
            tr(
                "{area} of {other} has no direction in {layer}, and is left out like sea.",
                area=area_text((before - after) * directions.cells.grid.cell_area),
                other=dem_name,
                layer=directions.name,
            )
        )
    return kept


def along_directions(routed: RoutedBasin, directions: Directions | None, has_outlets: bool) -> RoutedBasin:
    """The basin with its rivers' true lengths. The user is told of land that the DEM leaves out."""
    if directions is None:
        return routed
    if is_fed_from_beyond(routed.routing, routed.basin.reported):
        say = warn if has_outlets else note
        say(
            tr(
                "By {layer}, land beyond [DEM] drains into the study area. It is not counted; for a whole basin, give a larger DEM.",
                layer=directions.name,
            )
        )
    network = directions.cells.with_true_lengths(routed.basin.network)
    return replace(routed, basin=replace(routed.basin, network=network))


def write_directions(job: Job, grid: Grid, routing: FlowGrid, given: Directions | None) -> None:
    """Directions that were given stay on their own cells."""
    if not job.wants(DIRECTIONS):
        return
    if given is not None:
        grid, codes = given.cells.source, encoded(given.on_source)
    else:
        codes, gaps = encoded_routing(routing)
        if gaps:
            warn(
                "A direction cannot bridge a gap in [RIVERS], so [DIRECTIONS] ends the river at {count} {count|gap|gaps}. To get this run again, give the same [RIVERS] with it.",
                count=gaps,
            )
    job.write_raster(DIRECTIONS, grid, codes, compass(), metadata={CODING_KEY: WRITTEN_CODING})

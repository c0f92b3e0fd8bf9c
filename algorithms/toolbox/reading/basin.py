"""The inputs that `assess` and the planning algorithms share, read and routed once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...core.blocks import count_by
from ...gis.site import Site
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.pollutants import Pollutant, concentrations
from ...methods.ppi.assessment import Watershed, warn_of_unreached
from ...methods.ppi.index import PathRules, trace_paths
from ...methods.runoff.depths import Rain
from ...readers.legend import Legend
from ..framework.job import Job
from ..groups.paths import DECAY_LENGTH, SLOPE_START, SLOPE_STEP
from .land import Cover, Found, read_legend, route_and_cover
from .rain import with_pattern
from .segments import read_scoring
from .terrain import read_shores


@dataclass(frozen=True)
class BasinInputs:
    site: Site
    watershed: Watershed
    legend: Legend
    unreached: float  # m²


def read_basin(job: Job) -> BasinInputs:
    return read_basin_with(job, lambda cover: None)[0]


def read_storm(job: Job, rain: Rain, offered: Concentrations, cover: Cover) -> tuple[Rain, list[Pollutant]]:
    """The rain on the study area, and the pollutants that it carries."""
    rain = with_pattern(job, rain, cover.grid, cover.study)
    land = offered.applied_to(cover.land)
    chosen = offered.pollutants(land.classes, cover.legend.pollutants)
    present = count_by(land.index, len(land.classes) + 1, cover.study & (cover.soil > 0))[1:] > 0
    for pollutant in chosen if rain.pattern is None else ():
        concentrations(pollutant, land.classes, present)
    return rain, chosen


def read_basin_with(job: Job, read_more: Callable[[Cover], Found]) -> tuple[BasinInputs, Found]:
    """`read_more` reads an algorithm's own inputs, before the routing where that can be."""
    scoring = read_scoring(job)
    site, routed, cover, more = route_and_cover(job, read_legend(job), read_more)
    paths = trace_paths(
        routed, read_shores(job, site.grid, routed), PathRules(job[DECAY_LENGTH], job[SLOPE_START], job[SLOPE_STEP])
    )
    del routed
    watershed = Watershed(site.basin, paths, cover.land, cover.soil, scoring)
    return BasinInputs(site, watershed, cover.legend, warn_of_unreached(watershed, site.river_names is not None)), more

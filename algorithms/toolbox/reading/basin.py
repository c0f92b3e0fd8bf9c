"""The inputs that `assess` and the planning algorithms share, read and routed once."""

from __future__ import annotations

from dataclasses import dataclass

from ...gis.site import Site
from ...methods.ppi.assessment import Watershed, warn_of_unreached
from ...methods.ppi.index import PathRules, trace_paths
from ...readers.legend import Legend
from ..framework.job import Job
from ..groups.paths import DECAY_LENGTH, SLOPE_START, SLOPE_STEP
from .land import read_land_and_soil, read_legend
from .segments import read_scoring
from .terrain import read_shores, read_terrain


@dataclass(frozen=True)
class BasinInputs:
    site: Site
    watershed: Watershed
    legend: Legend
    unreached: float  # m²


def read_basin(job: Job) -> BasinInputs:
    scoring, legend = read_scoring(job), read_legend(job)
    site, routed = read_terrain(job)
    paths = trace_paths(
        routed, read_shores(job, site.grid, routed), PathRules(job[DECAY_LENGTH], job[SLOPE_START], job[SLOPE_STEP])
    )
    del routed
    land, soil, legend = read_land_and_soil(job, legend, site)
    watershed = Watershed(site.basin, paths, land, soil, scoring)
    return BasinInputs(site, watershed, legend, warn_of_unreached(watershed, site.river_names is not None))

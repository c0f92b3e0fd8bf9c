"""The inputs that `assess` and the planning algorithms share, read and routed once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.limits import require_room_for_tallies
from ...methods.land.classes import LandUse
from ...methods.ppi.assessment import PotentialPollution, Scoring, score, warn_of_unreached
from ...methods.ppi.index import Paths
from ...readers.legend import Legend
from ..framework.job import Job
from .land import read_land, read_legend, read_soil
from .segments import read_scoring
from .terrain import Terrain, read_paths, read_terrain


@dataclass(frozen=True)
class Study:
    terrain: Terrain
    paths: Paths
    legend: Legend
    land: LandUse
    soil: np.ndarray
    scoring: Scoring
    unreached: float  # m²

    def scored(self, land: LandUse | None = None, scoring: Scoring | None = None) -> PotentialPollution:
        return score(self.terrain.basin, self.paths, land or self.land, self.soil, scoring or self.scoring)


def read_study(job: Job) -> Study:
    scoring, legend = read_scoring(job), read_legend(job)
    terrain, routed = read_terrain(job)
    paths = read_paths(job, terrain, routed)
    del routed
    land = read_land(job, legend, terrain.grid, terrain.basin.reported)
    require_room_for_tallies(terrain.basin.network.count, len(land.classes))
    soil = read_soil(job, terrain.grid, terrain.basin.reported)
    return Study(
        terrain,
        paths,
        legend,
        land,
        soil,
        scoring,
        warn_of_unreached(terrain.basin, paths, land, terrain.river_names is not None),
    )

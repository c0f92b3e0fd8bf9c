"""The inputs that `assess` and the planning algorithms share, read and routed once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...layers.legend import Legend
from ...layers.limits import require_room_for_tallies
from ...methods.assessment import Pollution, Scoring, score, warn_of_unreached
from ...methods.land import LandUse
from ...methods.ppi import Paths
from .job import Job
from .land_inputs import LAND_INPUTS, SOIL_INPUTS, read_land, read_legend, read_soil
from .path_inputs import PATH_OPTIONS, read_paths
from .segment_outputs import RANKING_OPTIONS, WEIGHTS, read_scoring
from .terrain_inputs import (
    DEM,
    SEGMENT_LENGTH,
    SITE_OPTIONS,
    STREAM_AREA,
    Terrain,
    read_terrain,
)

PPI_INPUTS = (DEM, *LAND_INPUTS, *SOIL_INPUTS, STREAM_AREA)
PPI_OPTIONS = (*SITE_OPTIONS, *PATH_OPTIONS, *WEIGHTS)
STUDY_INPUTS = (*PPI_INPUTS, SEGMENT_LENGTH)
STUDY_OPTIONS = (*PPI_OPTIONS, *RANKING_OPTIONS)


@dataclass(frozen=True)
class Study:
    terrain: Terrain
    paths: Paths
    legend: Legend
    land: LandUse
    soil: np.ndarray
    scoring: Scoring
    unreached: float  # m²

    def scored(self, land: LandUse | None = None, scoring: Scoring | None = None) -> Pollution:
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

"""What `assess` and the planning algorithms all take."""

from __future__ import annotations

from .land import LAND_INPUTS, SOIL_INPUTS
from .paths import PATH_OPTIONS
from .segments import RANKING_OPTIONS, WEIGHTS
from .terrain import DEM, SEGMENT_LENGTH, SITE_OPTIONS, STREAM_AREA

PPI_INPUTS = (DEM, *LAND_INPUTS, *SOIL_INPUTS, STREAM_AREA)
PPI_OPTIONS = (*SITE_OPTIONS, *PATH_OPTIONS, *WEIGHTS)
BASIN_INPUTS = (*PPI_INPUTS, SEGMENT_LENGTH)
BASIN_OPTIONS = (*PPI_OPTIONS, *RANKING_OPTIONS)

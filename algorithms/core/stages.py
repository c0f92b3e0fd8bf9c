"""The steps that a run announces, in order."""

from __future__ import annotations

from enum import Enum

from .language import tr


class Stage(Enum):
    """Each has its text, and where the progress bar stands as it begins."""

    READING = tr("Reading the inputs"), 0
    FINDING_BASIN = tr("Finding the basin on coarse heights"), 2
    FETCHING_HEIGHTS = tr("Downloading the heights"), 15
    FETCHING_COVER = tr("Downloading the land cover"), 40
    FETCHING_SOIL = tr("Downloading the soil, which can take minutes"), 55
    FETCHING_WEATHER = tr("Downloading the weather"), 72
    SAVING = tr("Saving the data"), 85
    READING_LAND = tr("Reading land use and soil"), 3
    PRINTING = tr("Printing the maps"), 4
    PRINTING_ATLAS = tr("Printing the atlas"), 6
    FILLING = tr("Filling depressions and finding flow directions"), 8
    SHAPING = tr("Shaping the terrain"), 10
    CUTTING = tr("Cutting the zoning into cells"), 10
    FITTING_RIVERS = tr("Fitting the mapped rivers to the terrain"), 18
    ACCUMULATING = tr("Accumulating flow"), 25
    SEGMENTING = tr("Splitting the rivers into segments"), 35
    TRACING = tr("Following flow paths"), 40
    FITTING_FLOW = tr("Fitting the daily balance to the flows"), 42
    ERODING = tr("Computing erosion and its delivery"), 52
    SCORING = tr("Scoring potential pollution"), 55
    RUNOFF = tr("Computing runoff and loads"), 65
    CARRYING = tr("Carrying the loads down the rivers"), 68
    TIMING = tr("Spreading the loads over the days"), 72
    FITTING = tr("Fitting the factors"), 30
    WEIGHING = tr("Weighing the strips"), 68
    DRAWING = tr("Drawing weights and scores"), 68
    LISTING = tr("Listing what can be built"), 69
    OPTIMISING = tr("Choosing the cheapest plan"), 72
    EVALUATING = tr("Evaluating the practices"), 77
    WRITING_RASTERS = tr("Writing rasters"), 70
    WRITING_TABLES = tr("Writing segments and tables"), 80
    OUTLINING = tr("Outlining the catchments"), 85
    REPORTING = tr("Writing the report"), 93

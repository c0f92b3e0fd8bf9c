from __future__ import annotations

from typing import Any

import numpy as np

from ...core.language import tr
from ...core.limits import require_room_for_tallies
from ...display.styles.vectors import ranked_segments
from ...gis.writing.vector_files import Rows
from ...methods.land.classes import LandUse
from ...methods.ppi.segments import leading_sources, rank_tally, tally
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, advanced
from ..inputs.land import LAND_INPUTS, LANDUSE, read_land, read_legend
from ..inputs.segments import (
    CATCHMENT_SHAPES,
    CLASS_TOP,
    KEY_COUNT,
    KEY_THRESHOLD,
    MAX_R_PPI,
    PPI_RASTER,
    RANKING_OPTIONS,
    SEGMENT_LINES,
    ranking_headlines,
    read_scored,
)
from ..inputs.study import STUDY

OUTPUT = Output(
    "OUTPUT",
    "lines",
    tr("Ranked segments"),
    tr("The segments with R-PPI, share, class, rank and whether each is key."),
    optional=False,
)


class RPpi(Algorithm):
    key = "rppi"
    title = tr("Rank segments (R-PPI)")
    section = "pollution"
    summary = (
        tr(
            "Gives each segment the mean PPI of its catchment (R-PPI), its share, class and rank, and marks the key segments."
        ),
        tr("With land use, it also names each segment's most intense source and its largest contributor."),
    )
    inputs = (
        STUDY,
        PPI_RASTER,
        SEGMENT_LINES,
        CATCHMENT_SHAPES,
        *RANKING_OPTIONS,
        *advanced(LANDUSE.but(optional=True), *LAND_INPUTS[1:]),
    )
    results = (OUTPUT,)
    headlines = (KEY_COUNT, MAX_R_PPI)

    def compute(self, job: Job) -> dict[Headline, Any]:
        scored = read_scored(job)
        if job.has(LANDUSE):
            land = read_land(job, read_legend(job), scored.grid, np.isfinite(scored.ppi))
        else:
            land = LandUse(np.zeros(scored.grid.size, np.uint8), [])
        require_room_for_tallies(scored.ids.size, len(land.classes))
        sums = tally(scored.ppi, scored.row_of_cell, scored.ids.size, land)
        ranking = rank_tally(sums, job[CLASS_TOP], job[KEY_THRESHOLD])
        columns = ranking.columns()
        if job.has(LANDUSE):
            columns |= leading_sources(sums, land)
        job.write_rows(OUTPUT, Rows.added_to(scored.segments, columns), ranked_segments(ranking.breaks))
        return ranking_headlines(ranking)

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import tr
from ...core.limits import require_room_for_tallies
from ...display.styles.rasters import ppi_ramp
from ...gis.writing.vector_files import Rows
from ...methods.ppi.index import Weights
from ...methods.ppi.segments import key_areas, source_table, tally
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline
from ..inputs.land import LAND_INPUTS, read_land, read_legend
from ..inputs.segments import (
    CATCHMENT_SHAPES,
    CHOOSE,
    KEY_AREAS,
    PPI_RASTER,
    SEGMENT_IDS,
    SEGMENT_LINES,
    SOURCES,
    chosen_segments,
    read_scored,
)
from ..inputs.study import STUDY

KEY_SOURCE_COUNT = Headline("KEY_SOURCE_COUNT", tr("Number of key sources"))


class KeySources(Algorithm):
    key = "keysources"
    title = tr("Key areas and sources")
    section = "pollution"
    summary = (
        tr("Shows which land uses give the key segments, or any that you choose, their potential pollution."),
        tr(
            "A key source has more PPI per m² than the whole basin and is not natural cover. To work on a selection, tick Selected features only and choose all."
        ),
    )
    inputs = (STUDY, PPI_RASTER, SEGMENT_LINES, CATCHMENT_SHAPES, *LAND_INPUTS, CHOOSE, SEGMENT_IDS)
    results = (KEY_AREAS, SOURCES)
    headlines = (KEY_SOURCE_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        scored = read_scored(job)
        table = scored.segments.table
        if table.find("is_key") is None and job[CHOOSE] == "key" and not job.has(SEGMENT_IDS):
            raise InputError(
                "{layer} has no is_key field. Rank it with nonpoint:rppi first, or name [SEGMENT_IDS].",
                layer=table.name,
            )
        chosen = chosen_segments(job, scored.ids, table.numbers(table.find("is_key")) == 1)
        if chosen.any():
            note("Segments worked on: {count}.", count=int(chosen.sum()))
        else:
            warn("No segment stands out as key.")
        land = read_land(job, read_legend(job), scored.grid, np.isfinite(scored.ppi))
        require_room_for_tallies(scored.ids.size, len(land.classes))
        sources = source_table(
            tally(scored.ppi, scored.row_of_cell, scored.ids.size, land), chosen, land, scored.grid.cell_area
        )
        job.write_raster(
            KEY_AREAS, scored.grid, lambda: key_areas(scored.ppi, scored.row_of_cell, chosen), ppi_ramp(Weights())
        )
        job.write_rows(SOURCES, Rows(sources))
        return {KEY_SOURCE_COUNT: sources["key_source"].sum()}

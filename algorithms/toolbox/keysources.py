from __future__ import annotations

from typing import Any

import numpy as np

from ..display.raster_styles import ppi_ramp
from ..errors import InputError
from ..journal import note, warn
from ..language import tr
from ..layers.limits import require_room_for_tallies
from ..layers.write_vector import Rows
from ..methods.ppi import Weights
from ..methods.segments import key_areas, source_table, tally
from .shared.algorithm import Algorithm
from .shared.job import Job
from .shared.land_inputs import LAND_INPUTS, read_land, read_legend
from .shared.parameters import Headline
from .shared.scored_inputs import CATCHMENT_SHAPES, PPI_RASTER, SEGMENT_LINES, read_scored
from .shared.segment_outputs import CHOOSE, KEY_AREAS, SEGMENT_IDS, SOURCES, chosen_segments

KEY_SOURCE_COUNT = Headline("KEY_SOURCE_COUNT", tr("Number of key sources"))


class KeySources(Algorithm):
    title = tr("Key areas and sources")
    section = "pollution"
    summary = (
        tr("Shows which land uses give the key segments, or any that you choose, their potential pollution."),
        tr(
            "A key source has more PPI per m² than the whole basin and is not natural cover. To work on a selection, tick Selected features only and choose all."
        ),
    )
    inputs = (PPI_RASTER, SEGMENT_LINES, CATCHMENT_SHAPES, *LAND_INPUTS, CHOOSE, SEGMENT_IDS)
    results = (KEY_AREAS, SOURCES)
    headlines = (KEY_SOURCE_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        scored = read_scored(job)
        table = scored.segments.table
        if table.find("is_key") is None and job[CHOOSE] == "key" and not job.has(SEGMENT_IDS):
            raise InputError(
                tr(
                    "{layer} has no is_key field. Rank it with nonpoint:rppi first, or name SEGMENT_IDS.",
                    layer=table.name,
                )
            )
        chosen = chosen_segments(job, scored.ids, table.numbers(table.find("is_key")) == 1)
        if chosen.any():
            note(tr("Segments worked on: {count}.", count=int(chosen.sum())))
        else:
            warn(tr("No segment stands out as key."))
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

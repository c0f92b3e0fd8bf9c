"""The reaches of `capacity`, taken from a study."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, tr
from ...gis.writing.vector_files import Rows
from ...grids.blocks import look_up
from ...methods.loads.monitoring import QUALITY_CLASSES
from ...methods.loads.pollutants import pollutant_named
from ...models import rivers
from ...models.urban.study_reaches import StudyReaches, study_reaches
from ..framework.job import Job
from ..inputs.rivers import read_river_inputs, river_pollutants


def read_study_reaches(
    job: Job, pollutant: str | None, target: float | None, quality_class: str | None
) -> tuple[Rows, StudyReaches, str]:
    """The sub-basins with their names, their loads, and the pollutant's label. Without a target, the study's limit holds."""
    asked = pollutant_named(pollutant, river_pollutants(job), "POLLUTANT") if pollutant else None
    site, inputs = read_river_inputs(job)
    item, standard = asked or inputs.standard.most_telling(inputs.pollutants), inputs.standard
    if quality_class is not None and item.key in standard.classes:
        target = standard.classes[item.key][QUALITY_CLASSES.index(quality_class)]
    if (limit := target or standard.limits.get(item.key)) is None:
        raise InputError("{pollutant} has no limit. Give one in [TARGET].", pollutant=item.label)
    note(
        "The reaches are the study's sub-basins, at their mean flow and with a limit of {limit} mg/L of {pollutant}. For a low design flow, use Control sections.",
        limit=figure(limit),
        pollutant=item.label,
    )
    today = rivers.run(inputs)
    outlets = today.sub_basins.outlets
    numbers = np.arange(1, outlets.size + 1)
    columns = {
        "reach": np.array([tr("Sub-basin {id}", id=number) for number in numbers], object),
        "sub_id": numbers,
        "flow_m3s": today.loads.flow[outlets] / today.loads.ledger.period.seconds,
        "limit_mgl": np.full(outlets.size, limit),
    }
    shapes = site.polygons(look_up(today.sub_basins.of_place, site.basin.segment), columns, "sub_id")
    return shapes, study_reaches(today, list(inputs.pollutants).index(item), limit), item.label

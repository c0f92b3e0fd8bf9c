from __future__ import annotations

from typing import Any

import numpy as np

from ...core.journal import stage
from ...core.language import tr
from ...core.stages import Stage
from ...methods.runoff.depths import runoff_from
from ...readers.results import read_result
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Parameter
from ..inputs.rain import (
    BY_DAY,
    BY_YEAR,
    PERIOD,
    RAIN_INPUTS,
    RUNOFF,
    RUNOFF_M3,
    read_gauge,
    with_pattern,
    write_runoff,
)
from ..inputs.study import STUDY

CURVE_NUMBER = Parameter(
    "CURVE_NUMBER", "raster", tr("Curve number"), tr("Values from 1 to 100, for average soil moisture.")
)
OUTPUT = RUNOFF.but(name="OUTPUT", optional=False)
RUNOFF_MM = Headline("RUNOFF_MM", tr("Mean runoff (mm)"))
RAIN_MM = Headline("RAIN_MM", tr("Rain at the gauge (mm)"))


class Runoff(Algorithm):
    key = "runoff"
    title = tr("SCS runoff")
    section = "runoff"
    summary = (
        tr("Maps the depth of runoff from one storm, or from the mean year of a daily rain series."),
        tr("A year is the sum of its days, each with the soil moisture that the five days before it leave."),
    )
    inputs = (STUDY, CURVE_NUMBER, *RAIN_INPUTS)
    results = (OUTPUT, BY_YEAR, BY_DAY)
    headlines = (PERIOD, RAIN_MM, RUNOFF_MM, RUNOFF_M3)

    def compute(self, job: Job) -> dict[Headline, Any]:
        rain = read_gauge(job)
        grid, numbers = read_result(job.raster(CURVE_NUMBER), 1, 100)
        rain = with_pattern(job, rain, grid, np.isfinite(numbers))
        stage(Stage.RUNOFF)
        runoff = runoff_from(numbers, rain)
        write_runoff(job, OUTPUT, grid, runoff)
        return {
            PERIOD: runoff.period,
            RAIN_MM: rain.record.mean_rain if rain.record else rain.depth if rain.pattern is None else None,
            RUNOFF_MM: np.nanmean(runoff.depth, dtype=np.float64),
            RUNOFF_M3: np.nansum(runoff.depth, dtype=np.float64) * grid.cell_area / 1000,
        }

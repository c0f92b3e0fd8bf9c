from __future__ import annotations

from typing import Any

import numpy as np

from ...core.language import tr
from ...display.styles.rasters import curve_number_ramp
from ...methods.land.classes import curve_numbers
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline
from ..inputs.land import GRID_DEM, LAND_INPUTS, SOIL_INPUTS, read_land_without_routing, read_legend, read_soil
from ..inputs.rain import CURVE_NUMBER
from ..inputs.study import STUDY
from ..inputs.terrain import BOUNDARY, CELL_SIZE

OUTPUT = CURVE_NUMBER.but(name="OUTPUT", optional=False)
MEAN_CN = Headline("MEAN_CN", tr("Mean curve number"))


class CurveNumber(Algorithm):
    key = "curvenumber"
    title = tr("Curve number")
    section = "runoff"
    summary = (
        tr("Maps SCS curve numbers from land use and soil groups."),
        tr(
            "The built-in values are those of USDA TR-55, in fair condition where there is a choice. Open water has 100."
        ),
    )
    inputs = (STUDY, *LAND_INPUTS, *SOIL_INPUTS, GRID_DEM, BOUNDARY, CELL_SIZE)
    results = (OUTPUT,)
    headlines = (MEAN_CN,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        grid, study_area, land = read_land_without_routing(job, read_legend(job))
        numbers = curve_numbers(land, read_soil(job, grid, study_area), study_area)
        job.write_raster(OUTPUT, grid, numbers, curve_number_ramp())
        return {MEAN_CN: np.nanmean(numbers, dtype=np.float64)}

from __future__ import annotations

from typing import Any

from ...core.journal import stage
from ...core.language import tr
from ...core.stages import Stage
from ...display.styles.rasters import indicator_ramp, ppi_ramp
from ...grids.blocks import where_known
from ...methods.ppi.index import lci_grid
from ...methods.ppi.scoring import score_with_roi
from ...methods.ppi.segments import basin_mean
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output
from ..inputs.assessment import PPI_INPUTS, PPI_OPTIONS, read_basin
from ..inputs.segments import MEAN_PPI, PPI, UNRANKED, UNREACHED_KM2, write_unranked
from ..inputs.study import STUDY

LCI = Output(
    "LCI",
    "raster",
    tr("Land cover indicator (LCI)"),
    tr("The land use's score divided by 10."),
    by_default=False,
    ticked=False,
)
ROI = Output(
    "ROI",
    "raster",
    tr("Runoff indicator (ROI)"),
    tr("The mean runoff coefficient on the way to the water, corrected for slope."),
    by_default=False,
    ticked=False,
)
DI = Output(
    "DI",
    "raster",
    tr("Distance indicator (DI)"),
    tr("1 on the river, falling with the flow distance."),
    by_default=False,
    ticked=False,
)


class Ppi(Algorithm):
    key = "ppi"
    title = tr("Potential pollution index (PPI)")
    section = "pollution"
    summary = (
        tr(
            "Scores each cell by its land cover, by how readily its runoff reaches a river, and by how near that river is."
        ),
        tr("The index is never rescaled, so runs and scenarios compare. Land that reaches no water has no PPI."),
    )
    inputs = (STUDY, *PPI_INPUTS, *PPI_OPTIONS)
    results = (PPI, UNRANKED, LCI, ROI, DI)
    headlines = (MEAN_PPI, UNREACHED_KM2)

    def compute(self, job: Job) -> dict[Headline, Any]:
        inputs = read_basin(job)
        pollution, roi = score_with_roi(inputs.watershed)
        grid, ppi = inputs.site.grid, pollution.ppi
        stage(Stage.WRITING_RASTERS)
        job.write_raster(PPI, grid, ppi, ppi_ramp(pollution.weights))
        write_unranked(job, inputs.site, ppi)
        job.write_raster(LCI, grid, lambda: lci_grid(pollution.land, ppi), indicator_ramp())
        job.write_raster(ROI, grid, roi, indicator_ramp())
        job.write_raster(DI, grid, lambda: where_known(inputs.watershed.paths.di, ppi), indicator_ramp())
        return {MEAN_PPI: basin_mean(pollution.sums), UNREACHED_KM2: inputs.unreached / 1e6}

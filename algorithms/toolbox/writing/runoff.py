"""Runoff as a raster, by year and by day."""

from __future__ import annotations

from ...core.journal import warn
from ...core.language import tr
from ...display.fields import PERIODS
from ...display.styles import palette
from ...display.styles.rasters import from_zero
from ...gis.grid import Grid
from ...gis.writing.vector_files import Rows
from ...methods.runoff.depths import Runoff
from ..framework.job import Job
from ..framework.parameters import Output
from ..groups.rain import BY_DAY, BY_YEAR, PERIOD_TAG, RAIN_TAG


def write_runoff(job: Job, output: Output, grid: Grid, runoff: Runoff) -> None:
    tags = {PERIOD_TAG: runoff.period} | (
        {RAIN_TAG: repr(runoff.effective_rain)} if isinstance(runoff.effective_rain, float) else {}
    )
    title = tr("Runoff (mm), {period}", period=PERIODS[runoff.period])
    job.write_raster(output, grid, runoff.depth, from_zero(runoff.depth, palette.WATER, "mm"), title, tags)
    for table, columns in ((BY_YEAR, runoff.by_year), (BY_DAY, runoff.by_day)):
        if columns is not None:
            job.write_rows(table, Rows(columns))
        elif job.wants(table):
            warn(tr("{output} needs a RAIN_SERIES and is not written.", output=table.name))

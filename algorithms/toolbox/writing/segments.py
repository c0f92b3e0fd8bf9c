"""Segments, catchments and unranked land."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.journal import stage
from ...core.language import tr
from ...core.stages import Stage
from ...display.styles import palette
from ...display.styles.rasters import categories
from ...display.styles.vectors import outline
from ...gis.site import Site
from ...methods.ppi.segments import Ranking
from ..framework.job import Job
from ..framework.parameters import Headline, Output
from ..groups.segments import CATCHMENTS, KEY_COUNT, MAX_R_PPI, UNRANKED


def ranking_headlines(ranking: Ranking) -> dict[Headline, float]:
    return {KEY_COUNT: ranking.is_key.sum(), MAX_R_PPI: np.nanmax(ranking.r_ppi)}


def write_unranked(job: Job, site: Site, ppi: np.ndarray) -> None:
    style = categories({1: (tr("No PPI"), palette.UNRANKED)})
    job.write_raster(UNRANKED, site.grid, lambda: site.basin.reported & np.isnan(ppi), style)


def write_catchments(job: Job, site: Site, columns: Mapping[str, np.ndarray], output: Output = CATCHMENTS) -> None:
    if job.wants(output):
        stage(Stage.OUTLINING)
        job.write_rows(output, site.catchments(columns), outline)

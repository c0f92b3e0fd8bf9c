from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.language import tr
from ...grids.blocks import known_sum
from ...methods.rivers.places import critical_areas
from ...methods.rivers.tables import segment_columns
from ...models import rivers
from ...reports.river_findings import river_findings
from ...reports.rivers import river_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline
from ..inputs import pollutants, segments
from ..inputs.assessment import DEFAULT_PATH_RULES
from ..inputs.daily import DAILY, FLOW_FIT, WATER_MODEL
from ..inputs.landmarks import with_zones
from ..inputs.pollutants import total_headlines
from ..inputs.rivers import RIVER_INPUTS, read_river_inputs
from ..inputs.study import SAVE_STUDY, STUDY
from ..inputs.tiling import TILING_OPTIONS
from .river_outputs import RIVER_OUTPUTS, write_budget, write_river_rasters, write_river_tables, write_zones

WATER_M3 = Headline("WATER_M3", tr("Water (m³)"))
SOIL_LOSS_T = Headline("SOIL_LOSS_T", tr("Soil loss (t)"))


class AnnualRiverLoads(Algorithm):
    key = "riverloads"
    title = tr("River loads")
    section = "start"
    summary = (
        tr("Estimates the water, sediment, TN, TP, NH3-N and COD that each river segment carries in a mean year."),
        tr(
            "It adds up storm runoff, baseflow, erosion, livestock, households and outfalls, takes off what rivers and lakes keep, and gives the cut that meets a standard."
        ),
        tr(
            "A DEM, land use, soil, rain and a mean temperature are enough. Without factors the result is not calibrated. The report lists every coefficient with its source."
        ),
    )
    inputs = (STUDY, *RIVER_INPUTS, *TILING_OPTIONS)
    results = (segments.REPORT, *RIVER_OUTPUTS, SAVE_STUDY)
    headlines = (segments.SEGMENT_COUNT, segments.AREA_KM2, WATER_M3, SOIL_LOSS_T, *pollutants.LOAD_HEADLINES.values())

    def compute(self, job: Job) -> dict[Headline, Any]:
        site, inputs = read_river_inputs(job)
        result = rivers.run(replace(inputs, ppi_rules=DEFAULT_PATH_RULES) if job.wants(segments.REPORT) else inputs)
        # The flow arrays are a third of the memory, and writing needs none of them.
        del inputs
        columns = site.network_columns() | segment_columns(result.loads, result.standard)
        if result.factors is not None:
            columns["calibrated"] = np.ones(site.basin.network.count, int)
        if job[WATER_MODEL] == DAILY:
            columns["daily_fit"] = np.full(site.basin.network.count, int(job.has(FLOW_FIT)))
        if "tn" in result.losses:
            columns["tn_applied"] = np.ones(site.basin.network.count, int)
        told = result.standard if job.uses_chinese_standards else result.standard.only_own()
        with job.outputs.rasters_meanwhile(site.grid):
            write_river_rasters(job, site, result)
            write_river_tables(job, site, result, columns, told)
            zones = write_zones(job, site, result)
            budget = write_budget(job, site, result)
            reaching = result.mouth_grid(0, site.basin.segment)
            critical = critical_areas(reaching)
            findings = river_findings(result, told, site, columns, critical)
            job.report(
                segments.REPORT,
                findings,
                lambda: river_report(result, told, with_zones(job, site), columns, reaching, critical, zones, budget),
            )
        total = result.loads.total
        return {
            segments.SEGMENT_COUNT: site.basin.kept.sum(),
            segments.AREA_KM2: site.basin.area / 1e6,
            WATER_M3: total.water_m3,
            SOIL_LOSS_T: known_sum(result.soil_loss) * site.basin.cell_area / 1e4,
            **total_headlines(dict(zip(result.emissions.pollutants, total.kg.tolist()))),
        }

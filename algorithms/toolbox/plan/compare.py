from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.text import header_key
from ...display.fields import Aliases
from ...display.styles.rasters import change_ramp
from ...display.styles.vectors import r_ppi_change
from ...gis.writing.vector_files import Rows
from ...methods.land.classes import LandUse
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.pollutants import Pollutant, pollutant_named
from ...methods.runoff.depths import Rain
from ...models import assessment
from ...models.assessment.comparison import compare_plans
from ...reports.ppi_plans import comparison_findings, comparison_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced
from ..inputs import pollutants, segments
from ..inputs import rain as rains
from ..inputs.assessment import BASIN_INPUTS, BASIN_OPTIONS, read_basin_with, read_storm
from ..inputs.land import LandAndSoil
from ..inputs.land_scenarios import (
    PLAN_FIELD,
    SCENARIO_CLASS,
    SCENARIO_LANDUSE,
    SCENARIO_LANDUSE_FIELD,
    SCENARIO_OVERLAY,
    SCENARIO_OVERLAY_FIELD,
    read_land_scenarios,
)
from ..inputs.pollutants import read_concentrations
from ..inputs.rain import read_gauge
from ..inputs.segments import write_unranked
from ..inputs.study import STUDY

RANK_BY = Parameter(
    "RANK_BY",
    "text",
    tr("Rank the plans by"),
    tr("ppi, or a pollutant such as TP."),
    "ppi",
    picker="pollutant",
)

SEGMENTS = segments.SEGMENTS.but(
    label=tr("Change by segment"), help=tr("R-PPI and class before and after, and the change in runoff and loads.")
)
PPI_CHANGE = Output("PPI_CHANGE", "raster", tr("Change in PPI"), tr("The scenario minus the baseline."))
SUMMARY = Output("SUMMARY", "table", tr("Plans"), tr("One row a plan, the best first."))
BEST_PLAN = Headline("BEST_PLAN", tr("Best plan"), is_text=True)
_FIGURES = {
    "d_ppi_sum": Headline("D_PPI_SUM", tr("Change in PPI sum")),
    "d_ppi_pct": Headline("D_PPI_PCT", tr("Change in PPI sum (%)")),
    "d_run_m3": Headline("D_RUNOFF_M3", tr("Change in runoff (m³)")),
}


class Compare(Algorithm):
    key = "compare"
    title = tr("Compare a plan with the baseline")
    section = "plan"
    summary = (
        tr("Shows what a change of land use does to PPI, and to storm runoff and its loads, segment by segment."),
        tr(
            "Terrain, segments, class breaks and the R-PPI threshold are the baseline's. Several plans in one layer are ranked in one table."
        ),
    )
    inputs = (STUDY,
        *BASIN_INPUTS, SCENARIO_OVERLAY, SCENARIO_OVERLAY_FIELD, SCENARIO_CLASS, PLAN_FIELD, RANK_BY, SCENARIO_LANDUSE, SCENARIO_LANDUSE_FIELD,
        *rains.STORM_FIRST, *advanced(*pollutants.POLLUTANT_INPUTS), *BASIN_OPTIONS,
    )  # fmt: skip
    results = (SEGMENTS, PPI_CHANGE, segments.UNRANKED, SUMMARY, segments.REPORT)
    headlines = (BEST_PLAN, *_FIGURES.values())

    def compute(self, job: Job) -> dict[Headline, Any]:
        if not job.has(SCENARIO_LANDUSE) and not job.has(SCENARIO_OVERLAY):
            raise InputError("There is no scenario. Give [SCENARIO_OVERLAY] or [SCENARIO_LANDUSE].")
        gauge, offered = read_gauge(job), read_concentrations(job)

        read, compared = read_basin_with(job, partial(_read_compared, job, gauge, offered))
        site = read.site
        baseline = assessment.Inputs(read.watershed, compared.rain, offered, compared.pollutants)
        result = compare_plans(baseline, compared.scenarios, compared.ranked_by)

        lines, change = site.lines(result.segment_columns()), result.ppi_change()
        aliases = Aliases(result.period, result.pollutants)
        job.write_rows(SEGMENTS, lines, r_ppi_change(lines.columns["d_r_ppi"]), aliases)
        job.write_raster(PPI_CHANGE, site.grid, change, change_ramp(change))
        write_unranked(job, site, change)
        job.outputs.focus = site.around(np.nan_to_num(change) != 0)
        job.write_rows(SUMMARY, Rows(result.plans), aliases=aliases)
        job.report(
            segments.REPORT,
            comparison_findings(result, site),
            lambda: comparison_report(result, site, job.outputs.focus),
        )
        return {
            BEST_PLAN: result.plans["plan"][0],
            **{headline: result.plans[key][0] for key, headline in _FIGURES.items()},
        }


@dataclass(frozen=True)
class _Compared:
    rain: Rain
    pollutants: list[Pollutant]
    ranked_by: Pollutant | None  # or else by PPI
    scenarios: Iterator[tuple[str, LandUse]]


def _read_compared(job: Job, gauge: Rain, offered: Concentrations, mapped: LandAndSoil) -> _Compared:
    rain, carried = read_storm(job, gauge, offered, mapped)
    ranked_by = None if header_key(job[RANK_BY]) == "ppi" else pollutant_named(job[RANK_BY], carried, RANK_BY.name)
    return _Compared(rain, carried, ranked_by, read_land_scenarios(job, mapped))

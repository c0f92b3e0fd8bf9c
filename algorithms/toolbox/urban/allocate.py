from __future__ import annotations

from typing import Any

from ...core.language import tr
from ...display.reports.allocation import ALLOCATION_LIMITS, allocation_report
from ...display.styles.plans import cut_or_allowance
from ...gis.writing.vector_files import Rows
from ...methods.urban.allocation import allocate_cuts, share_removed
from ...methods.urban.washoff import HOURS_A_YEAR
from ...readers.urban.reaches import read_balance, read_washed_cells, warn_of_other_window
from ...readers.urban.zone_values import ZONE_COLUMNS, read_measures
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..groups.segments import REPORT

CELLS = Parameter("CELLS", "polygons", tr("Wash-off cells"), tr("From the wash-off algorithm, with a reach for each."))
REACHES = Parameter("REACHES", "table", tr("Reach capacity"), tr("From the capacity algorithm."))
RAIN_DAYS = Parameter(
    "RAIN_DAYS",
    "number",
    tr("Rain days a year"),
    tr("The allowance is spread over these. The wash-off algorithm reports it."),
    45.0,
    positive=True,
    highest=HOURS_A_YEAR,
)
MEASURES = Parameter(
    "MEASURES",
    "table",
    tr("Measures by zone"),
    tr(
        "The percentages that sweeping and more green cover remove, in zone, sweep_pct and green_pct. Write yes for Yizheng's figures."
    ),
    optional=True,
)
OUTPUT = Output(
    "OUTPUT",
    "layer",
    tr("Daily allowance by cell"),
    tr("Each cell's allowance or cut on a rain day, as pollutant and as sediment."),
)
BY_ZONE = Output("BY_ZONE", "table", tr("Allocation by reach and zone"), tr("Sums for each reach and zone."))
BY_REACH = Output(
    "BY_REACH",
    "table",
    tr("Attainment by reach"),
    tr("Whether the measures meet each reach's quota, by what margin, and the river's remaining excess."),
)
UNMET_COUNT = Headline("UNMET_COUNT", tr("Reaches that miss their quota"))


class Allocate(Algorithm):
    key = "allocate"
    title = tr("Allocate cuts to city blocks")
    section = "urban"
    summary = (
        tr(
            "Shares each reach's allowance or cut among its cells, as kilograms of pollutant and of street dirt on a rain day."
        ),
        tr(
            "With measures by zone, it says whether each reach meets its non-point quota, and separately how far the river is still over capacity."
        ),
    )
    inputs = (CELLS, REACHES, RAIN_DAYS, MEASURES)
    results = (OUTPUT, BY_ZONE, BY_REACH, REPORT)
    headlines = (UNMET_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        blocks, reaches = job.features_or_table(CELLS, ("reach", "zone")), job.table(REACHES, ("reach", "allow_t"))
        cells, measures = read_washed_cells(blocks.table, reaches), job.optional_table(MEASURES, ZONE_COLUMNS)
        warn_of_other_window(blocks.table, "rain_days", RAIN_DAYS.name, job[RAIN_DAYS])
        removed = None if measures is None else share_removed(*read_measures(measures, cells.zone.tolist()))
        result = allocate_cuts(cells, read_balance(reaches), removed, job[RAIN_DAYS])

        job.write_rows(
            OUTPUT,
            Rows.added_to(blocks, result.by_cell),
            cut_or_allowance("sed_kgd", result.by_cell["sed_kgd"], "kg/d"),
        )
        job.write_rows(BY_ZONE, Rows(result.by_zone))
        job.write_rows(BY_REACH, Rows(result.by_reach))
        if job.wants(REPORT):
            job.write_report(REPORT, allocation_report(result, blocks), ALLOCATION_LIMITS)
        return {UNMET_COUNT: (~result.by_reach["meets"]).sum()}

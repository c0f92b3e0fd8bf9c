from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import tr
from ...display.styles.vectors import cut_or_allowance
from ...gis.writing.vector_files import Rows
from ...methods.loads.pollutants import pollutant_key
from ...methods.urban.allocation import share_removed
from ...methods.urban.washoff import HOURS_A_YEAR
from ...models.urban import allocation
from ...readers.practices.library import LIBRARY_MARKS, PRACTICE_COLUMNS
from ...readers.practices.library_rows import read_library
from ...readers.urban.loaded_places import PLACE_MARKS, LoadedPlaces, read_loaded_places
from ...readers.urban.measures import read_measures, read_zone_practices
from ...readers.urban.reaches import read_balance, warn_of_other_window
from ...readers.urban.zone_values import ZONE_COLUMNS
from ...reports.allocation import allocation_findings, allocation_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced
from ..inputs.plans import PRACTICE_TABLE
from ..inputs.segments import REPORT
from .capacity import POLLUTANT

CELLS = Parameter(
    "CELLS", "polygons", tr("Wash-off cells, districts or sub-basins"), tr("The same as the capacity algorithm took.")
)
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
        "The percentages that sweeping and more green cover remove, in zone, sweep_pct and green_pct. Write yes for Yizheng's figures. Or rows of zone, practice and share_pct, for the library's urban practices."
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
    inputs = (
        CELLS,
        REACHES,
        RAIN_DAYS,
        MEASURES,
        *advanced(POLLUTANT.but(help=tr("If empty, that of the capacity.")), PRACTICE_TABLE),
    )
    results = (OUTPUT, BY_ZONE, BY_REACH, REPORT)
    headlines = (UNMET_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        blocks = job.features_or_table(CELLS, PLACE_MARKS)
        reaches = job.features_or_table(REACHES, ("reach", "allow_t"))
        table = reaches.table
        balanced = table.texts(table.find("pollutant"))[0]
        asked = job[POLLUTANT] or balanced
        if balanced and pollutant_key(asked) != pollutant_key(balanced):
            raise InputError(
                "{table} is the capacity for {own}, but [POLLUTANT] is {asked}. Empty it, or run capacity for {asked}.",
                table=table.name,
                own=balanced,
                asked=asked,
            )
        places = read_loaded_places(blocks, reaches, table.require("reach"), asked, with_dirt=True)
        warn_of_other_window(blocks.table, "rain_days", RAIN_DAYS.name, job[RAIN_DAYS])
        days = job[RAIN_DAYS]
        if table.numbers(table.find("window_h"))[0] == HOURS_A_YEAR and days == RAIN_DAYS.default:
            note("The capacity is that of the whole year, so the allowance is spread over 365 days.")
            days = 365.0
        result = allocation.run(allocation.Inputs(places.cells, read_balance(table), _removed(job, places), days))

        shown = "allow_kgd" if np.isnan(places.cells.content).all() else "sed_kgd"
        job.write_rows(
            OUTPUT, Rows.added_to(blocks, result.by_cell), cut_or_allowance(shown, result.by_cell[shown], "kg/d")
        )
        job.write_rows(BY_ZONE, Rows(result.by_zone))
        job.write_rows(BY_REACH, Rows(result.by_reach))
        findings = allocation_findings(result, places.pollutant, places.doubt)
        job.report(REPORT, findings, lambda: allocation_report(result, blocks, shown, places.pollutant))
        return {UNMET_COUNT: (~result.by_reach["meets"]).sum()}


def _removed(job: Job, places: LoadedPlaces) -> np.ndarray | None:
    """The share of each place's load."""
    table, zones = job.optional_table(MEASURES, (*ZONE_COLUMNS, *PRACTICE_COLUMNS)), places.cells.zone.tolist()
    if table is None:
        return None
    if table.find(*PRACTICE_COLUMNS) is None:
        return share_removed(*read_measures(table, zones))
    library = read_library(job.optional_table(PRACTICE_TABLE, LIBRARY_MARKS), None, None)
    return read_zone_practices(table, zones, library, pollutant_key(places.pollutant), places.is_all_year)

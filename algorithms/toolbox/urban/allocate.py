from __future__ import annotations

from typing import Any

import numpy as np

from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.numbers import Columns, above, ratio, sums_by_label
from ...display.reports.plans import ALLOCATION_LIMITS, allocation_report
from ...display.styles.vectors import diverging
from ...gis.writing.vector_files import Rows
from ...methods.urban import capacity as method
from ...methods.urban.washoff import HOURS_A_YEAR, daily_buildup
from ...readers.urban.reaches import reach_of_cells, warn_of_other_window
from ...readers.urban.zone_values import ZONE_COLUMNS, read_measures
from ...tables.table import Table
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
        cells, reaches = job.features_or_table(CELLS, ("reach", "zone")), job.table(REACHES, ("reach", "allow_t"))
        table = cells.table
        reach = reach_of_cells(table, reaches, reaches.require("reach"))
        names, zones = np.array(reaches.texts(reaches.require("reach")), object), table.texts(table.require("zone"))
        buildup, content, area, load = (
            table.numbers(table.require(name), 0, required=True)
            for name in ("buildup", "content", "area_km2", "load_kga")
        )
        allowance = reaches.numbers(reaches.require("allow_t"), required=True)
        daily = daily_buildup(buildup, content, area)
        stranded = (np.bincount(reach + 1, daily, names.size + 1)[1:] == 0) & (allowance != 0)
        if stranded.any():
            warn(
                tr(
                    "These reaches have no cell with a load, so their allowance is not allocated: {reaches}.",
                    reaches=listing(names[stranded]),
                )
            )
        warn_of_other_window(table, "rain_days", RAIN_DAYS.name, job[RAIN_DAYS])
        share = method.allocate(allowance, reach, daily, job[RAIN_DAYS])
        sediment = method.as_sediment(share, content)
        over_load = above(-share * job[RAIN_DAYS], load)
        if over_load.any():
            warn(
                tr(
                    "{count} cells must cut more than washes off them. They are marked in over_load.",
                    count=int(over_load.sum()),
                )
            )
        by_reach = _attainment(job, reaches, names, allowance, reach, zones, load)
        labels = {"reach": np.array([None, *names], object)[reach + 1], "zone": np.array(zones, object)}
        by_zone = sums_by_label(labels, {"area_km2": area, "load_kga": load, "allow_kgd": share, "sed_kgd": sediment})

        rows = Rows.added_to(cells, {"allow_kgd": share, "sed_kgd": sediment, "over_load": over_load})
        style = diverging("sed_kgd", sediment, "kg/d", tr("Cut"), tr("Allowance"), negative_is_good=False)
        job.write_rows(OUTPUT, rows, style)
        job.write_rows(BY_ZONE, Rows(by_zone))
        job.write_rows(BY_REACH, Rows(by_reach))
        if job.wants(REPORT):
            job.write_report(
                REPORT, allocation_report(rows, style, by_zone, by_reach, job.has(MEASURES)), ALLOCATION_LIMITS
            )
        return {UNMET_COUNT: (~by_reach["meets"]).sum()}


def _attainment(
    job: Job,
    reaches: Table,
    names: np.ndarray,
    allowance: np.ndarray,
    reach: np.ndarray,
    zones: list[str],
    load: np.ndarray,
) -> Columns:
    nonpoint, point = (reaches.numbers(reaches.require(name), 0, required=True) for name in ("nps_t", "point_t"))
    usable = reaches.numbers(reaches.require("usable_t"), required=True)
    removed_share = np.zeros(load.size)
    if job.has(MEASURES):
        removed_share = method.share_removed(*read_measures(job.table(MEASURES, ZONE_COLUMNS), zones))
    else:
        note(tr("No MEASURES are given, so each reach is judged as it is today."))
    washed, kept_out = (np.bincount(reach + 1, values, names.size + 1)[1:] for values in (load, load * removed_share))
    differs = ~np.isclose(washed / 1000, nonpoint, rtol=0.01)
    if differs.any():
        note(
            tr(
                "The cells' loads differ from the non-point load of {reaches}. Measures remove the same share of the reach's figure.",
                reaches=listing(names[differs]),
            )
        )
    removed = nonpoint * np.nan_to_num(ratio(kept_out, washed))
    return {
        "reach": names,
        "nps_t": nonpoint,
        "allow_t": allowance,
        "removed_t": removed,
        "margin_t": removed + allowance,
        "meets": removed + allowance >= 0,
        "excess_t": method.remaining_excess(nonpoint + point, removed, usable),
        "over_load": -allowance > nonpoint,
    }

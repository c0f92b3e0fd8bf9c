from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, stage, warn
from ...core.language import figure, listing, tr
from ...core.numbers import Columns
from ...display.reports.assessment import PPI_LIMITS
from ...display.reports.plans import strips_report
from ...display.styles import palette
from ...display.styles.vectors import filled
from ...gis.shapes import outlines
from ...gis.writing.vector_files import POLYGONS, Rows
from ...methods.land.classes import LandClass
from ...methods.ppi.buffers import Strips, best_first, candidate_strips, within_budget
from ...readers.legend import CODE_COLUMNS, unknown_class
from ...tables.table import match_code
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..groups.basin import BASIN_INPUTS, PPI_OPTIONS
from ..groups.segments import REPORT
from ..reading.basin import Study, read_study

WIDTH = Parameter(
    "WIDTH",
    "number",
    tr("Strip width on each bank (m)"),
    tr("A strip takes the river's cells and those whose centres are this near to them."),
    30.0,
    positive=True,
    highest=1000,
)
BUDGET = Parameter(
    "BUDGET", "number", tr("Budget"), tr("In hectares or, with a cost table, in money."), 10.0, positive=True
)
COST_TABLE = Parameter(
    "COST_TABLE",
    "table",
    tr("Cost table"),
    tr("The cost of converting a hectare of each land use, in the columns code and cost_ha."),
    optional=True,
)
STRIP_CLASS = Parameter(
    "STRIP_CLASS",
    "text",
    tr("What the strips become"),
    tr("forest, grassland, or any other class or land-use code."),
    "forest",
)
STRIPS = Output(
    "STRIPS",
    "polygons",
    tr("Riparian strips"),
    tr("One for each chosen segment. Give them to the comparison as its scenario polygons."),
)
CURVE = Output(
    "CURVE", "table", tr("Benefit against budget"), tr("Running totals as every possible strip is added, best first.")
)
GAIN, GAIN_PCT = Headline("GAIN", tr("Fall in PPI sum")), Headline("GAIN_PCT", tr("Fall in PPI sum (%)"))
AREA_HA, COST = Headline("AREA_HA", tr("Area (ha)")), Headline("COST", tr("Cost"))
GAIN_RATIO = Headline("GAIN_RATIO", tr("Gain as a multiple of spreading the same area evenly"))


class Buffers(Algorithm):
    title = tr("Where riparian strips do most good")
    section = "plan"
    summary = (
        tr("Picks the segments where turning the banks to forest or grass lowers total PPI most, within a budget."),
        tr(
            "The gain counts the strip itself and the land upslope whose runoff crosses it. Built land, water and wetland are not converted."
        ),
    )
    inputs = (*BASIN_INPUTS, WIDTH, BUDGET, STRIP_CLASS, COST_TABLE, *PPI_OPTIONS)
    results = (STRIPS, CURVE, REPORT)
    headlines = (GAIN, GAIN_PCT, GAIN_RATIO, AREA_HA, COST)

    def compute(self, job: Job) -> dict[Headline, Any]:
        study = read_study(job)
        terrain, pollution, cover = study.terrain, study.scored(), _cover(job, study)
        stage(tr("Weighing the strips"), 70)
        if job[WIDTH] < max(terrain.grid.cell_size):
            warn(
                tr(
                    "WIDTH is less than a cell, so a strip is only the river's own cells. Set a smaller CELL_SIZE for finer strips."
                )
            )
        strips = candidate_strips(
            terrain.basin,
            study.paths,
            pollution,
            study.soil,
            study.scoring.weights,
            cover,
            job[WIDTH],
            _costs(job, study),
        )
        if not strips.cells.size:
            raise InputError(
                tr(
                    "No bank would gain from becoming {cover}. Widen the strips or choose another STRIP_CLASS.",
                    cover=cover.name,
                )
            )
        _refuse_missing_costs(strips, study)
        chosen = within_budget(strips, job[BUDGET])
        if not chosen.size:
            raise InputError(
                tr(
                    "BUDGET is too small for any strip: the cheapest needs {cost}.",
                    cost=figure(float(strips.cost[strips.gain > 0].min())),
                )
            )
        total = float(pollution.sums.ppi_sum.sum())
        gain, area, cost = (float(values[chosen].sum()) for values in (strips.gain, strips.area_ha, strips.cost))
        multiple = gain / (strips.gain.sum() * area / strips.area_ha.sum())
        finding = tr(
            "{count} strips on {area} ha lower the PPI sum by {gain} ({percent}%), {multiple} times what the same area gives when spread evenly along the convertible banks.",
            count=chosen.size, area=figure(area), gain=figure(gain), percent=figure(100 * gain / total), multiple=figure(multiple),
        )  # fmt: skip
        note(finding)
        columns = {
            "rank": np.arange(1, chosen.size + 1),
            "seg_id": chosen + 1,
            "class": np.full(chosen.size, job[STRIP_CLASS], object),
        }
        columns |= {"area_ha": strips.area_ha[chosen], "cost": strips.cost[chosen], "gain": strips.gain[chosen]}
        _write_strips(job, study, strips, columns)
        curve = _curve(strips, total)
        job.write_rows(CURVE, Rows(curve))
        if job.wants(REPORT):
            report = strips_report(finding, columns, curve, (cost, 100 * gain / total), job.has(COST_TABLE))
            job.write_report(REPORT, report, PPI_LIMITS)
        return {GAIN: gain, GAIN_PCT: 100 * gain / total, GAIN_RATIO: multiple, AREA_HA: area, COST: cost}


def _cover(job: Job, study: Study) -> LandClass:
    cover = study.legend.resolve([job[STRIP_CLASS]]).get(job[STRIP_CLASS])
    if cover is None or np.isnan([cover.lci, *cover.coefficients]).any():
        raise InputError(f"{STRIP_CLASS.name}: {unknown_class(job[STRIP_CLASS])}")
    unsure = [item.label for item in study.land.classes if not item.kind and item.lci > cover.lci]
    if unsure:
        warn(
            tr(
                "These codes have no class and may be converted: {codes}. Mark built land with 1 in a built column of the land-use table.",
                codes=listing(unsure),
            )
        )
    return cover


def _costs(job: Job, study: Study) -> np.ndarray:
    """Of a hectare, by land-use index: 1 where the budget is an area, NaN where the table is silent."""
    if not job.has(COST_TABLE):
        return np.ones(study.land.slots)
    table = job.table(COST_TABLE, (*CODE_COLUMNS, "class", "cost_ha"))
    costs = table.numbers(table.require("cost_ha", "cost"), 0, required=True)
    rows = table.unique_rows(table.require(*CODE_COLUMNS, "class"), costs.tolist())
    keys = [study.legend.match(item.code, rows) or match_code(item.key, rows) for item in study.land.classes]
    return np.array([0, *(costs[rows[key]] if key else np.nan for key in keys)])


def _refuse_missing_costs(strips: Strips, study: Study) -> None:
    if strips.uncosted.size:
        codes = listing(study.land.classes[index - 1].label for index in strips.uncosted)
        raise InputError(
            tr("COST_TABLE has no cost for these land uses on the banks: {codes}. Add a row for each.", codes=codes)
        )


def _write_strips(job: Job, study: Study, strips: Strips, columns: Columns) -> None:
    if job.wants(STRIPS):
        grid, segment = study.terrain.grid, study.terrain.basin.segment[strips.cells]
        labels = np.zeros(grid.size, np.int32)
        labels[strips.cells] = segment * np.isin(segment, columns["seg_id"])
        shapes = outlines(labels, grid)
        job.write_rows(
            STRIPS,
            Rows(columns, [shapes[number] for number in columns["seg_id"].tolist()], POLYGONS, grid.crs),
            filled(palette.GREEN),
        )


def _curve(strips: Strips, total: float) -> Columns:
    order = best_first(strips)
    area, cost, gain = (np.cumsum(values[order]) for values in (strips.area_ha, strips.cost, strips.gain))
    return {
        "rank": np.arange(1, order.size + 1),
        "seg_id": order + 1,
        "area_ha": area,
        "cost": cost,
        "gain": gain,
        "gain_pct": 100 * gain / total,
    }

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, listing, tr
from ...display.fields import plan_aliases
from ...display.styles.vectors import storage_short
from ...gis.writing.vector_files import Rows
from ...methods.loads.pollutants import Pollutant, named
from ...methods.runoff.rainfall import MEAN_YEAR, daily_record
from ...methods.urban.sponge import Blocks, CaptureCurve, size_sponge
from ...readers.builtin import urban_emc
from ...readers.monitoring.emc_tables import parse_concentrations
from ...readers.places import with_points
from ...readers.urban.blocks import BLOCK_MARKS, facilities_in_columns, read_blocks, read_facilities
from ...reports.sponge import sponge_findings, sponge_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced, required_error
from ..inputs import pollutants
from ..inputs.plans import COST, INTEREST, LIBRARY_INPUTS, note_standing, read_practices
from ..inputs.rain import COLUMN_OPTIONS, RAIN_SERIES, RAIN_UNIT, read_readings
from ..inputs.segments import REPORT

CAPTURE = Parameter(
    "CAPTURE",
    "number",
    tr("Annual capture ratio (%)"),
    tr("The target for blocks without their own capture_pct."),
    75.0,
    lowest=1,
    highest=100,
)
BLOCKS = Parameter(
    "BLOCKS",
    "table",
    tr("Blocks"),
    tr(
        "Polygons, or rows with area_ha. They may have run_coef, loads such as cod_kg, and facilities such as bioretention_m2."
    ),
    optional=True,
)
RUNOFF_COEFFICIENT = Parameter(
    "RUNOFF_COEFFICIENT",
    "number",
    tr("Runoff coefficient φ (0–1)"),
    tr("For blocks without run_coef, or road_ha, roof_ha and green_ha."),
    optional=True,
    positive=True,
    highest=1,
)
FACILITIES = Parameter(
    "FACILITIES",
    "table",
    tr("Facilities"),
    tr("Features or rows with practice, and area_m2 or storage_m3. Rows name their block."),
    optional=True,
)
EMC = pollutants.EMC.but(
    help=tr("In mg/L, such as COD=100, for blocks without loads. If empty, built-in screening values.")
)
OUTPUT = Output(
    "OUTPUT",
    "layer",
    tr("Sponge blocks"),
    tr("Each block's storage needed and given, its capture ratio, removal and cost. Without blocks, the design rains."),
)
CURVE = Output(
    "CURVE", "table", tr("Design rains"), tr("The design rain of each usual capture ratio."), by_default=False
)
DESIGN_RAIN = Headline("DESIGN_RAIN", tr("Design rain (mm)"))
STORAGE_M3 = Headline("STORAGE_M3", tr("Storage needed (m³)"))
_USUAL_POLLUTANTS = ("tss", "cod", "tn", "tp")


class Sponge(Algorithm):
    key = "sponge"
    title = tr("Sponge city storage")
    section = "urban"
    summary = (
        tr("Gives the design rain for an annual capture ratio, and the storage that each block needs for it."),
        tr("With facilities, it gives what they capture, remove and cost."),
    )
    inputs = (
        RAIN_SERIES.but(optional=False, help=tr("Daily or finer rain, of 30 years if you have them.")), CAPTURE, BLOCKS, RUNOFF_COEFFICIENT, FACILITIES,
        *advanced(EMC, *LIBRARY_INPUTS, INTEREST, RAIN_UNIT), *COLUMN_OPTIONS,
    )  # fmt: skip
    results = (OUTPUT, CURVE, REPORT)
    headlines = (DESIGN_RAIN, STORAGE_M3, COST)

    def compute(self, job: Job) -> dict[Headline, Any]:
        if job.has(FACILITIES) and not job.has(BLOCKS):
            raise required_error(BLOCKS)
        record, library = daily_record(read_readings(job)), read_practices(job)
        if record.period != MEAN_YEAR:
            raise InputError(
                "[RAIN_SERIES] has no year that is 90% complete, and the capture ratio is a year's. Give a longer series."
            )
        curve, plan, emc = CaptureCurve.of(record), None, {}
        rows = rains = Rows(curve.columns(job[CAPTURE]))
        if job.has(BLOCKS):
            layer = job.features_or_table(BLOCKS, BLOCK_MARKS)
            blocks = read_blocks(layer, job[CAPTURE], job[RUNOFF_COEFFICIENT])
            facilities = list(facilities_in_columns(layer.table, library))
            if job.has(FACILITIES):
                facilities += read_facilities(
                    with_points(job.features_or_table(FACILITIES, BLOCK_MARKS)), layer, library
                )
            note_standing(library.priced(item.practice for item in facilities), library.currency)
            emc = _concentrations(job, blocks)
            plan = size_sponge(curve, blocks, facilities, emc, job[INTEREST] / 100)
            rows = Rows.added_to(layer, plan.by_block)
        aliases = plan_aliases(list(emc), library.currency)
        job.write_rows(OUTPUT, rows, storage_short(), aliases)
        job.write_rows(CURVE, rains, aliases=aliases)
        findings = sponge_findings(curve, job[CAPTURE], plan, list(emc), library.currency)
        job.report(
            REPORT, findings, lambda: sponge_report(curve, job[CAPTURE], plan, rows, list(emc), library.currency)
        )
        totals = {STORAGE_M3: plan.by_block["need_m3"].sum(), COST: plan.by_block["cost_a"].sum()} if plan else {}
        return {DESIGN_RAIN: curve.design_rain(np.array(job[CAPTURE] / 100)), **totals}


def _concentrations(job: Job, blocks: Blocks) -> dict[Pollutant, float]:
    given = {"tss" if key == "ss" else key: value for key, value in parse_concentrations(job[EMC], EMC.name).items()}
    emc = {
        item: given.get(item.key, urban_emc(item.key))
        for item in named([*_USUAL_POLLUTANTS, *given, *(item.key for item in blocks.kg)])
    }
    if assumed := [
        f"{item.label} {figure(value)}"
        for item, value in emc.items()
        if item.key not in given and np.isnan(blocks.kg.get(item, math.nan)).any()
    ]:
        note(
            "Blocks without a load take these screening EMCs of US housing, in mg/L: {values}.", values=listing(assumed)
        )
    return emc

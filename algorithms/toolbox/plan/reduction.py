from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, tr
from ...display.styles.rasters import ppi_ramp
from ...display.styles.vectors import cut_needed
from ...gis.writing.vector_files import Rows
from ...methods.ppi.reduction import reduce_to
from ...methods.ppi.scoring import score
from ...methods.ppi.segments import CLASS_COUNT
from ...readers import builtin
from ...reports.ppi_plans import reduction_findings, reduction_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..inputs import segments
from ..inputs.assessment import BASIN_INPUTS, BASIN_OPTIONS, read_basin
from ..inputs.segments import chosen_segments, write_catchments, write_unranked
from ..inputs.study import STUDY

TARGET_CLASS = Parameter(
    "TARGET_CLASS",
    "integer",
    tr("Target class (1–5)"),
    tr("Segments are brought down to the top of this R-PPI class."),
    3,
    lowest=1,
    highest=CLASS_COUNT,
)
TARGET_R_PPI = Parameter(
    "TARGET_R_PPI",
    "number",
    tr("Or a target R-PPI (no unit)"),
    tr("Takes the place of the class."),
    optional=True,
    positive=True,
)
FLOOR_LCI = Parameter(
    "FLOOR_LCI",
    "number",
    tr("Lowest LCI after a cut (no unit)"),
    tr("If not set, that of forest."),
    optional=True,
    advanced=True,
    lowest=0,
)
SEGMENTS = segments.SEGMENTS.but(
    label=tr("Cut needed by segment"),
    help=tr("The chosen segments, with the cut needed, the cut made and any shortfall."),
)
CUTS = Output(
    "CUTS",
    "table",
    tr("Sources to cut"),
    tr("For each segment, the sources in the order of cutting, with amount and area."),
)
PPI = segments.PPI.but(label=tr("PPI after the cuts"))
DELTA_Q, SHORTFALL = Headline("DELTA_Q", tr("Cut needed (ΔQ)")), Headline("SHORTFALL", tr("Shortfall"))
TARGET = Headline("TARGET", tr("Target R-PPI"))


class Reduction(Algorithm):
    key = "reduction"
    title = tr("What to cut to reach a target")
    section = "plan"
    summary = (
        tr("Works out how far each key segment's PPI sum must fall to reach a class, and which sources to cut."),
        tr(
            "A cut is better management: it lowers a key source's LCI in that catchment, highest PPI per m² first, and no lower than forest."
        ),
    )
    inputs = (
        STUDY,
        *BASIN_INPUTS,
        TARGET_CLASS,
        TARGET_R_PPI,
        segments.CHOOSE,
        segments.SEGMENT_IDS,
        FLOOR_LCI,
        *BASIN_OPTIONS,
    )
    results = (SEGMENTS, CUTS, PPI, segments.UNRANKED, segments.CATCHMENTS.but(by_default=False), segments.REPORT)
    headlines = (TARGET, DELTA_Q, SHORTFALL)

    def compute(self, job: Job) -> dict[Headline, Any]:
        inputs = read_basin(job)
        site, pollution = inputs.site, score(inputs.watershed)
        ranking, kept = pollution.ranking, site.basin.kept
        chosen = np.zeros(kept.size, bool)
        chosen[kept] = chosen_segments(job, np.flatnonzero(kept) + 1, ranking.is_key[kept])
        if not chosen.any():
            raise InputError("No segment is key. Set [CHOOSE] to all, or name [SEGMENT_IDS].")
        target = job[TARGET_R_PPI] or float(ranking.breaks[job[TARGET_CLASS]])
        floor = job[FLOOR_LCI] if job.has(FLOOR_LCI) else builtin.classes()["forest"].lci
        note(
            "The target is an R-PPI of {target}. No source is cut below an LCI of {floor}.",
            target=figure(target, 4),
            floor=figure(floor),
        )
        result = reduce_to(site.basin, pollution, chosen, target, floor)
        job.write_rows(SEGMENTS, site.lines(result.segment_columns(), chosen), cut_needed(result.needed))
        job.write_rows(CUTS, Rows(result.cuts))
        job.write_raster(PPI, site.grid, result.ppi, ppi_ramp(pollution.weights))
        write_unranked(job, site, result.ppi)
        write_catchments(job, site, {})
        findings = reduction_findings(result, site)
        job.report(segments.REPORT, findings, lambda: reduction_report(result, site, pollution.land.classes))
        return {TARGET: target, DELTA_Q: result.needed.sum(), SHORTFALL: result.shortfall.sum()}

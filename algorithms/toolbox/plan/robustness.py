from __future__ import annotations

import math
from typing import Any

from ...core.journal import note, stage
from ...core.language import listing, tr
from ...core.limits import require_room_for_draws, require_room_for_table
from ...core.stages import Stage
from ...display.styles import palette
from ...display.styles.vectors import graduated
from ...gis.writing.vector_files import Rows
from ...methods.land.columns import LCI_SD
from ...methods.ppi.robustness import draw, spread_of_results
from ...methods.ppi.scoring import score_with_roi
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..inputs import segments
from ..inputs.assessment import BASIN_INPUTS, BASIN_OPTIONS, read_basin
from ..inputs.study import STUDY

DRAWS = Parameter(
    "DRAWS",
    "integer",
    tr("Number of draws"),
    tr("More draws give steadier probabilities."),
    1000,
    lowest=1,
    highest=100000,
)
WEIGHT_SPREAD = Parameter(
    "WEIGHT_SPREAD",
    "number",
    tr("Spread of the weights (%)"),
    tr("The standard deviation of a typical weight, as a share of it. Their sum is kept."),
    20.0,
    lowest=0,
    highest=100,
)
LCI_SPREAD = Parameter(
    "LCI_SPREAD",
    "number",
    tr("Spread of LCI (% of lci_sd)"),
    tr("100 uses each class's standard deviation as it is; 0 keeps LCI fixed."),
    100.0,
    lowest=0,
    highest=1000,
)
SEED = Parameter(
    "SEED", "integer", tr("Random seed"), tr("The same seed gives the same result."), 1, lowest=0, advanced=True
)
SEGMENTS = segments.SEGMENTS.but(
    label=tr("Probability of being key"),
    help=tr("Segments with that probability, and the 5-95% ranges of R-PPI and rank."),
)
DRAW_TABLE = Output(
    "DRAW_TABLE",
    "table",
    tr("Values of each draw"),
    tr("The weights and each code's LCI, so that any draw can be run in full."),
    by_default=False,
)
SURE_COUNT = Headline("SURE_COUNT", tr("Segments that are key in at least 90% of draws"))


class Robustness(Algorithm):
    key = "robustness"
    title = tr("How sure each key segment is")
    section = "plan"
    summary = (
        tr("Redraws the weights and the land-use scores many times, and counts how often each segment stays key."),
        tr(
            "The scores and weights are opinions. This shows how much the ranking rests on them; it does not cover errors in the maps."
        ),
    )
    inputs = (STUDY, *BASIN_INPUTS, DRAWS, WEIGHT_SPREAD, LCI_SPREAD, SEED, *BASIN_OPTIONS)
    results = (SEGMENTS, DRAW_TABLE)
    headlines = (segments.KEY_COUNT, SURE_COUNT)

    def compute(self, job: Job) -> dict[Headline, Any]:
        inputs = read_basin(job)
        site, land = inputs.site, inputs.watershed.land
        require_room_for_draws(max(site.basin.network.count, len(land.classes)), job[DRAWS])
        if job.wants(DRAW_TABLE):
            require_room_for_table(DRAW_TABLE.name, job[DRAWS] * len(land.classes), 6)
        pollution, roi = score_with_roi(inputs.watershed)
        stage(Stage.DRAWING)
        fixed = [item.label for item in land.classes if math.isnan(item.value(LCI_SD))]
        if fixed and job[LCI_SPREAD]:
            note("These land uses have no lci_sd, so their LCI stays fixed: {codes}.", codes=listing(fixed))
        draws = draw(land, pollution.weights, job[WEIGHT_SPREAD] / 100, job[LCI_SPREAD] / 100, job[DRAWS], job[SEED])
        spread = spread_of_results(inputs.watershed, pollution, roi, draws)
        stage(Stage.WRITING_TABLES)
        base = pollution.ranking.columns()
        lines = site.lines({name: base[name] for name in ("r_ppi", "rank", "is_key")} | spread)
        job.write_rows(SEGMENTS, lines, graduated("p_key", lines.columns["p_key"], "", palette.SEGMENTS, top=1))
        if job.wants(DRAW_TABLE):
            job.write_rows(DRAW_TABLE, Rows(draws.columns(land)))
        return {segments.KEY_COUNT: pollution.ranking.is_key.sum(), SURE_COUNT: (spread["p_key"] >= 0.9).sum()}

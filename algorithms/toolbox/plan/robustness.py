from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.journal import note, stage
from ...core.language import listing, tr
from ...core.limits import require_room_for_draws, require_room_for_table
from ...display.styles import palette
from ...display.styles.vectors import graduated
from ...gis.writing.vector_files import Rows
from ...methods.ppi.robustness import draw, spread_of_results
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..groups import segments
from ..groups.basin import BASIN_INPUTS, BASIN_OPTIONS
from ..reading.basin import read_study
from ..writing.segments import ranking_columns, segment_rows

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
    title = tr("How sure each key segment is")
    section = "plan"
    summary = (
        tr("Redraws the weights and the land-use scores many times, and counts how often each segment stays key."),
        tr(
            "The scores and weights are opinions. This shows how much the ranking rests on them; it does not cover errors in the maps."
        ),
    )
    inputs = (*BASIN_INPUTS, DRAWS, WEIGHT_SPREAD, LCI_SPREAD, SEED, *BASIN_OPTIONS)
    results = (SEGMENTS, DRAW_TABLE)
    headlines = (segments.KEY_COUNT, SURE_COUNT)

    def compute(self, job: Job) -> dict[Headline, Any]:
        study = read_study(job)
        require_room_for_draws(max(study.terrain.basin.network.count, study.land.slots), job[DRAWS])
        if job.wants(DRAW_TABLE):
            require_room_for_table(DRAW_TABLE.name, job[DRAWS] * len(study.land.classes), 6)
        pollution, classes = study.scored(), study.land.classes
        stage(tr("Drawing weights and scores"), 70)
        fixed = [item.label for item in classes if math.isnan(item.lci_sd)]
        if fixed and job[LCI_SPREAD]:
            note(tr("These land uses have no lci_sd, so their LCI stays fixed: {codes}.", codes=listing(fixed)))
        draws = draw(
            study.land, study.scoring.weights, job[WEIGHT_SPREAD] / 100, job[LCI_SPREAD] / 100, job[DRAWS], job[SEED]
        )
        spread = spread_of_results(study.terrain.basin, study.paths, pollution, study.scoring, draws)
        stage(tr("Writing segments and tables"), 90)
        base = ranking_columns(pollution.ranking)
        lines = segment_rows(study.terrain, {name: base[name] for name in ("r_ppi", "rank", "is_key")} | spread)
        job.write_rows(SEGMENTS, lines, graduated("p_key", lines.columns["p_key"], "", palette.SEGMENTS, top=1))
        if job.wants(DRAW_TABLE):
            values = {
                "draw": np.repeat(np.arange(1, job[DRAWS] + 1), len(classes)),
                "code": np.tile(np.array([item.code for item in classes], object), job[DRAWS]),
            }
            weights = {
                name: np.repeat(column, len(classes))
                for name, column in zip(("w_lci", "w_roi", "w_di"), draws.weights.T)
            }
            job.write_rows(DRAW_TABLE, Rows({**values, "lci": draws.lci.ravel(), **weights}))
        return {segments.KEY_COUNT: pollution.ranking.is_key.sum(), SURE_COUNT: (spread["p_key"] >= 0.9).sum()}

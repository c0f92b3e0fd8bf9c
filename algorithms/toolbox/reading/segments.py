"""Segments that a run starts from, scores or chooses."""

from __future__ import annotations

import re

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import listing, tr
from ...methods.ppi.assessment import Scoring
from ...methods.ppi.index import Weights
from ...readers.coded import read_codes, renumbered, report_coverage
from ...readers.results import Scored, _check_match, read_result
from ..framework.job import Job
from ..groups.scored import CATCHMENT_SHAPES, PPI_RASTER, SEGMENT_LINES
from ..groups.segments import CHOOSE, RANKING_OPTIONS, SEGMENT_IDS, WEIGHTS


def read_scored(job: Job) -> Scored:
    raster, segments, catchments = job.raster(PPI_RASTER), job.features(SEGMENT_LINES), job.features(CATCHMENT_SHAPES)
    grid, ppi = read_result(raster)
    column = segments.table.require("seg_id")
    rows = segments.table.unique_rows(column, range(len(segments.table)))
    coded = read_codes(catchments, "seg_id", "", (), grid)
    row_of_cell = renumbered(coded.index, [rows.get(code, -1) + 1 for code in coded.codes])
    _check_match(segments, catchments.name, row_of_cell, grid)
    report_coverage(raster.name, np.isfinite(ppi), row_of_cell > 0)
    unused = [code for code in coded.codes if code not in rows]
    if unused:
        note(
            tr("Catchments without a segment in {layer} are left out: {ids}.", layer=segments.name, ids=listing(unused))
        )
    return Scored(grid, ppi, segments, segments.table.numbers(column, required=True).astype(int), row_of_cell)


def read_scoring(job: Job) -> Scoring:
    weights = [job[weight] for weight in WEIGHTS]
    if not any(weights):
        raise InputError(tr("All three weights are 0. Give at least one a value."))
    return Scoring(Weights(*weights), *(job[item] for item in RANKING_OPTIONS if job.declares(item)))


def chosen_segments(job: Job, ids: np.ndarray, is_key: np.ndarray) -> np.ndarray:
    """A mask over `ids`."""
    if not job.has(SEGMENT_IDS):
        return is_key if job[CHOOSE] == "key" else np.ones(ids.size, bool)
    chosen = np.zeros(ids.size, bool)
    for part in filter(None, re.split(r"[,;，、\s]+", re.sub(r"\s*-\s*", "-", job[SEGMENT_IDS]))):
        ends = re.fullmatch(r"(\d+)(?:-(\d+))?", part)
        found = (
            (ids >= int(ends.group(1))) & (ids <= int(ends.group(2) or ends.group(1))) if ends else np.zeros(1, bool)
        )
        if not found.any():
            raise InputError(
                tr("SEGMENT_IDS: there is no segment “{value}”. The ids are {ids}.", value=part, ids=listing(ids, 10))
            )
        chosen |= found
    return chosen

"""How segments are scored, chosen and written."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, stage
from ...core.language import listing, tr
from ...core.stages import Stage
from ...core.text import typed_list
from ...display.styles import palette
from ...display.styles.rasters import categories
from ...display.styles.vectors import outline
from ...gis.site import Site
from ...methods.ppi.index import Weights
from ...methods.ppi.scoring import Scoring
from ...methods.ppi.segments import Ranking
from ...readers.coded import read_codes, renumbered, report_coverage
from ...readers.results import Scored, _check_match, read_result
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced

_WEIGHT_HELP = tr("PPI is the weighted sum of LCI, ROI and DI.")
WEIGHTS = advanced(
    Parameter(
        "WEIGHT_LCI",
        "number",
        tr("Weight of LCI, the land cover indicator (no unit)"),
        _WEIGHT_HELP,
        Weights.lci,
        lowest=0,
    ),
    Parameter(
        "WEIGHT_ROI", "number", tr("Weight of ROI, the runoff indicator (no unit)"), _WEIGHT_HELP, Weights.roi, lowest=0
    ),
    Parameter(
        "WEIGHT_DI", "number", tr("Weight of DI, the distance indicator (no unit)"), _WEIGHT_HELP, Weights.di, lowest=0
    ),
)
CLASS_TOP, KEY_THRESHOLD = RANKING_OPTIONS = advanced(
    Parameter(
        "CLASS_TOP",
        "number",
        tr("Top of the R-PPI classes (no unit)"),
        tr("Lets several basins share one scale. If not set, the highest R-PPI."),
        optional=True,
        positive=True,
    ),
    Parameter(
        "KEY_THRESHOLD",
        "number",
        tr("R-PPI that a key segment exceeds (no unit)"),
        tr("If not set, the mean of the segments' R-PPI."),
        optional=True,
        lowest=0,
    ),
)
CHOOSE = Parameter(
    "CHOOSE",
    "choice",
    tr("Segments to work on"),
    tr("The key segments, or all that are given."),
    "key",
    choices=("key", "all"),
)
SEGMENT_IDS = Parameter(
    "SEGMENT_IDS",
    "text",
    tr("Or these segments"),
    tr("Values of seg_id, such as 3, 7, 10-12. These are not the ranks that label the map."),
    optional=True,
    picker="segments",
)

PPI = Output(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Relative and without a unit; from 0 to about 25.")
)
SEGMENTS = Output("SEGMENTS", "lines", tr("River segments"), tr("Lines, drawn downstream."))
CATCHMENTS = Output(
    "CATCHMENTS",
    "polygons",
    tr("Catchments"),
    tr("The land that drains straight to each segment, by seg_id."),
    ticked=False,
)
SOURCES = Output(
    "SOURCES",
    "table",
    tr("Sources"),
    tr("Area and PPI of each land use in the key or chosen segments, and which are key sources."),
)
KEY_AREAS = Output(
    "KEY_AREAS", "raster", tr("Key areas (PPI)"), tr("PPI inside the catchments of the key or chosen segments.")
)
UNRANKED = Output(
    "UNRANKED",
    "raster",
    tr("Land with no PPI"),
    tr("1 where land reaches no water, or lacks land use or soil. It is drawn grey."),
)
REPORT = Output(
    "REPORT", "html", tr("Report"), tr("One self-contained page with findings, maps, tables and assumptions.")
)

SEGMENT_COUNT = Headline("SEGMENT_COUNT", tr("Number of segments"))
KEY_COUNT = Headline("KEY_COUNT", tr("Number of key segments"))
MAX_R_PPI = Headline("MAX_R_PPI", tr("Highest R-PPI"))
MEAN_PPI = Headline("MEAN_PPI", tr("Mean PPI"))
AREA_KM2 = Headline("AREA_KM2", tr("Study area (km²)"))
UNREACHED_KM2 = Headline("UNREACHED_KM2", tr("Area that reaches no water (km²)"))


PPI_RASTER = Parameter(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Any PPI raster. Its grid is the analysis grid.")
)
SEGMENT_LINES = Parameter("SEGMENTS", "lines", tr("River segments"), tr("Lines with a seg_id field."))
CATCHMENT_SHAPES = Parameter("CATCHMENTS", "polygons", tr("Catchments"), tr("Polygons with the same seg_id values."))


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
        note("Catchments without a segment in {layer} are left out: {ids}.", layer=segments.name, ids=listing(unused))
    return Scored(grid, ppi, segments, segments.table.numbers(column, required=True).astype(int), row_of_cell)


def read_scoring(job: Job) -> Scoring:
    weights = [job[weight] for weight in WEIGHTS]
    if not any(weights):
        raise InputError("All three weights are 0. Give at least one a value.")
    return Scoring(Weights(*weights), *(job[item] for item in RANKING_OPTIONS if job.declares(item)))


def chosen_segments(job: Job, ids: np.ndarray, is_key: np.ndarray) -> np.ndarray:
    """A mask over `ids`."""
    if not job.has(SEGMENT_IDS):
        return is_key if job[CHOOSE] == "key" else np.ones(ids.size, bool)
    chosen = np.zeros(ids.size, bool)
    for part in typed_list(job[SEGMENT_IDS], of_words=True):
        ends = re.fullmatch(r"(\d+)(?:-(\d+))?", part)
        found = (
            (ids >= int(ends.group(1))) & (ids <= int(ends.group(2) or ends.group(1))) if ends else np.zeros(1, bool)
        )
        if not found.any():
            raise InputError(
                "[SEGMENT_IDS]: there is no segment “{value}”. The ids are {ids}.", value=part, ids=listing(ids, 10)
            )
        chosen |= found
    return chosen


def ranking_headlines(ranking: Ranking) -> dict[Headline, float]:
    return {KEY_COUNT: ranking.is_key.sum(), MAX_R_PPI: np.nanmax(ranking.r_ppi)}


def write_unranked(job: Job, site: Site, ppi: np.ndarray) -> None:
    style = categories({1: (tr("No PPI"), palette.UNRANKED)})
    job.write_raster(UNRANKED, site.grid, lambda: site.basin.reported & np.isnan(ppi), style)


def write_catchments(job: Job, site: Site, columns: Mapping[str, np.ndarray], output: Output = CATCHMENTS) -> None:
    if job.wants(output):
        stage(Stage.OUTLINING)
        job.write_rows(output, site.catchments(columns, job.kept.result), outline)

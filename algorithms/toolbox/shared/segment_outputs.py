"""Segments and catchments: how they are scored, chosen, read back and written."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ...display import palette
from ...display.raster_styles import categories
from ...display.vector_styles import outline
from ...errors import InputError
from ...journal import stage
from ...language import listing, tr
from ...layers.shapes import outlines, segment_lines
from ...layers.write_vector import LINES, POLYGONS, Rows
from ...methods.assessment import Scoring
from ...methods.loads import Columns
from ...methods.ppi import Weights
from ...methods.segments import Ranking
from ...terrain.watershed import next_kept_below
from .job import Job
from .parameters import Headline, Output, Parameter, advanced
from .terrain_inputs import Terrain

_WEIGHT_HELP = tr("PPI is the weighted sum of LCI, ROI and DI.")
WEIGHTS = advanced(
    Parameter(
        "WEIGHT_LCI", "number", tr("Weight of the land cover indicator (LCI)"), _WEIGHT_HELP, Weights.lci, lowest=0
    ),
    Parameter("WEIGHT_ROI", "number", tr("Weight of the runoff indicator (ROI)"), _WEIGHT_HELP, Weights.roi, lowest=0),
    Parameter("WEIGHT_DI", "number", tr("Weight of the distance indicator (DI)"), _WEIGHT_HELP, Weights.di, lowest=0),
)
CLASS_TOP, KEY_THRESHOLD = RANKING_OPTIONS = advanced(
    Parameter(
        "CLASS_TOP",
        "number",
        tr("Top of the R-PPI classes"),
        tr("Lets several basins share one scale. If not set, the highest R-PPI."),
        optional=True,
        positive=True,
    ),
    Parameter(
        "KEY_THRESHOLD",
        "number",
        tr("R-PPI that a key segment exceeds"),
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
    "SEGMENT_IDS", "text", tr("Or these segments"), tr("Values of seg_id, such as 3, 7, 10-12."), optional=True
)

PPI = Output(
    "PPI", "raster", tr("Potential pollution index (PPI)"), tr("Relative and without a unit; from 0 to about 25.")
)
SEGMENTS = Output("SEGMENTS", "lines", tr("River segments"), tr("Lines, drawn downstream."))
CATCHMENTS = Output(
    "CATCHMENTS", "polygons", tr("Catchments"), tr("The land that drains straight to each segment, by seg_id.")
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


def read_scoring(job: Job) -> Scoring:
    weights = [job[weight] for weight in WEIGHTS]
    if not any(weights):
        raise InputError(tr("All three weights are 0. Give at least one a value."))
    return Scoring(Weights(*weights), job[CLASS_TOP], job[KEY_THRESHOLD])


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


def network_columns(terrain: Terrain) -> Columns:
    basin, network = terrain.basin, terrain.basin.network
    columns = {
        "down_id": np.ma.masked_equal(next_kept_below(network.down_id, basin.kept), 0),
        "strahler": network.strahler,
        "length_m": network.length,
        "area_m2": basin.segment_cells * basin.cell_area,
    }
    return columns if terrain.river_names is None else {**columns, "river": terrain.river_names}


def ranking_columns(ranking: Ranking) -> Columns:
    return {
        "cells": ranking.cells.astype(int),
        "ppi_sum": ranking.ppi_sum,
        "r_ppi": ranking.r_ppi,
        "share_pct": ranking.share_pct,
        "ppi_class": np.ma.masked_equal(ranking.ppi_class, 0),
        "is_key": ranking.is_key,
        "rank": np.ma.masked_equal(ranking.rank, 0),
    }


def ranking_headlines(ranking: Ranking) -> dict[Headline, float]:
    return {KEY_COUNT: ranking.is_key.sum(), MAX_R_PPI: np.nanmax(ranking.r_ppi)}


def segment_rows(terrain: Terrain, columns: Mapping[str, np.ndarray], kept: np.ndarray | None = None) -> Rows:
    """Lines with `seg_id` and the columns, which have an entry for every segment of the network."""
    kept = terrain.basin.kept if kept is None else kept
    table = {"seg_id": np.flatnonzero(kept) + 1, **{name: values[kept] for name, values in columns.items()}}
    return Rows(table, segment_lines(terrain.basin.network, terrain.grid, kept), LINES, terrain.grid.crs)


def write_catchments(job: Job, terrain: Terrain, columns: Mapping[str, np.ndarray]) -> None:
    if job.wants(CATCHMENTS):
        stage(tr("Outlining the catchments"), 85)
        kept = terrain.basin.kept
        shapes = outlines(terrain.basin.segment, terrain.grid)
        ids = np.flatnonzero(kept) + 1
        table = {"seg_id": ids, **{name: values[kept] for name, values in columns.items()}}
        job.write_rows(
            CATCHMENTS, Rows(table, [shapes[number] for number in ids.tolist()], POLYGONS, terrain.grid.crs), outline
        )


def write_unranked(job: Job, terrain: Terrain, ppi: np.ndarray) -> None:
    style = categories({1: (tr("No PPI"), palette.UNRANKED)})
    job.write_raster(UNRANKED, terrain.grid, lambda: terrain.basin.reported & np.isnan(ppi), style)

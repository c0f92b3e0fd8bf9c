"""Segments, catchments and unranked land."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.journal import stage
from ...core.language import tr
from ...core.numbers import Columns
from ...display.styles import palette
from ...display.styles.rasters import categories
from ...display.styles.vectors import outline
from ...gis.shapes import outlines, segment_lines
from ...gis.writing.vector_files import LINES, POLYGONS, Rows
from ...methods.ppi.segments import Ranking
from ...terrain.routing import next_kept_below
from ..framework.job import Job
from ..framework.parameters import Headline
from ..groups.segments import CATCHMENTS, KEY_COUNT, MAX_R_PPI, UNRANKED
from ..reading.terrain import Terrain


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

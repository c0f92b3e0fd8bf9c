from __future__ import annotations

from typing import Any

import numpy as np

from ...core.journal import stage, warn
from ...core.language import tr
from ...core.numbers import Columns
from ...display.fields import Aliases
from ...display.reports.assessment import LOAD_LIMITS, PPI_LIMITS, Pictures, assessment_report
from ...display.styles.rasters import curve_number_ramp, ppi_ramp
from ...display.styles.vectors import ranked_segments
from ...gis.writing.vector_files import Rows
from ...methods.loads.storm import along_river
from ...methods.ppi.assessment import PotentialPollution, RunoffAndLoads, runoff_and_loads
from ...methods.ppi.index import Weights
from ...methods.ppi.segments import basin_mean, key_areas, source_table, top_sources
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, advanced
from ..groups import pollutants, segments
from ..groups import rain as rains
from ..groups.basin import BASIN_INPUTS, BASIN_OPTIONS
from ..reading.basin import read_study
from ..reading.pollutants import read_concentrations
from ..reading.rain import read_gauge, with_pattern
from ..reading.terrain import Terrain
from ..writing.loads import load_headlines, write_load_raster, write_load_table
from ..writing.runoff import write_runoff
from ..writing.segments import (
    network_columns,
    ranking_columns,
    ranking_headlines,
    segment_rows,
    write_catchments,
    write_unranked,
)

RUNOFF, CURVE_NUMBER = (output.but(ticked=False) for output in (rains.RUNOFF, rains.CURVE_NUMBER))
KEY_AREAS, LOADS = (output.but(ticked=False, by_default=False) for output in (segments.KEY_AREAS, pollutants.LOADS))


class Assess(Algorithm):
    title = tr("Assess a watershed")
    section = "start"
    summary = (
        tr("Finds the river segments that diffuse pollution threatens most, and the land that causes it."),
        tr(
            "From a DEM, land use and soil it maps the potential pollution index (PPI), curve numbers and runoff, ranks the segments and carries loads down the river."
        ),
        tr(
            "Inputs need no preparation. Choose the scheme of your land-use product, or give a table of your own codes. Read the log: it lists every assumption."
        ),
    )
    inputs = (*BASIN_INPUTS, *rains.STORM_FIRST, *advanced(*pollutants.POLLUTANT_INPUTS), *BASIN_OPTIONS)
    results = (
        segments.SEGMENTS, segments.PPI, segments.UNRANKED, RUNOFF, CURVE_NUMBER, segments.CATCHMENTS, segments.SOURCES, segments.REPORT,
        KEY_AREAS, LOADS, pollutants.LOAD_TABLE.but(by_default=False),
        rains.BY_YEAR, rains.BY_DAY,
    )  # fmt: skip
    headlines = (
        segments.SEGMENT_COUNT, segments.KEY_COUNT, segments.MAX_R_PPI, segments.MEAN_PPI, segments.AREA_KM2, segments.UNREACHED_KM2,
        rains.PERIOD, rains.RUNOFF_M3, *pollutants.LOAD_HEADLINES.values(),
    )  # fmt: skip

    def compute(self, job: Job) -> dict[Headline, Any]:
        rain, concentrations = read_gauge(job), read_concentrations(job)
        study = read_study(job)
        terrain, basin = study.terrain, study.terrain.basin
        pollution = study.scored()
        land = concentrations.applied_to(study.land)
        rain = with_pattern(job, rain, terrain.grid, basin.reported)
        water = runoff_and_loads(
            basin, land, study.soil, rain, concentrations.pollutants(land.classes, study.legend.pollutants)
        )
        if not pollution.ranking.is_key.any():
            warn(tr("No segment stands out as key."))
        weights, unreached = study.scoring.weights, study.unreached
        # The flow arrays are a third of the memory, and writing needs none of them.
        del study
        _write(job, terrain, pollution, water, weights, unreached)
        return {
            segments.SEGMENT_COUNT: basin.kept.sum(),
            segments.MEAN_PPI: basin_mean(pollution.sums),
            segments.AREA_KM2: terrain.area / 1e6,
            segments.UNREACHED_KM2: unreached / 1e6,
            rains.PERIOD: rain.period,
            rains.RUNOFF_M3: water.loads.volume.sum(),
            **ranking_headlines(pollution.ranking),
            **load_headlines(water.loads),
        }


def _segment_columns(terrain: Terrain, pollution: PotentialPollution, water: RunoffAndLoads) -> Columns:
    network = terrain.basin.network
    return {
        **network_columns(terrain),
        **ranking_columns(pollution.ranking),
        "top_source": np.array(top_sources(pollution.sums, pollution.land), object),
        "period": np.full(network.count, water.runoff.period, object),
        **along_river(water.loads, network.down_id),
    }


def _write(
    job: Job, terrain: Terrain, pollution: PotentialPollution, water: RunoffAndLoads, weights: Weights, unreached: float
) -> None:
    grid, ranking, ppi = terrain.grid, pollution.ranking, pollution.grids.ppi
    period, ramp = water.runoff.period, ppi_ramp(weights)
    stage(tr("Writing rasters"), 70)
    job.write_raster(KEY_AREAS, grid, lambda: key_areas(ppi, terrain.basin.segment, ranking.is_key), ramp)
    job.write_raster(segments.PPI, grid, ppi, ramp)
    write_unranked(job, terrain, ppi)
    write_load_raster(job, LOADS, grid, water.runoff.depth, pollution.land, water.loads, period)
    write_runoff(job, RUNOFF, grid, water.runoff)
    job.write_raster(CURVE_NUMBER, grid, water.curve_number, curve_number_ramp())

    stage(tr("Writing segments and tables"), 80)
    columns = _segment_columns(terrain, pollution, water)
    lines = segment_rows(terrain, columns)
    job.write_rows(segments.SEGMENTS, lines, ranked_segments(ranking.breaks), Aliases(period, list(water.loads.emc)))
    sources = source_table(pollution.sums, ranking.is_key, pollution.land, grid.cell_area)
    job.write_rows(segments.SOURCES, Rows(sources))
    write_load_table(job, water.loads, pollution.land, period)
    write_catchments(job, terrain, {name: columns[name] for name in ("area_m2", "r_ppi", "ppi_class", "is_key")})

    if job.wants(segments.REPORT):
        stage(tr("Writing the report"), 93)
        pictures = Pictures(terrain.relief, terrain.thumbnail(ppi), terrain.thumbnail(water.runoff.depth))
        report = assessment_report(pollution, water, weights, lines, sources, pictures, terrain.area, unreached)
        job.write_report(segments.REPORT, report, (*PPI_LIMITS, *LOAD_LIMITS))

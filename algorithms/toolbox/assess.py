from __future__ import annotations

from typing import Any

import numpy as np

from ..display.assessment_report import LOAD_LIMITS, PPI_LIMITS, Pictures, assessment_report
from ..display.fields import Aliases
from ..display.raster_styles import curve_number_ramp, ppi_ramp
from ..display.vector_styles import ranked_segments
from ..journal import stage, warn
from ..language import tr
from ..layers.write_vector import Rows
from ..methods.assessment import Pollution, Water, drain
from ..methods.loads import Columns, along_river
from ..methods.ppi import Weights
from ..methods.segments import basin_mean, key_areas, source_table, top_sources
from .shared import pollutant_inputs as pollutants
from .shared import rain_inputs as rains
from .shared import segment_outputs as segments
from .shared.algorithm import Algorithm
from .shared.job import Job
from .shared.parameters import Headline, advanced
from .shared.study import STUDY_INPUTS, STUDY_OPTIONS, read_study
from .shared.terrain_inputs import Terrain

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
    inputs = (*STUDY_INPUTS, *rains.STORM_FIRST, *advanced(*pollutants.POLLUTANT_INPUTS), *STUDY_OPTIONS)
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
        rain, concentrations = rains.read_gauge(job), pollutants.read_concentrations(job)
        study = read_study(job)
        terrain, basin = study.terrain, study.terrain.basin
        pollution = study.scored()
        land = concentrations.applied_to(study.land)
        rain = rains.with_pattern(job, rain, terrain.grid, basin.reported)
        water = drain(basin, land, study.soil, rain, concentrations.pollutants(land.classes, study.legend.pollutants))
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
            **segments.ranking_headlines(pollution.ranking),
            **pollutants.load_headlines(water.loads),
        }


def _segment_columns(terrain: Terrain, pollution: Pollution, water: Water) -> Columns:
    network = terrain.basin.network
    return {
        **segments.network_columns(terrain),
        **segments.ranking_columns(pollution.ranking),
        "top_source": np.array(top_sources(pollution.sums, pollution.land), object),
        "period": np.full(network.count, water.runoff.period, object),
        **along_river(water.loads, network.down_id),
    }


def _write(job: Job, terrain: Terrain, pollution: Pollution, water: Water, weights: Weights, unreached: float) -> None:
    grid, ranking, ppi = terrain.grid, pollution.ranking, pollution.grids.ppi
    period, ramp = water.runoff.period, ppi_ramp(weights)
    stage(tr("Writing rasters"), 70)
    job.write_raster(KEY_AREAS, grid, lambda: key_areas(ppi, terrain.basin.segment, ranking.is_key), ramp)
    job.write_raster(segments.PPI, grid, ppi, ramp)
    segments.write_unranked(job, terrain, ppi)
    pollutants.write_load_raster(job, LOADS, grid, water.runoff.depth, pollution.land, water.loads, period)
    rains.write_runoff(job, RUNOFF, grid, water.runoff)
    job.write_raster(CURVE_NUMBER, grid, water.curve_number, curve_number_ramp())

    stage(tr("Writing segments and tables"), 80)
    columns = _segment_columns(terrain, pollution, water)
    lines = segments.segment_rows(terrain, columns)
    job.write_rows(segments.SEGMENTS, lines, ranked_segments(ranking.breaks), Aliases(period, list(water.loads.emc)))
    sources = source_table(pollution.sums, ranking.is_key, pollution.land, grid.cell_area)
    job.write_rows(segments.SOURCES, Rows(sources))
    pollutants.write_load_table(job, water.loads, pollution.land, period)
    segments.write_catchments(
        job, terrain, {name: columns[name] for name in ("area_m2", "r_ppi", "ppi_class", "is_key")}
    )

    if job.wants(segments.REPORT):
        stage(tr("Writing the report"), 93)
        pictures = Pictures(terrain.relief, terrain.thumbnail(ppi), terrain.thumbnail(water.runoff.depth))
        report = assessment_report(pollution, water, weights, lines, sources, pictures, terrain.area, unreached)
        job.write_report(segments.REPORT, report, (*PPI_LIMITS, *LOAD_LIMITS))

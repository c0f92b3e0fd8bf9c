from __future__ import annotations

from functools import partial
from typing import Any

from ...core.journal import stage, warn
from ...core.language import tr
from ...core.stages import Stage
from ...display.fields import Aliases
from ...display.styles.rasters import curve_number_ramp, ppi_ramp
from ...display.styles.vectors import ranked_segments
from ...gis.site import Site
from ...gis.writing.vector_files import Rows
from ...methods.ppi.segments import basin_mean, key_areas
from ...models import assessment
from ...reports.assessment import assessment_findings, assessment_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, advanced
from ..inputs import pollutants, segments
from ..inputs import rain as rains
from ..inputs.assessment import BASIN_INPUTS, BASIN_OPTIONS, read_basin_with, read_storm
from ..inputs.pollutants import load_headlines, read_concentrations, write_load_raster, write_load_table
from ..inputs.rain import read_gauge, write_runoff
from ..inputs.segments import ranking_headlines, write_catchments, write_unranked
from ..inputs.study import SAVE_STUDY, STUDY
from ..inputs.tiling import TILING_OPTIONS

RUNOFF, CURVE_NUMBER = (output.but(ticked=False) for output in (rains.RUNOFF, rains.CURVE_NUMBER))
KEY_AREAS, LOADS = (output.but(ticked=False, by_default=False) for output in (segments.KEY_AREAS, pollutants.LOADS))
_OF_CATCHMENTS = ("area_m2", "r_ppi", "ppi_class", "is_key", "key_rank", "share_pct", "top_source", "max_source")


class Assess(Algorithm):
    key = "assess"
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
        pollutants.STORM_ONLY,
    )
    inputs = (
        STUDY,
        *BASIN_INPUTS,
        *rains.STORM_FIRST,
        *advanced(*pollutants.POLLUTANT_INPUTS),
        *BASIN_OPTIONS,
        *TILING_OPTIONS,
    )
    results = (
        segments.SEGMENTS, segments.PPI, segments.UNRANKED, RUNOFF, CURVE_NUMBER, segments.CATCHMENTS, segments.SOURCES, segments.REPORT,
        KEY_AREAS, LOADS, pollutants.LOAD_TABLE.but(by_default=False),
        rains.BY_YEAR, rains.BY_DAY, SAVE_STUDY,
    )  # fmt: skip
    headlines = (
        segments.SEGMENT_COUNT, segments.KEY_COUNT, segments.MAX_R_PPI, segments.MEAN_PPI, segments.AREA_KM2, segments.UNREACHED_KM2,
        rains.PERIOD, rains.RUNOFF_M3, *pollutants.LOAD_HEADLINES.values(),
    )  # fmt: skip

    def compute(self, job: Job) -> dict[Headline, Any]:
        rain, offered = read_gauge(job), read_concentrations(job)
        inputs, (rain, chosen) = read_basin_with(job, partial(read_storm, job, rain, offered))
        site, unreached = inputs.site, inputs.unreached
        result = assessment.run(assessment.Inputs(inputs.watershed, rain, offered, chosen))
        # The flow arrays are a third of the memory, and writing needs none of them.
        del inputs
        if not result.pollution.ranking.is_key.any():
            warn("No segment stands out as key.")
        with job.outputs.rasters_meanwhile(site.grid):
            _write(job, site, result)
            findings = assessment_findings(result, site, rain, unreached)
            job.report(segments.REPORT, findings, lambda: assessment_report(result, site))
        return {
            segments.SEGMENT_COUNT: site.basin.kept.sum(),
            segments.MEAN_PPI: basin_mean(result.pollution.sums),
            segments.AREA_KM2: site.basin.area / 1e6,
            segments.UNREACHED_KM2: unreached / 1e6,
            rains.PERIOD: rain.period,
            rains.RUNOFF_M3: result.storm.loads.volume.total(),
            **ranking_headlines(result.pollution.ranking),
            **load_headlines(result.storm.loads),
        }


def _write(job: Job, site: Site, result: assessment.Result) -> None:
    pollution, storm = result.pollution, result.storm
    grid, ranking, ppi = site.grid, pollution.ranking, pollution.ppi
    period, ramp = storm.runoff.period, ppi_ramp(pollution.weights)
    stage(Stage.WRITING_RASTERS)
    job.write_raster(KEY_AREAS, grid, lambda: key_areas(ppi, site.basin.segment, ranking.is_key), ramp)
    job.write_raster(segments.PPI, grid, ppi, ramp)
    write_unranked(job, site, ppi)
    write_load_raster(job, LOADS, grid, storm.runoff.depth, pollution.land, storm.loads, period)
    write_runoff(job, RUNOFF, grid, storm.runoff)
    job.write_raster(CURVE_NUMBER, grid, storm.curve_number, curve_number_ramp())

    stage(Stage.WRITING_TABLES)
    columns = site.network_columns() | result.segment_columns()
    job.write_rows(
        segments.SEGMENTS, site.lines(columns), ranked_segments(ranking.breaks), Aliases(period, list(storm.loads.emc))
    )
    job.write_rows(segments.SOURCES, Rows(result.sources()))
    write_load_table(job, storm.loads, pollution.land, period)
    write_catchments(job, site, {name: columns[name] for name in _OF_CATCHMENTS})

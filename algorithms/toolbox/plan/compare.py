from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import area_text, tr
from ...display.fields import Aliases
from ...display.reports.assessment import LOAD_LIMITS, PPI_LIMITS
from ...display.reports.plans import comparison_report
from ...display.styles.rasters import change_ramp
from ...display.styles.vectors import diverging
from ...gis.writing.vector_files import Rows
from ...methods.land.classes import LandUse
from ...methods.ppi.assessment import PotentialPollution, RunoffAndLoads, changes, plan_summary, runoff_and_loads
from ...readers.landuse import Overlay, patched, read_land_use
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced, field
from ..groups import pollutants, segments
from ..groups import rain as rains
from ..groups.basin import BASIN_INPUTS, BASIN_OPTIONS
from ..groups.land import OVERLAY
from ..reading.basin import Study, read_study
from ..reading.land import with_overlay
from ..reading.pollutants import read_concentrations
from ..reading.rain import read_gauge, with_pattern
from ..writing.segments import segment_rows, write_unranked

SCENARIO_LANDUSE = Parameter(
    "SCENARIO_LANDUSE",
    "map",
    tr("Scenario: another land-use map"),
    tr("In the same scheme. Where it has no data, the baseline stays."),
    optional=True,
)
SCENARIO_LANDUSE_FIELD = field(
    "SCENARIO_LANDUSE_FIELD",
    SCENARIO_LANDUSE,
    tr("Scenario code field"),
    tr("For polygons. Codes may be numbers or text."),
)
SCENARIO_OVERLAY = Parameter(
    "SCENARIO_OVERLAY",
    "polygons",
    tr("Scenario: polygons that change"),
    tr("They replace the land use under them."),
    optional=True,
)
SCENARIO_OVERLAY_FIELD = field(
    "SCENARIO_OVERLAY_FIELD",
    SCENARIO_OVERLAY,
    tr("Field with the new land use"),
    tr("Holds a land-use code, or a class such as forest."),
)
SCENARIO_CLASS = Parameter(
    "SCENARIO_CLASS",
    "text",
    tr("Or one new land use for all polygons"),
    tr("A code or class for every polygon, or for those whose field is empty."),
    optional=True,
)
PLAN_FIELD = field(
    "PLAN_FIELD",
    SCENARIO_OVERLAY,
    tr("Field that names alternative plans"),
    tr("Each plan is run by itself and ranked. The map and the segments show the best."),
)

SEGMENTS = segments.SEGMENTS.but(
    label=tr("Change by segment"), help=tr("R-PPI and class before and after, and the change in runoff and loads.")
)
PPI_CHANGE = Output("PPI_CHANGE", "raster", tr("Change in PPI"), tr("The scenario minus the baseline."))
SUMMARY = Output("SUMMARY", "table", tr("Plans"), tr("One row a plan, ranked by the change in PPI sum."))
BEST_PLAN = Headline("BEST_PLAN", tr("Best plan"), is_text=True)
_FIGURES = {
    "d_ppi_sum": Headline("D_PPI_SUM", tr("Change in PPI sum")),
    "d_ppi_pct": Headline("D_PPI_PCT", tr("Change in PPI sum (%)")),
    "d_run_m3": Headline("D_RUNOFF_M3", tr("Change in runoff (m³)")),
}


class Compare(Algorithm):
    title = tr("Compare a plan with the baseline")
    section = "plan"
    summary = (
        tr("Shows what a change of land use does to PPI, runoff and loads, segment by segment."),
        tr(
            "Terrain, segments, class breaks and the R-PPI threshold are the baseline's. Several plans in one layer are ranked in one table."
        ),
    )
    inputs = (
        *BASIN_INPUTS, SCENARIO_OVERLAY, SCENARIO_OVERLAY_FIELD, SCENARIO_CLASS, PLAN_FIELD, SCENARIO_LANDUSE, SCENARIO_LANDUSE_FIELD,
        *rains.STORM_FIRST, *advanced(*pollutants.POLLUTANT_INPUTS), *BASIN_OPTIONS,
    )  # fmt: skip
    results = (SEGMENTS, PPI_CHANGE, segments.UNRANKED, SUMMARY, segments.REPORT)
    headlines = (BEST_PLAN, *_FIGURES.values())

    def compute(self, job: Job) -> dict[Headline, Any]:
        if not job.has(SCENARIO_LANDUSE) and not job.has(SCENARIO_OVERLAY):
            raise InputError(tr("There is no scenario. Give SCENARIO_OVERLAY or SCENARIO_LANDUSE."))
        rain, concentrations = read_gauge(job), read_concentrations(job)
        study = read_study(job)
        terrain, basin = study.terrain, study.terrain.basin
        rain = with_pattern(job, rain, terrain.grid, basin.reported)
        chosen = concentrations.pollutants(concentrations.applied_to(study.land).classes, study.legend.pollutants)

        def water(land: LandUse) -> RunoffAndLoads:
            return runoff_and_loads(basin, concentrations.applied_to(land), study.soil, rain, chosen)

        before = study.scored(), water(study.land)
        scoring = replace(study.scoring, top=before[0].ranking.top, threshold=before[0].ranking.threshold)
        rows: list[dict[str, Any]] = []
        best: tuple[PotentialPollution, RunoffAndLoads] = before
        for name, scenario in _scenarios(job, study):
            land = _within_baseline(study, scenario)
            after = study.scored(land, scoring), water(land)
            rows.append({"plan": name, **plan_summary(before, after), "period": rain.period})
            if not any(value for key, value in rows[-1].items() if key.startswith("d_")):
                warn(tr("“{plan}” changes nothing: its land use scores the same as the baseline's.", plan=name))
            if min(rows, key=lambda row: row["d_ppi_sum"]) is rows[-1]:
                best = after
        rows.sort(key=lambda row: row["d_ppi_sum"])
        plans = {"rank": np.arange(1, len(rows) + 1)} | {key: np.array([row[key] for row in rows]) for key in rows[0]}
        if len(rows) > 1:
            note(
                tr(
                    "Of {count} plans, “{plan}” leaves the lowest PPI sum. The figures and the map are for that plan.",
                    count=len(rows),
                    plan=rows[0]["plan"],
                )
            )

        columns = {**changes(before, best), "period": np.full(basin.network.count, rain.period, object)}
        lines, aliases = segment_rows(terrain, columns), Aliases(rain.period, chosen)
        style = diverging(
            "d_r_ppi", lines.columns["d_r_ppi"], "", tr("Falls by"), tr("Rises by"), negative_is_good=True
        )
        change = best[0].grids.ppi - before[0].grids.ppi
        job.write_rows(SEGMENTS, lines, style, aliases)
        job.write_raster(PPI_CHANGE, terrain.grid, change, change_ramp(change))
        write_unranked(job, terrain, change)
        job.write_rows(SUMMARY, Rows(plans), aliases=aliases)
        if job.wants(segments.REPORT):
            report = comparison_report(
                lines, style, plans, terrain.thumbnail(change), terrain.relief, chosen, rain.period
            )
            job.write_report(segments.REPORT, report, (*PPI_LIMITS, *LOAD_LIMITS))
        return {BEST_PLAN: rows[0]["plan"], **{headline: rows[0][key] for key, headline in _FIGURES.items()}}


def _within_baseline(study: Study, land: LandUse) -> LandUse:
    """Land that only the scenario maps would count as new pollution, even as forest."""
    mapped = study.land.index > 0
    added = np.count_nonzero(study.terrain.basin.reported & (land.index > 0) & ~mapped)
    if added:
        warn(
            tr(
                "The scenario covers {area} that has no land use in the baseline. That land is left out of both.",
                area=area_text(added * study.terrain.grid.cell_area),
            )
        )
    return replace(land, index=land.index * mapped)


def _scenarios(job: Job, study: Study) -> Iterator[tuple[str, LandUse]]:
    """Each plan's name and land use, made only when its turn comes."""
    grid, reported, land = study.terrain.grid, study.terrain.basin.reported, study.land
    if job.has(SCENARIO_LANDUSE):
        other = read_land_use(
            job.map(SCENARIO_LANDUSE),
            job[SCENARIO_LANDUSE_FIELD],
            SCENARIO_LANDUSE_FIELD.name,
            study.legend,
            grid,
            reported,
        )
        if job.has(OVERLAY):
            note(tr("OVERLAY lies over the scenario's map too."))
        land = with_overlay(job, patched(land, other.index, other.classes), study.legend, grid, reported)
    if not job.has(SCENARIO_OVERLAY):
        yield tr("Scenario"), land
        return
    layer = job.features(SCENARIO_OVERLAY)
    overlay = Overlay(
        layer,
        job[SCENARIO_OVERLAY_FIELD],
        job[SCENARIO_CLASS],
        "SCENARIO_OVERLAY_FIELD / SCENARIO_CLASS",
        study.legend,
        grid,
    )
    if not job.has(PLAN_FIELD):
        yield tr("Scenario"), overlay.laid_over(land, reported)
        return
    names = layer.table.texts(layer.table.require(job[PLAN_FIELD]), required=True)
    for plan in dict.fromkeys(names):
        yield (
            plan,
            overlay.laid_over(
                land, reported, {row for row, name in enumerate(names) if name == plan}, f"{layer.name} ({plan})"
            ),
        )

"""Other land uses than the study's, for `compare` and `scenarios`."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.journal import note
from ...core.language import tr
from ...methods.land.classes import LandUse
from ...readers.land.maps import Overlay, patched, read_land_use
from ..framework.job import Job
from ..framework.parameters import Parameter, field
from .land import OVERLAY, LandAndSoil, with_overlay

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
    picker="class",
)
PLAN_FIELD = field(
    "PLAN_FIELD",
    SCENARIO_OVERLAY,
    tr("Field that names alternative plans"),
    tr("Each plan is run by itself and ranked. The map and the segments show the best."),
)


def read_land_scenarios(job: Job, mapped: LandAndSoil) -> Iterator[tuple[str, LandUse]]:
    """Each plan's name and land use. All are checked now, but each is laid out only when its turn comes."""
    grid, study_area, land, legend = mapped.grid, mapped.study_area, mapped.land, mapped.legend
    if job.has(SCENARIO_LANDUSE):
        other, _ = read_land_use(
            job.map(SCENARIO_LANDUSE),
            job[SCENARIO_LANDUSE_FIELD],
            SCENARIO_LANDUSE_FIELD.name,
            legend,
            grid,
            study_area,
        )
        if job.has(OVERLAY):
            note("[OVERLAY] lies over the scenario's map too.")
        land = with_overlay(job, patched(land, other.index, other.classes), legend, grid, study_area)
    if not job.has(SCENARIO_OVERLAY):
        return iter([(tr("Scenario"), land)])
    layer, named_in = job.features(SCENARIO_OVERLAY), (SCENARIO_OVERLAY_FIELD.name, SCENARIO_CLASS.name)
    overlay = Overlay(layer, job[SCENARIO_OVERLAY_FIELD], job[SCENARIO_CLASS], named_in, legend, grid)
    if not job.has(PLAN_FIELD):
        return iter([(tr("Scenario"), overlay.laid_over(land, study_area))])
    names = layer.table.texts(layer.table.require(job[PLAN_FIELD]), required=True)
    rows = {plan: {row for row, name in enumerate(names) if name == plan} for plan in dict.fromkeys(names)}
    return ((plan, overlay.laid_over(land, study_area, own, f"{layer.name} ({plan})")) for plan, own in rows.items())

"""The sections at which a river is followed in time, and what was measured at them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import area_text, listing, tr
from ...gis.features import features_of_table
from ...gis.site import Site
from ...methods.calibration.gaugings import Gauging
from ...methods.rivers.lakes import Lake
from ...methods.rivers.transport import Channels
from ...methods.sections.section import Section
from ...readers.monitoring.sections import SECTION_MARKS, ListedSections, place_sections
from ...readers.monitoring.station_places import read_places
from ...tables.table import Table
from ..framework.job import Job
from ..framework.parameters import Parameter, advanced
from . import monitoring, terrain
from .pollutants import BELOW_LIMIT
from .rain import DATE_ORDER

SECTIONS = Parameter(
    "SECTIONS",
    "table",
    tr("Sections"),
    tr("Points, or lon and lat, or seg_id, each with a name and if known area_km2. If empty, the main mouth."),
    optional=True,
)
SNAP_DISTANCE = terrain.SNAP_DISTANCE.but(
    label=tr("Farthest move of a section or an outlet (m)"),
    help=tr("A section goes to the nearest segment within this, or to the one that best fits its area."),
)
# A study's DATE_FIELD and STATION_FIELD are the rain's.
_SAMPLE_COLUMNS = monitoring.SharedColumns(
    monitoring.DATE_FIELD.but(name="SAMPLE_DATE_FIELD", label=tr("Date column of the samples")),
    monitoring.STATION_FIELD.but(name="SAMPLE_STATION_FIELD", label=tr("Station column of the samples")),
)
SECTION_OPTIONS = (SNAP_DISTANCE, *advanced(BELOW_LIMIT, DATE_ORDER), *_SAMPLE_COLUMNS, *monitoring.OWN_COLUMN_OPTIONS)


@dataclass(frozen=True)
class SectionTables:
    """What can be read before the terrain is routed."""

    listed: ListedSections | None  # None for the main mouth alone
    measured: dict[int, Gauging]  # by the row of the section

    def placed(self, job: Job, site: Site, lakes: Sequence[Lake]) -> list[Section]:
        if self.listed is not None:
            return place_sections(self.listed, self.measured, site, lakes, job[SNAP_DISTANCE])
        if len(site.outlets) > 1 and not self.measured:
            note("The sections are the outlets: {sections}.", sections=listing(site.outlets))
            return [Section(name, segment) for name, segment in site.outlets.items()]
        channels = Channels.of(site.basin, (), np.inf)
        mouth = channels.main_mouth
        note(
            "The one section is the main mouth, segment {segment}, which drains {area}.",
            segment=mouth + 1,
            area=area_text(channels.upstream[mouth]),
        )
        return [Section(tr("Main mouth"), mouth, self.measured.get(0))]


def _stations_as_sections(job: Job, found: monitoring.Measurements) -> ListedSections | None:
    """If the samples say where they were taken."""
    names = [gauging.name for gauging in found.gaugings]
    places = read_places(found.sample_rows, None, names, found.is_unnamed)
    if found.sample_rows is None or not {"lon", "seg_id"} & set(places):
        return None
    rows = [list(row) for row in zip(names, *(values.tolist() for values in places.values()))]
    table = Table(found.sample_rows.table.name, ["name", *places], rows, list(range(1, len(rows) + 1)))
    return ListedSections.of(features_of_table(table, job.transforms))


def read_section_tables(job: Job) -> SectionTables:
    listed = ListedSections.of(job.features_or_table(SECTIONS, SECTION_MARKS)) if job.has(SECTIONS) else None
    found = monitoring.read_gaugings(job, list(listed.rows) if listed else [], _SAMPLE_COLUMNS)
    listed = listed or _stations_as_sections(job, found)
    if listed is not None:
        return SectionTables(listed, listed.stations_at(found.gaugings, found.is_unnamed))
    if len(found.gaugings) > 1:
        raise InputError(
            "The measurements are of several stations, which have no places: {stations}. Give those in [SECTIONS].",
            stations=listing(gauging.name for gauging in found.gaugings),
        )
    if found.gaugings and not found.is_unnamed:
        warn(
            "{station} has no place, so it is taken to be at the main mouth. If it is not, give it in [SECTIONS].",
            station=found.gaugings[0].name,
        )
    return SectionTables(None, dict(enumerate(found.gaugings)))

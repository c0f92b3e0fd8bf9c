"""River samples, flows and their stations, with the settings that name their columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.errors import InputError
from ...core.language import tr
from ...core.numbers import Columns
from ...core.text import header_key, typed_list
from ...methods.calibration.gaugings import Gauging, with_flows
from ...readers.calibration.stations import STATION_MARKS
from ...readers.monitoring import flows, river_samples
from ...readers.monitoring.station_places import StationRows, read_places, read_station_list, with_degrees
from ...readers.series.layouts import read_series
from ...readers.series.readings import HEAD_ROWS, ColumnSettings
from ...tables.files import TableFile
from ...tables.table import Table
from ..framework.job import Job
from ..framework.parameters import Parameter
from .pollutants import BELOW_LIMIT
from .rain import DATE_ORDER

SAMPLES = Parameter(
    "SAMPLES",
    "table",
    tr("River samples"),
    tr("An agency's export; or station, date, and a column for each pollutant, such as TN (mg/L)."),
    optional=True,
)
FLOWS = Parameter(
    "FLOWS",
    "table",
    tr("Daily flows"),
    tr(
        "An agency's export; or station, date and flow_m3s. Without flows, a station gets only a mean concentration; without samples, only a mean flow."
    ),
    optional=True,
)
PLACES = Parameter(
    "STATIONS",
    "table",
    tr("Station places"),
    tr("If the samples lack them: each station's point, lon and lat, or seg_id, and any area_km2 and group."),
    optional=True,
)


def _column(name: str, label: str, help: str) -> Parameter:
    return Parameter(name, "text", label, help, optional=True, advanced=True)


_BY_NAME = tr("Its name or position, where it is not found by itself.")

DATE_FIELD = _column(
    "DATE_FIELD",
    tr("Date column"),
    tr(
        "Its name or position, where it is not found by itself. Give year, month and day with commas between. A name holds for the flows too."
    ),
)

STATION_FIELD = _column(
    "STATION_FIELD",
    tr("Station column"),
    tr(
        "Its name or position, where it is not found by itself. Write none if all rows are one station's. A name holds for the flows too."
    ),
)

VALUE_FIELD = _column(
    "VALUE_FIELD",
    tr("Concentration columns"),
    tr("Each pollutant with its column, as in TN=Nges, TP=Pges. With a pollutant column, the one column of values."),
)

POLLUTANT_FIELD = _column(
    "POLLUTANT_FIELD", tr("Pollutant column"), tr("For samples that have a row for each pollutant.")
)

UNIT_FIELD = _column("UNIT_FIELD", tr("Unit column"), tr("For samples that have a row for each pollutant."))

FLOW_FIELD = _column("FLOW_FIELD", tr("Flow column"), _BY_NAME)

FLOW_DATE_FIELD = _column("FLOW_DATE_FIELD", tr("Date column of the flows"), _BY_NAME)

FLOW_STATION_FIELD = _column("FLOW_STATION_FIELD", tr("Station column of the flows"), _BY_NAME)

FLOW_UNIT = Parameter(
    "FLOW_UNIT",
    "choice",
    tr("Unit of the flows"),
    tr("For a table that states none. If not set, that is taken as m³/s."),
    optional=True,
    advanced=True,
    choices=flows.FLOW_UNIT_CHOICES,
)

OWN_COLUMN_OPTIONS = (
    VALUE_FIELD,
    POLLUTANT_FIELD,
    UNIT_FIELD,
    FLOW_FIELD,
    FLOW_UNIT,
    FLOW_DATE_FIELD,
    FLOW_STATION_FIELD,
)
COLUMN_OPTIONS = (DATE_FIELD, STATION_FIELD, *OWN_COLUMN_OPTIONS)


class SharedColumns(NamedTuple):
    """The parameters that name the samples' dates and stations. A name holds for the flows too."""

    date: Parameter
    station: Parameter


@dataclass(frozen=True)
class Measurements:
    gaugings: list[Gauging]
    sample_rows: StationRows | None  # which may hold the stations' places
    is_unnamed: bool  # they are of one station, which no column names


def _source(job: Job, parameter: Parameter, marks: Sequence[str], shared: SharedColumns) -> TableFile | Table:
    settings = [job[item] for item in (*shared, *OWN_COLUMN_OPTIONS) if item.kind == "text"]
    source = job.file_or_features(parameter, (*marks, *(name for name in settings if name and not name.isdecimal())))
    if isinstance(source, TableFile):
        return source
    return with_degrees(source) if parameter is SAMPLES else source.table


def _has_columns(source: TableFile | Table | None, setting: str | None) -> bool:
    """By name. A position is for the samples alone."""
    if source is None or not setting or setting.isdecimal():
        return False
    heads = [source.headers] if isinstance(source, Table) else [cells for _, cells in source.lines[:HEAD_ROWS]]
    wanted = [{header_key(setting)}, set(map(header_key, typed_list(setting)))]
    return any(keys <= set(map(header_key, cells)) for cells in heads for keys in wanted)


def _read_samples(job: Job, gauged: TableFile | Table | None, shared: SharedColumns) -> river_samples.Sampled:
    source = _source(job, SAMPLES, river_samples.SAMPLE_MARKS, shared)
    # A name that only the flows have is meant for them.
    date, station = (
        None if _has_columns(gauged, job[item]) and not _has_columns(source, job[item]) else job[item]
        for item in shared
    )
    columns = ColumnSettings(date, None, station, job[VALUE_FIELD], job[DATE_ORDER])
    settings = river_samples.SampleSettings(columns, job[POLLUTANT_FIELD], job[UNIT_FIELD], job[BELOW_LIMIT])
    return river_samples.read_samples(river_samples.sample_series(source, settings), settings)


def _read_flows(
    job: Job, source: TableFile | Table, sampled: Sequence[str], placed: Sequence[str], shared: SharedColumns
) -> flows.GaugedFlows:
    date, station = (
        job[own] or (job[common] if not job.has(SAMPLES) or _has_columns(source, job[common]) else None)
        for own, common in zip((FLOW_DATE_FIELD, FLOW_STATION_FIELD), shared)
    )
    settings = ColumnSettings(date, None, station, job[FLOW_FIELD], job[DATE_ORDER])
    return flows.read_flows(read_series(source, flows.FLOWS, station), settings, job[FLOW_UNIT], sampled, placed)


def read_gaugings(job: Job, placed: Sequence[str], shared: SharedColumns) -> Measurements:
    """Beside samples, only the flows of the sampled stations and of those that are `placed` are read."""
    gauged = _source(job, FLOWS, flows.FLOW_MARKS, shared) if job.has(FLOWS) else None
    samples = _read_samples(job, gauged, shared) if job.has(SAMPLES) else None
    gaugings, is_unnamed = (samples.gaugings, samples.stations.is_unnamed) if samples else ([], True)
    if gauged is not None:
        found = _read_flows(job, gauged, [gauging.name for gauging in gaugings], placed, shared)
        gaugings, is_unnamed = with_flows(gaugings, found.records), is_unnamed if samples else not found.names_stations
        if not gaugings:
            raise InputError("[FLOWS] has no flow above 0. Check its flow column.")
    return Measurements(list(gaugings), samples.stations if samples else None, is_unnamed)


def read_measurements(job: Job) -> tuple[list[Gauging], Columns]:
    """Each station's, and a row for each with what is known of its place."""
    if not job.has(SAMPLES) and not job.has(FLOWS):
        raise InputError("There is nothing measured. Give [SAMPLES], [FLOWS] or both.")
    stations = (
        read_station_list(job.features_or_table(PLACES, STATION_MARKS), job[STATION_FIELD]) if job.has(PLACES) else None
    )
    found = read_gaugings(job, list(stations.rows) if stations else [], SharedColumns(DATE_FIELD, STATION_FIELD))
    names = [gauging.name for gauging in found.gaugings]
    return found.gaugings, read_places(found.sample_rows, stations, names, found.is_unnamed)

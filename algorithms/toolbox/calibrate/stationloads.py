from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.language import tr
from ...display.fields import river_aliases
from ...display.styles import palette
from ...display.styles.vectors import plain
from ...gis.writing.vector_files import POINTS, Rows
from ...methods.calibration.estimators import ESTIMATORS
from ...methods.calibration.station_loads import DEFAULT_METHOD, StationLoads, with_flows
from ...readers.calibration.stations import STATION_MARKS, STATION_NAMES
from ...readers.monitoring.flows import FLOW_MARKS, read_flows
from ...readers.monitoring.river_samples import SAMPLE_MARKS, read_places, read_samples, stations_in
from ...readers.places import WGS_84, as_points
from ...reports.station_loads import station_findings, station_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced
from ..inputs.pollutants import BELOW_LIMIT
from ..inputs.rain import DATE_ORDER
from ..inputs.segments import REPORT

SAMPLES = Parameter(
    "SAMPLES",
    "table",
    tr("River samples"),
    tr("A row for each sample: station, date, and a column for each pollutant, such as TN (mg/L)."),
    optional=True,
)
FLOWS = Parameter(
    "FLOWS",
    "table",
    tr("Daily flows"),
    tr(
        "station, date and flow_m3s. Without flows, a station gets only a mean concentration; without samples, only a mean flow."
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
METHOD, SEED = advanced(
    Parameter(
        "METHOD",
        "choice",
        tr("Load estimator"),
        tr("The flow-weighted mean, Beale's ratio, or a regression on flow and season."),
        DEFAULT_METHOD,
        choices=tuple(ESTIMATORS),
    ),
    Parameter("SEED", "integer", tr("Random seed"), tr("The same seed gives the same result."), 1, lowest=0),
)
OUTPUT = Output(
    "OUTPUT",
    "layer",
    tr("Station loads"),
    tr("A row for each station, with its yearly loads and their 90% intervals. The calibration reads it as it is."),
)
ESTIMATES = Output(
    "ESTIMATES",
    "table",
    tr("Loads by estimator"),
    tr("A row for each station, pollutant and estimator."),
    by_default=False,
)
STATION_COUNT = Headline("STATION_COUNT", tr("Stations"))


class StationLoadsFromSamples(Algorithm):
    key = "stationloads"
    title = tr("Loads at monitoring stations")
    section = "calibrate"
    summary = (
        tr("Turns river samples and daily flows into each station's load in a mean year, with an interval."),
        tr("It warns where the samples miss the high flows, and gives the share of baseflow."),
    )
    inputs = (SAMPLES, FLOWS, PLACES, METHOD, BELOW_LIMIT, *advanced(DATE_ORDER), SEED)
    results = (OUTPUT, ESTIMATES, REPORT)
    headlines = (STATION_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        if not job.has(SAMPLES) and not job.has(FLOWS):
            raise InputError("There is nothing measured. Give [SAMPLES], [FLOWS] or both.")
        samples = job.features_or_table(SAMPLES, SAMPLE_MARKS) if job.has(SAMPLES) else None
        stations = job.features_or_table(PLACES, STATION_MARKS) if job.has(PLACES) else None
        flows = job.optional_table(FLOWS, FLOW_MARKS)
        gaugings, by_month = read_samples(samples, job[BELOW_LIMIT], job[DATE_ORDER]) if samples else ([], False)
        if flows is not None:
            placed = list(stations_in(stations.table)) if stations else []
            records = read_flows(flows, [gauging.name for gauging in gaugings], placed, job[DATE_ORDER])
            gaugings = with_flows(gaugings, records, by_month)
        if not gaugings:
            raise InputError("[FLOWS] has no flow above 0. Check its flow column.")
        names = [gauging.name for gauging in gaugings]
        measured = samples.table if samples else flows
        is_unnamed = measured is not None and measured.find(*STATION_NAMES) is None
        places = read_places(samples, stations, names, is_unnamed)
        found = StationLoads.of(gaugings, job[METHOD], job[SEED])
        columns = found.station_columns()
        rows = Rows({"station": columns["station"], **places, **columns})
        if "lon" in places:
            rows = Rows(
                rows.columns, as_points(places["lon"], places["lat"]), POINTS, QgsCoordinateReferenceSystem(WGS_84)
            )
        aliases = river_aliases(found.pollutants)
        job.write_rows(OUTPUT, rows, plain(palette.INK), aliases)
        job.write_rows(ESTIMATES, Rows(found.estimate_columns()), aliases=aliases)
        job.report(REPORT, station_findings(found), lambda: station_report(found))
        return {STATION_COUNT: len(names)}

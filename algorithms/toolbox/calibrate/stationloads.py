from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.journal import warn
from ...core.language import tr
from ...display.fields import river_aliases
from ...display.styles import palette
from ...display.styles.vectors import plain
from ...gis.writing.vector_files import POINTS, Rows
from ...methods.calibration.estimators import ESTIMATORS
from ...methods.calibration.station_loads import DEFAULT_METHOD, StationLoads
from ...readers.places import WGS_84, as_points
from ...reports.station_loads import station_findings, station_report
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced
from ..inputs import monitoring
from ..inputs.pollutants import BELOW_LIMIT
from ..inputs.rain import DATE_ORDER
from ..inputs.segments import REPORT

METHOD, SEED = advanced(
    Parameter(
        "METHOD",
        "choice",
        tr("Load estimator"),
        tr(
            "The flow-weighted mean within strata of flow or over all samples, Beale's ratio, or a regression on flow and season."
        ),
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
BY_MONTH = Output(
    "BY_MONTH",
    "table",
    tr("Loads by month"),
    tr("A row for each station and month of its daily flows."),
    by_default=False,
)

BY_YEAR = Output(
    "BY_YEAR",
    "table",
    tr("Loads by year"),
    tr("A row for each station and calendar year. A year with a month missing has no load."),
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
    inputs = (
        monitoring.SAMPLES,
        monitoring.FLOWS,
        monitoring.PLACES,
        METHOD,
        BELOW_LIMIT,
        *advanced(DATE_ORDER),
        SEED,
        *monitoring.COLUMN_OPTIONS,
    )
    results = (OUTPUT, ESTIMATES, REPORT, BY_MONTH, BY_YEAR)
    headlines = (STATION_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        gaugings, places = monitoring.read_measurements(job)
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
        for output, columns_of in ((BY_MONTH, found.month_columns), (BY_YEAR, found.year_columns)):
            if job.wants(output) and found.months:
                job.write_rows(output, Rows(columns_of()), aliases=river_aliases(found.pollutants, ""))
            elif job.wants(output):
                warn("[{output}] needs [FLOWS] and is not written.", output=output.name)
        job.report(REPORT, station_findings(found), lambda: station_report(found))
        return {STATION_COUNT: len(gaugings)}

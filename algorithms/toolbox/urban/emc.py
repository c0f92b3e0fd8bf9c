from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.numbers import Columns
from ...display.fields import Aliases, emc_field
from ...display.reports.emc import emc_report
from ...gis.writing.vector_files import Rows
from ...methods.loads import monitoring as method
from ...methods.loads.pollutants import Pollutant, label_of, named, with_solids_synonym
from ...readers.builtin import quality_limits
from ...readers.monitoring import samples as readers
from ...readers.monitoring.concentrations import BELOW_LIMIT_SHARE
from ...readers.monitoring.emc_tables import by_pollutant
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced
from ..groups.rain import DATE_ORDER
from ..groups.segments import REPORT

SAMPLES = Parameter(
    "SAMPLES", "table", tr("Runoff samples"),
    tr("A row for each sample: site, zone, surface, event, rain_mm, volume (or flow and time), and a column for each pollutant, such as TN (mg/L)."),
)  # fmt: skip
LIMIT_CLASS = Parameter(
    "LIMIT_CLASS",
    "choice",
    tr("GB 3838 class to compare with"),
    tr("Each EMC is also given as a multiple of this class's limit."),
    "V",
    choices=method.QUALITY_CLASSES,
)
LIMITS = Parameter(
    "LIMITS",
    "table",
    tr("Your own limits"),
    tr("In the columns pollutant and limit_mgl. They take the place of the class's."),
    optional=True,
)
WATER_BODY, BELOW_LIMIT = advanced(
    Parameter(
        "WATER_BODY",
        "choice",
        tr("Receiving water"),
        tr("GB 3838 has stricter TP limits for lakes and reservoirs."),
        "river",
        choices=("river", "lake"),
    ),
    Parameter(
        "BELOW_LIMIT",
        "choice",
        tr("A value below the detection limit counts as"),
        tr("Half the limit, zero, or the limit itself."),
        "half",
        choices=tuple(BELOW_LIMIT_SHARE),
    ),
)
OUTPUT = Output(
    "OUTPUT",
    "table",
    tr("EMC by site"),
    tr("Rain-weighted EMCs in mg/L, with class and multiple of the limit. The load algorithms read it as it is."),
)
EVENTS = Output("EVENTS", "table", tr("EMC by event"), tr("Volume-weighted EMCs for each site and event."))
EVENT_COUNT = Headline("EVENT_COUNT", tr("Events"))


class Emc(Algorithm):
    title = tr("Event mean concentrations (EMC)")
    section = "urban"
    summary = (
        tr("Turns runoff samples into event mean concentrations, and compares them with the GB 3838-2002 limits."),
        tr("Samples are weighted by their volume within an event, and events by their rain."),
    )
    inputs = (SAMPLES, LIMIT_CLASS, LIMITS, WATER_BODY, BELOW_LIMIT, *advanced(DATE_ORDER))
    results = (OUTPUT, EVENTS, REPORT)
    headlines = (EVENT_COUNT,)

    def compute(self, job: Job) -> dict[Headline, Any]:
        samples, keys = readers.read_samples(
            job.table(SAMPLES, readers.HEADER_MARKS), job[BELOW_LIMIT], job[DATE_ORDER]
        )
        pollutants = named(keys)
        events = method.event_means(samples, keys)
        sites = method.site_means(events, keys)
        limits = _limits(job, pollutants)
        by_site = _columns(job, sites, ["events", "area_ha"], pollutants, limits)
        aliases = Aliases(pollutants=pollutants)
        job.write_rows(OUTPUT, Rows(by_site), aliases=aliases)
        job.write_rows(
            EVENTS, Rows(_columns(job, events, ["event", "samples", "rain_mm"], pollutants, limits)), aliases=aliases
        )
        if job.wants(REPORT):
            report = emc_report(events, method.pool_by_surface(sites, keys), by_site, pollutants, limits)
            job.write_report(
                REPORT,
                report,
                [
                    tr(
                        "The limits are for receiving water, not for runoff. A multiple shows severity; it is not a breach."
                    )
                ],
            )
        return {EVENT_COUNT: events["event"].nunique()}


def _limits(job: Job, pollutants: Sequence[Pollutant]) -> dict[str, float]:
    position = method.QUALITY_CLASSES.index(job[LIMIT_CLASS])
    limits = {
        item.key: classes[position]
        for item in pollutants
        if (classes := quality_limits(item.key, job[WATER_BODY] == "lake"))
    }
    if "tn" in limits:
        note(tr("GB 3838 limits TN only in lakes and reservoirs; that limit is used."))
    if "cod" in limits:
        note(tr("COD is taken as dichromate COD. Name the column CODMn if it is the permanganate index."))
    if job.has(LIMITS):
        table = job.table(LIMITS, ("pollutant", "limit_mgl"))
        table.numbers(table.require("limit_mgl"), positive=True)
        own = with_solids_synonym(given := by_pollutant(table, "limit_mgl"))
        sampled = with_solids_synonym({item.key: 0 for item in pollutants})
        if unmatched := [label_of(key) for key in given if key not in sampled]:
            warn(
                tr(
                    "{table} has limits for {names}, which were not sampled. The samples have: {pollutants}.",
                    table=table.name,
                    names=listing(unmatched),
                    pollutants=listing(item.label for item in pollutants),
                )
            )
        limits |= own
    unlimited = [item.label for item in pollutants if item.key not in limits]
    if unlimited:
        note(tr("There is no limit for: {pollutants}.", pollutants=listing(unlimited)))
    return limits


def _columns(
    job: Job, frame: Any, facts: Sequence[str], pollutants: Sequence[Pollutant], limits: dict[str, float]
) -> Columns:
    columns = {name: np.asarray(frame[name]) for name in (*method.SITE_KEYS, *facts)}
    for pollutant in pollutants:
        values = columns[emc_field(pollutant)] = frame[pollutant.key].to_numpy(float)
        if classes := quality_limits(pollutant.key, job[WATER_BODY] == "lake"):
            columns[f"{pollutant.stem}_class"] = np.array(
                [method.quality_class(value, classes) for value in values], object
            )
        if pollutant.key in limits:
            columns[f"{pollutant.stem}_ratio"] = values / limits[pollutant.key]
    return columns

"""Which pollutants a run carries, and the EMCs that the user gives."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...core.journal import note, warn
from ...core.language import listing, tr
from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.monitoring import QUALITY_CLASSES, pool_by_surface
from ...methods.loads.pollutants import Pollutant, label_of, pollutant_key, with_solids_synonym
from ...methods.rivers.standard import Standard
from ...readers.builtin import quality_limits
from ...readers.monitoring.emc_tables import by_pollutant, parse_concentrations, read_emc_table
from ...readers.monitoring.samples import HEADER_MARKS
from ..framework.job import Job
from ..groups.pollutants import EMC, EMC_TABLE, LIMIT_CLASS, LIMITS, POLLUTANTS, WATER_BODY


def asked_pollutants(job: Job) -> list[str]:
    return [pollutant_key(name) for name in re.split(r"[,;，、\s]+", job[POLLUTANTS] or "") if pollutant_key(name)]


def read_concentrations(job: Job) -> Concentrations:
    by_surface = {}
    if job.has(EMC_TABLE):
        pooled = pool_by_surface(*read_emc_table(job.table(EMC_TABLE, HEADER_MARKS)))
        by_surface = {
            surface: {key: value for key, value in row.items() if not math.isnan(value)}
            for surface, row in pooled.to_dict("index").items()
        }
    return Concentrations(asked_pollutants(job), parse_concentrations(job[EMC], EMC.name), by_surface)


def read_standard(job: Job, pollutants: Sequence[Pollutant]) -> Standard:
    is_lake = job[WATER_BODY] == "lake"
    classes = {item.key: found for item in pollutants if (found := quality_limits(item.key, is_lake))}
    limits = {key: values[QUALITY_CLASSES.index(job[LIMIT_CLASS])] for key, values in classes.items()}
    own = {}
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
                    "{table} has limits for {names}, which this run does not carry. It has: {pollutants}.",
                    table=table.name,
                    names=listing(unmatched),
                    pollutants=listing(item.label for item in pollutants),
                )
            )
        limits |= own
    unlimited = [item.label for item in pollutants if item.key not in limits]
    if unlimited:
        note(tr("There is no limit for: {pollutants}.", pollutants=listing(unlimited)))
    standard = Standard(limits, classes, frozenset(own), is_lake)
    if "tn" in limits and standard.binding("tn") is None:
        note(tr("GB 3838 limits TN only in lakes and reservoirs; that limit is used in the tables."))
    return standard

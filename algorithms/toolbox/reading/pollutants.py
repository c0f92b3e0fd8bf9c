"""Which pollutants a run carries, and the EMCs that the user gives."""

from __future__ import annotations

import math
import re

from ...methods.loads.emc_sources import Concentrations
from ...methods.loads.monitoring import pool_by_surface
from ...methods.loads.pollutants import (
    pollutant_key,
)
from ...readers.monitoring.emc_tables import parse_concentrations, read_emc_table
from ...readers.monitoring.samples import HEADER_MARKS
from ..framework.job import Job
from ..groups.pollutants import EMC, EMC_TABLE, POLLUTANTS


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

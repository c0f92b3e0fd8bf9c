from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import figure, tr
from ...core.text import code_key
from ...display.fields import Aliases
from ...gis.writing.vector_files import Rows
from ...methods.land.classes import LandClass
from ...methods.loads.pollutants import named
from ...methods.ppi.lci_fit import VISITOR_SEWAGE_TN_G_L, Line, fit_line
from ...readers import legend as legends
from ...readers.legend_table import legend_columns
from ...readers.tn_loads import read_tn_loads
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..groups.land import LANDUSE_TABLE, SCHEME

TABLE = LANDUSE_TABLE.but(
    optional=False,
    help=tr(
        "Known classes have an LCI or a class, and tn_kgha. New ones have no LCI, and tn_kgha or else area_ha with tn_kg, head or residents and quota_g_d, or visitors a year and sewage_l."
    ),
)
VISITOR_TN = Parameter(
    "VISITOR_TN",
    "number",
    tr("TN in visitors' sewage (g/L)"),
    tr("The default is the Caojialu study's."),
    VISITOR_SEWAGE_TN_G_L,
    lowest=0,
    advanced=True,
)
OUTPUT = Output(
    "OUTPUT",
    "table",
    tr("Land-use table"),
    tr("The same codes, with the LCI of the new classes filled in."),
    optional=False,
)
SLOPE, INTERCEPT, R_SQUARED = (
    Headline("SLOPE", tr("Slope of the line")),
    Headline("INTERCEPT", tr("Intercept of the line")),
    Headline("R_SQUARED", tr("R² of the line")),
)


class ExtendLci(Algorithm):
    title = tr("LCI for added classes")
    section = "prepare"
    summary = (
        tr(
            "Fits a straight line of LCI against TN load per area, and reads off the LCI of new classes such as livestock farms."
        ),
        tr(
            "Loads and quotas are yours to give: none is built in. The output is a land-use table for the other algorithms."
        ),
    )
    inputs = (TABLE, SCHEME, VISITOR_TN)
    results = (OUTPUT,)
    headlines = (SLOPE, INTERCEPT, R_SQUARED)

    def compute(self, job: Job) -> dict[Headline, Any]:
        table = job.table(TABLE, legends.HEADER_MARKS)
        legend, loads = legends.legend_from(job[SCHEME], table, strict=False), read_tn_loads(table, job[VISITOR_TN])
        codes = {code_key(code): code for code in table.texts(table.require(*legends.CODE_COLUMNS))}
        resolved = legend.resolve(list(codes.values()))
        classes = {key: resolved[code] or LandClass(code, code, legends.NO_DATA_CLASS) for key, code in codes.items()}
        new = [
            key
            for key, load in loads.items()
            if math.isnan(legend.entries[key].lci)
            and (load.from_counts or math.isnan(classes[key].lci) or classes[key].key in legends.ADDED_CLASSES)
        ]
        known = [key for key in loads if key not in new]
        line = _fit(
            np.array([loads[key].kg_ha for key in known]), np.array([classes[key].lci for key in known]), table.name
        )
        if not new:
            warn(tr("{table} has no new class: every row with a TN load already has an LCI.", table=table.name))
        for key in new:
            classes[key] = replace(
                classes[key], lci=_read_off(line, classes[key], loads[key].kg_ha), lci_sd=legend.entries[key].lci_sd
            )
        pollutants = named(legend.pollutants)
        rates = np.array([loads[key].kg_ha if key in loads else np.nan for key in classes])
        aliases = Aliases(pollutants=pollutants, extra={"tn_kgha": tr("TN load (kg/ha/a)")})
        job.write_rows(
            OUTPUT, Rows(legend_columns(list(classes.values()), pollutants, {"tn_kgha": rates})), aliases=aliases
        )
        return {SLOPE: line.slope, INTERCEPT: line.intercept, R_SQUARED: line.r_squared}


def _fit(tn: np.ndarray, lci: np.ndarray, name: str) -> Line:
    if tn.size < 3 or not np.ptp(tn) or not np.ptp(lci):
        raise InputError(
            tr("{table} needs at least three known classes, with differing LCI and tn_kgha, to fit a line.", table=name)
        )
    line = fit_line(tn, lci)
    note(
        tr(
            "LCI = {intercept} + {slope} × TN (kg/ha/a); R² = {fit} over {count} classes.",
            intercept=figure(line.intercept, 4),
            slope=figure(line.slope, 4),
            fit=figure(line.r_squared),
            count=tn.size,
        )
    )
    if line.slope <= 0 or line.r_squared < 0.5:
        warn(tr("LCI does not rise clearly with TN load in this table, so the fitted values mean little."))
    return line


def _read_off(line: Line, item: LandClass, tn: float) -> float:
    lci = round(line.lci(tn), 6)
    if lci > legends.MOST_LCI:
        raise InputError(
            tr(
                "In LANDUSE_TABLE, {code} has {tn} kg/ha/a of TN and would get an LCI of {lci}. Check its area, counts and quota.",
                code=item.label,
                tn=figure(tn),
                lci=figure(lci),
            )
        )
    note(
        tr("{code}: {tn} kg/ha/a of TN gives an LCI of {lci}.", code=item.label, tn=figure(tn), lci=figure(max(lci, 0)))
    )
    if not line.lowest <= tn <= line.highest:
        warn(
            tr(
                "The LCI of {code} is extrapolated: the known classes run only from {lowest} to {highest} kg/ha/a.",
                code=item.label,
                lowest=figure(line.lowest),
                highest=figure(line.highest),
            )
        )
    return max(lci, 0.0)

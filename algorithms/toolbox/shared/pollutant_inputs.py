"""Which pollutants a run carries, where their EMCs come from, and the load outputs."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...display import palette
from ...display.fields import PERIODS, Aliases
from ...display.raster_styles import from_zero
from ...journal import note, warn
from ...language import listing, tr
from ...layers.emc_tables import parse_concentrations, read_emc_table
from ...layers.grid import Grid
from ...layers.samples import HEADER_MARKS, surface_key
from ...layers.write_vector import Rows
from ...methods.emc import pool_by_surface
from ...methods.land import LandClass, LandUse
from ...methods.loads import Loads, by_land_use, load_grid
from ...methods.pollutants import DEFAULT_POLLUTANTS, Pollutant, choose_pollutants, pollutant_key, with_solids_synonym
from .job import Job
from .parameters import Headline, Output, Parameter

POLLUTANTS = Parameter(
    "POLLUTANTS", "text", tr("Pollutants"),
    tr("Names with commas between. TN, TP, TSS, COD, Pb and Zn have built-in EMCs. If empty: TN, TP, TSS and any that your tables name."),
    optional=True,
)  # fmt: skip
EMC = Parameter(
    "EMC",
    "text",
    tr("One EMC for all land"),
    tr("In mg/L, such as TN=15.96, TP=0.8. Overrides every table."),
    optional=True,
)
EMC_TABLE = Parameter(
    "EMC_TABLE",
    "table",
    tr("Monitored EMCs"),
    tr("The table from the EMC algorithm. Each surface's values go to the land uses of that code, name or surface."),
    optional=True,
)
POLLUTANT_INPUTS = (POLLUTANTS, EMC, EMC_TABLE)

LOADS = Output("LOADS", "raster", tr("Loads (kg/ha)"), tr("One band for each pollutant."))
LOAD_TABLE = Output(
    "LOAD_TABLE",
    "table",
    tr("Runoff and loads by land use"),
    tr("Area, depth, runoff coefficient, volume, loads and export coefficients."),
)
LOAD_HEADLINES = {
    key: Headline(f"{key.upper()}_KG", tr("{pollutant} load (kg)", pollutant=key.upper()))
    for key in (*DEFAULT_POLLUTANTS, "cod")
}


@dataclass(frozen=True)
class Concentrations:
    """The user's EMCs beyond the land-use table. The surface "" stands for all land."""

    asked: Sequence[str]
    for_all: dict[str, float]
    by_surface: dict[str, dict[str, float]]

    def applied_to(self, land: LandUse) -> LandUse:
        matches = [self._surface_of(item) for item in land.classes]
        for surface in filter(None, self.by_surface):
            takers = [item.label for item, match in zip(land.classes, matches) if match == surface]
            if takers:
                note(tr("The monitored EMCs of {surface} go to: {codes}.", surface=surface, codes=listing(takers)))
            else:
                warn(
                    tr(
                        "No land use has the monitored surface {surface}. Name it in the surface column of the land-use table.",
                        surface=surface,
                    )
                )
        if "" in self.by_surface:
            warn(tr("EMC_TABLE names no surface, so its values go to all land, in place of the land-use table's."))
        classes = [
            item.with_emc(with_solids_synonym(self.by_surface.get(match, {})) | with_solids_synonym(self.for_all))
            for item, match in zip(land.classes, matches)
        ]
        return replace(land, classes=classes)

    def _surface_of(self, item: LandClass) -> str:
        return next(
            (
                key
                for key in map(surface_key, (item.code, item.name, item.key, item.surface))
                if key and key in self.by_surface
            ),
            "",
        )

    def pollutants(self, classes: Sequence[LandClass], in_table: Sequence[str]) -> list[Pollutant]:
        measured = dict.fromkeys(key for values in (*self.by_surface.values(), self.for_all) for key in values)
        chosen = choose_pollutants(self.asked, in_table, list(measured), classes)
        if any(item.key for item in classes) and any(pollutant.key not in self.for_all for pollutant in chosen):
            note(
                tr(
                    "EMCs that you did not give are screening values: NOAA N-SPECT defaults, and US EPA NURP medians for COD."
                )
            )
        return chosen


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


def write_load_table(job: Job, loads: Loads, land: LandUse, period: str) -> None:
    columns = by_land_use(loads, land)
    columns["period"] = np.full(columns["code"].size, period or None, object)
    title = tr("Runoff and loads, {period}", period=PERIODS[period]) if period else ""
    job.write_rows(LOAD_TABLE, Rows(columns), aliases=Aliases(period, list(loads.emc)), title=title)


def write_load_raster(
    job: Job, output: Output, grid: Grid, depth: np.ndarray, land: LandUse, loads: Loads, period: str
) -> None:
    if job.wants(output) and loads.emc:
        aliases = Aliases(period, list(loads.emc)).by_field()
        bands = {
            aliases[f"{pollutant.stem}_kgha"]: partial(load_grid, depth, land, emc)
            for pollutant, emc in loads.emc.items()
        }
        title, first = next(iter(bands.items()))
        job.outputs.raster(
            output.name, grid, bands, title, from_zero(first(), palette.POLLUTION[:5], "kg/ha"), ticked=output.ticked
        )


def total_headlines(kilograms: Mapping[Pollutant, float]) -> dict[Headline, float]:
    totals = with_solids_synonym({pollutant.key: total for pollutant, total in kilograms.items()})
    return {headline: totals[key] for key, headline in LOAD_HEADLINES.items() if key in totals}


def load_headlines(loads: Loads) -> dict[Headline, float]:
    return total_headlines({pollutant: loads.total(pollutant) for pollutant in loads.emc})

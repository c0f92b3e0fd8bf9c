"""Storm loads as a table, a raster and headlines."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np

from ...core.language import tr
from ...display.fields import PERIODS, Aliases
from ...display.styles import palette
from ...display.styles.rasters import from_zero
from ...gis.grid import Grid
from ...gis.writing.vector_files import Rows
from ...methods.land.classes import LandUse
from ...methods.loads.pollutants import Pollutant, with_solids_synonym
from ...methods.loads.storm import Loads, by_land_use, load_grid
from ..framework.job import Job
from ..framework.parameters import Headline, Output
from ..groups.pollutants import LOAD_HEADLINES, LOAD_TABLE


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

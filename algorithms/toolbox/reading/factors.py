"""Calibration factors, and the covariates that they name."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.journal import note
from ...core.language import figure, tr
from ...core.numbers import Columns
from ...gis.site import Site
from ...methods.calibration.factors import Factors
from ...readers.calibration.factors import FACTOR_MARKS, read_factors
from ...readers.calibration.network import SEGMENT_MARKS, read_segment_values
from ..framework.job import Job
from ..groups.river_loads import FACTORS, SEGMENT_VALUES, USE_FACTORS


def read_calibration(job: Job) -> Factors | None:
    if job.has(FACTORS) and not job[USE_FACTORS]:
        note(tr("USE_FACTORS is off, so FACTORS has no effect."))
    return read_factors(job.table(FACTORS, FACTOR_MARKS)) if job.has(FACTORS) and job[USE_FACTORS] else None


def read_covariates(job: Job, factors: Factors, site: Site, uncalibrated: Columns) -> Columns:
    """The segments' own numbers, with the user's on top."""
    own = {
        name: np.asarray(values, float)
        for name, values in (site.network_columns() | uncalibrated).items()
        if values.dtype.kind in "fiu"
    }
    names = {name for one in factors.by_pollutant.values() for name in one.covariates}
    if names and job.has(SEGMENT_VALUES):
        own |= read_segment_values(job.table(SEGMENT_VALUES, SEGMENT_MARKS), names, site.basin.kept)
    return own


def check_water_factor(factors: Factors, yield_mm: float, rain_mm: float) -> None:
    """From the uncalibrated means."""
    if factors.water == 1:
        return
    words = {"factor": figure(factors.water), "depth": figure(factors.water * yield_mm)}
    if factors.water > 1 and factors.water * yield_mm > rain_mm:
        raise InputError(
            tr(
                "FACTORS multiplies the water yield by {factor}, to {depth} mm, which is more than the rain of {rain} mm. Check the stations' flows and the rain, and calibrate again.",
                **words,
                rain=figure(rain_mm),
            )
        )
    note(tr("FACTORS multiplies the water yield by {factor}, to {depth} mm a year.", **words))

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
from ..framework.parameters import Parameter, advanced

FACTORS = Parameter(
    "FACTORS",
    "table",
    tr("Calibration factors"),
    tr("From Calibrate river loads. A saved study keeps them."),
    optional=True,
)
USE_FACTORS, SEGMENT_VALUES = advanced(
    Parameter(
        "USE_FACTORS",
        "flag",
        tr("Use the calibration factors"),
        tr("Untick it for a study's uncalibrated loads, from which a new calibration starts."),
        True,
    ),
    Parameter(
        "SEGMENT_VALUES",
        "table",
        tr("Covariates by segment"),
        tr("seg_id and the covariates that the factors name, unless they are fields of the result."),
        optional=True,
    ),
)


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

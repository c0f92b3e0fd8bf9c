"""Calibration factors, and the covariates that they name."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.journal import note, warn
from ...core.language import tr
from ...core.numbers import Columns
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


def read_calibration(job: Job, is_daily: bool) -> Factors | None:
    """A water factor corrects only the water model that it was fitted to."""
    if job.has(FACTORS) and not job[USE_FACTORS]:
        note("[USE_FACTORS] is off, so [FACTORS] has no effect.")
    if not (job.has(FACTORS) and job[USE_FACTORS]):
        return None
    factors = read_factors(job.table(FACTORS, FACTOR_MARKS))
    if factors.is_daily in (None, is_daily):
        return factors
    warn(
        "[FACTORS] was fitted with the other [WATER_MODEL], so its factor on the water is not used, and those on the loads are doubtful. Calibrate again with this one."
    )
    return replace(factors, water=1.0)


def read_covariates(job: Job, factors: Factors | None, kept: np.ndarray) -> Columns:
    """The user's values of the covariates that the factors name. `kept` is the mask of the reported segments."""
    names = {name for one in factors.by_pollutant.values() for name in one.covariates} if factors else set()
    if not names or not job.has(SEGMENT_VALUES):
        return {}
    return read_segment_values(job.table(SEGMENT_VALUES, SEGMENT_MARKS), names, kept)

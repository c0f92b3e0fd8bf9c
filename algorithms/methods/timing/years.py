"""Wet, normal and dry seasons and years, and design years."""

from __future__ import annotations

import numpy as np

from ...core.language import tr

WETNESS = WET, NORMAL, DRY = "wet", "normal", "dry"
SEASON_LABELS = {WET: tr("Wet season"), NORMAL: tr("Normal season"), DRY: tr("Dry season")}
YEAR_LABELS = {WET: tr("Wet years"), NORMAL: tr("Normal years"), DRY: tr("Dry years")}
DESIGN_EXCEEDANCES = (25, 50, 75, 90)
LEAST_DESIGN_YEARS, LEAST_CLASSED_YEARS = 10, 3
# The exceedances in % between the classes of year, as in GB/T 22482. They are recalled by a model.
_YEAR_LIMITS = (37.5, 62.5)


def seasons(flow: np.ndarray, wet: np.ndarray | None, dry: np.ndarray | None) -> np.ndarray:
    """Each month's, from its mean flow. `wet` and `dry` are masks of the months, where the user has named them."""
    falling = np.argsort(-flow, kind="stable")
    if wet is None:
        free = falling if dry is None else falling[~dry[falling]]
        wet = np.isin(np.arange(12), free[:4])
    if dry is None:
        dry = np.isin(np.arange(12), falling[~wet[falling]][-4:])
    return np.select([wet, dry], [WET, DRY], NORMAL).astype(object)


def exceedance(values: np.ndarray) -> np.ndarray:
    """The % of the time in which each is reached or passed: its rank over one more than the count (Weibull)."""
    rank = np.empty(values.size)
    rank[np.argsort(-values, kind="stable")] = np.arange(1, values.size + 1)
    return 100 * rank / (values.size + 1)


def year_classes(rain: np.ndarray) -> np.ndarray:
    """Each year's among the others, by its rain; None where they are too few."""
    if rain.size < LEAST_CLASSED_YEARS:
        return np.full(rain.size, None, object)
    return np.array(WETNESS, object)[np.searchsorted(_YEAR_LIMITS, exceedance(rain))]


def design_years(rain: np.ndarray) -> dict[int, int]:
    """By exceedance in %, the position of the year whose rain is nearest to it. Empty where the years are too few."""
    if rain.size < LEAST_DESIGN_YEARS:
        return {}
    return {wanted: int(np.abs(exceedance(rain) - wanted).argmin()) for wanted in DESIGN_EXCEEDANCES}


def months_text(mask: np.ndarray) -> str:
    """For a mask of the months from January, as 6, 7, 8, 9. A spreadsheet would take 6-9 for a date."""
    return ", ".join(map(str, np.flatnonzero(mask) + 1))

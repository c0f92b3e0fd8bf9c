"""How well loads match stations, and which stations to hold out together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio

# Ours. With fewer, a score would be mostly chance.
LEAST_GROUPS, LEAST_STATIONS = 3, 8
_MOST_FOLDS = 20


@dataclass(frozen=True)
class Skill:
    nse: float  # of log yield; NaN where all stations have the same
    within_2: float  # % of stations
    bias: float  # % of the measured sum; positive where the model is high

    @classmethod
    def of(cls, measured: np.ndarray, modelled: np.ndarray, area: np.ndarray) -> Skill:
        """On log load, area alone would score well; so the NSE is of load over `area`."""
        errors = np.log(modelled / measured)
        nse = 1 - ratio(np.mean(errors**2), round(float(np.var(np.log(measured / area))), 12))
        return cls(
            float(nse),
            100 * float(np.mean(np.abs(errors) <= np.log(2))),
            100 * float(modelled.sum() / measured.sum() - 1),
        )


def folds_of(groups: np.ndarray) -> np.ndarray | None:
    """Each station's fold, or None with too few. Groups stay whole; many are dealt out so that the folds are even."""
    _, group, sizes = np.unique(groups, return_inverse=True, return_counts=True)
    if sizes.size < LEAST_GROUPS or groups.size < LEAST_STATIONS:
        return None
    filled, fold = np.zeros(min(sizes.size, _MOST_FOLDS), int), np.empty(sizes.size, int)
    for one in np.argsort(-sizes, kind="stable").tolist():
        fold[one] = filled.argmin()
        filled[fold[one]] += sizes[one]
    return fold[group]

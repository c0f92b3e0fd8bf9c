"""The low flow at which a capacity is worked out. The rules are those of GB/T 25173, as a model recalled them."""

from __future__ import annotations

import numpy as np

from ..balance.scores import monthly_means
from ..calibration.flow_record import FlowRecord, months_since_1970

NINE_IN_TEN, LAST_TEN = "p90", "last10"
# Ours: a year that lacks more months than this may lack its driest.
_MOST_MISSING_MONTHS = 1


def yearly_lows(record: FlowRecord) -> np.ndarray:
    """m³/s: each whole year's lowest monthly mean, the oldest first. A month without any flow does not count."""
    months, means = monthly_means(months_since_1970(record.days), record.flow)
    years = [means[months // 12 == year] for year in np.unique(months // 12)]
    whole = [own for own in years if own.size >= 12 - _MOST_MISSING_MONTHS]
    if not whole and np.unique(months % 12).size == 12:
        whole = [means]
    return np.array([own[own > 0].min() for own in whole if own.any()])


def design_flow(lows: np.ndarray, rule: str) -> float:
    """From `yearly_lows`. The n years lie at the chances 1 / (n + 1) to n / (n + 1), so under ten give their lowest."""
    if rule == LAST_TEN:
        return float(lows[-10:].min())
    return float(np.interp(0.1, np.arange(1, lows.size + 1) / (lows.size + 1), np.sort(lows)))

"""Linear stores, which delay and smooth a flow. Days are the first axis of every array."""

from __future__ import annotations

import numpy as np

from .settings import Settings

_NEGLIGIBLE = 1e-16


def through_store(inflow: np.ndarray, delay: np.ndarray | float, before: np.ndarray | float = 0.0) -> np.ndarray:
    """out' = out + (in - out) / (1 + delay), from the outflow of the day `before`. The store holds delay × out.

    Each pass doubles the number of earlier days that a day has heard from, so there is no loop over days.
    """
    kept = np.divide(delay, np.add(delay, 1))
    outflow = inflow * (1 - kept)
    outflow[0] += kept * before
    reach = 1
    while reach < len(outflow) and np.max(kept) > _NEGLIGIBLE:
        outflow[reach:] += kept * outflow[:-reach]
        kept = kept * kept
        reach *= 2
    return outflow


def through_ground(
    quick: np.ndarray, slow: np.ndarray, settings: Settings, slow_before: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The two parts of the recharge, as they reach the river."""
    return through_store(quick, 2 * settings.tau), through_store(slow, settings.tb, slow_before)


def river_delay(area: np.ndarray, tau: np.ndarray | float) -> np.ndarray:
    """Days, of each of the two stores above a place that drains `area` m²."""
    return 0.8 * tau * (area / 1e9) ** 0.2


def through_rivers(inflow: np.ndarray, delay: np.ndarray | float) -> np.ndarray:
    """Two stores in series."""
    return through_store(through_store(inflow, delay), delay)

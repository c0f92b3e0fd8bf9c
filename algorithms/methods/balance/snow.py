"""Snow in three equal packs, of which one is colder than the air and one warmer. Depths are in mm."""

from __future__ import annotations

import numpy as np

PACK_OFFSETS = (-3.0, 0.0, 3.0)
_MELT_A_DEGREE = 3.3
_TRACE = 1e-9


def snow_share(celsius: np.ndarray) -> np.ndarray:
    """Of the precipitation: all at -2 °C, and none from 2 °C."""
    return np.clip((2 - celsius) / 4, 0, 1)


def never_below_zero(start: np.ndarray, changes: np.ndarray) -> np.ndarray:
    """A store after each day's change, along the first axis. It loses no more than it holds."""
    running = start + np.cumsum(changes, axis=0)
    return running - np.minimum(np.minimum.accumulate(running, axis=0), 0)


class Snow:
    """The packs as they lie after the days that have passed."""

    def __init__(self, melts_from: np.ndarray) -> None:
        """`melts_from` is °C, as sets × 1."""
        self._melts_from = melts_from if np.ptp(melts_from) else melts_from[:1]
        self._packs = [np.zeros(1) for _ in PACK_OFFSETS]

    def passed(self, precipitation: np.ndarray, celsius: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The rain and melt that reach the soil on the next days, and the mean pack after each.

        All arrays are days × sets × zones, with one set where all are alike.
        """
        before = sum(self._packs) / len(PACK_OFFSETS)
        lying = np.zeros((len(celsius), len(self._melts_from), celsius.shape[2]))
        for number, offset in enumerate(PACK_OFFSETS):
            fall = precipitation * snow_share(celsius + offset)
            if fall.any() or self._packs[number].any():
                melt = _MELT_A_DEGREE * np.maximum(celsius + offset - self._melts_from, 0)
                pack = never_below_zero(self._packs[number], fall - melt)
                self._packs[number] = pack[-1]
                lying += pack / len(PACK_OFFSETS)
        growth = np.diff(lying, axis=0, prepend=np.broadcast_to(before, lying[:1].shape))
        reaching = precipitation - growth
        # Rounding leaves a trace on days when all of it stays as snow.
        return np.where(reaching > _TRACE, reaching, 0), lying

"""The six values of the daily balance that measured flows can adjust."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...core.language import tr


@dataclass(frozen=True)
class Settings:
    """Each is a number, or an array with an entry for each of several sets that run side by side.

    The defaults are ours, and were fitted on 75 basins.
    """

    kc: Any = 0.85
    m: Any = 1.0
    h: Any = 0.0
    tau: Any = 1.0
    tm: Any = 0.0
    tb: Any = 100.0

    @classmethod
    def side_by_side(cls, sets: Sequence[Settings]) -> Settings:
        """From sets of plain numbers."""
        return cls(*np.array([dataclasses.astuple(one) for one in sets], float).T)

    def as_columns(self) -> Settings:
        """With each value as sets × 1, ready to broadcast over units."""
        return Settings(*(np.reshape(values, (-1, 1)) for values in np.broadcast_arrays(*dataclasses.astuple(self))))

    def rounded(self) -> Settings:
        """One set, to the four figures that a study keeps."""
        return replace(self, **{name: float(f"{round(float(getattr(self, name)), 4):.4g}") for name in RANGES})

    def __str__(self) -> str:
        return ", ".join(f"{name}={getattr(self, name):.7g}" for name in RANGES)


class Range(NamedTuple):
    meaning: str
    lowest: float
    highest: float
    is_log: bool

    def position(self, value: float) -> float:
        """From 0 at the lowest to 1 at the highest."""
        low, high, own = (np.log if self.is_log else np.asarray)([self.lowest, self.highest, value])
        return float((own - low) / (high - low))

    def value(self, position: np.ndarray) -> np.ndarray:
        """The inverse of `position`."""
        if self.is_log:
            return self.lowest * (self.highest / self.lowest) ** position
        return self.lowest + (self.highest - self.lowest) * position


RANGES = {
    "kc": Range(tr("Factor on evaporation"), 0.4, 2, True),
    "m": Range(tr("Factor on the soil's capacity"), 0.1, 4, True),
    "h": Range(tr("Flashiness"), -3, 3, False),
    "tau": Range(tr("Delay of quick flow and rivers (days)"), 0.1, 6, True),
    "tm": Range(tr("Temperature from which snow melts (°C)"), -4, 4, False),
    "tb": Range(tr("Delay of slow flow (days)"), 10, 400, True),
}

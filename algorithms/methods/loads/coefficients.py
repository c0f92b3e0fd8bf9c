"""The constants of the river-load model, each with its source."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Coefficient:
    meaning: str
    value: float
    unit: str
    source: str
    standing: str  # read, recalled, ours or yours


@dataclass(frozen=True)
class Coefficients:
    """By name. One for a pollutant ends in its key, as `uptake_tn` does."""

    entries: Mapping[str, Coefficient]

    def __getitem__(self, name: str) -> float:
        return self.entries[name].value

    def of(self, family: str, pollutant: str) -> float:
        """One pollutant's value, or NaN."""
        entry = self.entries.get(f"{family}_{pollutant}")
        return entry.value if entry else math.nan

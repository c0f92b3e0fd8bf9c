"""The constants of the river-load model, each with its source."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field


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
    used: set[str] = field(default_factory=set, compare=False)  # the names that a run has asked for

    def __getitem__(self, name: str) -> float:
        self.used.add(name)
        return self.entries[name].value

    def of(self, family: str, pollutant: str) -> float:
        """One pollutant's value, or NaN."""
        name = f"{family}_{pollutant}"
        return self[name] if name in self.entries else math.nan

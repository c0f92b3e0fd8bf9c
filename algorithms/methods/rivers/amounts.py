"""Water and loads, which travel together, and the period that they are for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.numbers import Columns
from ..loads.pollutants import Pollutant

_DAYS_A_YEAR, SECONDS_A_DAY = 365.25, 86400


@dataclass(frozen=True)
class Period:
    """The time over which water and loads are summed."""

    days: float

    @property
    def years(self) -> float:
        """What a yearly rate is multiplied by."""
        return self.days / _DAYS_A_YEAR

    @property
    def seconds(self) -> float:
        """What m³ are divided by, to give m³/s."""
        return self.days * SECONDS_A_DAY


YEAR = Period(_DAYS_A_YEAR)


@dataclass(frozen=True)
class Amounts:
    """`kg` has the shape of `water_m3`, and then an axis of pollutants."""

    water_m3: np.ndarray
    kg: np.ndarray

    def __getitem__(self, where: Any) -> Amounts:
        return Amounts(self.water_m3[where], self.kg[where])

    def total(self) -> Amounts:
        """Summed over the first axis."""
        return Amounts(self.water_m3.sum(axis=0), self.kg.sum(axis=0))

    def columns(self, pollutants: Sequence[Pollutant]) -> Columns:
        """As the fields of a table."""
        loads = {f"{pollutant.stem}_kg": kg for pollutant, kg in zip(pollutants, self.kg.T)}
        return {"water_m3": self.water_m3, **loads}

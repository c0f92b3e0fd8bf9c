"""All that a simulation needs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...methods.balance.weather import ClimateChange
from ...methods.sections.section import Section
from .. import rivers


@dataclass(frozen=True)
class Inputs:
    river: rivers.Inputs  # with daily water
    sections: Sequence[Section]
    fits_flow: bool = True  # where a section has measured flows
    wet_months: np.ndarray | None = None  # masks from January, where the user has named the seasons
    dry_months: np.ndarray | None = None
    change: ClimateChange | None = None  # a fit is made without it

    @property
    def daily(self) -> rivers.DailyWater:
        """The weather, and what is known of its balance."""
        if not isinstance(self.river.water, rivers.DailyWater):
            raise ValueError("a simulation needs river inputs with daily water")
        return self.river.water

"""A mean year's rain, from a daily series or from its sum alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.journal import warn
from ...core.language import figure
from ..loads.coefficients import Coefficients
from .annual import expected_runoff
from .depths import Rain, runoff_from


@dataclass(frozen=True)
class YearOfRain:
    annual: np.ndarray  # mm, as a flat grid
    series: Rain | None = None
    ia_ratio: float = 0.2  # without a series, which has its own rules

    def at(self, cells: np.ndarray) -> YearOfRain:
        """With an entry for each of some cells."""
        series = self.series
        if series is not None and series.pattern is not None:
            series = replace(series, pattern=series.pattern[cells])
        return replace(self, annual=self.annual[cells], series=series)

    def storm_runoff(self, curve_number: np.ndarray, coefficients: Coefficients) -> np.ndarray:
        """mm in a mean year."""
        if self.series is not None:
            return runoff_from(curve_number, self.series).depth
        days = coefficients["wet_days"]
        warn(
            "Storm runoff is estimated from annual rain on {days} wet days ([WET_DAYS]), and may be 0.4 to 1.7 times what a [RAIN_SERIES] would give.",
            days=figure(days),
        )
        return expected_runoff(curve_number, self.annual, days, coefficients["weibull_shape"], self.ia_ratio)

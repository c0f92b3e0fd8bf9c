"""The days, months and years of a simulation for which results are given."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..balance.weather import Weather
from ..calibration.flow_record import days_in


@dataclass(frozen=True)
class Calendar:
    """A day is shown if its rain was recorded, or if its year is whole enough to count. A month needs all its days."""

    is_shown: np.ndarray  # by day
    months: np.ndarray  # those that are shown, since 1970
    first_days: np.ndarray  # of those months, as positions among the days
    lengths: np.ndarray
    year: np.ndarray  # that each of those months belongs to
    is_counted: np.ndarray  # whether that year goes into the mean year

    @classmethod
    def of(cls, weather: Weather) -> Calendar:
        """From the gaps of its rain."""
        is_shown = weather.is_recorded | weather.is_counted
        months, first_days = np.unique(weather.months, return_index=True)
        is_whole = np.add.reduceat(is_shown, first_days, dtype=int) == days_in(months)
        months, first_days = months[is_whole], first_days[is_whole]
        return cls(
            is_shown, months, first_days, days_in(months), weather.year[first_days], weather.is_counted[first_days]
        )

    @property
    def years(self) -> np.ndarray:
        """Those that count."""
        return np.unique(self.year[self.is_counted])

    def by_month(self, daily: np.ndarray) -> np.ndarray:
        """Sums along the first axis."""
        edges = np.column_stack([self.first_days, self.first_days + self.lengths]).ravel()
        return np.add.reduceat(daily, edges[edges < len(daily)], axis=0, dtype=np.float64)[::2]

    def by_year(self, monthly: np.ndarray) -> np.ndarray:
        """Sums along the first axis, for the years that count."""
        return self._whole_years(monthly).sum(axis=1)

    def mean_months(self, monthly: np.ndarray) -> np.ndarray:
        """The twelve months of a mean year, from January, along the first axis."""
        return np.roll(self._whole_years(monthly).mean(axis=0), self.months[self.is_counted][0] % 12, axis=0)

    def _whole_years(self, monthly: np.ndarray) -> np.ndarray:
        return monthly[self.is_counted].reshape(-1, 12, *monthly.shape[1:])

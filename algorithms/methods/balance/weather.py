"""Daily weather without gaps, and the years that make its mean year."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .evaporation import day_of_year, oudin, radiation
from .units import Zones


@dataclass(frozen=True)
class ClimateChange:
    """Arrays have an entry for each month from January."""

    rain_pct: np.ndarray
    degrees: np.ndarray


@dataclass(frozen=True)
class Weather:
    """Every array has an entry a day, and the days follow one another."""

    days: np.ndarray  # datetime64[D]
    rain_mm: np.ndarray  # days × gauges; snow too
    celsius: np.ndarray  # days × gauges
    latitude: float
    year: np.ndarray  # that the day belongs to; it need not start in January
    is_recorded: np.ndarray  # elsewhere the rain is a stand-in
    is_counted: np.ndarray  # in a year that is whole enough for the mean year

    @cached_property
    def years(self) -> np.ndarray:
        """Those that are counted."""
        return np.unique(self.year[self.is_counted])

    @cached_property
    def months(self) -> np.ndarray:
        """Each day's, since 1970."""
        return self.days.astype("datetime64[M]").astype(np.int64)

    def mean_year(self, daily: np.ndarray) -> np.ndarray:
        """The sum over a mean year, of an array whose first axis is the days."""
        return daily[self.is_counted].sum(axis=0, dtype=np.float64) / self.years.size

    def in_zones(self, zones: Zones) -> Weather:
        """As if each zone had a gauge of its own."""
        return replace(
            self,
            rain_mm=self.rain_mm[:, zones.gauge] * zones.rain_factor,
            celsius=self.celsius[:, zones.gauge] + zones.warming,
        )

    def evaporation(self) -> np.ndarray:
        """Days × gauges of Oudin's mm, before the factor kc."""
        return oudin(radiation(day_of_year(self.days), self.latitude)[:, None], self.celsius)

    def share_below_freezing(self, gauge_shares: np.ndarray) -> float:
        """Of the precipitation, where each gauge stands for a share of the land."""
        fallen = self.rain_mm * gauge_shares
        return float(fallen[self.celsius < 0].sum() / max(fallen.sum(), 1e-9))

    def on(self, days: slice | np.ndarray) -> Weather:
        """Only some days."""
        names = ("days", "rain_mm", "celsius", "year", "is_recorded", "is_counted")
        return replace(self, **{name: getattr(self, name)[days] for name in names})

    def changed(self, change: ClimateChange | None) -> Weather:
        """The same days under another climate."""
        if change is None:
            return self
        month = self.months[:, None] % 12
        rain_mm = self.rain_mm * (1 + change.rain_pct[month] / 100)
        return replace(self, rain_mm=rain_mm, celsius=self.celsius + change.degrees[month])

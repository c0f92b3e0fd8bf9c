"""What each row of a ledger sends past a section in each of the months that are judged."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..calibration.flow_record import days_in
from ..rivers.amounts import YEAR
from ..rivers.inventory import Inventory
from ..rivers.ledger import Ledger
from ..rivers.transport import RiverLoads, drains_through
from ..timing.calendar import Calendar
from ..timing.carrying import concentrations, series_by_month
from ..timing.timed import TimedLedger
from .section import Section

# Of a year's load. The rivers' stores let a trace of each flood into every later month.
_TRACE = 1e-6


@dataclass(frozen=True)
class MonthlyLoads:
    timed: TimedLedger
    sums: np.ndarray  # months × series

    def of(self, yearly: np.ndarray) -> np.ndarray:
        """Each month's part of yearly amounts, which have an entry for each row of the ledger."""
        row, series, factor = self.timed.terms
        return self.sums @ np.bincount(series, yearly[row] * factor, self.sums.shape[1])

    def shares(self, months: np.ndarray | list[int]) -> np.ndarray:
        """Of each row's year, what passes in these months together. They are positions, or a mask."""
        row, series, factor = self.timed.terms
        return np.bincount(row, factor * self.sums[months].sum(axis=0)[series], self.timed.ledger.place.size)

    def by_group(self, yearly: np.ndarray, group: np.ndarray, groups: int) -> np.ndarray:
        """Months × groups of the rows."""
        row, series, factor = self.timed.terms
        weights = np.bincount(series * groups + group[row], yearly[row] * factor, self.sums.shape[1] * groups)
        return self.sums @ weights.reshape(-1, groups)


@dataclass(frozen=True)
class BasinInTime:
    """Without a calendar, every month has the sources of the mean year."""

    loads: RiverLoads
    timed: TimedLedger
    parts: Inventory  # split by segment, as the timed ledger's rows are
    calendar: Calendar | None = None
    tau: float = 0.0

    @property
    def ledger(self) -> Ledger:
        """With a row for each feature of the inventory in each place."""
        return self.timed.ledger

    def follows_weather(self, section: Section) -> bool:
        """A lake mixes its months."""
        return self.calendar is not None and section.lake is None

    def arriving(self, section: Section, pollutant: int) -> np.ndarray:
        """The kg of each row that pass the section in a mean year."""
        reaching = self.loads.passages[pollutant].to_end_of(section.outlets)
        return self.ledger.kg[:, pollutant] * np.append(0, reaching)[self.ledger.place]

    def past_lake(self, section: Section, pollutant: int | None) -> float:
        """Of what enters the section's lake, the share that leaves it; 1 on a river."""
        if section.lake is None or pollutant is None:
            return 1.0
        return float(self.loads.passages[pollutant].lake[section.segment])

    def to_allocate(self, section: Section, pollutant: int) -> np.ndarray:
        """As `arriving`, but for a lake what enters it."""
        return self.arriving(section, pollutant) / self.past_lake(section, pollutant)

    def monthly(self, section: Section, months: np.ndarray) -> MonthlyLoads:
        """`months` are counted from 1970. One that the weather lacks takes the mean of its calendar month."""
        if self.calendar is None or not self.follows_weather(section):
            return MonthlyLoads(self.timed.evenly(), days_in(months)[:, None] / YEAR.days)
        own = series_by_month(self.timed, self.loads, self.calendar, section.outlets, self.tau)
        at = np.minimum(np.searchsorted(self.calendar.months, months), len(own) - 1)
        usual = self.calendar.mean_months(own)[months % 12]
        return MonthlyLoads(self.timed, np.where((self.calendar.months[at] == months)[:, None], own[at], usual))

    def has_load(self, section: Section, monthly: MonthlyLoads, pollutant: int) -> np.ndarray:
        """Mask of the months in which the model sends anything past the section."""
        yearly = self.arriving(section, pollutant)
        return monthly.of(yearly) > _TRACE * yearly.sum()

    def concentrations(self, section: Section, monthly: MonthlyLoads, pollutant: int) -> np.ndarray:
        """mg/L in each month; NaN without flow."""
        is_above = np.append(False, drains_through(self.loads.channels.parent, section.outlets))
        water = monthly.of(self.ledger.water_m3 * is_above[self.ledger.place])
        usual = self.loads.flow[section.outlets].sum() / 12
        return concentrations(monthly.of(self.arriving(section, pollutant)), water, usual)

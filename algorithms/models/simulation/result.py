"""All that a simulation finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...methods.balance.balance import WARM_UP
from ...methods.balance.fitting import Fit
from ...methods.balance.scores import FlowScore
from ...methods.balance.weather import ClimateChange
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.amounts import Amounts
from ...methods.timing import carrying
from ...methods.timing.calendar import Calendar
from ...methods.timing.timed import TimedLedger
from .. import rivers
from ..rivers.water import Balance
from .comparison import Sampled


@dataclass(frozen=True)
class SectionResult:
    name: str
    segment: int
    modelled: carrying.AtSection
    seasons: np.ndarray  # of each month from January
    measured_m3: np.ndarray  # by day; NaN where it was not measured
    has_days: bool  # False where only monthly flows were measured
    score: FlowScore | None  # of the flow that is shown, on all the days that count
    held_out: FlowScore | None  # of a fit to the first half, on the second
    unfitted: FlowScore | None  # on that second half
    sampled: Sequence[Sampled]


@dataclass(frozen=True)
class Result:
    mean_year: rivers.Result
    balance: Balance
    timed: TimedLedger
    calendar: Calendar
    sections: Sequence[SectionResult]
    fit: Fit | None  # made in this run
    is_fitted: bool  # in this run or an earlier one
    change: ClimateChange | None

    @property
    def pollutants(self) -> Sequence[Pollutant]:
        """Those of the ledger."""
        return self.timed.ledger.pollutants

    @property
    def main(self) -> SectionResult:
        """The section that drains most, of those with measured flows if there are any."""
        upstream = self.mean_year.loads.channels.upstream
        return max(self.sections, key=lambda one: (one.score is not None, upstream[one.segment]))

    @cached_property
    def rain_mm(self) -> np.ndarray:
        """By day, over the study area."""
        return self.balance.flows.rain[WARM_UP:] @ self.balance.mapped.units.zone_shares

    def unseen_scores(self) -> list[FlowScore]:
        """Of the gauged sections, on days to which nothing was fitted."""
        scores = [one.held_out if self.is_fitted else one.score for one in self.sections]
        return [score for score in scores if score is not None and score.by_day.count]

    def by_segment(self, months: np.ndarray) -> Amounts:
        """What leaves every segment in some months of the calendar, as those × segments."""
        return carrying.by_segment(self.timed, self.mean_year.loads, self.calendar, months, self.balance.settings.tau)

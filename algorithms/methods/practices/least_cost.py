"""From the cuts that a planner asks for to a plan on the grid, with its cost curve and its chance of success."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.errors import InputError
from ...core.journal import checkpoint, stage, warn
from ...core.language import figure, listing, tr
from ...core.numbers import Columns, ratio
from ...core.stages import Stage
from ..loads.pollutants import Pollutant
from ..rivers.transport import RiverLoads
from .baseline import Baseline
from .candidates import Candidates
from .choices import Plan
from .layout import Layout, lay_out
from .library import Practice
from .measures import Measure
from .optimum import Optimum, cheapest, most_within
from .results import Outcome
from .rules_of_thumb import usual_costs

PLAN_NAME = tr("Least cost")
_DRAWS = 400
# Grids are float32, so the plan aims this share of the load beyond its cut.
_MARGIN = 1e-6
# A plan is near enough to its aim at this share of the cut.
_NEAR, _MOST_ATTEMPTS = 2e-3, 4


@dataclass(frozen=True)
class Target:
    pollutant: Pollutant
    segments: Sequence[int]  # from 0; their outflows are added. Empty for the mouths
    cut: float = math.nan  # kg; NaN under a budget
    month: str = ""  # a section and one of its months, in words, where the cut is not the mean year's
    column: int | None = None  # the position of that month's load, which the planner takes as a pollutant

    @property
    def place(self) -> str:
        """In words."""
        if self.month:
            return self.month
        return tr("segment {id}", id=listing(at + 1 for at in self.segments)) if self.segments else tr("the mouths")

    def outlets(self, loads: RiverLoads) -> np.ndarray:
        """Its segments."""
        return np.array(self.segments) if self.segments else np.flatnonzero(loads.channels.is_mouth)

    def position(self, loads: RiverLoads) -> int:
        """Of its pollutant."""
        return list(loads.ledger.pollutants).index(self.pollutant) if self.column is None else self.column

    def load(self, loads: RiverLoads) -> float:
        """kg in the baseline."""
        return float(loads.leaving.kg[self.outlets(loads), self.position(loads)].sum())

    def removed_by(self, outcome: Outcome) -> float:
        """kg a year."""
        loads = outcome.loads
        return self.load(loads) - float(outcome.leaving[self.position(loads), self.outlets(loads)].sum())

    def shares(self, loads: RiverLoads) -> np.ndarray:
        """What of each segment's own load reaches it."""
        passage = loads.passages[self.position(loads)]
        return passage.to_end_of(self.segments) if self.segments else passage.to_mouth()


@dataclass(frozen=True)
class LeastCost:
    targets: Sequence[Target]
    loads: np.ndarray  # kg at each target, in the baseline
    removed: np.ndarray
    layout: Layout
    outcome: Outcome
    bound: float  # no plan that removes as much costs less
    curve: np.ndarray  # points × (cost, then the kg removed at each target)
    draws: np.ndarray  # draws × targets: the kg removed
    usual_costs: tuple[float, float]  # of the highest-load land first, and of even treatment

    @property
    def cuts(self) -> np.ndarray:
        """kg asked for at each target."""
        return np.array([item.cut for item in self.targets])

    def meets(self) -> np.ndarray:
        """Mask of the targets."""
        return ~(self.removed < self.cuts)

    def probability(self) -> float:
        """Of meeting every cut; NaN under a budget."""
        return math.nan if np.isnan(self.cuts).any() else float((self.draws >= self.cuts).all(axis=1).mean())

    def curve_columns(self) -> Columns:
        """A row for each point and target."""
        points, loads = len(self.curve), self.loads
        months = np.array([item.month for item in self.targets], object)
        return {
            "point": np.repeat(np.arange(points), loads.size),
            "cost_a": np.repeat(self.curve[:, 0], loads.size),
            "pollutant": np.tile(np.array([item.pollutant.label for item in self.targets], object), points),
            "seg_id": np.ma.masked_equal(
                np.tile([item.segments[0] + 1 if len(item.segments) == 1 else 0 for item in self.targets], points), 0
            ),
            **({"binds": np.tile(months, points)} if months.any() else {}),
            "cut_kg": self.curve[:, 1:].ravel(),
            "cut_pct": 100 * ratio(self.curve[:, 1:], loads).ravel(),
        }


def _drawn(candidates: Candidates, plan: Plan, shares: np.ndarray) -> np.ndarray:
    """What still reaches each target. A practice takes one triangular draw for all its places and pollutants (ours)."""
    practices = candidates.practices
    ranges = np.array([[item.removes(key) for key in candidates.keys] for item in practices])
    low, middle, high = np.moveaxis(ranges, -1, 0)
    generator, left = np.random.default_rng(1), []
    for chance in generator.random((_DRAWS, len(practices), 1)):
        checkpoint()
        rising = np.sqrt(chance * (high - low) * (middle - low))
        falling = np.sqrt((1 - chance) * (high - low) * (high - middle))
        removal = np.where(chance * (high - low) < middle - low, low + rising, high - falling)
        left.append(
            np.einsum(
                "ctp,cp->t", shares, candidates.entering(plan, dict(zip((item.key for item in practices), removal)))
            )
        )
    return np.array(left)


@dataclass(frozen=True)
class Attempt:
    """One optimum, evaluated as `practices` would. Arrays are kg at each target."""

    optimum: Optimum
    layout: Layout
    outcome: Outcome
    expected: np.ndarray  # removed, if delivery and retention stayed
    removed: np.ndarray

    @property
    def surplus(self) -> np.ndarray:
        """What its conversions remove by changing delivery and retention."""
        return self.removed - self.expected


# From a plan's measures to its outcome, and the kg that it removes at each target.
Evaluator = Callable[[Sequence[Measure]], tuple[Outcome, np.ndarray]]


class Planner:
    """It searches among the candidates, whose removals are linear, and lets `evaluate` say what a plan really does."""

    def __init__(self, candidates: Candidates, targets: Sequence[Target], evaluate: Evaluator) -> None:
        self._candidates, self._targets, self._evaluate = candidates, targets, evaluate
        self._choices = candidates.choices()
        loads = candidates.baseline.loads
        if not candidates.groups and not np.isfinite(self._choices.structure_cost).sum() > loads.flow.size:
            raise InputError(
                "No practice suits any land or source that may be used. Check the classes of the land-use table, [EXCLUDE], and suits in [PRACTICE_TABLE]."
            )
        # Catchments × targets × pollutants.
        self._shares = np.zeros((loads.flow.size, len(targets), len(candidates.pollutants)))
        for at, item in enumerate(targets):
            self._shares[:, at, candidates.pollutants.index(item.position(loads))] = item.shares(loads)
        self._before = self._reaching(self._choices.nothing())

    def _reaching(self, plan: Plan) -> np.ndarray:
        return np.einsum("ctp,cp->t", self._shares, self._choices.outcome(plan)[:, 1:])

    def _evaluated(self, optimum: Optimum) -> Attempt:
        stage(Stage.EVALUATING)
        layout = lay_out(self._candidates, optimum.plan)
        outcome, removed = self._evaluate(layout.measures)
        return Attempt(optimum, layout, outcome, self._before - self._reaching(optimum.plan), removed)

    def within(self, budget: float) -> Attempt:
        """The plan that removes most."""
        return self._evaluated(most_within(self._choices, self._shares, budget))

    def meeting(self, cuts: np.ndarray) -> Attempt:
        """The cheapest plan. If its conversions remove more or less than was expected, it aims again by that much."""
        attempts: list[Attempt] = []
        allowed_for = np.zeros(cuts.size)
        for _ in range(_MOST_ATTEMPTS):
            aim = np.maximum(cuts - allowed_for, 0) + _MARGIN * self._before
            last = self._evaluated(cheapest(self._choices, self._shares, aim))
            attempts.append(last)
            is_settled = (last.removed >= cuts).all() or (last.expected < aim * (1 - _MARGIN)).any()
            if is_settled and (np.abs(last.surplus - allowed_for) <= _NEAR * cuts).all():
                break
            allowed_for = last.surplus - _NEAR / 2 * cuts
        return min(attempts, key=lambda one: (np.maximum(1 - one.removed / cuts, 0).sum(), one.outcome.cost))

    def described(self, chosen: Attempt, cuts: np.ndarray) -> LeastCost:
        """`cuts` are NaN under a budget."""
        # Under a budget, or short of the cuts, the usual ways must match what the plan does.
        compared = np.where(chosen.removed >= cuts, cuts, chosen.expected)
        usual = math.inf, math.inf
        if (compared > 0).all():
            usual = usual_costs(self._choices, self._shares, self._candidates.baseline.basin.segment_cells, compared)
        draws = self._before - _drawn(self._candidates, chosen.optimum.plan, self._shares) + chosen.surplus
        curve = np.column_stack([chosen.optimum.curve[:, 0], self._before - chosen.optimum.curve[:, 1:]])
        bound = min(chosen.optimum.bound, chosen.outcome.cost)
        loads = np.array([item.load(self._candidates.baseline.loads) for item in self._targets])
        return LeastCost(
            self._targets, loads, chosen.removed, chosen.layout, chosen.outcome, bound, curve, draws, usual
        )


def least_cost(
    baseline: Baseline,
    practices: Sequence[Practice],
    targets: Sequence[Target],
    budget: float | None,
    allowed: np.ndarray,
    interest: float,
) -> LeastCost:
    """Under a budget there is one target. `allowed` is the mask of the cells that may be used."""
    stage(Stage.LISTING)
    pollutants = sorted({item.position(baseline.loads) for item in targets})

    def evaluate(measures: Sequence[Measure]) -> tuple[Outcome, np.ndarray]:
        outcome = Outcome.of(PLAN_NAME, baseline, measures, interest, with_range=False)
        return outcome, np.array([item.removed_by(outcome) for item in targets])

    planner = Planner(Candidates(baseline, practices, pollutants, allowed, interest), targets, evaluate)
    stage(Stage.OPTIMISING)
    cuts = np.array([item.cut for item in targets])
    found = planner.described(planner.meeting(cuts) if budget is None else planner.within(budget), cuts)
    for item, removed, meets in zip(targets, found.removed.tolist(), found.meets()):
        if not meets:
            warn(
                "The cut of {cut} kg of {pollutant} at {place} cannot be met. The plan removes the most that can be, {removed} kg, whatever that costs; the cost curve shows cheaper ones.",
                cut=figure(item.cut),
                pollutant=item.pollutant.label,
                place=item.place,
                removed=figure(removed),
            )
    if not found.layout.measures:
        warn("The plan is empty: no practice both helps and fits the budget.")
    return found

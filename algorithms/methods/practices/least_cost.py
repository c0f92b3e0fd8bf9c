"""From the cuts that a planner asks for to a plan on the grid, with its cost curve and its chance of success."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import InputError
from ...core.journal import checkpoint, stage, warn
from ...core.language import figure, listing, tr
from ...core.numbers import Columns, ratio
from ...core.stages import Stage
from ...terrain.pointer_jumping import jump_to_roots
from ..loads.pollutants import Pollutant
from ..rivers.transport import RiverLoads
from .baseline import Baseline
from .candidates import Candidates
from .choices import Plan
from .layout import Layout, lay_out
from .library import Practice
from .optimum import Optimum, cheapest, most_within
from .results import Outcome
from .rules_of_thumb import usual_costs

_DRAWS = 400
# Grids are float32, so the plan aims this share of the load beyond its cut.
_MARGIN = 1e-6
# A plan is near enough to its aim at this share of the cut.
_NEAR, _MOST_ATTEMPTS = 2e-3, 4


@dataclass(frozen=True)
class Target:
    pollutant: Pollutant
    segments: Sequence[int]  # from 0; their outflows are added. Empty for the mouths
    cut: float = math.nan  # kg a year; NaN under a budget

    @property
    def place(self) -> str:
        """In words."""
        return tr("segment {id}", id=listing(at + 1 for at in self.segments)) if self.segments else tr("the mouths")

    def outlets(self, loads: RiverLoads) -> np.ndarray:
        """Its segments."""
        return np.array(self.segments) if self.segments else np.flatnonzero(loads.channels.is_mouth)

    def position(self, loads: RiverLoads) -> int:
        """Of its pollutant."""
        return list(loads.ledger.pollutants).index(self.pollutant)

    def load(self, loads: RiverLoads) -> float:
        """kg a year in the baseline."""
        return float(loads.leaving.kg[self.outlets(loads), self.position(loads)].sum())

    def removed_by(self, outcome: Outcome) -> float:
        """kg a year."""
        loads = outcome.loads
        return self.load(loads) - float(outcome.leaving[self.position(loads), self.outlets(loads)].sum())

    def shares(self, loads: RiverLoads) -> np.ndarray:
        """What of each segment's own load reaches it."""
        passage = loads.passages[self.position(loads)]
        found = np.zeros(passage.parent.size) if self.segments else passage.to_mouth()
        for segment in self.segments:
            parent = passage.parent.copy()
            parent[segment] = segment
            found += replace(passage, parent=parent).to_mouth() * (jump_to_roots(parent.copy()) == segment)
        return found


@dataclass(frozen=True)
class LeastCost:
    targets: Sequence[Target]
    layout: Layout
    outcome: Outcome
    bound: float  # no plan that removes as much costs less
    curve: np.ndarray  # points × (cost, then the kg removed at each target)
    draws: np.ndarray  # draws × targets: the kg removed
    usual_costs: tuple[float, float]  # of the highest-load land first, and of even treatment

    def removed(self) -> np.ndarray:
        """kg at each target."""
        return np.array([item.removed_by(self.outcome) for item in self.targets])

    @property
    def cuts(self) -> np.ndarray:
        """kg asked for at each target."""
        return np.array([item.cut for item in self.targets])

    def meets(self) -> np.ndarray:
        """Mask of the targets."""
        return ~(self.removed() < self.cuts)

    def probability(self) -> float:
        """Of meeting every cut; NaN under a budget."""
        return math.nan if np.isnan(self.cuts).any() else float((self.draws >= self.cuts).all(axis=1).mean())

    def curve_columns(self) -> Columns:
        """A row for each point and target."""
        points, loads = len(self.curve), np.array([item.load(self.outcome.loads) for item in self.targets])
        return {
            "point": np.repeat(np.arange(points), loads.size),
            "cost_a": np.repeat(self.curve[:, 0], loads.size),
            "pollutant": np.tile(np.array([item.pollutant.label for item in self.targets], object), points),
            "seg_id": np.ma.masked_equal(
                np.tile([item.segments[0] + 1 if len(item.segments) == 1 else 0 for item in self.targets], points), 0
            ),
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
class _Attempt:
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


class _Planner:
    def __init__(self, candidates: Candidates, targets: Sequence[Target], interest: float) -> None:
        self._candidates, self._targets, self._interest = candidates, targets, interest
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

    def _evaluated(self, optimum: Optimum) -> _Attempt:
        stage(Stage.EVALUATING)
        layout = lay_out(self._candidates, optimum.plan)
        outcome = Outcome.of(
            tr("Least cost"), self._candidates.baseline, layout.measures, self._interest, with_range=False
        )
        removed = np.array([item.removed_by(outcome) for item in self._targets])
        return _Attempt(optimum, layout, outcome, self._before - self._reaching(optimum.plan), removed)

    def within(self, budget: float) -> _Attempt:
        """The plan that removes most."""
        return self._evaluated(most_within(self._choices, self._shares, budget))

    def meeting(self, cuts: np.ndarray) -> _Attempt:
        """The cheapest plan. If its conversions remove more or less than was expected, it aims again by that much."""
        attempts: list[_Attempt] = []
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

    def described(self, chosen: _Attempt, cuts: np.ndarray) -> LeastCost:
        """`cuts` are NaN under a budget."""
        # Under a budget, or short of the cuts, the usual ways must match what the plan does.
        compared = np.where(chosen.removed >= cuts, cuts, chosen.expected)
        usual = math.inf, math.inf
        if (compared > 0).all():
            usual = usual_costs(self._choices, self._shares, self._candidates.baseline.basin.segment_cells, compared)
        draws = self._before - _drawn(self._candidates, chosen.optimum.plan, self._shares) + chosen.surplus
        curve = np.column_stack([chosen.optimum.curve[:, 0], self._before - chosen.optimum.curve[:, 1:]])
        bound = min(chosen.optimum.bound, chosen.outcome.cost)
        return LeastCost(self._targets, chosen.layout, chosen.outcome, bound, curve, draws, usual)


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
    planner = _Planner(Candidates(baseline, practices, pollutants, allowed, interest), targets, interest)
    stage(Stage.OPTIMISING)
    cuts = np.array([item.cut for item in targets])
    found = planner.described(planner.meeting(cuts) if budget is None else planner.within(budget), cuts)
    for item, removed, meets in zip(targets, found.removed().tolist(), found.meets()):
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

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
from .optimum import cheapest, most_within
from .results import Outcome
from .rules_of_thumb import usual_costs

_DRAWS = 400
# Grids are float32, so the plan aims this share of the load beyond its cut.
_MARGIN = 1e-6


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
        return float(loads.leaving[self.outlets(loads), 1 + self.position(loads)].sum())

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
        loads = self.outcome.loads
        return np.array(
            [
                item.load(loads) - self.outcome.leaving[item.position(loads), item.outlets(loads)].sum()
                for item in self.targets
            ]
        )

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


def _drawn(candidates: Candidates, plan: Plan, practices: Sequence[Practice], shares: np.ndarray) -> np.ndarray:
    """What still reaches each target. A practice takes one triangular draw for all its places and pollutants (ours)."""
    ranges = np.array([[item.removes(key) for key in candidates.keys] for item in practices])
    low, middle, high = np.moveaxis(ranges, -1, 0)
    generator, left = np.random.default_rng(1), []
    for chance in generator.random((_DRAWS, len(practices), 1)):
        checkpoint()
        rising, falling = (
            np.sqrt(chance * (high - low) * (middle - low)),
            np.sqrt((1 - chance) * (high - low) * (high - middle)),
        )
        removal = np.where(chance * (high - low) < middle - low, low + rising, high - falling)
        left.append(
            np.einsum(
                "ctp,cp->t", shares, candidates.entering(plan, dict(zip((item.key for item in practices), removal)))
            )
        )
    return np.array(left)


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
    loads = baseline.loads
    pollutants = sorted({item.position(loads) for item in targets})
    candidates = Candidates(baseline, practices, pollutants, allowed, interest)
    choices, shares = candidates.choices(), np.zeros((loads.flow.size, len(targets), len(pollutants)))
    if not candidates.groups and not np.isfinite(choices.structure_cost).sum() > loads.flow.size:
        raise InputError(
            tr(
                "No practice suits any land or source that may be used. Check the classes of the land-use table, EXCLUDE, and suits in PRACTICE_TABLE."
            )
        )
    for at, item in enumerate(targets):
        shares[:, at, pollutants.index(item.position(loads))] = item.shares(loads)
    before = np.einsum("ctp,cp->t", shares, choices.outcome(choices.nothing())[:, 1:])
    stage(Stage.OPTIMISING)
    cuts = np.array([item.cut for item in targets]) + _MARGIN * before
    optimum = cheapest(choices, shares, cuts) if budget is None else most_within(choices, shares, budget)
    achieved = before - np.einsum("ctp,cp->t", shares, choices.outcome(optimum.plan)[:, 1:])
    usual = (
        usual_costs(candidates, choices, shares, np.fmin(cuts, achieved))
        if (achieved > 0).all()
        else (math.inf, math.inf)
    )
    draws, layout = before - _drawn(candidates, optimum.plan, practices, shares), lay_out(candidates, optimum.plan)
    del candidates, choices
    stage(Stage.EVALUATING)
    outcome = Outcome.of(tr("Least cost"), baseline, layout.measures, interest, with_range=False)
    curve = np.column_stack([optimum.curve[:, 0], before - optimum.curve[:, 1:]])
    found = LeastCost(targets, layout, outcome, min(optimum.bound, outcome.cost), curve, draws, usual)
    for item, removed, meets in zip(targets, found.removed().tolist(), found.meets()):
        if not meets:
            warn(
                tr(
                    "The cut of {cut} kg of {pollutant} at {place} cannot be met. The plan removes the most that can be, {removed} kg, whatever that costs; the cost curve shows cheaper ones.",
                    cut=figure(item.cut), pollutant=item.pollutant.label, place=item.place, removed=figure(removed),
                )
            )  # fmt: skip
    if not layout.measures:
        warn(tr("The plan is empty: no practice both helps and fits the budget."))
    return found

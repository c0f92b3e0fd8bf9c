"""From prices to a whole plan within the limits, and then a beam search for exchanges that make it cheaper."""

from __future__ import annotations

import numpy as np

from ...core.journal import checkpoint
from .choices import Choices, Goal, Plan

_BEAM, _MOST_CATCHMENTS, _CLOSE_ENOUGH = 1500, 100, 1e-3
# How much a state's distance from the limits counts against it, round by round.
_CAUTION = (0.3, 0.03, 1.0, 0.1, 0.01, 0.5)


def _just_enough(choices: Choices, goal: Goal, short: Plan, enough: Plan) -> Plan:
    """Switch catchments from one plan to the other, the largest first, until the limits hold."""
    start = goal.by_catchment(choices, short)
    steps = goal.by_catchment(choices, enough) - start
    order = np.argsort(-np.abs(steps[:, 0]), kind="stable")
    allowed = goal.allows(start.sum(axis=0) + np.cumsum(steps[order], axis=0))
    takes = np.zeros(len(steps), bool)
    takes[order[: allowed.argmax() + 1]] = True
    mixed = short.mixed(enough, takes, choices.units)
    return mixed if goal.allows(goal.sums(choices, mixed)) else enough


def first_plan(choices: Choices, goal: Goal, prices: np.ndarray, allowed: Plan) -> Plan:
    """Raise the price of each broken limit until none is. `allowed` is within the limits, and serves if that fails."""
    short = plan = choices.best(goal.weights(prices))
    floor, prices = 1e-4 * max(prices.max(), 1e-9), prices.copy()
    for turn in range(60):
        broken = goal.sums(choices, plan)[1:] > goal.limits * (1 + 1e-12)
        if not broken.any():
            return _just_enough(choices, goal, short, plan) if turn else plan
        prices[broken] = np.maximum(prices[broken], floor) * (1 + min(0.004 * 2**turn, 1))
        short, plan = plan, choices.best(goal.weights(prices))
    return _just_enough(choices, goal, short, allowed)


class _Beam:
    """Each state is a whole plan that differs from the given one only in the catchments seen so far."""

    def __init__(
        self, choices: Choices, goal: Goal, plan: Plan, prices: np.ndarray, gap: float, caution: float
    ) -> None:
        self._choices, self._goal, self._plan, self._gap = choices, goal, plan, gap
        self._sums, self._weights = goal.sums(choices, plan)[None], np.append(1, prices)
        usual = max(abs(self._sums[0, 0]), 1e-9) / np.maximum(
            np.abs(goal.sums(choices, choices.nothing())[1:] - goal.limits), 1e-9
        )
        self._over, self._under = caution * np.maximum(prices, 0.3 * usual), caution * prices
        # For each step: what it decides, and each state's parent and choice.
        self._steps: list[tuple[tuple[int, int], np.ndarray, np.ndarray]] = []
        self._starts: dict[int, np.ndarray] = {}
        self._best = (float(self._sums[0, 0]), 0, 0)

    def _branch(
        self, decides: tuple[int, int], parent: np.ndarray, choice: np.ndarray, change: np.ndarray
    ) -> np.ndarray:
        """Gives the positions of the branches that are kept."""
        checkpoint()
        sums = self._sums[parent] + change
        excess = sums[:, 1:] - self._goal.limits
        score = sums @ self._weights + np.maximum(excess, 0) @ self._over + np.maximum(-excess, 0) @ self._under
        objective = np.where(self._goal.allows(sums), sums[:, 0], np.inf)
        near = np.argpartition(score, 2 * _BEAM)[: 2 * _BEAM] if score.size > 2 * _BEAM else np.arange(score.size)
        kept = np.append(objective.argmin(), near[np.unique(score[near], return_index=True)[1][:_BEAM]])
        self._steps.append((decides, parent[kept], choice[kept]))
        self._sums = sums[kept]
        if objective[kept[0]] < self._best[0] - 1e-12 * abs(self._best[0]):
            self._best = (float(objective[kept[0]]), len(self._steps), 0)
        return kept

    def visit(self, catchment: int) -> None:
        """Try its structures, and then each of its units under those."""
        choices, terms = self._choices, self._goal.terms[catchment].T
        strip, pond = np.nonzero(np.isfinite(choices.structure_cost[catchment]))
        passing = choices.pond_passing[catchment, pond]
        whole = (
            np.column_stack([choices.structure_cost[catchment, strip, pond], choices.fixed[catchment, strip] * passing])
            @ terms
        )
        units = []
        for number, group in enumerate(choices.units):
            row = int(np.searchsorted(group.catchment, catchment))
            if row < group.catchment.size and group.catchment[row] == catchment:
                kg = group.left(np.full(strip.size, row), strip) * passing[:, None]
                units.append((number, row, group.cost[row, :, None] * terms[0] + kg @ terms[1:]))
        # Each structure starts twice: with the units' present options, and with their best at these prices.
        structure = np.tile(np.arange(strip.size), 2)
        starts = [
            np.append(np.full(strip.size, self._plan.options[number][row]), (own @ self._weights).argmin(axis=1))
            for number, row, own in units
        ]
        totals = whole[structure] + sum(own[structure, start] for (_, _, own), start in zip(units, starts))
        present = int(np.flatnonzero((strip == self._plan.strip[catchment]) & (pond == self._plan.pond[catchment]))[0])
        values = totals @ self._weights
        worthwhile = np.union1d(np.flatnonzero(values <= values.min() + self._gap), present)
        self._starts[catchment] = np.column_stack([strip[structure], pond[structure], *starts])
        parent, start = np.repeat(np.arange(len(self._sums)), worthwhile.size), np.tile(worthwhile, len(self._sums))
        start = start[self._branch((catchment, -1), parent, start, totals[start] - totals[present])]
        for (number, _, own), first in zip(units, starts):
            worth = own @ self._weights
            is_open = (worth <= worth.min(axis=1, keepdims=True) + self._gap)[structure]
            is_open[np.arange(structure.size), first] = True
            parent, option = np.nonzero(is_open[start])
            if parent.size > start.size:
                start = start[parent]
                change = own[structure[start], option] - own[structure[start], first[start]]
                start = start[self._branch((catchment, number), parent, option, change)]

    def best_plan(self) -> Plan:
        """The cheapest that was seen within the limits."""
        _, depth, state = self._best
        path = []
        for decides, parent, choice in reversed(self._steps[:depth]):
            path.append((decides, int(choice[state])))
            state = int(parent[state])
        plan = Plan(self._plan.strip.copy(), self._plan.pond.copy(), [own.copy() for own in self._plan.options])
        for (catchment, number), chosen in reversed(path):
            rows = {at: np.flatnonzero(group.catchment == catchment) for at, group in enumerate(self._choices.units)}
            options = {number: chosen}
            if number < 0:
                plan.strip[catchment], plan.pond[catchment], *first = self._starts[catchment][chosen]
                options = dict(zip((at for at, own in rows.items() if own.size), first))
            for at, option in options.items():
                plan.options[at][rows[at]] = option
        return plan


def improved(choices: Choices, goal: Goal, plan: Plan, prices: np.ndarray, bound: float) -> Plan:
    """No change that costs more at these prices than the plan's gap to `bound` can be part of a better plan."""
    generator, span = np.random.default_rng(0), abs(goal.sums(choices, choices.nothing())[0] - bound)
    near = [goal.by_catchment(choices, choices.best(goal.weights(prices * times)))[:, 0] for times in (0.8, 1.25)]
    for caution in _CAUTION:
        own = goal.by_catchment(choices, plan)[:, 0]
        if (gap := own.sum() - bound) <= _CLOSE_ENOUGH * span:
            break
        movable = np.maximum(np.abs(near[0] - own), np.abs(near[1] - own))
        core = np.lexsort((generator.random(own.size), movable == 0))[:_MOST_CATCHMENTS]
        beam = _Beam(choices, goal, plan, prices, gap, caution)
        for catchment in core[np.argsort(-movable[core], kind="stable")].tolist():
            beam.visit(catchment)
        better = beam.best_plan()
        plan = better if goal.allows(goal.sums(choices, better)) else plan
    return plan

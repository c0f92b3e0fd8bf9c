"""The cheapest plan within limits on loads, or the one that removes most within a budget."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .choices import Choices, Goal, Plan
from .prices import price_limits
from .search import first_plan, improved

# A price per kg at which cost only breaks ties.
_ANY_PRICE = 1e12
_CURVE_STEPS = np.concatenate([[0], np.geomspace(0.01, 100, 25), [1e4]])


@dataclass(frozen=True)
class Optimum:
    plan: Plan
    bound: float  # no plan that removes as much costs less
    curve: np.ndarray  # points × (cost, then the kg left of each sum), along the convex hull, from the baseline


def _terms(shares: np.ndarray) -> np.ndarray:
    """Sums of cost and then of loads, from catchments × loads × pollutants."""
    terms = np.zeros((len(shares), 1 + shares.shape[1], 1 + shares.shape[2]))
    terms[:, 0, 0], terms[:, 1:, 1:] = 1, shares
    return terms


def _goal_for(choices: Choices, shares: np.ndarray, cuts: np.ndarray) -> Goal:
    terms = _terms(shares)
    return Goal(terms, Goal(terms, cuts).sums(choices, choices.nothing())[1:] - cuts)


def _curve(choices: Choices, goal: Goal, prices: np.ndarray) -> np.ndarray:
    points = np.array([goal.sums(choices, choices.best(goal.weights(prices * step))) for step in _CURVE_STEPS])
    return points[np.unique(points[:, 0], return_index=True)[1]]


def _most(choices: Choices, goal: Goal, cuts: np.ndarray) -> Plan:
    """A plan within the limits at any cost; or else the one that misses them least."""
    prices, tries = _ANY_PRICE * cuts.max() / cuts, []
    for _ in range(1 if cuts.size == 1 else 16):
        plan = choices.best(goal.weights(prices))
        missed = np.maximum(goal.sums(choices, plan)[1:] - goal.limits, 0) / cuts
        if not missed.any():
            return plan
        tries.append((missed.sum(), plan))
        prices = prices * np.where(missed > 0, 2, 1)
    return min(tries, key=lambda one: one[0])[1]


def cheapest(choices: Choices, shares: np.ndarray, cuts: np.ndarray) -> Optimum:
    """`shares` are catchments × targets × pollutants: what of each load reaches each target. `cuts` are kg, above 0.

    Cuts that cannot be met get the most that can.
    """
    goal = _goal_for(choices, shares, cuts)
    utmost = _most(choices, goal, cuts)
    allowed = goal.sums(choices, utmost)
    goal = Goal(goal.terms, np.maximum(goal.limits, allowed[1:] * (1 + 1e-9)))
    prices, bound = price_limits(choices, goal, allowed)
    plan = improved(choices, goal, first_plan(choices, goal, prices, utmost), prices, bound)
    return Optimum(plan, min(bound, float(goal.sums(choices, plan)[0])), _curve(choices, goal, prices))


def most_within(choices: Choices, shares: np.ndarray, budget: float) -> Optimum:
    """`shares` are as for `cheapest`, with one target. The budget is a year's."""
    by_cost = Goal(_terms(shares), np.zeros(1))
    goal = Goal(by_cost.terms[:, ::-1], np.array([budget]))
    prices, bound = price_limits(choices, goal, goal.sums(choices, choices.nothing()))
    plan = improved(choices, goal, first_plan(choices, goal, prices, choices.nothing()), prices, bound)
    left, cost = goal.sums(choices, plan).tolist()
    if not prices[0]:
        before = goal.sums(choices, choices.nothing())[0]
        return Optimum(plan, cost, _curve(choices, by_cost, np.array([cost / max(before - left, 1e-9)])))
    return Optimum(
        plan, float(np.clip(budget - (left - bound) / prices[0], 0, cost)), _curve(choices, by_cost, 1 / prices)
    )


def least_mixture(choices: Choices, shares: np.ndarray, cuts: np.ndarray) -> float:
    """The least cost if each unit may split itself among its options; infinite if that misses the cuts."""
    goal = _goal_for(choices, shares, cuts)
    allowed = goal.sums(choices, _most(choices, goal, cuts))
    return price_limits(choices, goal, allowed)[1] if goal.allows(allowed) else math.inf

"""The least-cost plan for a cut, or the plan that does most within a budget."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...methods.loads.pollutants import Pollutant
from ...methods.practices.least_cost import LeastCost, least_cost
from ...methods.practices.library import Practice
from .. import rivers
from .targets import Cut, budget_target, targets_of
from .today import run_baseline


@dataclass(frozen=True)
class Budget:
    cost: float  # a year
    pollutant: Pollutant


@dataclass(frozen=True)
class Inputs:
    river_inputs: rivers.Inputs
    practices: Sequence[Practice]
    goal: Sequence[Cut] | Budget
    allowed: np.ndarray  # a mask of the cells that may be used
    segments: Sequence[int] = ()  # from 0, at which the goal holds; none for the mouths together
    interest: float = 0.03  # a year


@dataclass(frozen=True)
class Result:
    today: rivers.Result
    plan: LeastCost


def run(inputs: Inputs) -> Result:
    """The plan comes with its exact evaluation, its cost curve and its chance of success."""
    today, baseline = run_baseline(inputs.river_inputs)
    if isinstance(inputs.goal, Budget):
        targets, budget = [budget_target(inputs.goal.pollutant, inputs.segments, today.loads)], inputs.goal.cost
    else:
        targets, budget = targets_of(inputs.goal, inputs.segments, today.loads, today.standard), None
    return Result(today, least_cost(baseline, inputs.practices, targets, budget, inputs.allowed, inputs.interest))

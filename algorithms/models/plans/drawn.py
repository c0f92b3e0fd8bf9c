"""What each of the plans that a user has drawn removes and costs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.journal import stage
from ...core.stages import Stage
from ...methods.loads.pollutants import Pollutant
from ...methods.practices.measures import Measure
from ...methods.practices.results import Outcome
from .. import rivers
from .today import run_baseline


@dataclass(frozen=True)
class Inputs:
    river_inputs: rivers.Inputs
    plans: Mapping[str, Sequence[Measure]]  # by name
    ranked_by: Pollutant
    interest: float = 0.03  # a year


@dataclass(frozen=True)
class Result:
    today: rivers.Result
    outcomes: Sequence[Outcome]  # the plan that leaves least at the mouths comes first


def run(inputs: Inputs) -> Result:
    """Each plan is evaluated by itself, against the same baseline."""
    today, baseline = run_baseline(inputs.river_inputs)
    stage(Stage.EVALUATING)
    pollutant = list(inputs.river_inputs.pollutants).index(inputs.ranked_by)

    def left_and_cost(outcome: Outcome) -> tuple[float, float]:
        _, after = outcome.at_mouths()
        return after[pollutant], outcome.cost

    outcomes = [Outcome.of(name, baseline, measures, inputs.interest) for name, measures in inputs.plans.items()]
    return Result(today, sorted(outcomes, key=left_and_cost))

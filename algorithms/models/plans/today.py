"""The river model run once, as the baseline that plans change."""

from __future__ import annotations

from ...methods.calibration.factors import Factors
from ...methods.practices.baseline import Baseline
from .. import rivers


def run_baseline(inputs: rivers.Inputs) -> tuple[rivers.Result, Baseline]:
    """The inputs' `future` must hold every class that a practice makes, and the natural cover."""
    result = rivers.run(inputs)
    if inputs.future is None or result.changeable_erosion is None:
        raise ValueError("a plan needs river inputs with a future")
    return result, Baseline(
        basin=inputs.routed.basin,
        flow=inputs.routed.routing.flow,
        is_river=inputs.routed.routing.river_mask(),
        emissions=result.emissions,
        loads=result.loads,
        targets=inputs.future.positions,
        water=result.water,
        water_factor=(inputs.calibration or Factors()).water,
        erosion=result.changeable_erosion,
    )

"""What two usual ways to plan would cost for the same cuts.

Both treat every catchment that they treat alike, with the cheapest such mix of practices. So neither can cost more
when more practices are offered, and what a plan saves against them comes from choosing places.
"""

from __future__ import annotations

import math

import numpy as np

from ...core.numbers import ratio
from .choices import Choices, Units
from .optimum import least_mixture

# Of the catchments, from those with the highest loads.
_TREATED_SHARES = np.linspace(1, 0.05, 20)


def _pooled(choices: Choices, shares: np.ndarray, treated: np.ndarray) -> Choices:
    """A mask of the catchments as one, whose pollutants are the kg that reach each target."""
    weights = shares * treated[:, None, None]
    units = []
    for group in choices.units:
        kg = np.einsum("utp,uosp->ost", weights[group.catchment], group.kg, optimize=True)
        units.append(Units(np.zeros(1, np.intp), (treated[group.catchment] @ group.cost)[None], kg[None]))
    fixed = np.einsum("ctp,csp->st", weights, choices.fixed)
    reaching = weights * choices.outcome(choices.nothing())[:, None, 1:]
    passing = ratio(np.einsum("ctp,cbp->bt", reaching, choices.pond_passing), reaching.sum(axis=(0, 2)))
    # Where a strip or a pond cannot be built, it costs and removes nothing.
    strips, ponds = (
        treated @ np.where(np.isfinite(cost), cost, 0)
        for cost in (choices.structure_cost[:, :, 0], choices.structure_cost[:, 0])
    )
    return Choices(units, fixed[None], np.nan_to_num(passing, nan=1)[None], np.add.outer(strips, ponds)[None])


def usual_costs(choices: Choices, shares: np.ndarray, area: np.ndarray, cuts: np.ndarray) -> tuple[float, float]:
    """Of treating only the catchments with the highest loads for their `area`, and of treating all; infinite if short."""
    first_target = (shares[:, 0] * choices.outcome(choices.nothing())[:, 1:]).sum(axis=1)
    highest_first = np.argsort(-np.nan_to_num(ratio(first_target, area)), kind="stable")[: np.count_nonzero(area)]
    costs = []
    for count in dict.fromkeys(np.ceil(_TREATED_SHARES * highest_first.size).astype(int).tolist()):
        treated = np.zeros(area.size)
        treated[highest_first[:count]] = 1
        costs.append(least_mixture(_pooled(choices, shares, treated), np.eye(cuts.size)[None], cuts))
        if math.isinf(costs[-1]):
            break
    return min(costs), costs[0]

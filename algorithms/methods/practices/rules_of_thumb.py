"""What two usual ways to plan would cost for the same cuts. Both treat land only, each at its best setting."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from .candidates import Candidates
from .choices import Choices

# The share of a unit's load that its practices must remove.
_DEPTHS = np.linspace(0.02, 0.98, 49)


def _treatments(
    candidates: Candidates, choices: Choices, shares: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each depth: every land unit's kg/ha at the targets, and the cost and kg by target of its cheapest such option."""
    tables = []
    for group, units in zip(candidates.groups, choices.units):
        if group.land_class:
            left = units.left(np.arange(units.catchment.size), np.zeros(units.catchment.size, np.intp))
            reaching = np.einsum("utp,uop->uot", shares[units.catchment], left)
            depth = (1 - left.sum(axis=0) / np.maximum(left[:, 0].sum(axis=0), 1e-300)).min(axis=1)
            tables.append((reaching[:, 0, 0] / group.area, units.cost, reaching[:, :1] - reaching, depth))
    for wanted in _DEPTHS if tables else ():
        parts = []
        for intensity, cost, removed, depth in tables:
            option = np.where(depth >= min(wanted, depth.max()), cost.sum(axis=0), np.inf).argmin()
            parts.append((intensity, cost[:, option], removed[:, option]))
        intensity, cost, removed = (np.concatenate(column) for column in zip(*parts))
        yield intensity, cost, removed


def usual_costs(candidates: Candidates, choices: Choices, shares: np.ndarray, cuts: np.ndarray) -> tuple[float, float]:
    """Of treating the land with the highest kg/ha first, and of treating the same share of all land; infinite if short."""
    highest_first = evenly = math.inf
    order = None
    for intensity, cost, removed in _treatments(candidates, choices, shares):
        order = np.argsort(-intensity, kind="stable") if order is None else order
        if (meets := (np.cumsum(removed[order], axis=0) >= cuts).all(axis=1)).any():
            highest_first = min(highest_first, float(cost[order[: meets.argmax() + 1]].sum()))
        if (removed.sum(axis=0) >= cuts).all():
            evenly = min(evenly, float(cost.sum() * (cuts / removed.sum(axis=0)).max()))
    return highest_first, evenly

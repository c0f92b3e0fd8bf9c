"""The combinations of practices that one land use or inventory kind can take."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..rivers.pathways import PATHWAYS
from .library import MIDDLE, Practice

Option = tuple[Practice, ...]


def passing_of(options: Sequence[Option], removals: Mapping[str, np.ndarray], pollutants: int) -> np.ndarray:
    """Options × pathways × pollutants. `removals` are each practice's by pollutant, under its key, and they multiply."""
    passing = np.ones((len(options), len(PATHWAYS), pollutants))
    for of_option, option in zip(passing, options):
        for item in option:
            of_option *= 1 - np.outer(item.pathway_mask(), removals[item.key])
    return passing


def middle_removals(practices: Iterable[Practice], keys: Sequence[str]) -> dict[str, np.ndarray]:
    """By a practice's key, for the pollutants with these `keys`."""
    return {item.key: np.array([item.removes(key)[MIDDLE] for key in keys]) for item in practices}


def _undominated(options: list[Option], keys: Sequence[str], interest: float) -> list[Option]:
    """Without those that cost more and remove no more than another. Costs in other units are not compared."""
    units = sorted({item.unit for option in options for item in option})
    costs = np.array(
        [
            [sum(item.yearly_cost(interest) for item in option if item.unit == unit) for unit in units]
            for option in options
        ],
        float,
    )
    removals = middle_removals((item for option in options for item in option), keys)
    scores = np.column_stack([costs, passing_of(options, removals, len(keys)).reshape(len(options), -1)])
    kept = [0]
    for at in np.argsort(costs.sum(axis=1), kind="stable").tolist():
        if not (scores[kept] <= scores[at]).all(axis=1).any():
            kept.append(at)
    return [options[at] for at in kept]


def combinations(practices: Sequence[Practice], keys: Sequence[str], interest: float) -> list[Option]:
    """At most one of each family, starting with none at all. `keys` are the pollutants that matter."""
    families: dict[str, list[Practice]] = {}
    for item in practices:
        families.setdefault(item.family or item.key, []).append(item)
    options: list[Option] = [()]
    for members in families.values():
        options = _undominated(options + [(*option, item) for option in options for item in members], keys, interest)
    return options

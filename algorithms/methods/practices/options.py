"""The combinations of practices that one land use or inventory kind can take."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .library import MIDDLE, Practice

Option = tuple[Practice, ...]


def passing_of(options: Sequence[Option], keys: Sequence[str]) -> np.ndarray:
    """Options × pollutants. Removals multiply."""
    return np.array(
        [[np.prod([1 - item.removes(key)[MIDDLE] for item in option]) for key in keys] for option in options], float
    )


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
    scores, kept = np.column_stack([costs, passing_of(options, keys)]), [0]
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

"""Every combination of practices in each catchment, without listing them.

Once a catchment's strip and pond are fixed, each of its land uses and sources chooses by itself.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...grids.blocks import in_parallel, spans

_UNITS_AT_ONCE = 2048


@dataclass(frozen=True)
class Units:
    """One land use or inventory kind, with a unit in each catchment where it occurs. Option 0 does nothing."""

    catchment: np.ndarray  # rising
    cost: np.ndarray  # units × options, a year
    kg: np.ndarray  # units × options × strips × pollutants, that reach the pond under each strip

    def left(self, rows: np.ndarray, strip: np.ndarray) -> np.ndarray:
        """Rows × options × pollutants, under each row's strip."""
        return self.kg[rows, :, strip]


@dataclass(frozen=True)
class Plan:
    strip: np.ndarray  # by catchment; 0 is none
    pond: np.ndarray
    options: Sequence[np.ndarray]  # for each of the `Units`, by unit

    def mixed(self, other: Plan, takes_other: np.ndarray, units: Sequence[Units]) -> Plan:
        """With the other's choices in a mask of the catchments."""
        options = [
            np.where(takes_other[group.catchment], theirs, ours)
            for group, ours, theirs in zip(units, self.options, other.options)
        ]
        return Plan(
            np.where(takes_other, other.strip, self.strip), np.where(takes_other, other.pond, self.pond), options
        )


@dataclass(frozen=True)
class Choices:
    units: Sequence[Units]
    fixed: np.ndarray  # catchments × strips × pollutants: the kg that no unit holds
    pond_passing: np.ndarray  # catchments × ponds × pollutants
    structure_cost: np.ndarray  # catchments × strips × ponds; infinite where they cannot be built

    def nothing(self) -> Plan:
        """The baseline."""
        none = np.zeros(len(self.fixed), np.intp)
        return Plan(none, none, [np.zeros(group.catchment.size, np.intp) for group in self.units])

    def outcome(self, plan: Plan) -> np.ndarray:
        """Catchments × (yearly cost, then each pollutant's kg that still enter)."""
        every = np.arange(len(self.fixed))
        cost, kg = self.structure_cost[every, plan.strip, plan.pond], self.fixed[every, plan.strip]
        for group, option in zip(self.units, plan.options):
            rows = np.arange(option.size)
            cost[group.catchment] += group.cost[rows, option]
            kg[group.catchment] += group.kg[rows, option, plan.strip[group.catchment]]
        return np.column_stack([cost, kg * self.pond_passing[every, plan.pond]])

    def best(self, weights: np.ndarray) -> Plan:
        """The plan with the least weighted `outcome` in each catchment. The weights of cost are above 0."""
        on_cost, on_kg = weights[:, 0], weights[:, None, 1:] * self.pond_passing
        total = on_cost[:, None, None] * self.structure_cost + np.einsum("csp,cbp->csb", self.fixed, on_kg)

        def least(part: tuple[Units, slice]) -> np.ndarray:
            group, rows = part
            where = group.catchment[rows]
            units, options, strips, pollutants = group.kg[rows].shape
            # Units × options × strips × ponds.
            weighted = group.kg[rows].reshape(units, -1, pollutants) @ on_kg[where].transpose(0, 2, 1)
            weighted = weighted.reshape(units, options, strips, -1)
            weighted += (on_cost[where, None] * group.cost[rows])[:, :, None, None]
            return weighted.min(axis=1)

        parts = list(self._parts())
        for (group, rows), found in zip(
            parts, in_parallel(least, parts) if len(self.fixed) > _UNITS_AT_ONCE else map(least, parts)
        ):
            total[group.catchment[rows]] += found
        strip, pond = np.unravel_index(total.reshape(len(total), -1).argmin(axis=1), total.shape[1:])
        options = []
        for group in self.units:
            where = group.catchment
            kg = np.einsum("uop,up->uo", group.left(np.arange(where.size), strip[where]), on_kg[where, pond[where]])
            options.append((on_cost[where, None] * group.cost + kg).argmin(axis=1))
        return Plan(strip, pond, options)

    def _parts(self) -> Iterator[tuple[Units, slice]]:
        return ((group, rows) for group in self.units for rows in spans(group.catchment.size, size=_UNITS_AT_ONCE))


@dataclass(frozen=True)
class Goal:
    """Make the first sum least, with each other at most its limit. Every sum is linear in the catchments' outcomes."""

    terms: np.ndarray  # catchments × sums × (cost, then pollutants); none is negative
    limits: np.ndarray

    def by_catchment(self, choices: Choices, plan: Plan) -> np.ndarray:
        """Catchments × sums."""
        return np.einsum("csk,ck->cs", self.terms, choices.outcome(plan))

    def sums(self, choices: Choices, plan: Plan) -> np.ndarray:
        """Over all catchments."""
        return self.by_catchment(choices, plan).sum(axis=0)

    def weights(self, prices: np.ndarray) -> np.ndarray:
        """For `Choices.best`, with a price on each limited sum."""
        found = np.einsum("csk,s->ck", self.terms, np.append(1, prices))
        found[:, 0] = np.maximum(found[:, 0], 1e-18)
        return found

    def allows(self, sums: np.ndarray) -> np.ndarray:
        """For rows of sums."""
        return (sums[..., 1:] <= self.limits * (1 + 1e-12)).all(axis=-1)

"""What may be built in each catchment: on its land uses, along its banks, at its outlet and at its sources."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...grids.blocks import count_by, look_up
from .banks import Banks, banks_for
from .baseline import Baseline
from .choices import Choices, Plan, Units
from .groups import Group, LandTally, source_groups
from .library import CONVERT, FIELD, POND, SOURCE, STRIP, Practice, pond_passing
from .options import Option, combinations, middle_removals, passing_of

# Of a pond's usual size.
_POND_SIZES = (0.5, 1.0, 2.0)
# By a practice's key, what it removes of each pollutant that matters: a share, or a pond's k in m/a.
Removals = Mapping[str, np.ndarray]


class Pond(NamedTuple):
    practice: Practice
    area: np.ndarray  # m² in each catchment; 0 where it cannot be built


class Candidates:
    """Catchments are the segments, from 0. Delivery and retention stay as in the baseline, which keeps them independent.

    A catchment takes one option for each of its `groups`, and at most one of the `strips` and one of the `ponds`.
    An axis of strips or of ponds therefore starts with an entry for none.
    """

    def __init__(
        self,
        baseline: Baseline,
        practices: Sequence[Practice],
        pollutants: Sequence[int],
        allowed: np.ndarray,
        interest: float,
    ) -> None:
        """`pollutants` are the positions of those that matter, and `allowed` is the mask of the cells that may be used."""
        self.baseline = baseline
        self.pollutants = pollutants
        self.practices = practices
        self.allowed = allowed
        self.keys = [baseline.emissions.pollutants[at].key for at in pollutants]
        self.usable = baseline.counts & (baseline.basin.segment > 0) & allowed
        self._interest = interest
        self._count = baseline.basin.network.count
        self._land = baseline.emissions.land

        self.strips = banks_for(baseline, self._of_kind(STRIP), self.usable)
        options = self._land_options()
        tally = LandTally(baseline, options, self.strips, self.usable, pollutants)
        sources = source_groups(baseline, self._of_kind(SOURCE), pollutants, allowed, len(self.strips), interest)
        self.groups = [*(tally.group(index, interest) for index in options), *sources]
        # Land and sources that can take no practice still send their loads through the strip and the pond.
        self._idle_land = tally.group(0, interest)
        self._other_kg = self._idle_sources(sources)[:, None] + self._strips_own_land()
        self.outlets = baseline.basin.network.last_cells()
        self.ponds = [
            Pond(practice, self._pond_area(practice, times))
            for practice in self._of_kind(POND)
            for times in _POND_SIZES
        ]

    def _of_kind(self, kind: str) -> list[Practice]:
        return [practice for practice in self.practices if practice.kind == kind]

    def _land_options(self) -> dict[int, list[Option]]:
        """By the index of each land use that occurs and can take any practice."""
        cells = count_by(self._land.index, len(self._land.classes) + 1, self.usable)
        suited = {practice.key: practice.suited(self._land) for practice in self.practices}
        by_class = {}
        for index in np.flatnonzero(cells).tolist():
            fields = [practice for practice in self._of_kind(FIELD) if suited[practice.key][index]]
            conversions = [(practice,) for practice in self._of_kind(CONVERT) if suited[practice.key][index]]
            options = combinations(fields, self.keys, self._interest) + conversions
            if len(options) > 1:
                by_class[index] = options
        return by_class

    def _idle_sources(self, treatable: Sequence[Group]) -> np.ndarray:
        """Catchments × pollutants: the kg of the inventory that no practice may treat."""
        by_place = self.baseline.emissions.inventory.by_label(self.baseline.basin.segment, self._count + 1)
        of_all_kinds = by_place.kg[1:].sum(axis=1)
        kg = of_all_kinds[:, self.pollutants]
        for group in treatable:
            kg[group.catchment] -= group.room
        return np.maximum(kg, 0)

    def _strips_own_land(self) -> np.ndarray:
        """Catchments × strips × pollutants: the kg from the land that a strip takes."""
        kg = np.zeros((self._count, 1 + len(self.strips), len(self.pollutants)))
        for number, strip in enumerate(self.strips, 1):
            converted = self.baseline.converted(strip.cells, strip.practice.becomes)
            catchment = self.baseline.basin.segment[strip.cells] - 1
            for at, pollutant in enumerate(self.pollutants):
                by_cell = converted.kg(pollutant).sum(axis=0)
                kg[:, number, at] = strip.fraction * np.bincount(catchment, by_cell, self._count)
        return kg

    def _pond_area(self, practice: Practice, times: float) -> np.ndarray:
        """m² by catchment; 0 where it has too little land that suits the pond, or its outlet may not be used."""
        basin = self.baseline.basin
        area = basin.segment_cells * basin.cell_area * practice.size_pct * times / 100
        suits = self.usable & look_up(practice.suited(self._land), self._land.index)
        room = count_by(basin.segment, self._count + 1, suits)[1:] * basin.cell_area
        outlet_is_usable = self.allowed[self.outlets] & (basin.segment[self.outlets] > 0)
        return area * ((area <= room) & outlet_is_usable)

    def _costs(self, structures: Sequence[Banks] | Sequence[Pond]) -> np.ndarray:
        """Catchments × structures, a year; infinite where one cannot be built."""
        costs = [np.zeros(self._count)]
        for structure in structures:
            cost = structure.practice.units_on(structure.area) * structure.practice.yearly_cost(self._interest)
            costs.append(np.where(structure.area > 0, cost, np.inf))
        return np.column_stack(costs)

    def _removed_by(self, structures: Sequence[Banks] | Sequence[Pond], removals: Removals) -> np.ndarray:
        """Structures × pollutants."""
        return np.array([np.zeros(len(self.keys)), *(removals[structure.practice.key] for structure in structures)])

    def _pond_passing(self, removals: Removals) -> np.ndarray:
        """Catchments × ponds × pollutants."""
        area = np.column_stack([np.zeros(self._count), *(pond.area for pond in self.ponds)])
        inflow = self.baseline.loads.entering.water_m3
        return pond_passing(self._removed_by(self.ponds, removals), area[:, :, None], inflow[:, None, None])

    def _under_every_choice(self, group: Group, removals: Removals) -> np.ndarray:
        """Units × options × strips × pollutants: the kg that reach the pond."""
        passing = passing_of(group.options, removals, len(self.keys))
        filtered = self._removed_by(self.strips, removals)
        units = group.catchment.size
        kg = np.empty((units, len(passing), *filtered.shape))
        for option, strip in np.ndindex(len(passing), len(filtered)):
            kg[:, option, strip] = group.left(np.full(units, option), np.full(units, strip), passing, filtered)
        return kg

    def choices(self) -> Choices:
        """All that the optimiser needs, at the middle removals."""
        removals = middle_removals(self.practices, self.keys)
        idle_kg = self._under_every_choice(self._idle_land, removals)[:, 0]
        return Choices(
            units=[
                Units(group.catchment, group.cost, self._under_every_choice(group, removals)) for group in self.groups
            ],
            fixed=self._other_kg + idle_kg,
            pond_passing=self._pond_passing(removals),
            structure_cost=self._costs(self.strips)[:, :, None] + self._costs(self.ponds)[:, None, :],
        )

    def entering(self, plan: Plan, removals: Removals) -> np.ndarray:
        """Catchments × pollutants: the kg that enter the river under a plan, with other removals than the middle ones."""
        catchments = np.arange(self._count)
        filtered = self._removed_by(self.strips, removals)
        kg = self._other_kg[catchments, plan.strip]
        nothing = np.zeros_like(catchments)
        for group, option in zip([self._idle_land, *self.groups], [nothing, *plan.options]):
            passing = passing_of(group.options, removals, len(self.keys))
            kg[group.catchment] += group.left(option, plan.strip[group.catchment], passing, filtered)
        return kg * self._pond_passing(removals)[catchments, plan.pond]

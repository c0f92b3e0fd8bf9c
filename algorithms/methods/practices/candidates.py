"""What may be built in each catchment: on its land uses, along its banks, at its outlet and at its sources."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...grids.blocks import count_by, look_up
from .banks import banks_for
from .baseline import Baseline
from .choices import Choices, Plan, Units
from .groups import Group, LandTally, source_groups
from .library import BASIN, CONVERT, FIELD, SOURCE, STRIP, Practice, basin_passing
from .options import Option, combinations, middle_removals, passing_of

# Of a basin's usual size.
_BASIN_SIZES = (0.5, 1.0, 2.0)


class Candidates:
    """Catchments are the segments, from 0. Delivery and retention stay as in the baseline, which keeps them independent."""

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
        self._idle_land = tally.group(0, interest)
        self._other_kg = self._idle_sources(sources)[:, None] + self._strips_own_land()
        self.outlets = baseline.basin.network.cells[baseline.basin.network.first[1:] - 1]
        self.basins = [(item, self._basin_area(item, times)) for item in self._of_kind(BASIN) for times in _BASIN_SIZES]

    def _of_kind(self, kind: str) -> list[Practice]:
        return [item for item in self.practices if item.kind == kind]

    def _land_options(self) -> dict[int, list[Option]]:
        present = count_by(self._land.index, len(self._land.classes) + 1, self.usable)
        suited = {item.key: item.suited(self._land) for item in self.practices}
        by_class = {}
        for index in np.flatnonzero(present).tolist():
            fields = [item for item in self._of_kind(FIELD) if suited[item.key][index]]
            conversions = [(item,) for item in self._of_kind(CONVERT) if suited[item.key][index]]
            options = combinations(fields, self.keys, self._interest) + conversions
            if len(options) > 1:
                by_class[index] = options
        return by_class

    def _idle_sources(self, treatable: Sequence[Group]) -> np.ndarray:
        """Catchments × pollutants: the kg of the inventory that no practice may treat."""
        amounts = self.baseline.emissions.inventory.by_label(self.baseline.basin.segment, self._count + 1)
        kg = amounts[1:].sum(axis=1)[:, 1:][:, self.pollutants]
        for group in treatable:
            kg[group.catchment] -= group.room
        return np.maximum(kg, 0)

    def _strips_own_land(self) -> np.ndarray:
        """Catchments × strips × pollutants, in kg."""
        kg = np.zeros((self._count, 1 + len(self.strips), len(self.pollutants)))
        for number, strip in enumerate(self.strips, 1):
            loads = self.baseline.converted(strip.cells, strip.practice.becomes)
            catchment = self.baseline.basin.segment[strip.cells] - 1
            for at, pollutant in enumerate(self.pollutants):
                kg[:, number, at] = strip.fraction * np.bincount(
                    catchment, loads.kg(pollutant).sum(axis=0), self._count
                )
        return kg

    def _basin_area(self, practice: Practice, times: float) -> np.ndarray:
        """m²; 0 where the catchment has too little land that suits it."""
        basin = self.baseline.basin
        area = basin.segment_cells * basin.cell_area * practice.size_pct * times / 100
        suits = self.usable & look_up(practice.suited(self._land), self._land.index)
        room = count_by(basin.segment, self._count + 1, suits)[1:] * basin.cell_area
        return area * ((area <= room) & self.allowed[self.outlets] & (basin.segment[self.outlets] > 0))

    def _yearly(self, practice: Practice, area: np.ndarray) -> np.ndarray:
        return np.where(area > 0, practice.units_on(area) * practice.yearly_cost(self._interest), np.inf)

    def _filtered(self, removals: Mapping[str, np.ndarray]) -> np.ndarray:
        """Strips × pollutants, from a first strip that is none."""
        return np.array([np.zeros(len(self.keys)), *(removals[strip.practice.key] for strip in self.strips)])

    def _under_every_choice(self, group: Group, removals: Mapping[str, np.ndarray]) -> np.ndarray:
        """Units × options × strips × pollutants, in kg."""
        passing, filtered = passing_of(group.options, removals, len(self.keys)), self._filtered(removals)
        each = np.ones(group.catchment.size, np.intp)
        kg = np.empty((each.size, len(passing), *filtered.shape))
        for option, strip in np.ndindex(len(passing), len(filtered)):
            kg[:, option, strip] = group.left(option * each, strip * each, passing, filtered)
        return kg

    def choices(self) -> Choices:
        """At the middle removals."""
        removals = middle_removals(self.practices, self.keys)
        units = [Units(group.catchment, group.cost, self._under_every_choice(group, removals)) for group in self.groups]
        fixed = self._other_kg + self._under_every_choice(self._idle_land, removals)[:, 0]
        inflow = self.baseline.loads.entering[:, :1]
        passing = [basin_passing(removals[item.key], area[:, None], inflow) for item, area in self.basins]
        free = np.zeros(self._count)
        strip_cost = np.column_stack([free, *(self._yearly(strip.practice, strip.area) for strip in self.strips)])
        basin_cost = np.column_stack([free, *(self._yearly(item, area) for item, area in self.basins)])
        return Choices(
            units,
            fixed,
            np.stack([np.ones((self._count, len(self.keys))), *passing], axis=1),
            strip_cost[:, :, None] + basin_cost[:, None],
        )

    def entering(self, plan: Plan, removals: Mapping[str, np.ndarray]) -> np.ndarray:
        """Catchments × pollutants, if each practice, by key, removed so much of each pollutant."""
        every, filtered = np.arange(self._count), self._filtered(removals)
        kg = self._other_kg[every, plan.strip]
        for group, option in zip([self._idle_land, *self.groups], [np.zeros_like(every), *plan.options]):
            passing = passing_of(group.options, removals, len(self.keys))
            kg[group.catchment] += group.left(option, plan.strip[group.catchment], passing, filtered)
        velocity = np.array([np.zeros(len(self.keys)), *(removals[item.key] for item, _ in self.basins)])[plan.basin]
        area = np.array([np.zeros(self._count), *(sizes for _, sizes in self.basins)])[plan.basin, every]
        return kg * basin_passing(velocity, area[:, None], self.baseline.loads.entering[:, :1])

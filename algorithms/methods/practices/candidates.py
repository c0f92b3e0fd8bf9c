"""What may be built in each catchment: on its land uses, along its banks, at its outlet and at its sources."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.blocks import cellwise, count_by, indices, look_up, spans
from ...core.journal import checkpoint
from .baseline import Baseline
from .choices import Choices, Plan, Units
from .library import BASIN, CONVERT, FIELD, MIDDLE, SOURCE, STRIP, Practice, basin_passing
from .options import Option, combinations, passing_of

# Of a basin's usual size.
_BASIN_SIZES = (0.5, 1.0, 2.0)
_BESIDE, _ABOVE, _BANK = range(3)
_CELLS_AT_ONCE = 1 << 21
_BankCells = tuple[np.ndarray, np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Group:
    """What a `Units` stands for."""

    name: str
    land_class: int  # its index on the land's grid, or 0
    inventory_kind: int  # or -1
    options: Sequence[Option]
    catchment: np.ndarray
    area: np.ndarray  # m² of each unit
    cost: np.ndarray
    state: np.ndarray
    unfiltered: np.ndarray  # as `Units.kg`, if strips only took their own land
    filterable: np.ndarray  # the part of that which each strip treats


@dataclass(frozen=True)
class Banks:
    """Where one strip would lie. Arrays but `cells` have an entry a catchment."""

    practice: Practice
    cells: np.ndarray
    place: np.ndarray  # flat grid: beside, above or on the bank
    area: np.ndarray  # m²
    fraction: np.ndarray  # of its cells
    treated: np.ndarray  # the share of what crosses it


class Candidates:
    """Catchments are the segments, from 0."""

    def __init__(
        self,
        baseline: Baseline,
        practices: Sequence[Practice],
        pollutants: Sequence[int],
        allowed: np.ndarray,
        interest: float,
    ) -> None:
        """`pollutants` are the positions of those that matter, and `allowed` is the mask of the cells that may be used."""
        self.baseline, self.pollutants, self._interest, self._practices = baseline, pollutants, interest, practices
        self.keys = [baseline.emissions.pollutants[at].key for at in pollutants]
        self._count, self._land = baseline.basin.network.count, baseline.emissions.land
        self._routed = baseline.counts & (baseline.basin.segment > 0)
        self.usable, self.allowed = self._routed & allowed, allowed
        places: dict[tuple[bytes, int], _BankCells] = {}
        self.strips = [own for item in self._of_kind(STRIP) if (own := self._banks(item, places)).cells.size]
        *land, rest = self._land_groups()
        sources = self._source_groups()
        self.groups = [*land, *sources]
        self._rest = rest.unfiltered[:, 0], rest.filterable[:, 0]
        listed = baseline.emissions.inventory.by_label(baseline.basin.segment, self._count + 1)[1:].sum(axis=1)[:, 1:][
            :, pollutants
        ]
        for group in sources:
            listed[group.catchment] -= group.unfiltered[:, 0, 0]
        self._rest[0][:] += np.maximum(listed, 0)[:, None]
        self._add_strips_own_land()
        self.outlets = baseline.basin.network.cells[baseline.basin.network.first[1:] - 1]
        self.basins = [(item, self._basin_area(item, times)) for item in self._of_kind(BASIN) for times in _BASIN_SIZES]

    def _of_kind(self, kind: str) -> list[Practice]:
        return [item for item in self._practices if item.kind == kind]

    def _by_catchment(self, mask: np.ndarray) -> np.ndarray:
        return count_by(self.baseline.basin.segment, self._count + 1, mask)[1:] * self.baseline.basin.cell_area

    def _bank_cells(self, suited: np.ndarray, rings: int) -> _BankCells:
        """The cells at the water's edge; those with the rings above them; and every cell's place."""
        baseline, receiver = self.baseline, self.baseline.flow.receiver
        is_water = look_up(
            self._land.lookup(np.array([item.kind == "water" for item in self._land.classes]), False), self._land.index
        )
        is_free = self.usable & look_up(suited, self._land.index)
        is_bank = is_free & (baseline.is_river | look_up(is_water, receiver))
        edge = indices(is_bank)
        for _ in range(rings):
            checkpoint()
            is_bank |= is_free & look_up(is_bank, receiver)
        met = baseline.flow.first_met(np.where(is_bank, np.int8(_ABOVE), -baseline.is_river.astype(np.int8)))
        place = cellwise(lambda first, bank: (first > 0) + bank.astype(np.uint8), np.uint8, met, is_bank)
        return edge, indices(is_bank), place

    def _banks(self, practice: Practice, known: dict[tuple[bytes, int], _BankCells]) -> Banks:
        """Suitable land on a river or that drains straight into open water, and as many cells uphill as its width needs."""
        baseline, suited, cell_area = self.baseline, practice.suited(self._land), self.baseline.basin.cell_area
        rings = math.ceil(practice.width_m / cell_area**0.5 - 0.501)
        if (suited.tobytes(), rings) not in known:
            known[suited.tobytes(), rings] = self._bank_cells(suited, rings)
        edge, cells, place = known[suited.tobytes(), rings]
        covered = np.bincount(baseline.basin.segment[cells] - 1, minlength=self._count) * cell_area
        length = (
            np.bincount(baseline.basin.segment[edge] - 1, 1 + baseline.is_river[edge], self._count) * cell_area**0.5
        )
        area = np.minimum(length * practice.width_m, covered)
        crossing = self._by_catchment(self._routed & (place > _BESIDE)) - area
        return Banks(
            practice,
            cells,
            place,
            area,
            area / np.maximum(covered, 1e-9),
            np.fmin(practice.treats * area / np.maximum(crossing, 1e-9), 1),
        )

    def _land_options(self) -> dict[int, list[Option]]:
        present, found = count_by(self._land.index, len(self._land.classes) + 1, self.usable), {}
        suited = {item.key: item.suited(self._land) for item in self._practices}
        for index in np.flatnonzero(present).tolist():
            fields, conversions = (
                [item for item in self._of_kind(kind) if suited[item.key][index]] for kind in (FIELD, CONVERT)
            )
            options = combinations(fields, self.keys, self._interest) + [(item,) for item in conversions]
            if len(options) > 1:
                found[index] = options
        return found

    def _tally(
        self, group_of_class: np.ndarray, groups: int, becomes: Mapping[str, np.ndarray], places: Sequence[np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray]:
        """Cells as catchments × groups; and kg as states × places' grids × (surface, rest) × pollutants × catchments × groups × places."""
        cells_in, size = np.zeros(self._count * groups), self._count * groups * 3
        sums = np.zeros((1 + len(becomes), len(places), 2, len(self.pollutants), size))
        for block in spans(self._routed.size, size=_CELLS_AT_ONCE):
            cells = np.flatnonzero(self._routed[block]) + block.start
            group = np.where(self.usable[cells], group_of_class.take(self._land.index[cells]), groups - 1)
            unit = (self.baseline.basin.segment[cells].astype(np.intp) - 1) * groups + group
            cells_in += np.bincount(unit, minlength=cells_in.size)
            for state, name in enumerate(("", *becomes)):
                chosen = becomes[name][group] if name else slice(None)
                loads = self.baseline.converted(cells[chosen], name) if name else self.baseline.at(cells)
                keys = [3 * unit[chosen] + place[loads.cells] for place in places]
                for at, pollutant in enumerate(self.pollutants):
                    for part, kg in enumerate(loads.kg(pollutant)):
                        sums[state, :, part, at] += [np.bincount(key, kg, size) for key in keys]
        return cells_in.reshape(-1, groups), sums.reshape(*sums.shape[:-1], self._count, groups, 3)

    def _land_groups(self) -> list[Group]:
        """The last holds the land that can take nothing."""
        options: dict[int, list[Option]] = {**self._land_options(), 0: [()]}
        group_of_class = np.full(len(self._land.classes) + 1, len(options) - 1)
        group_of_class[list(options)] = np.arange(len(options))
        targets = [
            [option[0].becomes if option and option[0].kind == CONVERT else "" for option in own]
            for own in options.values()
        ]
        names = list(dict.fromkeys(["", *(name for own in targets for name in own)]))
        places = {id(strip.place): strip.place for strip in self.strips} or {
            0: np.broadcast_to(np.uint8(_BESIDE), self._routed.size)
        }
        cells, sums = self._tally(
            group_of_class,
            len(options),
            {name: np.array([name in own for own in targets]) for name in names[1:]},
            list(places.values()),
        )
        found = []
        for number, ((index, own), becomes) in enumerate(zip(options.items(), targets)):
            where = np.flatnonzero(cells[:, number]) if index else np.arange(self._count)
            states = list(dict.fromkeys(becomes))
            # To places' grids × (surface, rest) × places × units × states × pollutants.
            kg = sums[:, :, :, :, where, number][[names.index(name) for name in states]].transpose(1, 2, 5, 4, 0, 3)
            unfiltered, filterable = [kg[0].sum(axis=(0, 1))], [np.zeros(kg.shape[3:])]
            for strip in self.strips:
                surface, rest = kg[list(places).index(id(strip.place))]
                fraction, treated = strip.fraction[where, None, None], strip.treated[where, None, None]
                unfiltered.append(unfiltered[0] - fraction * (surface + rest)[_BANK])
                filterable.append(treated * (surface[_ABOVE] + (1 - fraction) * surface[_BANK]))
            area = cells[where, number] * self.baseline.basin.cell_area
            cost = np.outer(
                area, [sum(item.units_on(1) * item.yearly_cost(self._interest) for item in option) for option in own]
            )
            state, name = np.array([states.index(name) for name in becomes]), self._land.classes[index - 1].name
            found.append(
                Group(
                    name,
                    index,
                    -1,
                    own,
                    where,
                    area,
                    cost,
                    state,
                    np.stack(unfiltered, axis=2),
                    np.stack(filterable, axis=2),
                )
            )
        return found

    def _source_groups(self) -> list[Group]:
        inventory, found = self.baseline.emissions.inventory, []
        if not inventory.kinds:
            return []
        held = inventory.on_cells(np.where(self.allowed, self.baseline.basin.segment - 1, -1), self._count)
        for at, kind in enumerate(inventory.kinds):
            suited = [item for item in self._of_kind(SOURCE) if kind.is_among(item.suits)]
            options = combinations([item for item in suited if item.unit == suited[0].unit], self.keys, self._interest)
            if len(options) > 1:
                size = held.size(at, suited[0].unit)
                where = np.flatnonzero(size)
                kg = np.column_stack(
                    [held.amount(at, pollutant + 1, suited[0].unit)[where] for pollutant in self.pollutants]
                )
                kg = np.repeat(kg[:, None, None], 1 + len(self.strips), axis=2)
                cost = np.outer(
                    size[where], [sum(item.yearly_cost(self._interest) for item in option) for option in options]
                )
                found.append(
                    Group(
                        kind.name,
                        0,
                        at,
                        options,
                        where,
                        np.zeros(where.size),
                        cost,
                        np.zeros(len(options), int),
                        kg,
                        np.zeros(kg.shape),
                    )
                )
        return found

    def _add_strips_own_land(self) -> None:
        for number, strip in enumerate(self.strips, 1):
            loads, catchment = (
                self.baseline.converted(strip.cells, strip.practice.becomes),
                self.baseline.basin.segment[strip.cells] - 1,
            )
            for at, pollutant in enumerate(self.pollutants):
                self._rest[0][:, number, at] += strip.fraction * np.bincount(
                    catchment, loads.kg(pollutant).sum(axis=0), self._count
                )

    def _basin_area(self, practice: Practice, times: float) -> np.ndarray:
        """m²; 0 where the catchment has too little land that suits it."""
        basin = self.baseline.basin
        area = basin.segment_cells * basin.cell_area * practice.size_pct * times / 100
        room = self._by_catchment(self.usable & look_up(practice.suited(self._land), self._land.index))
        return area * ((area <= room) & self.allowed[self.outlets] & (basin.segment[self.outlets] > 0))

    def _yearly(self, practice: Practice, area: np.ndarray) -> np.ndarray:
        return np.where(area > 0, practice.units_on(area) * practice.yearly_cost(self._interest), np.inf)

    def choices(self) -> Choices:
        """At the middle removals."""
        strips = np.array(
            [
                [0.0] * len(self.keys),
                *([strip.practice.removes(key)[MIDDLE] for key in self.keys] for strip in self.strips),
            ]
        )
        units = [
            Units(
                one.catchment,
                one.cost,
                one.state,
                passing_of(one.options, self.keys),
                one.unfiltered - one.filterable * strips,
            )
            for one in self.groups
        ]
        inflow, none = self.baseline.loads.entering[:, :1], np.zeros(self._count)
        passing = [
            basin_passing(np.array([item.removes(key)[MIDDLE] for key in self.keys]), area[:, None], inflow)
            for item, area in self.basins
        ]
        strip_cost = np.column_stack([none, *(self._yearly(strip.practice, strip.area) for strip in self.strips)])
        basin_cost = np.column_stack([none, *(self._yearly(item, area) for item, area in self.basins)])
        return Choices(
            units, self._rest[0] - self._rest[1] * strips, np.stack([np.ones((self._count, len(self.keys))), *passing], axis=1),
            strip_cost[:, :, None] + basin_cost[:, None],
        )  # fmt: skip

    def entering(self, plan: Plan, removals: Mapping[str, np.ndarray]) -> np.ndarray:
        """Catchments × pollutants, if each practice, by key, removed so much of each pollutant."""
        every, none = np.arange(self._count), np.zeros(len(self.keys))
        strips = np.array([none, *(removals[strip.practice.key] for strip in self.strips)])[plan.strip]
        kg = self._rest[0][every, plan.strip] - self._rest[1][every, plan.strip] * strips
        for group, option in zip(self.groups, plan.options):
            passing = np.array(
                [np.prod([1 - none, *(1 - removals[item.key] for item in own)], axis=0) for own in group.options]
            )
            chosen = np.arange(option.size), group.state[option], plan.strip[group.catchment]
            kg[group.catchment] += (
                group.unfiltered[chosen] - group.filterable[chosen] * strips[group.catchment]
            ) * passing[option]
        velocity = np.array([none, *(removals[item.key] for item, _ in self.basins)])[plan.basin]
        area = np.array([np.zeros(self._count), *(own for _, own in self.basins)])[plan.basin, every]
        return kg * basin_passing(velocity, area[:, None], self.baseline.loads.entering[:, :1])

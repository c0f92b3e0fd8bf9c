"""The loads of each land use and inventory kind in each catchment, under every option that it may take."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...grids.blocks import spans
from ..rivers.pathways import PATHWAYS
from .banks import ABOVE, BESIDE, ON_BANK, POSITIONS, Banks
from .baseline import NATURAL_COVER, Baseline
from .library import CONVERT, Practice, within_natural_cover
from .options import Option, combinations

_CELLS_AT_ONCE = 1 << 21
_AS_IT_IS = ""


@dataclass(frozen=True)
class Group:
    """One land use or inventory kind, with a unit in each catchment where it occurs."""

    name: str
    land_class: int  # its index on the land's grid, or 0
    inventory_kind: int  # or -1
    options: Sequence[Option]  # the first does nothing
    catchment: np.ndarray
    area: np.ndarray  # m² of each unit
    cost: np.ndarray  # units × options, a year
    state: np.ndarray  # by option: 0 as it is, or one of the classes that it may become
    unfiltered: np.ndarray  # units × states × strips × pathways × pollutants: kg, if strips only took their own land
    filterable: np.ndarray  # the part of that which each strip treats
    room: np.ndarray  # units × pollutants: the kg that natural cover would remove

    def left(self, option: np.ndarray, strip: np.ndarray, passing: np.ndarray, filtered: np.ndarray) -> np.ndarray:
        """Units × pollutants: the kg that reach the pond, under each unit's option and strip.

        `passing` is options × pathways × pollutants, and `filtered` is each strip's removal by pollutant.
        """
        taken = 1 - passing[option]
        stands = within_natural_cover((self.unfiltered[:, 0, 0] * taken).sum(axis=1), self.room)
        chosen = np.arange(option.size), self.state[option], strip
        kg = self.unfiltered[chosen] - self.filterable[chosen] * filtered[strip, None]
        return np.einsum("uwp,uwp->up", kg, 1 - stands[:, None] * taken)


def _becomes(option: Option) -> str:
    return option[0].becomes if option and option[0].kind == CONVERT else _AS_IT_IS


def _unit_costs(options: Sequence[Option], interest: float, by_area: bool) -> list[float]:
    """A year, for a m² of land or for one of what the practices are priced by."""
    return [
        sum((item.units_on(1) if by_area else 1) * item.yearly_cost(interest) for item in option) for option in options
    ]


class LandTally:
    """One pass over the grid for the groups of all land uses. The land that can take nothing has the class 0."""

    def __init__(
        self,
        baseline: Baseline,
        options: Mapping[int, Sequence[Option]],
        strips: Sequence[Banks],
        usable: np.ndarray,
        pollutants: Sequence[int],
    ) -> None:
        """`options` are by the index of a land use, and `usable` is the mask of the cells that may take them."""
        self._baseline, self._strips, self._pollutants = baseline, strips, pollutants
        self._options = {**options, 0: [()]}
        self._catchments = baseline.basin.network.count
        nowhere = np.broadcast_to(np.uint8(BESIDE), usable.size)
        self._positions = {id(strip.position): strip.position for strip in strips} or {0: nowhere}
        self._cells = np.zeros((len(self._options), self._catchments))
        # By the index of a land use and what it becomes: grids of positions × pathways × pollutants × (catchment, position).
        shape = len(self._positions), len(PATHWAYS), len(pollutants), self._catchments * len(POSITIONS)
        self._kg = {(index, state): np.zeros(shape) for index in self._options for state in self._tallied(index)}
        for block in spans(usable.size, size=_CELLS_AT_ONCE):
            is_routed = baseline.counts[block] & (baseline.basin.segment[block] > 0)
            self._add(np.flatnonzero(is_routed) + block.start, usable)

    def _states(self, index: int) -> list[str]:
        return list(dict.fromkeys(map(_becomes, self._options[index])))

    def _tallied(self, index: int) -> list[str]:
        return list(dict.fromkeys([*self._states(index), *[NATURAL_COVER] * bool(index)]))

    def _add(self, cells: np.ndarray, usable: np.ndarray) -> None:
        baseline, land = self._baseline, self._baseline.emissions.land
        has_options = np.isin(np.arange(len(land.classes) + 1), list(self._options))
        class_of_cell = land.index[cells] * (usable[cells] & has_options.take(land.index[cells]))
        for counts, index in zip(self._cells, self._options):
            members = cells[class_of_cell == index]
            catchment = baseline.basin.segment[members].astype(np.intp) - 1
            counts += np.bincount(catchment, minlength=counts.size)
            keys = [len(POSITIONS) * catchment + grid[members] for grid in self._positions.values()]
            for state in self._tallied(index):
                loads = baseline.converted(members, state) if state else baseline.at(members)
                sums = self._kg[index, state]
                for at, pollutant in enumerate(self._pollutants):
                    for pathway, kg in enumerate(loads.kg(pollutant)):
                        if kg.any():
                            sums[:, pathway, at] += [np.bincount(key, kg, sums.shape[-1]) for key in keys]

    def _by_position(self, index: int, states: Sequence[str], grid: int, where: np.ndarray) -> np.ndarray:
        """Positions × units × states × pathways × pollutants, by one of the grids of positions."""
        kg = np.stack([self._kg[index, state][grid] for state in states])
        kg = kg.reshape(*kg.shape[:-1], self._catchments, len(POSITIONS))[:, :, :, where]
        return np.einsum("vwpux->xuvwp", kg)

    def group(self, index: int, interest: float) -> Group:
        """Of one land use. That of class 0 has a unit in every catchment."""
        options, states = self._options[index], self._states(index)
        cells = self._cells[list(self._options).index(index)]
        where = np.flatnonzero(cells) if index else np.arange(self._catchments)
        whole = self._by_position(index, states, 0, where).sum(axis=0)
        unfiltered, filterable = [whole], [np.zeros(whole.shape)]
        for strip in self._strips:
            kg = self._by_position(index, states, list(self._positions).index(id(strip.position)), where)
            fraction, treated = (share[where, None, None, None] for share in (strip.fraction, strip.treated))
            crossing = kg[ABOVE] + (1 - fraction) * kg[ON_BANK]
            unfiltered.append(whole - fraction * kg[ON_BANK])
            filterable.append(treated * crossing * strip.practice.pathway_mask()[:, None])
        natural = self._by_position(index, [NATURAL_COVER if index else _AS_IT_IS], 0, where).sum(axis=0)
        area = cells[where] * self._baseline.basin.cell_area
        return Group(
            name=self._baseline.emissions.land.classes[index - 1].name,
            land_class=index,
            inventory_kind=-1,
            options=options,
            catchment=where,
            area=area,
            cost=np.outer(area, _unit_costs(options, interest, by_area=True)),
            state=np.array([states.index(_becomes(option)) for option in options]),
            unfiltered=np.stack(unfiltered, axis=2),
            filterable=np.stack(filterable, axis=2),
            room=(whole[:, 0] - natural[:, 0]).sum(axis=1),
        )


def source_groups(
    baseline: Baseline,
    practices: Sequence[Practice],
    pollutants: Sequence[int],
    allowed: np.ndarray,
    strips: int,
    interest: float,
) -> list[Group]:
    """Of the inventory's kinds. Their loads stand in the first pathway, since their practices act on all alike."""
    inventory = baseline.emissions.inventory
    if not inventory.kinds:
        return []
    keys = [baseline.emissions.pollutants[at].key for at in pollutants]
    held = inventory.on_cells(np.where(allowed, baseline.basin.segment - 1, -1), baseline.basin.network.count)
    groups = []
    for at, kind in enumerate(inventory.kinds):
        suited = [item for item in practices if kind.is_among(item.suits)]
        options = combinations([item for item in suited if item.unit == suited[0].unit], keys, interest)
        if len(options) == 1:
            continue
        size = held.size(at, suited[0].unit)
        where = np.flatnonzero(size)
        amounts = np.column_stack([held.kg(at, pollutant, suited[0].unit)[where] for pollutant in pollutants])
        kg = np.zeros((where.size, 1, 1 + strips, len(PATHWAYS), len(pollutants)))
        kg[:, 0, :, 0] = amounts[:, None]
        group = Group(
            name=kind.name,
            land_class=0,
            inventory_kind=at,
            options=options,
            catchment=where,
            area=np.zeros(where.size),
            cost=np.outer(size[where], _unit_costs(options, interest, by_area=False)),
            state=np.zeros(len(options), int),
            unfiltered=kg,
            filterable=np.zeros(kg.shape),
            room=amounts,
        )
        groups.append(group)
    return groups

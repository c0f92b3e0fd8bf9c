"""What a plan removes. Conversions act first, then field and source practices, strips and basins, each on what is left."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.journal import checkpoint, note
from ...core.language import tr
from ...grids.blocks import indices
from ...terrain.pointer_jumping import sum_of_descendants
from ..rivers.pathways import EXPORTED, PATHWAY_NUMBERS, PATHWAYS, SEDIMENT
from .baseline import NATURAL_COVER, Baseline, CellLoads
from .interception import Interception
from .library import BASIN, CONVERT, FIELD, MIDDLE, SOURCE, STRIP, basin_passing, within_natural_cover
from .measures import Measure, inventory_kinds

# Grids are float32.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Cover:
    """Measures that share no cell."""

    cells: np.ndarray
    owner: np.ndarray  # each cell's measure

    @classmethod
    def of(cls, measures: Sequence[Measure], chosen: Sequence[int]) -> Cover:
        """From positions among the measures."""
        parts = [measures[at].cells for at in chosen]
        return cls(
            np.concatenate([np.empty(0, np.int32), *parts]),
            np.repeat(np.array(chosen, np.int32), np.array([part.size for part in parts], int)),
        )


class PlanEffects:
    """For measures that are fitted to the land. Arrays without a comment have an entry a measure."""

    def __init__(self, baseline: Baseline, measures: Sequence[Measure]) -> None:
        self._baseline, self.measures, self._count = baseline, measures, len(measures)
        self._covers = self._sorted_into_covers()
        strips = Cover.of(measures, [at for at, item in enumerate(measures) if item.practice.kind == STRIP])
        basins = Cover.of(
            measures, [at for at, item in enumerate(measures) if item.practice.kind == BASIN and not item.own_land]
        )
        self._strips = Interception(baseline, strips.cells, strips.owner, self._count, ends_at_rivers=True)
        self._basins = Interception(baseline, basins.cells, basins.owner, self._count, ends_at_rivers=False)
        delivery = baseline.delivery_change({name: cover.cells for name, cover in self._of_kind(CONVERT)})
        touched = np.zeros(baseline.counts.size, bool) if delivery is None else delivery != 1
        for cells in (
            self._strips.drained(),
            self._basins.drained(),
            *(cover.cells for cover in self._covers.values()),
        ):
            touched[cells] = True
        self._cells = indices(touched & baseline.basin.reported)
        self._position = np.full(touched.size, -1, np.int32)
        self._position[self._cells] = np.arange(self._cells.size)
        self._now, self._segment = baseline.at(self._cells), baseline.basin.segment[self._cells]
        self._redelivered = self._now.delivering(delivery)
        self._becomes: dict[tuple[str, str], CellLoads] = {
            key: baseline.converted(cover.cells, key[1]).delivering(delivery)
            for key, cover in self._covers.items()
            if key[0] in (CONVERT, STRIP)
        }
        self._held = baseline.emissions.inventory.on_cells(self._position, self._cells.size)
        self._cell_counts = np.array([item.cells.size for item in measures], int)
        self.segment = np.array(
            [baseline.basin.segment[item.cells[0]] if item.cells.size else 0 for item in measures], int
        )
        self._size_up(strips)
        self._conversions = Cover.of(
            measures, [at for at, item in enumerate(measures) if item.practice.kind == CONVERT]
        )
        self._acts = np.array([item.practice.pathway_mask() for item in measures], bool).reshape(-1, len(PATHWAYS)).T
        self._stack = self._stacks()
        self._natural = baseline.converted(self._cells[self._stack > 0], NATURAL_COVER)
        self.flow = self._new_flow()

    def _stacks(self) -> np.ndarray:
        """A number for each set of field practices on one land use in one catchment; 0 for the cells with none."""
        stack = np.zeros(self._cells.size, np.int64)
        for _, cover in self._of_kind(FIELD):
            # Numbered anew after each practice, so that the numbers stay small.
            stack = 2 * stack
            stack[self._position[cover.cells]] += 1
            stack = np.cumsum(np.append(0, np.bincount(stack, minlength=1)[1:] > 0))[stack]
        treated = stack > 0
        sizes = (
            int(stack.max(initial=0)) + 1,
            self._baseline.basin.network.count + 1,
            int(self._now.index.max(initial=0)) + 1,
        )
        keys = np.ravel_multi_index((stack[treated], self._segment[treated], self._now.index[treated]), sizes)
        stack[treated] = np.unique(keys, return_inverse=True)[1] + 1
        return stack

    def _new_flow(self) -> np.ndarray:
        """m³ a year that leave each segment. They change where storm runoff exceeds the yield, before or after."""
        loads, water = self._baseline.loads, self._now.water()
        added = np.zeros(loads.flow.size + 1)
        for name, cover in self._of_kind(CONVERT):
            at = self._position[cover.cells]
            change = self._becomes[CONVERT, name].water() - water[at]
            added += np.bincount(self._segment[at], change * (np.abs(change) > _ROUNDING * water[at]), added.size)
        return np.maximum(loads.flow + sum_of_descendants(loads.channels.parent, added[1:]), 0)

    def _sorted_into_covers(self) -> dict[tuple[str, str], Cover]:
        found = defaultdict(list)
        for at, measure in enumerate(self.measures):
            practice = measure.practice
            if practice.kind == SOURCE:
                for kind in inventory_kinds(self._baseline, measure):
                    found[SOURCE, f"{kind} {practice.key}"].append(at)
            elif practice.kind != BASIN:
                found[practice.kind, practice.key if practice.kind == FIELD else practice.becomes].append(at)
        return {key: Cover.of(self.measures, chosen) for key, chosen in found.items()}

    def _of_kind(self, kind: str) -> list[tuple[str, Cover]]:
        return [(name, cover) for (own, name), cover in self._covers.items() if own == kind]

    def _size_up(self, strips: Cover) -> None:
        loads, cell_area, practices = (
            self._baseline.loads,
            self._baseline.basin.cell_area,
            [item.practice for item in self.measures],
        )
        kinds, given = (
            np.array([item.kind for item in practices], object),
            np.array([item.area for item in self.measures], float),
        )
        covered, is_placed = self._cell_counts * cell_area, self._cell_counts > 0
        self._is_strip = kinds == STRIP
        area = np.where(kinds == STRIP, np.fmin(given, covered), covered)
        self._fraction = area / np.maximum(covered, 1e-9)
        land = self._baseline.counts[self._cells] * cell_area
        crossing = land.copy()
        crossing[self._position[strips.cells]] *= 1 - self._fraction[strips.owner]
        crossing = self._strips.through(self._cells, crossing)
        self._treated = np.fmin(np.array([item.treats for item in practices]) * area / np.maximum(crossing, 1e-9), 1)

        self._is_local = np.array([item.own_land for item in self.measures], bool) & (kinds == BASIN) & is_placed
        is_wet = np.array(
            [bool(item.cells.size) and self._baseline.is_river[item.cells[0]] for item in self.measures], bool
        )
        self._on_river = (kinds == BASIN) & is_wet & ~self._is_local & (self.segment > 0)
        own_area, own_water = (
            np.append(0, values)[self.segment]
            for values in (self._baseline.basin.segment_cells * cell_area, loads.entering[:, 0])
        )
        all_area, all_water = (np.append(0, values)[self.segment] for values in (loads.channels.upstream, loads.flow))
        drained = (
            self._basins.through(self._cells, land) + self._is_local * own_area + self._on_river * (all_area - own_area)
        )
        water = self._now.water() + sum(self._held.amount(kind, 0) for kind in range(self._held.kinds))
        self._inflow = (
            self._basins.through(self._cells, water)
            + self._is_local * own_water
            + self._on_river * (all_water - own_water)
        )
        usual = drained * np.array([item.size_pct for item in practices]) / 100
        self.area = np.where(
            kinds == BASIN, np.where(np.isnan(given), usual, given) * is_placed, area * (kinds != SOURCE)
        )
        self.drained = np.select([kinds == BASIN, kinds == STRIP], [drained, crossing], np.nan)  # m²
        self.size = np.array(
            [item.units_on(own) for item, own in zip(practices, self.area.tolist())], float
        )  # in its unit
        for name, cover in self._of_kind(SOURCE):
            sizes = (
                self._held.size(int(name.split()[0]), practices[cover.owner[0]].unit)
                if cover.cells.size
                else np.empty(0)
            )
            self.size += np.bincount(cover.owner, sizes[self._position[cover.cells]], self._count)

    def _credited(self, cover: Cover, kg: np.ndarray, worth: np.ndarray) -> np.ndarray:
        """What each measure keeps from the mouths, if it removes `kg` from each cell of the cover."""
        checkpoint()
        return np.bincount(cover.owner, kg * worth[self._baseline.basin.segment[cover.cells]], self._count)

    def _convert(self, kg: np.ndarray, pollutant: int, worth: np.ndarray) -> np.ndarray:
        """`kg` are pathways × cells, and change in place. This and the next two give each measure's credit."""
        cover = self._conversions
        if not cover.cells.size:
            return np.zeros(self._count)
        before = kg.sum(axis=0)
        kg[:] = self._redelivered.kg(pollutant)
        for name, of_class in self._of_kind(CONVERT):
            kg[:, self._position[of_class.cells]] = self._becomes[CONVERT, name].kg(pollutant)
        change, at = before - kg.sum(axis=0), self._position[cover.cells]
        on_converted = change[at]
        change[at] = 0
        # What other land in the catchment no longer delivers is shared among the converted cells.
        segment = self._segment[at]
        elsewhere = np.bincount(self._segment, change, worth.size)[segment] / np.bincount(segment)[segment]
        return self._credited(cover, on_converted + elsewhere, worth)

    def _treat_fields(self, kg: np.ndarray, pollutant: int, removal: np.ndarray, worth: np.ndarray) -> np.ndarray:
        removed = np.zeros(self._count)
        covers = [(cover, self._position[cover.cells]) for _, cover in self._of_kind(FIELD) if cover.cells.size]
        if not covers:
            return removed
        # All cells of a stack lose the same shares, so those are worked out on pathways × stacks.
        stacks = int(self._stack.max()) + 1
        passing = np.ones((len(PATHWAYS), stacks))
        taken_by_cover = []
        for cover, at in covers:
            has_practice = np.bincount(self._stack[at], minlength=stacks) > 0
            share = removal[cover.owner[0]] * self._acts[:, cover.owner[0]]
            taken_by_cover.append(passing * np.outer(share, has_practice))
            passing -= taken_by_cover[-1]
        by_stack = np.array([np.bincount(self._stack, of_pathway, stacks) for of_pathway in kg])
        natural = np.bincount(self._stack[self._stack > 0], self._natural.kg(pollutant).sum(axis=0), stacks)
        stands = within_natural_cover((by_stack * (1 - passing)).sum(axis=0), by_stack.sum(axis=0) - natural)
        self._note_limits(kg, pollutant, covers, stands)
        treated_pathways = np.flatnonzero((by_stack * (1 - passing)).any(axis=1))
        for (cover, at), taken in zip(covers, taken_by_cover):
            stack = self._stack[at]
            lost = np.zeros(at.size)
            for pathway in treated_pathways:
                lost += kg[pathway].take(at) * (taken[pathway] * stands).take(stack)
            removed += self._credited(cover, lost, worth)
        for pathway in treated_pathways:
            kg[pathway] *= (1 - stands * (1 - passing[pathway])).take(self._stack)
        return removed

    def _note_limits(
        self, kg: np.ndarray, pollutant: int, covers: Sequence[tuple[Cover, np.ndarray]], stands: np.ndarray
    ) -> None:
        label = self._baseline.emissions.pollutants[pollutant].label
        if (stands < 1).any():
            note(
                tr(
                    "On some land, the practices would leave less {pollutant} than forest sends there, so they remove only as much as forest would.",
                    pollutant=label,
                )
            )
        exported = PATHWAY_NUMBERS[EXPORTED]
        if any((self._acts[exported, cover.owner] & (kg[exported, at] > 0)).any() for cover, at in covers):
            note(
                tr(
                    "An export coefficient of {pollutant} is not split by pathway, so a field practice takes its share of all of it. To prevent that, leave export out of acts_on.",
                    pollutant=label,
                )
            )

    def _lay_strips(self, kg: np.ndarray, pollutant: int, removal: np.ndarray, worth: np.ndarray) -> np.ndarray:
        removed, strips_own = np.zeros(self._count), []
        for name, cover in self._of_kind(STRIP):
            at, share = self._position[cover.cells], self._fraction[cover.owner]
            new = share * self._becomes[STRIP, name].kg(pollutant)
            removed += self._credited(cover, (share * kg[:, at] - new).sum(axis=0), worth)
            kg[:, at] *= 1 - share
            strips_own.append((at, new))
        for of_pathway, acts in zip(kg, self._acts & self._is_strip):
            if acts.any():
                removed += self._strips.filter(self._cells, of_pathway, 1 - removal * self._treated * acts, worth)
        for at, new in strips_own:
            kg[:, at] += new
        return removed

    def _in_catchments(self, pollutant: int, removal: np.ndarray, worth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The change in what enters each place of the ledger, and what each measure keeps from the mouths."""
        kg = self._now.kg(pollutant).astype(float)
        listed = [self._held.amount(kind, pollutant + 1) for kind in range(self._held.kinds)]
        before = kg.sum(axis=0) + sum(listed)
        removed = self._convert(kg, pollutant, worth)
        removed += self._treat_fields(kg, pollutant, removal, worth)
        removed += self._lay_strips(kg, pollutant, removal, worth)
        priced: dict[int, np.ndarray] = {}
        for name, cover in self._of_kind(SOURCE):
            if cover.cells.size:
                kind, at = int(name.split()[0]), self._position[cover.cells]
                left = priced.setdefault(
                    kind, self._held.amount(kind, pollutant + 1, self.measures[cover.owner[0]].practice.unit)
                )
                taken = left[at] * removal[cover.owner]
                removed += self._credited(cover, taken, worth)
                left[at] -= taken
                listed[kind][at] -= taken
        after = kg.sum(axis=0) + sum(listed)
        removed += self._basins.filter(self._cells, after, basin_passing(removal, self.area, self._inflow), worth)
        return np.bincount(self._segment, after - before, worth.size), removed

    def carried(self, pollutant: int, level: int = MIDDLE) -> tuple[np.ndarray, np.ndarray]:
        """For a position among the pollutants: the kg that leave each segment, and those that each measure keeps from the mouths."""
        loads, key = self._baseline.loads, self._baseline.emissions.pollutants[pollutant].key
        removal = np.array([item.practice.removes(key)[level] for item in self.measures], float)
        passage = loads.passages[pollutant]
        if (self.flow != loads.flow).any():
            passage = passage.with_flow(loads.flow, self.flow, key in SEDIMENT)
        worth, passing = np.append(0, passage.to_mouth()), basin_passing(removal, self.area, self._inflow)
        change, removed = self._in_catchments(pollutant, removal, worth)
        if passage is not loads.passages[pollutant]:
            # More water carries more past the lakes and down the rivers, which is the conversions' doing.
            retained = loads.entering[:, pollutant + 1] @ (loads.passages[pollutant].to_mouth() - worth[1:])
            removed += (
                retained * np.bincount(self._conversions.owner, minlength=self._count) / self._conversions.owner.size
            )
        entering = np.maximum(np.append(0, loads.entering[:, pollutant + 1]) + change, 0)
        for at in np.flatnonzero(self._is_local).tolist():
            removed[at] += entering[self.segment[at]] * (1 - passing[at]) * worth[self.segment[at]]
            entering[self.segment[at]] *= passing[at]
        # A basin on a river also takes what enters its segment from above.
        on_river, gate, parent = np.flatnonzero(self._on_river), np.ones(passage.parent.size), passage.parent
        np.multiply.at(gate, self.segment[on_river] - 1, passing[on_river])
        leaving = sum_of_descendants(parent, entering[1:] * passage.own_passing, (passage.passing * gate)[parent])
        arriving = (
            np.bincount(parent, leaving * (parent != np.arange(parent.size)), parent.size)
            * np.sqrt(passage.river)
            * worth[1:]
        )
        for at in on_river[np.argsort(self.drained[on_river], kind="stable")].tolist():
            removed[at] += arriving[self.segment[at] - 1] * (1 - passing[at])
            arriving[self.segment[at] - 1] *= passing[at]
        return leaving, removed

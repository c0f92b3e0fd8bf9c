"""A chosen plan as measures on the grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.numbers import split_by
from ...grids.blocks import indices, look_up
from .candidates import Candidates
from .choices import Plan
from .measures import Measure


@dataclass(frozen=True)
class Layout:
    """Each sheet is a set of patches that share no cell, so that one pass outlines them all."""

    measures: list[Measure]
    sheets: list[list[np.ndarray]]  # each patch's cells
    patches: list[tuple[int, int]]  # each measure's sheet and patch
    treats: list[str]  # the name of the land use or source of each


def _by_catchment(candidates: Candidates, cells: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    return split_by(candidates.baseline.basin.segment[cells] - 1, cells)


def lay_out(candidates: Candidates, plan: Plan) -> Layout:
    """Land first, so that strips, ponds and sources are drawn over it."""
    baseline, found = candidates.baseline, Layout([], [[], [], []], [], [])
    segment, inventory = baseline.basin.segment, baseline.emissions.inventory

    def add(sheet: int, treats: str, measures: list[Measure]) -> None:
        found.sheets[sheet].append(measures[0].cells)
        found.measures.extend(measures)
        found.patches.extend([(sheet, len(found.sheets[sheet]) - 1)] * len(measures))
        found.treats.extend([treats] * len(measures))

    for group, options in zip(candidates.groups, plan.options):
        option = np.zeros(baseline.basin.network.count + 1, np.intp)
        option[group.catchment + 1] = options
        if not options.any():
            continue
        if group.land_class:
            sheet, kind = 0, ""
            cells = indices(
                candidates.usable & (baseline.emissions.land.index == group.land_class) & look_up(option > 0, segment)
            )
        else:
            sheet, kind = len(found.sheets), inventory.kinds[group.inventory_kind].key
            found.sheets.append([])
            cells = inventory.priced_cells(np.unique(inventory.cells), [group.inventory_kind], group.options[1][0].unit)
            cells = cells[candidates.allowed[cells] & (option[segment[cells]] > 0)]
        for catchment, own in _by_catchment(candidates, cells):
            add(
                sheet,
                group.name,
                [Measure(item, item.key, own, only_kind=kind) for item in group.options[option[catchment + 1]]],
            )
    for number, strip in enumerate(candidates.strips, 1):
        for catchment, own in _by_catchment(candidates, strip.cells[plan.strip[segment[strip.cells] - 1] == number]):
            add(1, "", [Measure(strip.practice, strip.practice.key, own, float(strip.area[catchment]))])
    for catchment in np.flatnonzero(plan.pond).tolist():
        practice, area = candidates.ponds[plan.pond[catchment] - 1]
        add(
            2,
            "",
            [
                Measure(
                    practice,
                    practice.key,
                    candidates.outlets[catchment : catchment + 1],
                    float(area[catchment]),
                    own_land=True,
                )
            ],
        )
    return found

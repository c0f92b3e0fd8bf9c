"""The verdicts after a plan. Each month's concentration changes as its modelled load does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...terrain.pointer_jumping import sum_to_roots
from ..rivers.transport import Passage, drains_through, ending_at
from ..sections.months import BasinInTime
from ..sections.verdict import SectionVerdict, Verdict
from .effects import PlanEffects


class _PlannedLedger:
    """One pollutant's rows under a plan. Converted land keeps the timing that each of its pathways had."""

    def __init__(self, effects: PlanEffects, basin: BasinInTime, pollutant: int) -> None:
        trace, self._passage, self._past_river_ponds = effects.traced(pollutant)
        self._past_local, self._ledger = trace.past_local, basin.ledger
        timed, parts, footprint = basin.timed, basin.parts, effects.footprint
        self._kg = self._ledger.kg[:, pollutant].copy()
        classes = len(effects.baseline.emissions.land.classes)
        pairs, pair = np.unique(
            footprint.segment.astype(np.int64) * (classes + 1) + footprint.today.index, return_inverse=True
        )
        place, index = np.divmod(pairs, classes + 1)
        # By pathway, the places and kg of land that had no such pathway before.
        self._new: list[tuple[np.ndarray, np.ndarray]] = []
        for pathway, by_cell in enumerate(trace.land_change):
            change, row = np.bincount(pair, by_cell, pairs.size), timed.rows_of_land(place, index - 1, pathway)
            self._kg[row[row >= 0]] += change[row >= 0]
            self._new.append((place[row < 0], change[row < 0]))
        held = parts.on_cells(footprint.position, footprint.cells.size)
        for kind in range(len(parts.kinds)):
            left = trace.past_ponds[held.group]
            if kind in trace.treated:
                unit, after_treatment = trace.treated[kind]
                left = left * np.where(parts.priced_by(unit)[held.patch, kind] > 0, after_treatment[held.group], 1)
            lost = np.bincount(held.patch, held.share * (1 - left), len(parts.names))
            row = timed.rows_of_parts(np.arange(lost.size), classes + kind)
            self._kg[row[row >= 0]] *= 1 - lost[row >= 0]

    def arriving(self, outlets: Sequence[int]) -> np.ndarray:
        """The kg of each row that leave these segments in a mean year."""
        reaching = np.append(0, _reaching(self._passage, self._past_river_ponds, outlets) * self._past_local)
        kg = np.maximum(self._kg, 0) * reaching[self._ledger.place]
        for pathway, (place, new) in enumerate(self._new):
            # A new load takes the timing of its pathway in the rest of the basin.
            alike = self._ledger.pathway == pathway
            alike = kg * alike if kg[alike].any() else kg
            kg = kg + alike * (new @ reaching[place]) / (alike.sum() or 1)
        return kg


def _reaching(passage: Passage, past_ponds: np.ndarray, outlets: Sequence[int]) -> np.ndarray:
    """As `Passage.to_end_of`, with ponds on the rivers."""
    parent = ending_at(passage.parent, outlets)
    below = np.log(np.maximum(passage.passing * past_ponds, 1e-300))[parent] * (parent != np.arange(parent.size))
    return passage.own_passing * np.exp(sum_to_roots(parent, below)) * drains_through(passage.parent, outlets)


def verdicts_after(
    effects: PlanEffects, basin: BasinInTime, sections: Sequence[SectionVerdict]
) -> list[SectionVerdict]:
    """A pollutant that the model does not carry stays as it was."""
    positions = {one.position for section in sections for one in section.verdicts}
    planned = {at: _PlannedLedger(effects, basin, at) for at in positions if at is not None}

    def after(judged: SectionVerdict, verdict: Verdict) -> Verdict:
        if verdict.position is None:
            return verdict
        before = judged.monthly.of(basin.arriving(judged.section, verdict.position))
        left = judged.monthly.of(planned[verdict.position].arriving(judged.section.outlets))
        has_load = basin.has_load(judged.section, judged.monthly, verdict.position)
        return verdict.scaled(np.divide(left, before, out=np.ones(before.size), where=has_load))

    return [replace(judged, verdicts=[after(judged, one) for one in judged.verdicts]) for judged in sections]

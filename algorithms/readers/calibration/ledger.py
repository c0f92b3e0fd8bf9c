"""A ledger from `riverloads` or from anyone, on a table of segments."""

from __future__ import annotations

import re

import numpy as np

from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...core.text import code_key
from ...methods.calibration.model import Inflows
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.pathways import PATHWAY_LABELS, PATHWAYS, POINT_PATHWAY
from ...tables.table import Table
from ...terrain.pointer_jumping import sum_of_descendants
from ..monitoring.load_columns import columns_ending_in
from .network import SEGMENT_IDS, SegmentTable

LEDGER_MARKS = (*SEGMENT_IDS, "source", "pathway", "tn_kg", "tp_kg")
_MOST_SOURCES = 40


class LedgerTable:
    def __init__(self, table: Table, segments: SegmentTable) -> None:
        self._table, self._segments = table, segments
        stems = [
            found.group(1) for header in table.headers if (found := re.fullmatch(r"([a-z\d]+)_kg", header.casefold()))
        ]
        self.columns = columns_ending_in(table, "kg", "kga", also=stems)
        self._segment = self._placed()
        self._routed = self._segment >= 0
        self._sources, self._source = self._distinct(table.require("source", "污染源"))
        column = table.require("pathway", "途径")
        pathways, pathway = self._distinct(column)
        for at, name in enumerate(pathways):
            if code_key(name) not in PATHWAY_LABELS:
                problem = tr(
                    "“{value}” is not a pathway. Use one of: {names}.", value=name, names=listing(PATHWAY_LABELS)
                )
                raise table.error(int((pathway == at).argmax()), column, problem)
        wet = [item.key for item in PATHWAYS if item.carries_water]
        self._is_land = np.array([code_key(name) != POINT_PATHWAY for name in pathways])[pathway]
        self._in_water = np.array([code_key(name) in wet for name in pathways])[pathway]

    def _placed(self) -> np.ndarray:
        table, column = self._table, self._table.require(*SEGMENT_IDS)
        texts, segment = table.texts(column, required=True), self._segments.rows_of(table, column)
        for row in np.flatnonzero(segment < 0).tolist():
            if code_key(texts[row]) != "0":
                raise table.error(
                    row,
                    column,
                    tr(
                        "{value} is no seg_id of {table}. Take both from the same run.",
                        value=texts[row],
                        table=self._segments.table.name,
                    ),
                )
        return segment

    def _distinct(self, column: int) -> tuple[list[str], np.ndarray]:
        """The names as first written, and each row's position among them."""
        texts, first = self._table.texts(column, required=True), dict[str, str]()
        spelling = {text: first.setdefault(code_key(text), text) for text in dict.fromkeys(texts)}
        position = {name: at for at, name in enumerate(first.values())}
        return list(position), np.array([position[spelling[text]] for text in texts])

    def _by_segment(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self._segment[self._routed], values[self._routed], self._segments.parent.size)

    def outfall_flow(self) -> np.ndarray:
        """m³ a year that leave each segment."""
        water, points = np.zeros(len(self._table)), np.flatnonzero(~self._is_land).tolist()
        water[points] = np.nan_to_num(self._table.only_rows(points).numbers(self._table.find("water_m3"), 0))
        return np.minimum(sum_of_descendants(self._segments.parent, self._by_segment(water)), self._segments.flow)

    def inflows(self, pollutant: Pollutant) -> Inflows:
        kg = self._table.numbers(self.columns[pollutant.key], 0)
        if gaps := np.count_nonzero(np.isnan(kg)):
            warn(
                tr(
                    "Rows of {table} without {pollutant}, which count as 0: {count}.",
                    table=self._table.name,
                    pollutant=pollutant.label,
                    count=gaps,
                )
            )
        kg = np.nan_to_num(kg)
        self._check_same_run(pollutant, self._by_segment(kg))
        rows = self._routed & (kg > 0)
        totals = np.bincount(self._source[rows], kg[rows], len(self._sources))
        largest = np.argsort(-totals, kind="stable")[: min(np.count_nonzero(totals), _MOST_SOURCES)]
        if np.count_nonzero(totals) > _MOST_SOURCES:
            note(tr("Only the {most} largest sources get a factor of their own.", most=_MOST_SOURCES))
        position = np.full(totals.size, largest.size)
        position[largest] = np.arange(largest.size)
        names = [self._sources[at] for at in largest.tolist()]
        return Inflows(
            names,
            self._segment[rows],
            position[self._source[rows]],
            self._is_land[rows],
            self._in_water[rows],
            kg[rows],
        )

    def _check_same_run(self, pollutant: Pollutant, entering: np.ndarray) -> None:
        """Users edit ledgers, so a difference is no error."""
        table = self._segments.table
        column = columns_ending_in(table, "kg", also=[pollutant.key]).get(pollutant.key)
        stated = table.numbers(column)
        if np.nansum(np.abs(stated - entering)) > 0.01 * np.nansum(stated):
            warn(
                tr(
                    "{ledger} gives {entering} kg of {pollutant} and {segments} gives {stated}, or they differ by segment. The ledger is used; take both from the same run.",
                    ledger=self._table.name, entering=figure(entering.sum()), pollutant=pollutant.label, segments=table.name, stated=figure(np.nansum(stated)),
                )
            )  # fmt: skip

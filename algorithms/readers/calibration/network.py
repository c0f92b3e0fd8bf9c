"""A table of segments as a network, with the share of a load that each passes on."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...core.numbers import ratio
from ...core.text import code_key
from ...methods.calibration.inputs import Covariates
from ...methods.loads.coefficients import Coefficients
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.pathways import SEDIMENT
from ...methods.rivers.retention import SECONDS_A_YEAR, lake_passing, river_passing, sediment_passing
from ...methods.rivers.transport import Passage
from ...tables.table import BLANKS, Table
from ...tables.units import areas_in
from ...terrain.pointer_jumping import sum_of_descendants
from ..agencies import with_our_names
from ..monitoring.load_columns import columns_ending_in
from ..monitoring.units import flow_column

SEGMENT_IDS = ("seg_id", "河段", "河段编号")
SEGMENT_MARKS = (*SEGMENT_IDS, "down_id", "length_m", "area_m2", "flow_m3s", "COMID", "HYRIV_ID")
_DOWN_IDS = ("down_id", "下游河段")

_NOWHERE = (*BLANKS, "0", "-1", "-9999")
_LEAST_PASSING = 1e-12


@dataclass(frozen=True)
class SegmentTable:
    table: Table
    rows: dict[str, int]  # by the id's code key
    parent: np.ndarray
    upstream: np.ndarray  # m²
    flow: np.ndarray  # m³ a year; 0 where unknown

    @property
    def ids(self) -> np.ndarray:
        """Numbers if all are, and else as written."""
        are_numbers = all(key.isdecimal() and len(key) < 10 and key == str(int(key)) for key in self.rows)
        return (
            np.array(list(map(int, self.rows)))
            if are_numbers
            else np.array(self.table.texts(self.table.require(*SEGMENT_IDS)), object)
        )

    def with_its_ids(self, other: Table) -> Table:
        """A table that names its segments as this one does, such as by COMID."""
        column = other.find(self.table.headers[self.table.require(*SEGMENT_IDS)])
        return (
            other if column is None or other.find(*SEGMENT_IDS) is not None else other.with_meanings({column: "seg_id"})
        )

    def rows_of(self, other: Table, column: int) -> np.ndarray:
        """The row of each id in another table's column, or -1."""
        found = {text: self.rows.get(code_key(text), -1) for text in set(other.texts(column))}
        return np.array([found[text] for text in other.texts(column)])


def rows_by_id(table: Table) -> dict[str, int]:
    column, rows = table.require(*SEGMENT_IDS), dict[str, int]()
    for row, text in enumerate(table.texts(column, required=True)):
        if (first := rows.setdefault(code_key(text), row)) != row:
            raise table.error(
                row,
                column,
                "{value} is repeated from {place}. Give each segment its own id.",
                value=text,
                place=table.place(first),
            )
    return rows


def _ids_below(table: Table, rows: dict[str, int]) -> tuple[int, list[str]]:
    """The column that links the segments, and the key of the id below each."""
    links = table.find("sequence"), table.find("down sequence")
    if table.find(*_DOWN_IDS) is not None or links[0] is None or links[1] is None:
        column = table.require(*_DOWN_IDS)
        return column, [code_key(text) for text in table.texts(column)]
    # NHDPlus links by another number than its id, and leads a mouth on along the coast.
    note(
        "The segments of {table} are linked along their main paths, so the minor branch of a split starts a river of its own.",
        table=table.name,
    )
    by_sequence = {
        code_key(text): key for text, key in zip(table.texts(links[0]), rows) if code_key(text) not in _NOWHERE
    }
    is_mouth = table.numbers(table.find("is mouth")) == 1
    below = (code_key(text) for text in table.texts(links[1]))
    return links[1], [
        "" if ends else by_sequence.get(key, key if key not in rows else "") for key, ends in zip(below, is_mouth)
    ]


def _amounts(table: Table, column: int, required: bool) -> np.ndarray:
    """Published networks fill what they do not know with codes such as -9998."""
    values = table.numbers(column) if column in table.meanings else table.numbers(column, 0, required=required)
    return np.where(values > 0, values, 0)


def _parents(table: Table, rows: dict[str, int]) -> np.ndarray:
    column, keys = _ids_below(table, rows)
    if unknown := [key for key in dict.fromkeys(keys) if key not in rows and key not in _NOWHERE]:
        warn(
            "These in down_id are no seg_id of {table}, so the rivers end there: {ids}.",
            table=table.name,
            ids=listing(unknown),
        )
    # A mouth leads to one more node, which no path in a cycle ever reaches.
    end = len(keys)
    below = np.array([*(rows.get(key, end) for key in keys), end])
    reached = below
    for _ in range(end.bit_length()):
        reached = reached[reached]
    if (reached != end).any():
        cycle = [int(reached[(reached != end).argmax()])]
        while (row := int(below[cycle[-1]])) != cycle[0]:
            cycle.append(row)
        ids = list(rows)
        problem = tr(
            "these segments form a cycle: {ids}. Correct one down_id, or leave it empty at a mouth.",
            ids=listing(ids[row] for row in cycle),
        )
        raise table.error(cycle[0], column, problem)
    return np.where(below[:-1] == end, np.arange(end), below[:-1])


def read_segments(table: Table) -> SegmentTable:
    if (mark := table.find("calibrated")) is not None and np.nansum(table.numbers(mark)):
        raise InputError(
            "{table} is calibrated already, and factors do not stack. Take it from a run of riverloads without [FACTORS], or with [USE_FACTORS] off.",
            table=table.name,
        )
    table = table if table.find(*SEGMENT_IDS) is not None else with_our_names(table, "network")
    rows = rows_by_id(table)
    parent = _parents(table, rows)
    if (whole := table.find("up_km2")) is not None:
        upstream = 1e6 * _amounts(table, whole, required=True)
    else:
        upstream = sum_of_descendants(parent, areas_in(table, table.require("area_m2", "area_km2", "area_ha")))
    column, unit = flow_column(table)
    flow = (
        _amounts(table, table.require("flow_m3s") if column is None else column, required=False) * unit * SECONDS_A_YEAR
    )
    if not flow.all():
        dry = np.array(list(rows), object)[flow == 0]
        warn(
            "Segments of {table} without flow, which retain nothing and get no concentration: {ids}.",
            table=table.name,
            ids=listing(dry),
        )
    return SegmentTable(table, rows, parent, upstream, flow)


def read_passage(
    segments: SegmentTable, pollutant: Pollutant, coefficients: Coefficients, retention_area: float
) -> Passage:
    """From `tn_pass` and `tn_lake`, or else by the formulas of `riverloads`. `retention_area` is in m²."""
    table, flow, key = segments.table, segments.flow, pollutant.key

    def shares(ending: str) -> np.ndarray | None:
        column = columns_ending_in(table, ending, also=[key]).get(key)
        return (
            None
            if column is None
            else np.maximum(table.numbers(column, 0, 1 + 1e-9, required=True), _LEAST_PASSING).clip(max=1)
        )

    uptake, settling = (float(np.nan_to_num(coefficients.of(name, key))) for name in ("uptake", "settling"))
    passing, lake = shares("pass"), shares("lake")
    if lake is None:
        column = table.find("lake_m2", "lake_ha", "lake_km2")
        per_flow = (
            np.zeros(flow.size)
            if column is None
            else np.nan_to_num(ratio(areas_in(table, column, required=False), flow))
        )
        lake = (
            sediment_passing(per_flow * coefficients["lake_depth"])
            if key in SEDIMENT
            else lake_passing(per_flow, settling)
        )
    if passing is not None:
        return Passage(segments.parent, np.minimum(passing / lake, 1), np.maximum(lake, passing))
    note(
        "{table} has no {stem}_pass, so retention starts from the built-in velocities, in rivers that drain {area} km² or more.",
        table=table.name,
        stem=pollutant.stem,
        area=figure(retention_area / 1e6),
    )
    column = table.require("length_m", "length_km")
    metres = table.numbers(column, 0, required=True) * (1000 if table.keys[column] == "lengthkm" else 1)
    length = metres * (segments.upstream >= retention_area) * (flow > 0)
    return Passage(
        segments.parent,
        np.maximum(river_passing(flow, length, uptake, coefficients["river_width"]), _LEAST_PASSING),
        lake,
    )


def read_covariates(table: Table, names: Sequence[str]) -> Covariates:
    columns = list(dict.fromkeys(map(table.require, names)))
    values = np.reshape([table.numbers(column) for column in columns], (len(columns), len(table)))
    for column, own in zip(columns, values):
        if np.unique(own[np.isfinite(own)]).size < 2:
            raise InputError(
                "The covariate {name} of {table} does not vary. Remove it from [COVARIATES].",
                name=table.headers[column],
                table=table.name,
            )
        if gaps := np.count_nonzero(np.isnan(own)):
            warn("Segments without {name}, which take its mean: {count}.", name=table.headers[column], count=gaps)
    centres, spreads = np.nanmean(values, axis=1), np.nanstd(values, axis=1)
    return Covariates(
        [table.headers[column] for column in columns], np.nan_to_num((values.T - centres) / spreads), centres, spreads
    )


def read_segment_values(table: Table, names: Collection[str], kept: np.ndarray) -> dict[str, np.ndarray]:
    """Those of the named columns that it has, for each segment of a run, from 0. It must list the mask `kept`."""
    rows, ids = rows_by_id(table), [str(at + 1) for at in np.flatnonzero(kept).tolist()]
    if differing := set(rows) ^ set(ids):
        raise InputError(
            "{table} does not list this run's segments; these differ: {ids}. Make it from a run with the same terrain and settings.",
            table=table.name,
            ids=listing(sorted(differing)),
        )
    found = {}
    for name in names:
        if (column := table.find(name)) is not None:
            found[name] = np.full(kept.size, np.nan)
            found[name][kept] = table.numbers(column)[[rows[key] for key in ids]]
    return found

"""Stations with their yearly loads or mean concentrations."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import code_key
from ...gis.features import Features
from ...methods.calibration.inputs import Stations
from ...methods.loads.pollutants import Pollutant, label_of, named
from ...methods.rivers.retention import SECONDS_A_YEAR
from ...tables.table import BLANKS, Table
from ...tables.units import areas_in
from ...terrain.pointer_jumping import jump_to_roots
from ..agencies import with_our_names
from ..monitoring.load_columns import LOAD_UNITS, columns_ending_in
from ..monitoring.units import flow_column
from ..places import degree_columns, has_places
from ..series.stations import STATION_NAMES, rows_by_station, station_key
from ..series.times import YEAR_COLUMNS
from .network import SEGMENT_IDS, SegmentTable
from .snapping import segments_of

GROUP_NAMES = ("group", "分组", "水系")
STATION_MARKS = (
    *STATION_NAMES,
    *SEGMENT_IDS,
    "tn_kg",
    "tn_mgl",
    "tp_kg",
    "tp_mgl",
    "flow_m3s",
    "area_km2",
    "lon",
    "经度",
)
_AREA = re.compile(
    r"(?:(?:drainage|basin|catchment)?area|(?:流域|集水|汇水|控制)?面积)(?:km2|平方公里|平方千米|ha|hm2|m2)"
)
# What `stationloads` writes besides.
_NOT_NEEDED = re.compile(r"basepct|days|name|名称|\w{1,4}(?:lokg|hikg|n)")


def area_column(table: Table) -> int | None:
    return next((column for column, key in enumerate(table.keys) if _AREA.fullmatch(key)), None)


def read_areas(table: Table) -> np.ndarray:
    """m², NaN where not given."""
    column = area_column(table)
    table.numbers(column, positive=True)
    return np.full(len(table), np.nan) if column is None else areas_in(table, column, required=False)


def _rows_of_stations(table: Table) -> dict[str, np.ndarray]:
    """A station has one row, or one for each year."""
    column, years = table.find(*STATION_NAMES), table.texts(table.find(*YEAR_COLUMNS))
    names = [text or table.place(row) for row, text in enumerate(table.texts(column))]
    first: dict[tuple[str, str], int] = {}
    for row, (name, year) in enumerate(zip(names, years)):
        if (other := first.setdefault((station_key(name), code_key(year)), row)) != row:
            problem = tr(
                "{value} is repeated from {place}. Give a station one row, or one for each year with a year column; stationloads makes those from samples.",
                value=name,
                place=table.place(other),
            )
            raise table.error(row, column or 0, problem)
    stations, segments = (
        rows_by_station(names),
        np.array([code_key(text) for text in table.texts(table.find(*SEGMENT_IDS))]),
    )
    if mixed := [name for name, rows in stations.items() if len(set(segments[rows]) - BLANKS) > 1]:
        raise InputError(
            "In {layer}, these stations have more than one {column}: {stations}. Give each one.",
            layer=table.name,
            column="seg_id",
            stations=listing(mixed),
        )
    if len(stations) < len(table):
        note("{table} has a row for each station and year, so each station's mean year is used.", table=table.name)
    return stations


def _mean_years(stations: Iterable[np.ndarray], values: np.ndarray, flows: np.ndarray | None = None) -> np.ndarray:
    """Over each station's years that have a value; by their `flows`, if all have one."""
    means = []
    for rows in stations:
        known = rows[np.isfinite(values[rows])]
        weights = flows[known] if flows is not None and np.isfinite(flows[known]).all() else None
        means.append(np.average(values[known], weights=weights) if known.size else np.nan)
    return np.array(means)


def _measured(
    table: Table, modelled: Collection[str], used: set[int | None], has_flows: bool
) -> tuple[dict[Pollutant, np.ndarray], ...]:
    """kg a year and mg/L, for the pollutants that are modelled too."""
    kg: dict[str, np.ndarray] = {}
    mg_l: dict[str, np.ndarray] = {}
    for found, units in ((kg, LOAD_UNITS), (mg_l, ((("mgl",), 1.0), (("ugl", "μgl"), 1e-3)))):
        for endings, size in units:
            for key, column in columns_ending_in(table, *endings, also=modelled).items():
                used.add(column)
                values = table.numbers(column, positive=key in modelled) * size
                found[key] = np.where(np.isnan(values), found.get(key, values), values)
    given = [key for key in {**kg, **mg_l} if np.isfinite([own[key] for own in (kg, mg_l) if key in own]).any()]
    pollutants = named(key for key in modelled if key in given)
    if not pollutants and not has_flows:
        raise InputError(
            "{table} measures nothing that [LEDGER] holds, which is {pollutants}. Give a column such as tn_kg, tn_mgl or flow_m3s. Its columns are: {columns}.",
            table=table.name,
            pollutants=listing(map(label_of, modelled)),
            columns=listing(table.headers, 40),
        )
    if others := [label_of(key) for key in given if key not in modelled]:
        warn("[LEDGER] has no {pollutants}, so that is not calibrated.", pollutants=listing(others))
    return tuple({item: own.get(item.key, np.full(len(table), np.nan)) for item in pollutants} for own in (kg, mg_l))


def _groups(written: list[str], names: np.ndarray, segment: np.ndarray, segments: SegmentTable) -> np.ndarray:
    mouths = segments.ids[jump_to_roots(segments.parent.copy())[segment]]
    groups = np.array(
        [
            tr("river {id}", id=mouth) if code_key(text) in BLANKS else code_key(text)
            for text, mouth in zip(written, mouths)
        ],
        object,
    )
    if any(code_key(text) in BLANKS for text in written):
        note("Stations without a group are held out by river system, since one above another shares its errors.")
    distinct, first, which, counts = np.unique(segment, return_index=True, return_inverse=True, return_counts=True)
    if (counts > 1).any():
        shared = [f"{' + '.join(names[segment == one])} ({segments.ids[one]})" for one in distinct[counts > 1]]
        warn(
            "These stations share a segment, so all are compared with one load and held out together: {stations}. Keep one, or shorten [SEGMENT_LENGTH].",
            stations=listing(shared),
        )
    return groups[first][which]


def read_stations(
    layer: Features, lines: Features, segments: SegmentTable, modelled: Collection[str], distance: float
) -> tuple[Stations, np.ndarray]:
    """Those that fit a segment, and their rows in the layer. `modelled` are the ledger's pollutant keys."""
    table = segments.with_its_ids(with_our_names(layer.table, "places"))
    flow, unit = flow_column(table)
    used = {
        *map(table.find, YEAR_COLUMNS),
        table.find(*STATION_NAMES),
        table.find(*SEGMENT_IDS),
        table.find(*GROUP_NAMES),
    }
    used |= {area_column(table), flow, *degree_columns(table)}
    stations, flows = _rows_of_stations(table), table.numbers(flow, positive=True) * unit * SECONDS_A_YEAR
    kg, mg_l = _measured(table, modelled, used, np.isfinite(flows).any())
    table.warn_of_unused({*used, *(column for column, key in enumerate(table.keys) if _NOT_NEEDED.fullmatch(key))})

    kg = {item: _mean_years(stations.values(), values) for item, values in kg.items()}
    mg_l = {item: _mean_years(stations.values(), values, flows) for item, values in mg_l.items()}
    flows, area = (_mean_years(stations.values(), values) for values in (flows, read_areas(table)))
    names, first_rows = np.array(list(stations), object), np.array([rows[0] for rows in stations.values()])
    table = table.only_rows(first_rows.tolist())
    layer = replace(
        layer, table=table, geometries=[layer.geometries[row] for row in first_rows] if has_places(layer) else []
    )
    if (idle := np.isnan([flows, *kg.values(), *mg_l.values()]).all(axis=0)).any():
        warn("These stations have no flow, load or concentration: {stations}.", stations=listing(names[idle]))
    if any((np.isnan(kg[item]) & np.isfinite(mg_l[item]) & np.isnan(flows)).any() for item in kg):
        note("A concentration without a flow is taken as the flow-weighted mean, and multiplied by the modelled flow.")
    segment = segments_of(layer, names, area, lines, segments, distance)
    rows = np.flatnonzero(segment >= 0)
    segment, written = segment[rows], table.texts(table.find(*GROUP_NAMES))
    groups = _groups([written[row] for row in rows.tolist()], names[rows], segment, segments)
    area = np.where(np.isnan(area[rows]), np.maximum(segments.upstream[segment], 1), area[rows])
    kg, mg_l = ({item: values[rows] for item, values in own.items()} for own in (kg, mg_l))
    return Stations(names[rows], segment, groups, area, flows[rows], kg, mg_l), first_rows[rows]

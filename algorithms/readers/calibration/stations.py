"""Stations with their yearly loads or mean concentrations."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.numbers import split_by
from ...core.text import code_key
from ...gis.features import Features
from ...methods.calibration.inputs import Stations
from ...methods.loads.pollutants import Pollutant, label_of, named
from ...methods.rivers.retention import SECONDS_A_YEAR
from ...tables.table import BLANKS, Table
from ...tables.units import areas_in, flow_column
from ...terrain.pointer_jumping import jump_to_roots
from ..monitoring.load_columns import LOAD_UNITS, columns_ending_in
from ..places import degree_columns
from .network import SEGMENT_IDS, SegmentTable
from .snapping import segments_of

STATION_NAMES = (
    "station", "station_id", "station_name", "station_no", "site", "site_id", "site_name", "site_no", "gauge", "gauge_id", "location",
    "MonitoringLocationIdentifier", "站点", "站点名称", "站名", "站码", "测站", "测站名称", "测站编码", "断面", "断面名称", "监测断面",
    "点位", "点位名称", "采样点", "监测点", "name", "名称",
)  # fmt: skip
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
_NOT_NEEDED = re.compile(r"basepct|name|名称|\w{1,4}(?:lokg|hikg|n)")


def station_key(name: str) -> str:
    """Names match whatever their case and spacing."""
    return " ".join(code_key(name).split())


def rows_by_station(written: Sequence[str]) -> dict[str, np.ndarray]:
    """The rows of each, under the name as it is first written."""
    first: dict[str, str] = {}
    spelling = {text: first.setdefault(station_key(text), text) for text in dict.fromkeys(written)}
    number = {name: at for at, name in enumerate(first.values())}
    groups = split_by(np.array([number[spelling[text]] for text in written]), np.arange(len(written)))
    return dict(zip(number, (rows for _, rows in groups)))


def area_column(table: Table) -> int | None:
    return next((column for column, key in enumerate(table.keys) if _AREA.fullmatch(key)), None)


def read_areas(table: Table) -> np.ndarray:
    """m², NaN where not given."""
    column = area_column(table)
    table.numbers(column, positive=True)
    return np.full(len(table), np.nan) if column is None else areas_in(table, column, required=False)


def _names(table: Table) -> np.ndarray:
    column, first = table.find(*STATION_NAMES), dict[str, int]()
    names = [text or table.place(row) for row, text in enumerate(table.texts(column))]
    for row, name in enumerate(names):
        if (other := first.setdefault(station_key(name), row)) != row:
            problem = tr(
                "{value} is repeated from {place}. Give a station one row; stationloads makes that from samples.",
                value=name,
                place=table.place(other),
            )
            raise table.error(row, column or 0, problem)
    return np.array(names, object)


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
    table = layer.table
    (flow, unit), group = flow_column(table), table.find(*GROUP_NAMES)
    used = {
        table.find(*STATION_NAMES),
        table.find(*SEGMENT_IDS),
        area_column(table),
        flow,
        group,
        *degree_columns(layer),
    }
    names, area = _names(table), read_areas(table)
    flows = table.numbers(flow, positive=True) * unit * SECONDS_A_YEAR
    kg, mg_l = _measured(table, modelled, used, np.isfinite(flows).any())
    table.warn_of_unused({*used, *(column for column, key in enumerate(table.keys) if _NOT_NEEDED.fullmatch(key))})
    if (idle := np.isnan([flows, *kg.values(), *mg_l.values()]).all(axis=0)).any():
        warn("These stations have no flow, load or concentration: {stations}.", stations=listing(names[idle]))
    if any((np.isnan(kg[item]) & np.isfinite(mg_l[item]) & np.isnan(flows)).any() for item in kg):
        note("A concentration without a flow is taken as the flow-weighted mean, and multiplied by the modelled flow.")
    segment = segments_of(layer, names, area, lines, segments, distance)
    rows = np.flatnonzero(segment >= 0)
    segment, written = segment[rows], table.texts(group)
    groups = _groups([written[row] for row in rows.tolist()], names[rows], segment, segments)
    area = np.where(np.isnan(area[rows]), np.maximum(segments.upstream[segment], 1), area[rows])
    kg, mg_l = ({item: values[rows] for item, values in own.items()} for own in (kg, mg_l))
    return Stations(names[rows], segment, groups, area, flows[rows], kg, mg_l), rows

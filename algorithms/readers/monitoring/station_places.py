"""What is known of where each station is, from its samples or from a table of stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.numbers import Columns
from ...gis.features import POINT, Features
from ...tables.table import BLANKS, Table
from ..agencies import with_our_names
from ..calibration.network import SEGMENT_IDS
from ..calibration.stations import GROUP_NAMES, area_column, read_areas
from ..places import WGS_84, degree_columns, has_places, read_degrees
from ..series.stations import STATION_NAMES, match_station, rows_by_station, station_key

# Degrees; about a kilometre.
_SAME_PLACE = 0.01


@dataclass(frozen=True)
class StationRows:
    table: Table
    rows: dict[str, np.ndarray]  # by station
    is_unnamed: bool  # it has no station column

    @classmethod
    def of(cls, table: Table, column: int | None) -> StationRows:
        if column is None:
            note("{table} has no station column, so all its samples are of one station.", table=table.name)
        stations = rows_by_station(table.texts(column, required=True))
        return cls(table, {name or "1": rows for name, rows in stations.items()}, column is None)


def with_degrees(layer: Features) -> Table:
    """Its table, with the points as the columns lon and lat."""
    if not has_places(layer):
        return layer.table
    degrees = np.full((2, len(layer.table)), np.nan)
    for row, shape in layer.shapes(POINT, QgsCoordinateReferenceSystem(WGS_84)).items():
        degrees[:, row] = shape.vertexAt(0).x(), shape.vertexAt(0).y()
    return layer.table.with_column("lon", degrees[0].tolist()).with_column("lat", degrees[1].tolist())


def read_station_list(layer: Features, setting: str | None) -> StationRows:
    """`setting` names the stations' column in the samples, which this table may share."""
    table = with_our_names(with_degrees(layer), "places")
    return StationRows.of(table, table.find(*filter(None, [setting]), *STATION_NAMES))


def place_columns(table: Table) -> set[int | None]:
    return {table.find(*SEGMENT_IDS), table.find(*GROUP_NAMES), area_column(table), *degree_columns(table)}


def _facts(table: Table) -> Columns:
    """A row's seg_id, group, area and place, as far as it has them."""
    found = {}
    for name, names in (("seg_id", SEGMENT_IDS), ("group", GROUP_NAMES)):
        if (column := table.find(*names)) is not None:
            found[name] = np.array(
                [None if text.casefold() in BLANKS else text for text in table.texts(column)], object
            )
    if area_column(table) is not None:
        found["area_km2"] = read_areas(table) / 1e6
    if len(degree_columns(table)) == 2:
        found["lon"], found["lat"] = read_degrees(table)
    return found


def _places_in(source: StationRows, names: Sequence[str], is_unnamed: bool, lists_all: bool) -> Columns:
    known, layer = {station_key(name): rows for name, rows in source.rows.items()}, source.table.name
    is_the_one = len(known) == len(names) == 1 and (is_unnamed or source.is_unnamed)
    keys = list(known) if is_the_one else [match_station(name, known) for name in names]
    rows = [known.get(key or "", np.empty(0, int)) for key in keys]
    if lists_all and (absent := [name for name, own in zip(names, rows) if not own.size]):
        warn("These stations are not in {layer}: {stations}.", layer=layer, stations=listing(absent))
    found = {}
    for fact, values in _facts(source.table).items():
        given = [[value for value in values[own].tolist() if value is not None and value == value] for own in rows]
        differs = [np.ptp(own) > _SAME_PLACE if own and fact in ("lon", "lat") else len(set(own)) > 1 for own in given]
        if mixed := [name for name, several in zip(names, differs) if several]:
            raise InputError(
                "In {layer}, these stations have more than one {column}: {stations}. Give each one.",
                layer=layer,
                column=fact,
                stations=listing(mixed),
            )
        found[fact] = np.array([own[0] if own else None for own in given], values.dtype)
    return found


def read_places(
    samples: StationRows | None, stations: StationRows | None, names: Sequence[str], is_unnamed: bool
) -> Columns:
    """A row for each named station: what the samples say of it, with what the stations say on top.

    `is_unnamed` says that the measurements have no station column.
    """
    found = _places_in(samples, names, is_unnamed, lists_all=False) if samples else {}
    for fact, values in (_places_in(stations, names, is_unnamed, True) if stations else {}).items():
        is_given = np.array([value is not None and value == value for value in values.tolist()])
        found[fact] = np.where(is_given, values, found.get(fact, values))
    return found

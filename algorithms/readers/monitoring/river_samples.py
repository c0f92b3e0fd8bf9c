"""River samples by station, and what is known of where each station is."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.numbers import Columns
from ...gis.features import POINT, Features
from ...methods.calibration.station_loads import Gauging
from ...methods.loads.pollutants import label_of, named
from ...tables.table import BLANKS, Table, match_code
from ...tables.units import flow_column
from ..calibration.network import SEGMENT_IDS
from ..calibration.stations import GROUP_NAMES, STATION_NAMES, area_column, read_areas, rows_by_station, station_key
from ..places import WGS_84, degree_columns, has_places, with_points
from .concentrations import long_form, wide_form
from .flows import without_codes
from .times import DATE_MARKS, read_moments, read_months, time_columns

SAMPLE_MARKS = (*DATE_MARKS, *STATION_NAMES, "pollutant", "tn", "tp", "tn_mgl", "tp_mgl", "总氮", "总磷")
# Degrees; about a kilometre.
_SAME_PLACE = 0.01
_FAR_ABOVE_THE_REST = 200


def stations_in(table: Table) -> dict[str, np.ndarray]:
    """The rows of each station."""
    column = table.find(*STATION_NAMES)
    if column is None:
        note("{table} has no station column, so all its samples are of one station.", table=table.name)
    return {name or "1": rows for name, rows in rows_by_station(table.texts(column, required=True)).items()}


def _screened(table: Table, key: str, values: np.ndarray) -> np.ndarray:
    values = without_codes(values, f"{table.name}, {label_of(key)}")
    if (values > 0).any() and (far := values > _FAR_ABOVE_THE_REST * np.median(values[values > 0])).any():
        places = listing(map(table.place, np.flatnonzero(far).tolist()))
        warn(
            "In {table}, {pollutant} is over 200 times its median in: {places}. It is used; check its unit.",
            table=table.name,
            pollutant=label_of(key),
            places=places,
        )
    return values


def read_samples(layer: Features, below_limit: str, date_order: str) -> tuple[list[Gauging], bool]:
    """Without flow records; and whether the dates are only months."""
    table = layer.table
    stations, months, (flow, unit) = stations_in(table), read_months(table), flow_column(table)
    days = read_moments(table, date_order)[0] if months is None else months
    taken = {table.find(*names) for names in (STATION_NAMES, SEGMENT_IDS, GROUP_NAMES)}
    taken |= {flow, area_column(table), *degree_columns(layer), *time_columns(table)}
    found = (wide_form if table.find("pollutant", "parameter") is None else long_form)(table, taken, below_limit)
    found = {key: _screened(table, key, values) for key, values in found.items() if np.isfinite(values).any()}
    if not found:
        raise InputError(
            "{table} has no concentration column. Name each after its pollutant and unit, such as TN (mg/L).",
            table=table.name,
        )
    spot, by_pollutant = table.numbers(flow, 0) * unit, dict(zip(named(found), found.values()))
    return [
        Gauging(name, days[own], {item: values[own] for item, values in by_pollutant.items()}, spot[own], None)
        for name, own in stations.items()
    ], months is not None


def _facts(layer: Features) -> Columns:
    """A row's seg_id, group, area and place, as far as it has them."""
    table, found = layer.table, {}
    for name, names in (("seg_id", SEGMENT_IDS), ("group", GROUP_NAMES)):
        if (column := table.find(*names)) is not None:
            found[name] = np.array(
                [None if text.casefold() in BLANKS else text for text in table.texts(column)], object
            )
    if area_column(table) is not None:
        found["area_km2"] = read_areas(table) / 1e6
    if has_places(layer):
        found["lon"], found["lat"] = degrees = np.full((2, len(table)), np.nan)
        for row, shape in layer.shapes(POINT, QgsCoordinateReferenceSystem(WGS_84)).items():
            degrees[:, row] = shape.vertexAt(0).x(), shape.vertexAt(0).y()
    return found


def _places_in(layer: Features, names: Sequence[str], is_unnamed: bool, lists_all: bool) -> Columns:
    known = {station_key(name): rows for name, rows in stations_in(layer.table).items()}
    is_the_one = len(known) == len(names) == 1 and (is_unnamed or layer.table.find(*STATION_NAMES) is None)
    keys = list(known) if is_the_one else [match_code(station_key(name), known) for name in names]
    rows = [known.get(key or "", np.empty(0, int)) for key in keys]
    if lists_all and (absent := [name for name, own in zip(names, rows) if not own.size]):
        warn("These stations are not in {layer}: {stations}.", layer=layer.name, stations=listing(absent))
    found = {}
    for fact, values in _facts(layer).items():
        given = [[value for value in values[own].tolist() if value is not None and value == value] for own in rows]
        differs = [np.ptp(own) > _SAME_PLACE if own and fact in ("lon", "lat") else len(set(own)) > 1 for own in given]
        if mixed := [name for name, several in zip(names, differs) if several]:
            raise InputError(
                "In {layer}, these stations have more than one {column}: {stations}. Give each one.",
                layer=layer.name,
                column=fact,
                stations=listing(mixed),
            )
        found[fact] = np.array([own[0] if own else None for own in given], values.dtype)
    return found


def read_places(samples: Features | None, stations: Features | None, names: Sequence[str], is_unnamed: bool) -> Columns:
    """A row for each named station: what the samples say of it, with what the stations say on top.

    `is_unnamed` says that the measurements have no station column.
    """
    found = _places_in(with_points(samples), names, is_unnamed, lists_all=False) if samples else {}
    for fact, values in (_places_in(with_points(stations), names, is_unnamed, True) if stations else {}).items():
        is_given = np.array([value is not None and value == value for value in values.tolist()])
        found[fact] = np.where(is_given, values, found.get(fact, values))
    return found

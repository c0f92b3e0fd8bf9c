"""River samples by station, and what is known of where each station is."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.numbers import Columns
from ...core.text import code_key, tidy
from ...gis.features import POINT, Features
from ...methods.calibration.station_loads import Gauging
from ...methods.loads.pollutants import named
from ...tables.dates import day_number, month_named
from ...tables.table import BLANKS, Table, match_code
from ...tables.units import flow_column
from ..monitoring.concentrations import long_form, wide_form
from ..places import WGS_84, degree_columns, has_places
from .flows import DATE_MARKS, date_columns, other_time_columns, read_moments
from .network import SEGMENT_IDS
from .stations import GROUP_NAMES, STATION_NAMES, area_column, read_areas

SAMPLE_MARKS = (*DATE_MARKS, *STATION_NAMES, "pollutant", "tn", "tp", "tn_mgl", "tp_mgl", "总氮", "总磷")
_MONTH = re.compile(r"(\d{4})\s*[-/.年]?\s*(\d\d?)月?")


def _days(table: Table, date_order: str) -> tuple[np.ndarray, bool]:
    """Days since 1970, and whether they are known only to the month."""
    columns = date_columns(table)
    texts = zip(*(map(tidy, table.texts(column, required=True)) for column in columns))
    written = [parts[0] if len(parts) == 1 else f"{parts[0]}-{month_named(parts[1])}" for parts in texts]
    months = [_MONTH.fullmatch(text) for text in written if not (text.isdecimal() and len(text) == 5)]
    days = [found and day_number(int(found.group(1)), int(found.group(2)), 15) for found in months]
    if len(columns) == 3 or len(days) < len(table) or None in days:
        return read_moments(table, date_order)[0], False
    return np.array(days, np.int64), True


def station_of_rows(table: Table) -> np.ndarray:
    column, first = table.find(*STATION_NAMES), dict[str, str]()
    if column is None:
        note(tr("{table} has no station column, so all its samples are of one station.", table=table.name))
    return np.array(
        [first.setdefault(code_key(text), text) or "1" for text in table.texts(column, required=True)], object
    )


def read_samples(layer: Features, below_limit: str, date_order: str) -> tuple[list[Gauging], bool]:
    """Without flow records; and whether the dates are only months."""
    table = layer.table
    stations, (days, by_month), (flow, unit) = station_of_rows(table), _days(table, date_order), flow_column(table)
    taken = {table.find(*names) for names in (STATION_NAMES, SEGMENT_IDS, GROUP_NAMES)}
    taken |= {flow, area_column(table), *degree_columns(layer), *other_time_columns(table)}
    found = (wide_form if table.find("pollutant", "parameter") is None else long_form)(table, taken, below_limit)
    found = {key: values for key, values in found.items() if np.isfinite(values).any()}
    if not found:
        raise InputError(
            tr(
                "{table} has no concentration column. Name each after its pollutant and unit, such as TN (mg/L).",
                table=table.name,
            )
        )
    spot, by_pollutant = table.numbers(flow, 0) * unit, dict(zip(named(found), found.values()))
    masks = {name: stations == name for name in dict.fromkeys(stations.tolist())}
    return [
        Gauging(name, days[own], {item: values[own] for item, values in by_pollutant.items()}, spot[own], None)
        for name, own in masks.items()
    ], by_month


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


def read_places(layer: Features, names: Sequence[str]) -> Columns:
    """A row for each named station, from its first row in the layer that has each fact."""
    stations = station_of_rows(layer.table)
    keys = np.array([code_key(name) for name in stations], object)
    known = set(keys.tolist())
    rows = [np.flatnonzero((keys == match_code(name, known)) | (len(known) == len(names) == 1)) for name in names]
    if absent := [name for name, own in zip(names, rows) if not own.size]:
        warn(tr("These sampled stations are not in {layer}: {stations}.", layer=layer.name, stations=listing(absent)))
    found = {}
    for fact, values in _facts(layer).items():
        given = [[value for value in values[own].tolist() if value is not None and value == value] for own in rows]
        if fact in ("seg_id", "area_km2") and (mixed := [name for name, own in zip(names, given) if len(set(own)) > 1]):
            raise InputError(
                tr(
                    "In {layer}, these stations have more than one {column}: {stations}. Give each one.",
                    layer=layer.name,
                    column=fact,
                    stations=listing(mixed),
                )
            )
        found[fact] = np.array([own[0] if own else None for own in given], values.dtype)
    return found

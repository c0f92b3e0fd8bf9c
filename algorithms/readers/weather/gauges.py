"""Where the weather's gauges stand."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.errors import InputError
from ...core.journal import note
from ...gis.features import POINT, Features, features_of_table
from ...gis.grid import Grid
from ...tables.table import Table
from ..places import degree_columns, has_places, with_points
from ..series.stations import STATION_NAMES, match_station, station_key
from .columns import GAUGE_COLUMNS

_NAMES = (*GAUGE_COLUMNS, *STATION_NAMES)
_HEIGHTS = (
    "height_m",
    "elev_m",
    "elevation_m",
    "altitude_m",
    "elevation",
    "height",
    "elev",
    "altitude",
    "海拔",
    "高程",
    "海拔m",
    "高程m",
)
_LOWEST_LAND, _HIGHEST_LAND = -450, 8900
_UNIT = re.compile(r"(?i)[\s_/]*[(（\[]?(?<![a-z])(?:mm|in|inch|毫米)[)）\]]?$")
_RAIN_WORDS = re.compile(r"(?i)^(?:rain|prcp|precip)[\s_]+|[\s_]+(?:rain|prcp|precip)$|[\s_]*(?:降水量|降雨量|雨量)$")
GAUGE_MARKS = (*_NAMES, "lon", "lat", "longitude", "latitude", "经度", "纬度")


@dataclass(frozen=True)
class GaugePlaces:
    """Arrays have an entry for each gauge that has a place."""

    layer: str
    names: Sequence[str]
    cells: np.ndarray  # (column, row) on the grid, which it may lie beyond
    heights: np.ndarray  # m; NaN where not given

    def positions_of(self, gauges: Sequence[str]) -> np.ndarray:
        """Among these, for the names in a series, or -1."""
        return np.zeros(1, int) if len(gauges) == len(self.names) == 1 else _positions(gauges, self.names)


def _positions(gauges: Sequence[str], names: Sequence[str]) -> np.ndarray:
    """A column's name may have a unit, or a word for rain, beside the gauge's."""
    known = {station_key(name): at for at, name in enumerate(names) if name}

    def position(name: str) -> int:
        bare = _UNIT.sub("", name)
        spellings = (name, bare, _RAIN_WORDS.sub("", bare))
        return next((known[key] for text in spellings if (key := match_station(text, known)) is not None), -1)

    return np.array([position(name) for name in gauges], int)


def columns_of_gauges(rain: Table, places: Features) -> list[int]:
    """Those of a rain table that are named after a gauge, if there are several."""
    positions = _positions(rain.headers, places.table.texts(places.table.find(*_NAMES)))
    # Columns that are numbered for want of a header name no gauge.
    columns = [] if rain.headers[0] == "1" else np.flatnonzero(positions >= 0).tolist()
    return columns if len(columns) > 1 else []


def places_beside_rain(table: Table, column: int | None, transforms: QgsCoordinateTransformContext) -> Features | None:
    """The gauges of a rain table that gives their longitude and latitude in its rows. `column` names them."""
    degrees = degree_columns(table)
    if len(degrees) < 2:
        return None
    latest = {name: row for row, (name, east) in enumerate(zip(table.texts(column), table.texts(degrees[0]))) if east}
    if any(re.fullmatch(r"\d{4,}", east) for east in set(table.texts(degrees[0]))):
        note("The places in {table} are not in decimal degrees, so they are not used.", table=table.name)
        return None
    named = table if column is None else table.with_meanings({column: _NAMES[0]})
    return features_of_table(named.only_rows(list(latest.values())), transforms) if latest else None


def read_gauge_places(layer: Features, grid: Grid) -> GaugePlaces:
    layer = with_points(layer, required=True)
    if not has_places(layer):
        raise InputError("{layer} has no places. Give points, or add the columns lon and lat.", layer=layer.name)
    table, shapes = layer.table, layer.shapes(POINT, grid.crs)
    column = table.find(*_NAMES)
    if column is None and len(table) > 1:
        column = table.require(_NAMES[0])
    names = table.texts(column, required=column is not None)
    first: dict[str, int] = {}
    for row, name in enumerate(names):
        if (other := first.setdefault(station_key(name), row)) != row:
            raise table.error(
                row,
                column or 0,
                "{value} is repeated from {place}. Give each gauge one row.",
                value=name,
                place=table.place(other),
            )
    heights = table.numbers(table.find(*_HEIGHTS))
    # Weather services write a code such as -999.9 for a height that they lack.
    heights[(heights < _LOWEST_LAND) | (heights > _HIGHEST_LAND)] = np.nan
    points = [shape.vertexAt(0) for shape in shapes.values()]
    cells = np.array([grid.position(point.x(), point.y()) for point in points])
    return GaugePlaces(layer.name, [names[row] for row in shapes], cells, heights[list(shapes)])

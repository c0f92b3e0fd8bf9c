"""Places that a table gives as longitudes and latitudes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from ..core.journal import note
from ..gis.features import Features

_DEGREES = (("lon", "long", "longitude", "lng", "经度"), ("lat", "latitude", "纬度"))
WGS_84 = "EPSG:4326"


def has_places(layer: Features) -> bool:
    return bool(layer.wkb_type != QgsWkbTypes.Type.NoGeometry)


def degree_columns(layer: Features) -> list[int]:
    return [column for names in _DEGREES if (column := layer.table.find(*names)) is not None]


def as_points(longitudes: np.ndarray, latitudes: np.ndarray) -> list[QgsGeometry]:
    """Empty where either is NaN."""
    return [
        QgsGeometry() if np.isnan(x + y) else QgsGeometry.fromPointXY(QgsPointXY(x, y))
        for x, y in zip(longitudes.tolist(), latitudes.tolist())
    ]


def with_points(layer: Features, required: bool = False) -> Features:
    """As it is, if it has places or no such columns. `required` refuses an empty cell."""
    table, columns = layer.table, degree_columns(layer)
    if has_places(layer) or len(columns) < 2:
        return layer
    note("The longitudes and latitudes of {table} are taken as WGS 84.", table=layer.name)
    points = as_points(*(table.numbers(column, -most, most, required) for column, most in zip(columns, (180, 90))))
    return replace(layer, geometries=points, wkb_type=QgsWkbTypes.Type.Point, crs=QgsCoordinateReferenceSystem(WGS_84))

"""The analysis grid: north up, in a CRS whose areas are true."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal_array, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ..errors import InputError
from ..journal import note
from ..language import figure, tr
from .gdal_calls import gdal_calls, spatial_reference

MOST_AREA_ERROR = 0.02
Transform = tuple[float, ...]


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.description() or tr("a custom CRS")


def require_crs(crs: QgsCoordinateReferenceSystem, name: str) -> QgsCoordinateReferenceSystem:
    if crs.isValid():
        with gdal_calls(tr("The CRS of {layer} cannot be read.", layer=name)):
            if not spatial_reference(wkt_of(crs)).IsLocal():
                return crs
    raise InputError(
        tr(
            "{layer} has no CRS. Assign one in Layer Properties ▸ Source, or with the tool Assign projection.",
            layer=name,
        )
    )


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    with gdal_calls(tr("The CRS of {layer} cannot be read.", layer=crs_name(crs))):
        return float(spatial_reference(wkt_of(crs)).GetLinearUnits())


def reproject(
    points: np.ndarray, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> np.ndarray:
    """(x, y) rows in another CRS; those that have no place in it are left out."""
    if source == target:
        return points
    with gdal_calls(
        tr("There is no transformation from {source} to {target}.", source=crs_name(source), target=crs_name(target))
    ):
        moved = np.array(transformation(source, target).TransformPoints(points.tolist()))[:, :2]
        if not np.isfinite(moved).all() and osr.GetPROJEnableNetwork():
            # Offline, PROJ fails on a datum grid that it cannot fetch instead of using the next best shift.
            osr.SetPROJEnableNetwork(False)
            note(tr("Datum grids cannot be downloaded, so the transformations installed with QGIS are used."))
            return reproject(points, source, target)
    return moved[np.isfinite(moved).all(axis=1)]


def transformation(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> osr.CoordinateTransformation:
    options = osr.CoordinateTransformationOptions()
    if not osr.GetPROJEnableNetwork() and hasattr(options, "SetOnlyBest"):
        # Stating the default also keeps GDAL from reusing a cached transformation that needed the network.
        options.SetOnlyBest(False)
    return osr.CoordinateTransformation(spatial_reference(wkt_of(source)), spatial_reference(wkt_of(target)), options)


def to_map(transform: Transform, points: np.ndarray) -> np.ndarray:
    """Apply a GDAL geotransform to (column, row) points."""
    columns, rows = points.T
    return np.column_stack([transform[at] + columns * transform[at + 1] + rows * transform[at + 2] for at in (0, 3)])


def lattice(columns: float, rows: float) -> np.ndarray:
    return np.array(np.meshgrid(np.linspace(0, columns, 17), np.linspace(0, rows, 17))).reshape(2, -1).T


@dataclass(frozen=True)
class Grid:
    crs: QgsCoordinateReferenceSystem
    left: float
    top: float
    width: float  # of a cell, in map units
    height: float
    rows: int
    columns: int
    metres: float  # in a map unit

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def cell_size(self) -> tuple[float, float]:
        return self.width * self.metres, self.height * self.metres

    @property
    def cell_area(self) -> float:
        return self.width * self.height * self.metres**2

    @property
    def transform(self) -> Transform:
        return self.left, self.width, 0.0, self.top, 0.0, -self.height

    @property
    def extent(self) -> QgsRectangle:
        return QgsRectangle(
            self.left, self.top - self.rows * self.height, self.left + self.columns * self.width, self.top
        )

    def position(self, x: float, y: float) -> tuple[float, float]:
        """(column, row) of a map point."""
        return (x - self.left) / self.width, (self.top - y) / self.height

    def window(self, rows: slice, columns: slice) -> Grid:
        left, top = self.left + columns.start * self.width, self.top - rows.start * self.height
        return Grid(
            self.crs,
            left,
            top,
            self.width,
            self.height,
            rows.stop - rows.start,
            columns.stop - columns.start,
            self.metres,
        )

    def as_dataset(self, values: np.ndarray) -> Any:
        return array_dataset(values.reshape(self.shape), self.transform, self.crs)


def array_dataset(values: np.ndarray, transform: Transform, crs: QgsCoordinateReferenceSystem) -> Any:
    """A GDAL dataset that shares the array's memory."""
    dataset = gdal_array.OpenArray(values)
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(wkt_of(crs))
    return dataset


def measuring_crs(crs: QgsCoordinateReferenceSystem, centre: np.ndarray, name: str) -> QgsCoordinateReferenceSystem:
    """`crs` if areas around the (x, y) `centre` are true in it, else the local UTM zone."""
    place = reproject(centre[None], crs, QgsCoordinateReferenceSystem("EPSG:4326"))
    if not place.size or abs(place[0, 1]) > 90 or abs(place[0, 0]) > 360:
        raise InputError(
            tr(
                "The coordinates of {layer} do not fit its CRS, {crs}. Assign the right one in Layer Properties ▸ Source.",
                layer=name,
                crs=crs_name(crs),
            )
        )
    longitude, latitude = place[0]
    utm = QgsCoordinateReferenceSystem(
        f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6)}"
    )
    if crs.isGeographic():
        note(tr("{layer} is in degrees, so the work is done in {crs}.", layer=name, crs=utm.authid()))
        return utm
    error = metres_per_unit(crs) ** 2 / _true_area(centre, np.eye(2), crs, utm) - 1
    if abs(error) <= MOST_AREA_ERROR:
        return crs
    note(
        tr(
            "Areas in the CRS of {layer} are {error}% off at this site, so the work is done in {crs}.",
            layer=name,
            error=figure(100 * abs(error), 2),
            crs=utm.authid(),
        )
    )
    return utm


def _true_area(
    corner: np.ndarray, sides: np.ndarray, crs: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> float:
    moved = reproject(np.vstack([corner, corner + sides]), crs, target)
    return float(abs(np.linalg.det(moved[1:] - moved[0])))


def grid_for(
    crs: QgsCoordinateReferenceSystem,
    transform: Transform,
    shape: tuple[int, int],
    name: str,
    cell_size: float | None = None,
) -> Grid:
    """A raster's own grid where that will do; else the nearest north-up one with true areas and `cell_size` metres."""
    outline = to_map(transform, lattice(shape[1], shape[0]))
    centre = outline.mean(axis=0)
    target = measuring_crs(crs, centre, name)
    metres = metres_per_unit(target)
    outline = reproject(outline, crs, target)
    (left, bottom), (right, top) = outline.min(axis=0), outline.max(axis=0)
    upright = transform[2] == 0 and transform[4] == 0
    if cell_size:
        width = height = cell_size / metres
    elif target == crs and upright:
        width, height = abs(transform[1]), abs(transform[5])
    else:
        sides = np.array([[transform[1], transform[4]], [transform[2], transform[5]]])
        width = height = float(f"{math.sqrt(_true_area(centre, sides, crs, target)):.4g}")
    if not upright:
        note(tr("{layer} is rotated, so it is resampled to a north-up grid.", layer=name))
    rows, columns = (max(1, math.ceil(span - 1e-4)) for span in ((top - bottom) / height, (right - left) / width))
    return Grid(target, float(left), float(top), width, height, rows, columns, metres)

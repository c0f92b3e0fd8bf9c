"""The analysis grid: north up, in a CRS whose areas are true."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRectangle

from ..core.journal import note
from ..grids.blocks import spans
from ..grids.scratch import Scratch
from ..grids.stored import Stored
from .crs import Reprojection, measuring_crs, metres_per_unit, wkt_of
from .gdal_calls import checked

Transform = tuple[float, ...]
_STRIP_CELLS = 1 << 22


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
    scratch: Scratch | None = field(default=None, compare=False)  # where its values go if memory cannot hold them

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

    def zeros(self, dtype: type) -> np.ndarray:
        """Flat, in memory or on disk."""
        found: np.ndarray = (
            np.zeros(self.size, dtype) if self.scratch is None else self.scratch.zeros((self.size,), dtype)
        )
        return found

    def strips(self) -> Iterator[slice]:
        """Rows that are worked on together. They depend on the grid alone, so that GDAL rounds alike in memory and on disk."""
        return spans(self.rows, size=max(_STRIP_CELLS // self.columns, 1))

    def span_of(self, cells: np.ndarray) -> tuple[slice, slice]:
        """The rows and the columns that a flat mask reaches over."""
        in_row, in_column = np.zeros(self.rows, bool), np.zeros(self.columns, bool)
        for strip in self.strips():
            part = cells.reshape(self.shape)[strip]
            in_row[strip], in_column = part.any(axis=1), in_column | part.any(axis=0)
        rows, columns = np.flatnonzero(in_row), np.flatnonzero(in_column)
        return slice(int(rows[0]), int(rows[-1]) + 1), slice(int(columns[0]), int(columns[-1]) + 1)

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

    def as_dataset(self, values: Any) -> Any:
        if isinstance(values, Stored):
            return _file_dataset(values, self)
        return array_dataset(values.reshape(self.shape), self.transform, self.crs)


def array_dataset(values: np.ndarray, transform: Transform, crs: QgsCoordinateReferenceSystem | None = None) -> Any:
    """A GDAL dataset that shares the array's memory."""
    dataset = gdal_array.OpenArray(values)
    dataset.SetGeoTransform(transform)
    if crs is not None:
        dataset.SetProjection(wkt_of(crs))
    return dataset


def _file_dataset(values: Any, grid: Grid) -> Any:
    """An ENVI header lets GDAL read a stored grid of bytes or int32 as it is."""
    path, kind = values.file.path, {1: 1, 4: 3}[values.dtype.itemsize]
    header = f"samples = {grid.columns}\nlines = {grid.rows}\nbands = 1\ndata type = {kind}\nbyte order = {int(sys.byteorder == 'big')}"
    path.with_suffix(".hdr").write_text(f"ENVI\n{header}\ninterleave = bsq\n")
    # A virtual raster takes the exact geotransform, which the header's text would round.
    dataset = checked(gdal.Translate("", str(path), format="VRT"))
    dataset.SetGeoTransform(grid.transform)
    return dataset


def grid_for(
    crs: QgsCoordinateReferenceSystem,
    transform: Transform,
    shape: tuple[int, int],
    name: str,
    transforms: QgsCoordinateTransformContext,
    cell_size: float | None = None,
    true_lengths: bool = False,
) -> Grid:
    """A raster's own grid where that will do; else the nearest north-up one that measures truly, with `cell_size` metres."""
    outline = to_map(transform, lattice(shape[1], shape[0]))
    centre = outline.mean(axis=0)
    target = measuring_crs(crs, centre, name, true_lengths)
    metres = metres_per_unit(target)
    reprojection = Reprojection(crs, target, transforms, centre)
    outline = reprojection.points(outline)
    (left, bottom), (right, top) = outline.min(axis=0), outline.max(axis=0)
    upright = transform[2] == 0 and transform[4] == 0
    if cell_size:
        width = height = cell_size / metres
    elif target == crs and upright:
        width, height = abs(transform[1]), abs(transform[5])
    else:
        sides = np.array([[transform[1], transform[4]], [transform[2], transform[5]]])
        width = height = float(f"{math.sqrt(abs(np.linalg.det(reprojection.vectors(centre, sides)))):.4g}")
    if not upright:
        note("{layer} is rotated, so it is resampled to a north-up grid.", layer=name)
    rows, columns = (max(1, math.ceil(span - 1e-4)) for span in ((top - bottom) / height, (right - left) / width))
    return Grid(target, float(left), float(top), width, height, rows, columns, metres)


def latitude_of(grid: Grid, cells: np.ndarray) -> float:
    """Of the middle of a flat mask."""
    middle = grid.window(*grid.span_of(cells)).extent.center()
    place = np.array([middle.x(), middle.y()])
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    return float(Reprojection(grid.crs, degrees, QgsCoordinateTransformContext(), place).points(place[None])[0, 1])

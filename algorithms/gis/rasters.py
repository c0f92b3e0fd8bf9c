"""Read any raster onto a grid, with every spelling of nodata turned to NaN before it can be interpolated."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingUtils,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
)

from ..core.errors import InputError
from ..core.journal import note
from ..core.language import tr
from ..grids.blocks import spans, thread_count
from .crs import Reprojection, inverted, require_crs, revived
from .gdal_calls import checked, gdal_calls, until_cancelled
from .grid import Grid, Transform, array_dataset, grid_for, lattice, to_map

# Values that mean "no data" in a measured quantity even when the file does not say so.
UNDECLARED_NODATA = (-99999, -32768, -32767, -9999, 32767, 65535)
_ABSURD = 1e30
_TILE = 1024
# Of a much finer raster, this many samples along each side of a cell are enough.
_MOST_SAMPLES = 4
_SAMPLED_A_SIDE = 256


class Raster:
    """A band of a QGIS raster layer, as the user has set it up."""

    def __init__(
        self, layer: QgsRasterLayer, name: str, transforms: QgsCoordinateTransformContext, band: int = 1
    ) -> None:
        self.name, self._layer, self._transforms = name, layer, transforms
        self._unreadable = tr(
            "{layer} cannot be read. Check that the file is whole, or export it as a GeoTIFF.", layer=name
        )
        with gdal_calls(self._unreadable):
            path = _gdal_path(layer, name)
            self.files = checked(gdal.OpenEx(path, gdal.OF_RASTER)).GetFileList() or []
            # Overviews are often averaged, which would blend classes.
            self._dataset = checked(gdal.OpenEx(path, gdal.OF_RASTER, open_options=["OVERVIEW_LEVEL=NONE"]))
            self._band = checked(self._dataset.GetRasterBand(band) if self._dataset.RasterCount else None)
            last = self._dataset.GetRasterBand(self._dataset.RasterCount)
            self.band_count = self._dataset.RasterCount - (last.GetColorInterpretation() == gdal.GCI_AlphaBand)
            self.scale = self._band.GetScale() or 1
            self.metadata = self._dataset.GetMetadata()
            self.unit = (self._band.GetUnitType() or self._band.GetMetadataItem("units") or "").casefold()
            self.transform = self._dataset.GetGeoTransform(can_return_null=True)
        self.shape = self._dataset.RasterYSize, self._dataset.RasterXSize
        self.crs = require_crs(revived(layer.crs()) if layer.crs().isValid() else self._implied_crs(), name)
        if self.transform is None:
            raise InputError(
                "{layer} has no position on the map. Georeference it, or warp it to a GeoTIFF.", layer=name
            )
        if self._band.GetColorInterpretation() == gdal.GCI_RedBand:
            raise InputError(
                "{layer} is a colour picture. Give the single-band raster that holds the values.", layer=name
            )
        provider = layer.dataProvider()
        switched_off = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
        self.nodata = None if switched_off else self._band.GetNoDataValue()
        self._user_nodata = [(limits.min(), limits.max()) for limits in provider.userNoDataValues(band)]

    def band(self, number: int) -> Raster:
        return Raster(self._layer, self.name, self._transforms, number)

    def _implied_crs(self) -> QgsCoordinateReferenceSystem:
        for path in self.files[:1]:
            for beside in (Path(path).with_suffix(".prj"), Path(path).with_suffix(".PRJ"), Path(path + ".prj")):
                if beside.is_file():
                    note("{layer} has no CRS of its own; {file} is used.", layer=self.name, file=beside.name)
                    return QgsCoordinateReferenceSystem.fromWkt(beside.read_text(errors="replace"))
        axes = {
            re.sub(r"s?_?([en]).*", r"\1", unit[6:].lower())
            for unit in self.metadata.values()
            if unit.startswith("degree")
        }
        if {"e", "n"} <= axes:
            note("{layer} is in longitude and latitude but names no datum; WGS 84 is used.", layer=self.name)
            return QgsCoordinateReferenceSystem("EPSG:4326")
        return QgsCoordinateReferenceSystem()

    def own_grid(self, cell_size: float | None = None, true_lengths: bool = False) -> Grid:
        return grid_for(self.crs, self.transform, self.shape, self.name, self._transforms, cell_size, true_lengths)

    def classes(self, grid: Grid) -> np.ndarray:
        """Class codes as flat floats: each is a value of the source, never a blend."""
        narrow = gdal.GetDataTypeSize(self._band.DataType) <= 16 or self._band.DataType == gdal.GDT_Float32
        return self._read(grid, np.float32 if narrow else np.float64, False, ())

    def quantity(self, grid: Grid, blend: bool = True, missing: Sequence[float] = ()) -> np.ndarray:
        """A measured quantity as flat float32, interpolated or averaged where the grids differ.

        `missing` are further stored values that mean no data.
        """
        return self._read(grid, np.float32, blend, (*UNDECLARED_NODATA, *missing))

    def sample(self) -> np.ndarray:
        """Evenly spaced cells of the whole band, by row and column."""
        rows, columns = self.shape
        size = min(columns, _SAMPLED_A_SIDE), min(rows, _SAMPLED_A_SIDE)
        with gdal_calls(self._unreadable):
            return self._window((0, 0, columns, rows), size, np.dtype(np.float32), UNDECLARED_NODATA)

    @property
    def declares_nodata(self) -> bool:
        return self.nodata is not None or bool(self._user_nodata)

    def footprint(self, grid: Grid) -> np.ndarray:
        """Cells of the grid that lie within the raster's outline."""
        across, down = self.shape[1] / 2, self.shape[0] / 2
        outline = tuple(np.multiply(self.transform, (1, across, down, 1, across, down)))
        inside, back = grid.zeros(bool).reshape(grid.shape), self._back_from(grid)
        for rows in grid.strips():
            with gdal_calls(self._unreadable):
                strip = grid.window(rows, slice(0, grid.columns))
                inside[rows] = np.isfinite(self._warp(np.ones((2, 2), np.float32), outline, strip, back, "near"))
        return inside.ravel()

    def _back_from(self, grid: Grid) -> Reprojection:
        centre = grid.extent.center()
        return Reprojection(grid.crs, self.crs, self._transforms, np.array([centre.x(), centre.y()]))

    def _read(self, grid: Grid, dtype: type, blend: bool, undeclared: Sequence[float]) -> np.ndarray:
        values = grid.zeros(dtype).reshape(grid.shape)
        back = self._back_from(grid)
        aligned = self._is_aligned(grid, back)
        # Whole rows suit striped files; warping needs compact windows.
        tile_rows, tile_columns = (256, grid.columns) if aligned else (_TILE, _TILE)
        for rows in spans(grid.rows, size=tile_rows):
            for columns in spans(grid.columns, size=tile_columns):
                tile = grid.window(rows, columns)
                part: np.ndarray = np.full(tile.shape, np.nan, dtype)
                with gdal_calls(self._unreadable):
                    if aligned:
                        self._copy(tile, back, part, undeclared)
                    else:
                        self._resample(tile, back, part, blend, undeclared)
                values[rows, columns] = part
            # GDAL would keep a second copy of everything read.
            self._dataset.FlushCache()
        return values.ravel()

    @property
    def _runs_past_180(self) -> bool:
        return self.crs.isGeographic() and self.transform[0] + self.shape[1] * self.transform[1] > 181

    def _pixels(self, grid: Grid, back: Reprojection) -> np.ndarray:
        """Source (column, row) of a lattice of points over the grid."""
        points = back.points(to_map(grid.transform, lattice(grid.columns, grid.rows)))
        if self._runs_past_180:
            points[:, 0] %= 360
        return to_map(gdal.InvGeoTransform(self.transform), points)

    def _is_aligned(self, grid: Grid, back: Reprojection) -> bool:
        pixels, own = self._pixels(grid, back), lattice(grid.columns, grid.rows)
        return pixels.shape == own.shape and bool(np.abs(pixels - pixels[0].round() - own).max() < 1e-3)

    def _copy(self, tile: Grid, back: Reprojection, target: np.ndarray, undeclared: Sequence[float]) -> None:
        column, row = self._pixels(tile, back)[0].round().astype(int).tolist()
        left, top = max(column, 0), max(row, 0)
        right, bottom = min(column + tile.columns, self.shape[1]), min(row + tile.rows, self.shape[0])
        if left < right and top < bottom:
            window = (left, top, right - left, bottom - top)
            target[top - row : bottom - row, left - column : right - column] = self._window(
                window, window[2:], target.dtype, undeclared
            )

    def _resample(
        self, tile: Grid, back: Reprojection, target: np.ndarray, blend: bool, undeclared: Sequence[float]
    ) -> None:
        pixels = self._pixels(tile, back)
        if not pixels.size:
            return
        spread = np.ptp(pixels, axis=0)
        margin = 2 + spread / 100
        left, top = np.maximum(np.floor(pixels.min(axis=0) - margin), 0).astype(int).tolist()
        right, bottom = np.minimum(np.ceil(pixels.max(axis=0) + margin), self.shape[::-1]).astype(int).tolist()
        if left >= right or top >= bottom:
            return
        # Source cells along one side of a grid cell.
        sides = pixels[[16, -17]] - pixels[0] if len(pixels) == 17 * 17 else np.diag(spread)
        fineness = math.sqrt(abs(np.linalg.det(sides)) / tile.size)
        skip = max(1, int(fineness / _MOST_SAMPLES))
        window = (left, top, right - left, bottom - top)
        size = (math.ceil(window[2] / skip), math.ceil(window[3] / skip))
        across, down = window[2] / size[0], window[3] / size[1]
        x, y = to_map(self.transform, np.array([[left, top]]))[0]
        transform = (
            x,
            self.transform[1] * across,
            self.transform[2] * down,
            y,
            self.transform[4] * across,
            self.transform[5] * down,
        )
        source = self._window(window, size, target.dtype, undeclared)
        target[:] = self._warp(source, transform, tile, back, "near")
        on_centres = np.abs(pixels[0] - pixels[0].round()).max() < 1e-6 and np.allclose(
            np.abs(sides).sum(axis=1), (tile.columns, tile.rows)
        )
        if blend and not on_centres:
            blended = self._warp(source, transform, tile, back, "average" if fineness > 1.5 else "bilinear")
            # The nearest cell decides what is land, so that coasts neither grow nor shrink.
            np.copyto(target, blended, where=np.isfinite(target) & np.isfinite(blended))

    def _window(
        self, window: tuple[int, ...], size: tuple[int, ...], dtype: np.dtype, undeclared: Sequence[float]
    ) -> np.ndarray:
        raw = checked(self._band.ReadAsArray(*window, *size, callback=until_cancelled()))
        missing = np.zeros(raw.shape, bool)
        scale, offset = self.scale, self._band.GetOffset() or 0
        with np.errstate(over="ignore", invalid="ignore"):
            if self.nodata is not None:
                missing |= raw == (np.float32(self.nodata) if raw.dtype == np.float32 else self.nodata)
            if not self._band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
                missing |= checked(self._band.GetMaskBand().ReadAsArray(*window, *size)) == 0
            lowest, highest = np.fmin.reduce(raw, axis=None), np.fmax.reduce(raw, axis=None)
            for value in undeclared:
                if lowest <= value <= highest and value != self.nodata and (found := raw == value).any():
                    note("{layer} holds {value}, which is taken as no data.", layer=self.name, value=value)
                    missing |= found
            values = (raw if (scale, offset) == (1, 0) else raw.astype(np.float64) * scale + offset).astype(dtype)
            if raw.dtype.kind == "f":
                missing |= np.abs(values) > _ABSURD
            for low, high in self._user_nodata:
                # An open end of a range is NaN.
                missing |= ~((values < dtype.type(low)) | (values > dtype.type(high)))
        values[missing] = np.nan
        return values

    def _warp(
        self, source: np.ndarray, transform: Transform, grid: Grid, back: Reprojection, method: str
    ) -> np.ndarray:
        values = np.full(grid.shape, np.nan, source.dtype)
        operation = None if back.changes_nothing else back.operation
        # Without their CRSs, GDAL takes the operation as it is, with longitude first.
        ours, theirs = (None, None) if operation else (grid.crs, self.crs)
        target = array_dataset(values, grid.transform, ours)
        options = gdal.WarpOptions(
            resampleAlg=method,
            srcNodata="nan",
            dstNodata="nan",
            # A fixed kernel size keeps tiles from differing along their seams.
            warpOptions=["XSCALE=1", "YSCALE=1", f"NUM_THREADS={thread_count()}"],
            errorThreshold=0.01,
            warpMemoryLimit=512,
            coordinateOperation=operation and inverted(operation),
        )
        for turn in (0, -360) if self._runs_past_180 else (0,):
            placed = array_dataset(source, (transform[0] + turn, *transform[1:]), theirs)
            if not gdal.Warp(target, placed, options=options):
                raise RuntimeError(gdal.GetLastErrorMsg())
        target.FlushCache()
        return values


def _gdal_path(layer: QgsRasterLayer, name: str) -> str:
    """The layer's source where GDAL can open that; else a temporary copy that QGIS writes."""
    if layer.providerType() == "gdal":
        return layer.source().split("|")[0]
    provider, pipe = layer.dataProvider(), QgsRasterPipe()
    path = QgsProcessingUtils.generateTempFilename("input.tif")
    if provider.xSize() > 0 and pipe.set(provider.clone()):
        QgsRasterFileWriter(path).writeRaster(
            pipe, provider.xSize(), provider.ySize(), provider.extent(), layer.crs(), layer.transformContext()
        )
    if not Path(path).exists():
        raise InputError("{layer} is a map service without cell values. Download the data as a GeoTIFF.", layer=name)
    return path

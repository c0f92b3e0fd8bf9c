"""Write grids as tiled, compressed GeoTIFFs, or in the format that the file name asks for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...core.errors import InputError
from ...core.language import tr
from ...grids.blocks import is_stored
from ...grids.on_demand import is_on_demand
from ...grids.threads import spans
from ..crs import wkt_of
from ..gdal_calls import checked, gdal_calls, until_cancelled
from ..grid import Grid
from ..integrity import cut_short, verify_raster
from ..tasks.compressing import BLOCK_SIDE, NODATA, as_written, create_tiff
from .joined_tiff import fill_tiff

_LEAST_WITH_OVERVIEWS = 25_000_000
_LEAST_OVERVIEW_SIDE = 256
Band = Callable[[], np.ndarray]


def raster_driver(path: Path) -> str:
    driver = (
        "GTiff" if path.suffix.lower() in (".tif", ".tiff") else QgsRasterFileWriter.driverForExtension(path.suffix)
    )
    if not driver or driver == "VRT":
        raise InputError("A raster cannot be saved as {path}. End the name in .tif.", path=path.name)
    return driver


def write_raster(path: Path, grid: Grid, bands: Mapping[str, Band], metadata: Mapping[str, str] | None = None) -> None:
    """Each band gives a flat grid when asked: floats with NaN for no data, whole numbers with 0, or a mask."""
    raster_writer(path, grid, bands, metadata)()


def write_draft(path: Path, grid: Grid, values: np.ndarray) -> None:
    """A small GeoTIFF that is drawn once and thrown away, and so not worth compressing."""
    with gdal_calls(cut_short(path.name)):
        _write_band(_create(path, grid, wkt_of(grid.crs), [""], values, {}, COMPRESS="NONE"), 1, values.ravel())
    verify_raster(path)


def raster_writer(
    path: Path, grid: Grid, bands: Mapping[str, Band], metadata: Mapping[str, str] | None = None
) -> Callable[[], None]:
    """The writing, for any thread to do. What it needs of QGIS is asked here, since a CRS belongs to its thread."""
    return partial(_write, path, raster_driver(path), grid, wkt_of(grid.crs), bands, metadata or {})


def _write(
    path: Path, driver: str, grid: Grid, wkt: str, bands: Mapping[str, Band], metadata: Mapping[str, str]
) -> None:
    tiff = path if driver == "GTiff" else path.with_name("unconverted.tif")
    failure = tr("{path} cannot be written. Check the free space, or end the name in .tif.", path=path.name)
    has_overviews = grid.size >= _LEAST_WITH_OVERVIEWS and driver == "GTiff"
    with gdal_calls(failure) as failures:
        dataset, stored_bands, bands_on_demand = None, [], []
        try:
            for number, values_of in enumerate(bands.values(), 1):
                values = values_of()
                layout = "PIXEL" if is_on_demand(values) else "BAND"
                dataset = dataset or _create(tiff, grid, wkt, list(bands), values, metadata, INTERLEAVE=layout)
                if is_stored(values):
                    stored_bands.append(values.reshape(grid.shape))
                elif is_on_demand(values):
                    bands_on_demand.append(values)
                else:
                    _write_band(dataset, number, values)
            if bands_on_demand:
                _write_together(dataset, bands_on_demand)
            if has_overviews:
                # By the nearest cell, so that classes and masks stay what they are. Tasks fill those of a stored grid.
                _add_overviews(dataset, "NONE" if stored_bands else "NEAREST")
        finally:
            # This closes the file, which a traceback would otherwise hold open.
            dataset = None
        checked(len(failures))
        if stored_bands:
            try:
                fill_tiff(tiff, stored_bands, failure, grid.gdal_stays_here())
            except OSError as error:
                raise RuntimeError(error.strerror) from None
        if tiff != path:
            _convert(tiff, path, driver)
            checked(len(failures))
            tiff.unlink()
    verify_raster(path)


def _write_band(dataset: gdal.Dataset, number: int, values: np.ndarray) -> None:
    columns = dataset.RasterXSize
    for strip in spans(values.size, size=BLOCK_SIDE * columns):
        rows = as_written(values[strip]).reshape(-1, columns)
        checked(dataset.GetRasterBand(number).WriteArray(rows, 0, strip.start // columns))
        # Flushing by strips keeps GDAL's cache from holding a second copy of the grid.
        checked(dataset.GetRasterBand(number).FlushCache() or 0)


def _write_together(dataset: gdal.Dataset, bands: Sequence[np.ndarray]) -> None:
    """All the bands, cell by cell. They mostly change at the same cells, so this compresses sooner and to half the size."""
    columns = dataset.RasterXSize
    for strip in spans(bands[0].size, size=BLOCK_SIDE * columns):
        rows = as_written(np.stack([values[strip] for values in bands])).reshape(len(bands), -1, columns)
        checked(dataset.WriteArray(rows, 0, strip.start // columns))
        checked(dataset.FlushCache() or 0)


def _convert(tiff: Path, path: Path, driver: str) -> None:
    source = checked(gdal.OpenEx(str(tiff), gdal.OF_RASTER))
    try:
        checked(gdal.GetDriverByName(driver).CreateCopy(str(path), source, callback=until_cancelled())).FlushCache()
    finally:
        source = None


def _add_overviews(dataset: gdal.Dataset, resampling: str) -> None:
    longest = max(dataset.RasterXSize, dataset.RasterYSize)
    factors = [4**power for power in range(1, 16) if longest / 4**power >= _LEAST_OVERVIEW_SIDE]
    checked(dataset.BuildOverviews(resampling, factors, until_cancelled()))


def _create(
    path: Path, grid: Grid, wkt: str, titles: list[str], like: np.ndarray, metadata: Mapping[str, str], **options: Any
) -> gdal.Dataset:
    dataset = create_tiff(path, grid.shape, len(titles), like.dtype, SPARSE_OK=is_stored(like), **options)
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(wkt)
    dataset.SetMetadata(dict(metadata))
    for number, title in enumerate(titles, 1):
        dataset.GetRasterBand(number).SetDescription(title)
        if like.dtype.kind != "b":
            dataset.GetRasterBand(number).SetNoDataValue(NODATA if like.dtype.kind == "f" else 0)
    return dataset

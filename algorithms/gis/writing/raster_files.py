"""Write grids as tiled, compressed GeoTIFFs, or in the format that the file name asks for."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...core.errors import InputError
from ...core.language import tr
from ...grids.blocks import spans, thread_count
from ..crs import wkt_of
from ..gdal_calls import checked, gdal_calls, until_cancelled
from ..grid import Grid
from ..integrity import verify_raster

NODATA = -9999.0
_TILE = 256
_LEAST_WITH_OVERVIEWS = 25_000_000
Band = Callable[[], np.ndarray]


def raster_driver(path: Path) -> str:
    driver = (
        "GTiff" if path.suffix.lower() in (".tif", ".tiff") else QgsRasterFileWriter.driverForExtension(path.suffix)
    )
    if not driver or driver == "VRT":
        raise InputError("A raster cannot be saved as {path}. End the name in .tif.", path=path.name)
    return driver


def write_raster(path: Path, grid: Grid, bands: Mapping[str, Band], metadata: Mapping[str, str] | None = None) -> None:
    """Each band gives a flat array when asked: floats with NaN for no data, whole numbers with 0, or a mask."""
    raster_writer(path, grid, bands, metadata)()


def raster_writer(
    path: Path, grid: Grid, bands: Mapping[str, Band], metadata: Mapping[str, str] | None = None
) -> Callable[[], None]:
    """The writing, for any thread to do. What it needs of QGIS is asked here, since a CRS belongs to its thread."""
    return partial(_write, path, raster_driver(path), grid, wkt_of(grid.crs), bands, metadata or {})


def _write(
    path: Path, driver: str, grid: Grid, wkt: str, bands: Mapping[str, Band], metadata: Mapping[str, str]
) -> None:
    tiff = path if driver == "GTiff" else path.with_name("unconverted.tif")
    with gdal_calls(
        tr("{path} cannot be written. Check the free space, or end the name in .tif.", path=path.name)
    ) as failures:
        dataset = None
        try:
            for number, values_of in enumerate(bands.values(), 1):
                values = values_of().reshape(grid.shape)
                dataset = dataset or _create(tiff, grid, wkt, list(bands), values.dtype, metadata)
                for rows in spans(grid.rows, size=_TILE):
                    checked(dataset.GetRasterBand(number).WriteArray(_as_stored(values[rows]), 0, rows.start))
                    # Flushing by strips keeps GDAL's cache from holding a second copy of the grid.
                    checked(dataset.GetRasterBand(number).FlushCache() or 0)
            if grid.size >= _LEAST_WITH_OVERVIEWS and driver == "GTiff":
                _add_overviews(dataset)
            if driver != "GTiff":
                checked(
                    gdal.GetDriverByName(driver).CreateCopy(str(path), dataset, callback=until_cancelled())
                ).FlushCache()
        finally:
            # This closes the file, which a traceback would otherwise hold open.
            dataset = None
        checked(len(failures))
    if tiff != path:
        tiff.unlink()
    verify_raster(path)


def _add_overviews(dataset: gdal.Dataset) -> None:
    """By the nearest cell, so that classes and masks stay what they are."""
    longest = max(dataset.RasterXSize, dataset.RasterYSize)
    factors = [4**power for power in range(1, 16) if longest / 4**power >= _TILE]
    checked(dataset.BuildOverviews("NEAREST", factors, until_cancelled()))


def _create(
    path: Path, grid: Grid, wkt: str, titles: list[str], dtype: np.dtype, metadata: Mapping[str, str]
) -> gdal.Dataset:
    options = [
        "TILED=YES",
        "COMPRESS=DEFLATE",
        "ZLEVEL=1",
        "BIGTIFF=IF_SAFER",
        "INTERLEAVE=BAND",
        f"NUM_THREADS={thread_count()}",
    ]
    kind = gdal.GDT_Float32 if dtype.kind == "f" else gdal.GDT_Byte if dtype.itemsize == 1 else gdal.GDT_Int32
    dataset = checked(
        gdal.GetDriverByName("GTiff").Create(str(path), grid.columns, grid.rows, len(titles), kind, options)
    )
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(wkt)
    dataset.SetMetadata(dict(metadata))
    for number, title in enumerate(titles, 1):
        dataset.GetRasterBand(number).SetDescription(title)
        if dtype.kind != "b":
            dataset.GetRasterBand(number).SetNoDataValue(NODATA if dtype.kind == "f" else 0)
    return dataset


def _as_stored(values: np.ndarray) -> np.ndarray:
    if values.dtype.kind == "f":
        return np.where(np.isnan(values), np.float32(NODATA), values)
    return values.view(np.uint8) if values.dtype.kind == "b" else values

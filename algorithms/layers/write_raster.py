"""Write grids as tiled, compressed GeoTIFFs, or in the format that the file name asks for."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ..blocks import spans, thread_count
from ..errors import InputError
from ..language import tr
from .gdal_calls import checked, gdal_calls, until_cancelled
from .grid import Grid, wkt_of

NODATA = -9999.0
_TILE = 256
Band = Callable[[], np.ndarray]


def raster_driver(path: Path) -> str:
    driver = (
        "GTiff" if path.suffix.lower() in (".tif", ".tiff") else QgsRasterFileWriter.driverForExtension(path.suffix)
    )
    if not driver or driver == "VRT":
        raise InputError(tr("A raster cannot be saved as {path}. End the name in .tif.", path=path.name))
    return driver


def write_raster(path: Path, grid: Grid, bands: Mapping[str, Band], metadata: Mapping[str, str] | None = None) -> None:
    """Each band gives a flat array when asked: floats with NaN for no data, or whole numbers with 0."""
    driver = raster_driver(path)
    tiff = path if driver == "GTiff" else path.with_name("unconverted.tif")
    options = [
        "TILED=YES",
        "COMPRESS=DEFLATE",
        "ZLEVEL=1",
        "BIGTIFF=IF_SAFER",
        "INTERLEAVE=BAND",
        f"NUM_THREADS={thread_count()}",
    ]
    with gdal_calls(tr("{path} cannot be written. Check the free space, or end the name in .tif.", path=path.name)):
        dataset = None
        for number, values_of in enumerate(bands.values(), 1):
            values = values_of().reshape(grid.shape)
            is_float = values.dtype.kind == "f"
            if dataset is None:
                kind = gdal.GDT_Float32 if is_float else gdal.GDT_Byte if values.itemsize == 1 else gdal.GDT_Int32
                dataset = checked(
                    gdal.GetDriverByName("GTiff").Create(str(tiff), grid.columns, grid.rows, len(bands), kind, options)
                )
                dataset.SetGeoTransform(grid.transform)
                dataset.SetProjection(wkt_of(grid.crs))
                dataset.SetMetadata(dict(metadata or {}))
                for position, text in enumerate(bands, 1):
                    dataset.GetRasterBand(position).SetDescription(text)
                    dataset.GetRasterBand(position).SetNoDataValue(NODATA if is_float else 0)
            band = dataset.GetRasterBand(number)
            for rows in spans(grid.rows, size=_TILE):
                strip = values[rows]
                checked(
                    band.WriteArray(
                        np.where(np.isnan(strip), np.float32(NODATA), strip) if is_float else strip, 0, rows.start
                    )
                )
                # Flushing by strips keeps GDAL's cache from holding a second copy of the grid.
                checked(band.FlushCache() or 0)
        if driver != "GTiff":
            checked(
                gdal.GetDriverByName(driver).CreateCopy(str(path), dataset, callback=until_cancelled())
            ).FlushCache()
        gdal.ErrorReset()
        band = dataset = None
        checked(int(gdal.GetLastErrorType() >= gdal.CE_Failure))
    if tiff != path:
        tiff.unlink()

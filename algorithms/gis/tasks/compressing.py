"""Parts of a stored grid as GeoTIFFs of their own, whose compressed blocks go into a result as they are."""

from __future__ import annotations

import os
import secrets
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...grids.threads import thread_count
from ..gdal_calls import checked, gdal_calls

NODATA = -9999.0
# Blocks of 256 cells a side take a tenth longer to compress, and come out no smaller.
BLOCK_SIDE = 128
_OPTIONS = {"TILED": "YES", "COMPRESS": "DEFLATE", "ZLEVEL": 1, "BIGTIFF": "IF_SAFER", "INTERLEAVE": "BAND"}


def create_tiff(
    path: Path, shape: tuple[int, ...], bands: int, dtype: np.dtype, block: int = BLOCK_SIDE, **own: object
) -> Any:
    """`own` are GDAL's creation options, where they differ from the usual ones."""
    settings = _OPTIONS | {"BLOCKXSIZE": block, "BLOCKYSIZE": block, "NUM_THREADS": thread_count()} | own
    options = [f"{name}={value}" for name, value in settings.items()]
    kind = gdal.GDT_Float32 if dtype.kind == "f" else gdal.GDT_Byte if dtype.itemsize == 1 else gdal.GDT_Int32
    return checked(gdal.GetDriverByName("GTiff").Create(str(path), shape[1], shape[0], bands, kind, options))


def as_written(values: np.ndarray) -> np.ndarray:
    if values.dtype.kind == "f":
        written = values.copy()
        written[np.isnan(values)] = NODATA
        return written
    return values.view(np.uint8) if values.dtype.kind == "b" else values


def block_places(band: Any) -> np.ndarray:
    """Rows × columns × (start, length), in bytes of a GeoTIFF. A block that is missing has no length."""
    width, height = band.GetBlockSize()
    places = np.zeros((-(-band.YSize // height), -(-band.XSize // width), 2), np.int64)
    for row, column in np.ndindex(places.shape[:2]):
        for at, part in enumerate(("OFFSET", "SIZE")):
            places[row, column, at] = int(band.GetMetadataItem(f"BLOCK_{part}_{column}_{row}", "TIFF") or 0)
    return places


def compress(grid: Any, block: int, failure: str, rows: np.ndarray, columns: np.ndarray, path: Path) -> np.ndarray:
    """Writes the cells where those rows and columns cross, in blocks of that side, and returns the `block_places`."""
    unfinished = path.with_suffix(f".{secrets.token_hex(4)}.tif")
    with gdal_calls(failure) as failures:
        dataset = create_tiff(unfinished, (rows.size, columns.size), 1, grid.dtype, block)
        try:
            for top in range(0, rows.size, block):
                values = as_written(grid.read(rows[top : top + block], columns))
                checked(dataset.GetRasterBand(1).WriteArray(values, 0, top))
                checked(dataset.GetRasterBand(1).FlushCache() or 0)
        finally:
            dataset = None
        dataset = checked(gdal.OpenEx(str(unfinished), gdal.OF_RASTER))
        places = block_places(dataset.GetRasterBand(1))
        dataset = None
        is_whole = places[..., 1].all() and places.sum(axis=2).max() <= unfinished.stat().st_size
        checked(len(failures) + int(not is_whole))
    os.replace(unfinished, path)
    return places

"""Rasters that tasks read into tiles, and GeoTIFFs that are joined from the blocks that tasks compress."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from nonpoint.algorithms.gis.grid import Grid
from nonpoint.algorithms.gis.rasters import Raster
from nonpoint.algorithms.gis.tasks import compressing
from nonpoint.algorithms.gis.writing import raster_files
from nonpoint.algorithms.grids.on_demand import on_demand
from nonpoint.algorithms.grids.scratch import Scratch
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRasterLayer
from stored_grids import Travelling, in_memory, on_disk
from support import raster


def tiled(shape, side):
    Path("scratch").mkdir()
    scratch = Scratch(Path("scratch").absolute(), side, Travelling())
    return Grid(QgsCoordinateReferenceSystem("EPSG:32650"), 400000, 4300000, 30, 30, *shape, 1.0, scratch)


@pytest.mark.parametrize(
    ("shape", "side", "dtype", "is_big"),
    [((9, 7), 4, np.float32, False), ((9, 7), 256, bool, True), ((700, 4200), 512, np.float32, True),
     ((1100, 530), 300, np.int32, False), ((257, 1030), 1024, np.uint8, False)],
)  # fmt: skip
def test_a_joined_geotiff_holds_every_band_and_overview(shape, side, dtype, is_big, monkeypatch):
    monkeypatch.setattr(raster_files, "_LEAST_WITH_OVERVIEWS", 1000)
    if is_big:
        monkeypatch.setattr(raster_files, "create_tiff", partial(compressing.create_tiff, BIGTIFF="YES"))
    grid, bands = tiled(shape, side), np.random.default_rng(1).integers(0, 3, (2, *shape)).astype(dtype)
    stored = {name: on_disk(values, grid.scratch).copy for name, values in zip("ab", bands)}
    raster_files.write_raster(Path("joined.tif"), grid, stored, {"unit": "m"})
    written = gdal.Open("joined.tif")
    assert Path("joined.tif").read_bytes()[2] == 42 + is_big
    assert (written.GetGeoTransform(), written.GetMetadataItem("unit")) == (grid.transform, "m")
    np.testing.assert_array_equal(written.ReadAsArray(), bands)
    for number, values in enumerate(bands, 1):
        band = written.GetRasterBand(number)
        assert band.GetOverviewCount() == (max(shape) >= 1024) + (max(shape) >= 4096)
        for overview in map(band.GetOverview, range(band.GetOverviewCount())):
            size = {"buf_xsize": overview.XSize, "buf_ysize": overview.YSize}
            source = gdal.Open(raster("plain.tif", values.astype(np.float32)))
            np.testing.assert_array_equal(overview.ReadAsArray(), source.GetRasterBand(1).ReadAsArray(**size))


@pytest.mark.parametrize(("name", "count"), [("one.tif", 1), ("three.tif", 3), ("three.img", 3)])
def test_bands_on_demand_are_written_whole(name, count, monkeypatch):
    monkeypatch.setattr(raster_files, "_LEAST_WITH_OVERVIEWS", 1000)
    grid = replace(tiled((300, 1028), 64), scratch=None)
    values = np.random.default_rng(1).integers(0, 9, grid.size).astype(np.float32)
    values[values == 0] = np.nan
    factors = range(1, count + 1)
    bands = {f"× {factor}": partial(on_demand, partial(np.multiply, factor), np.float32, values) for factor in factors}
    raster_files.write_raster(Path(name), grid, bands)
    written = gdal.Open(name)
    assert written.RasterCount == count
    for factor in factors:
        band, expected = written.GetRasterBand(factor), np.nan_to_num(factor * values, nan=-9999).reshape(grid.shape)
        assert (band.GetDescription(), band.GetNoDataValue()) == (f"× {factor}", -9999)
        np.testing.assert_array_equal(band.ReadAsArray(), expected)
        if name.endswith(".tif"):
            assert set(np.unique(band.GetOverview(0).ReadAsArray())) == set(np.unique(expected))


def test_a_stored_grid_in_another_format():
    grid, values = tiled((300, 20), 64), np.arange(6000, dtype=np.float32).reshape(300, 20)
    values[5] = np.nan
    raster_files.write_raster(Path("grid.img"), grid, {"": on_disk(values, grid.scratch).copy})
    np.testing.assert_array_equal(gdal.Open("grid.img").ReadAsArray(), np.nan_to_num(values, nan=-9999))
    assert not Path("unconverted.tif").exists()


@pytest.mark.parametrize(
    ("options", "cell", "side"),
    [("", None, 256), ("-co TILED=YES", None, 100), ("-co TILED=YES -co BLOCKYSIZE=512", None, 512), ("", 21, 256),
     ("-t_srs EPSG:4326", None, 700), ("-t_srs EPSG:4326", 70, 90)],
)  # fmt: skip
def test_tasks_read_exactly_what_one_reading_gives(options, cell, side):
    values = np.random.default_rng(2).random((1100, 1060), np.float32)
    values[40:90, 900:] = -9999
    gdal.Warp("source.tif", raster("plain.tif", values), options=options).FlushCache()
    source = Raster(QgsRasterLayer("source.tif"), "source", QgsCoordinateTransformContext())
    grid = source.own_grid(cell)
    # It also reaches beyond the source.
    grid = grid.window(slice(-3, grid.rows), slice(5, grid.columns + 9))
    in_tiles = replace(grid, scratch=tiled(grid.shape, side).scratch)
    for read in (source.quantity, source.footprint):
        np.testing.assert_array_equal(in_memory(read(in_tiles)), read(grid))

"""Our slope against GDAL's."""

import numpy as np
from nonpoint.algorithms.terrain.slope import horn_slope
from osgeo import gdal
from support import grid, raster


def test_slope_equals_gdals_and_keeps_a_plane_to_its_edge():
    dem = np.random.default_rng(1).normal(100, 8, (20, 25)).astype(np.float32)
    gdal.DEMProcessing("slope.tif", raster("dem.tif", dem, (30, 12)), "slope").FlushCache()
    np.testing.assert_allclose(
        horn_slope(dem, 30, 12).reshape(dem.shape)[1:-1, 1:-1], grid("slope.tif")[1:-1, 1:-1], atol=1e-3
    )
    plane = (3 * np.arange(7) + 4 * np.arange(6)[:, None]).astype(np.float32)
    plane[2, 3] = np.nan
    np.testing.assert_allclose(horn_slope(plane, 5, 5), 45 + 0 * plane.ravel(), atol=1e-4)


def test_slope_has_no_seams_between_pieces():
    shape = (1100, 1030)
    dem = np.random.default_rng(2).normal(100, 8, shape).astype(np.float32)
    gdal.DEMProcessing("slope.tif", raster("dem.tif", dem, (30, 12)), "slope").FlushCache()
    inner = np.s_[1:-1, 1:-1]
    np.testing.assert_allclose(horn_slope(dem, 30, 12).reshape(shape)[inner], grid("slope.tif")[inner], atol=1e-3)
    plane = (3 * np.arange(shape[1]) + 4 * np.arange(shape[0])[:, None]).astype(np.float32)
    plane[511:513, 500:520] = plane[1020:1030, 1023] = np.nan
    np.testing.assert_allclose(horn_slope(plane, 5, 5), 45 + 0 * plane.ravel(), atol=1e-4)

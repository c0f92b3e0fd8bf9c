"""Our outlines against GDAL's Polygonize."""

import application  # noqa: F401
import numpy as np
import pytest
from nonpoint.algorithms.gis.gdal_calls import memory_layer
from nonpoint.algorithms.gis.grid import Grid, array_dataset
from nonpoint.algorithms.gis.outlines import outlines
from nonpoint.algorithms.grids.scratch import Scratch
from nonpoint.algorithms.terrain import rings
from nonpoint.algorithms.terrain.tiles.tile import tiles_of
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem
from stored_grids import on_disk


def grid_of(labels):
    return Grid(QgsCoordinateReferenceSystem("EPSG:32650"), 500000.0, 4000000.0, 30.0, 20.0, *labels.shape, 1.0)


def traced(labels):
    return outlines(labels.ravel(), grid_of(labels))


def by_gdal(labels):
    grid = grid_of(labels)
    _owner, layer = memory_layer(ogr.wkbPolygon, grid.crs.toWkt())
    mask = (labels > 0).astype(np.uint8)
    values, masked = array_dataset(labels, grid.transform), array_dataset(mask, grid.transform)
    gdal.Polygonize(values.GetRasterBand(1), masked.GetRasterBand(1), layer, 0)
    found = {}
    for feature in layer:
        shape = found.setdefault(feature.GetFieldAsInteger(0), ogr.Geometry(ogr.wkbMultiPolygon))
        shape.AddGeometry(feature.GetGeometryRef())
    return found


def seeded(seed):
    """Specks, patches or rings within rings, with few labels, so that holes and touches abound."""
    random = np.random.default_rng(seed)
    rows, columns = random.integers(1, 36, 2)
    labels = random.choice([0, 1, 2, 7], (rows, columns), p=random.dirichlet([1, 3, 1, 0.3]))
    if seed % 3 == 1:
        patches = labels.repeat(3, axis=0).repeat(4, axis=1)[:rows, :columns]
        labels = np.where(random.random(labels.shape) < 0.1, labels, patches)
    elif seed % 3 == 2:
        row, column = np.indices(labels.shape)
        nested = np.maximum(abs(row - rows // 2), abs(column - columns // 2)) // 2 % 2
        labels = np.where(random.random(labels.shape) < 0.05, labels, nested)
    return np.ascontiguousarray(labels, np.int32)


def rings_by_part(shape):
    return sorted(part.GetGeometryCount() for part in shape)


@pytest.mark.parametrize("seed", range(90))
def test_outlines_are_valid_and_equal_to_gdals(seed):
    labels = seeded(seed)
    ours, theirs = traced(labels), by_gdal(labels)
    assert ours.keys() == theirs.keys()
    for label, written in ours.items():
        shape = ogr.CreateGeometryFromWkb(written)
        assert shape.IsValid()
        assert shape.GetArea() == np.count_nonzero(labels == label) * 600
        assert shape.SymDifference(theirs[label]).IsEmpty()
        assert rings_by_part(shape) == rings_by_part(theirs[label])


@pytest.mark.parametrize("seed", range(12))
def test_tiles_and_batches_change_no_byte(seed, tmp_path, monkeypatch):
    labels = seeded(seed)
    whole = traced(labels)
    stored = on_disk(labels, Scratch(tmp_path, 4 + seed))
    for tile in tiles_of(stored):
        tile.write(stored, labels[tile.window])
    monkeypatch.setattr(rings, "_BATCH_CORNERS", 16)
    assert outlines(stored.ravel(), grid_of(labels)) == whole


def test_a_ring_that_closes_at_a_point_is_a_shell_and_a_hole():
    labels = np.array([[1, 1, 1], [1, 0, 1], [1, 1, 0]], np.int32)
    (polygon,) = shape = ogr.CreateGeometryFromWkb(traced(labels)[1])
    assert shape.IsValid()
    assert [[((x - 500000) / 30, (4000000 - y) / 20) for x, y in ring.GetPoints()] for ring in polygon] == [
        [(0, 0), (0, 3), (2, 3), (2, 2), (3, 2), (3, 0), (0, 0)],
        [(1, 1), (2, 1), (2, 2), (1, 2), (1, 1)],
    ]


def test_only_labels_above_zero_are_outlined():
    assert traced(np.array([[0, -1]], np.int32)) == {}
    assert list(traced(np.array([[2**31 - 1, -1]], np.int32))) == [2**31 - 1]

"""Geometries to cells, and cells to geometries."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Mapping

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ..blocks import count_by, look_up, spans
from ..errors import InputError
from ..journal import checkpoint, note
from ..language import tr
from ..terrain.network import Network
from .features import POLYGON, only
from .gdal_calls import checked, gdal_calls, memory_layer, until_cancelled
from .grid import Grid, to_map, wkt_of

_WKB_LINE, _WKB_MULTIPOLYGON = 2, 6


def burn(shapes: Iterable[tuple[int, QgsGeometry]], grid: Grid) -> np.ndarray:
    """A flat grid of the positive values, 0 elsewhere. Later shapes cover earlier ones."""
    extent = grid.extent
    nearby = [(value, shape) for value, shape in shapes if shape.boundingBox().intersects(extent)]
    cells = np.zeros(grid.size, np.uint8 if all(value < 255 for value, _ in nearby) else np.int32)
    with gdal_calls(tr("The features cannot be laid on the grid.")):
        _owner, layer = memory_layer(ogr.wkbUnknown, wkt_of(grid.crs))
        for value, shape in nearby:
            checkpoint()
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetField(0, value)
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(bytes(shape.asWkb())))
            layer.CreateFeature(feature)
        dataset = grid.as_dataset(cells)
        checked(gdal.RasterizeLayer(dataset, [1], layer, options=["ATTRIBUTE=value"], callback=until_cancelled()))
        dataset.FlushCache()
    return cells


def smallest_on_top(shapes: Mapping[int, QgsGeometry]) -> list[tuple[int, QgsGeometry]]:
    """Rows numbered from 1, ready to burn so that a polygon inside another is not lost."""
    return sorted(((row + 1, shape) for row, shape in shapes.items()), key=lambda item: -item[1].area())


def burn_every_polygon(shapes: Mapping[int, QgsGeometry], grid: Grid, name: str) -> np.ndarray:
    """Each cell's row plus one. A polygon that holds no cell's centre still takes the cell that it lies in."""
    parts = [(row, part) for row, shape in shapes.items() for part in shape.asGeometryCollection()]
    cells = burn(smallest_on_top({number: part for number, (_, part) in enumerate(parts)}), grid)
    if len(parts) >= 255:
        cells = cells.astype(np.int32, copy=False)
    frame = QgsGeometry.fromRect(grid.extent)
    small = 0
    for number in np.flatnonzero(count_by(cells, len(parts) + 1, cells > 0)[1:] == 0).tolist():
        inside = only(POLYGON, parts[number][1].intersection(frame))
        if not inside.isEmpty() and not cells_inside(inside, grid).size:
            point = inside.pointOnSurface().asPoint()
            column, row = grid.position(point.x(), point.y())
            cells[min(int(row), grid.rows - 1) * grid.columns + min(int(column), grid.columns - 1)] = number + 1
            small += 1
    if small:
        note(
            tr(
                "Polygons of {layer} too small for the grid, which take one cell each: {count}.",
                layer=name,
                count=small,
            )
        )
    return look_up(np.array([0, *(row + 1 for row, _ in parts)], np.int32), cells)


def cells_inside(shape: QgsGeometry, grid: Grid) -> np.ndarray:
    """Numbers of the cells whose centres lie in one polygon."""
    box = shape.boundingBox()
    (left, top), (right, bottom) = (
        grid.position(box.xMinimum(), box.yMaximum()),
        grid.position(box.xMaximum(), box.yMinimum()),
    )
    rows, columns = (
        slice(max(int(top), 0), min(int(bottom) + 1, grid.rows)),
        slice(max(int(left), 0), min(int(right) + 1, grid.columns)),
    )
    if rows.start >= rows.stop or columns.start >= columns.stop:
        return np.empty(0, np.intp)
    window = grid.window(rows, columns)
    down, across = np.nonzero(burn([(1, shape)], window).reshape(window.shape))
    return (down + rows.start) * grid.columns + across + columns.start


def outside_error(name: str) -> InputError:
    return InputError(
        tr("No polygon of {layer} lies in the study area. Check its CRS, filter and selection.", layer=name)
    )


def outlines(labels: np.ndarray, grid: Grid) -> dict[int, bytes]:
    """A WKB multipolygon for each non-zero label of a flat int32 grid."""
    parts: dict[int, list[bytes]] = {}
    with gdal_calls(tr("The cells cannot be turned into polygons.")):
        _owner, layer = memory_layer(ogr.wkbPolygon, wkt_of(grid.crs))
        values, mask = grid.as_dataset(labels), grid.as_dataset((labels > 0).view(np.uint8))
        # Four-connected parts keep the rings valid.
        checked(gdal.Polygonize(values.GetRasterBand(1), mask.GetRasterBand(1), layer, 0, callback=until_cancelled()))
        for feature in layer:
            checkpoint()
            parts.setdefault(feature.GetFieldAsInteger(0), []).append(feature.GetGeometryRef().ExportToWkb(ogr.wkbNDR))
        del layer, _owner
    joined = {}
    # Popping keeps one copy of the outlines in memory, not two.
    while parts:
        label, rings = parts.popitem()
        joined[label] = struct.pack("<BII", 1, _WKB_MULTIPOLYGON, len(rings)) + b"".join(rings)
    return joined


def segment_lines(network: Network, grid: Grid, kept: np.ndarray) -> list[bytes]:
    """WKB lines of the kept segments, drawn downstream."""
    points, ends = (to_map(grid.transform, part).astype("<f8") for part in (network.points, network.end_points))
    first, chosen = network.first.tolist(), np.flatnonzero(kept)
    return [
        struct.pack("<BII", 1, _WKB_LINE, first[at + 1] - first[at] + 1)
        + points[first[at] : first[at + 1]].tobytes()
        + ends[at].tobytes()
        for block in spans(chosen.size)
        for at in chosen[block].tolist()
    ]


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry

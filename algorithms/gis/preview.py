"""Small throw-away layers for the maps of a report."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsRasterLayer, QgsReferencedRectangle, QgsVectorLayer, QgsWkbTypes

from ..grids.blocks import crossings
from .crs import metres_per_unit
from .grid import Grid
from .rasters import Raster
from .writing.outputs import open_raster
from .writing.raster_files import write_draft
from .writing.vector_files import Rows

_MOST_PIXELS = 1200


@dataclass(frozen=True)
class Thumbnail:
    grid: Grid
    values: np.ndarray

    @classmethod
    def of(cls, values: np.ndarray, grid: Grid, within: np.ndarray) -> Thumbnail:
        """Every nth cell around the mask `within`."""
        rows, columns = grid.span_of(within)
        window = grid.window(rows, columns)
        step = math.ceil(max(window.shape) / _MOST_PIXELS)
        offset = min(step // 2, min(window.shape) - 1)
        small = crossings(
            values, grid.shape, *(np.arange(span.start + offset, span.stop, step) for span in (rows, columns))
        )
        return cls(
            replace(
                window, width=grid.width * step, height=grid.height * step, rows=small.shape[0], columns=small.shape[1]
            ),
            small,
        )

    @classmethod
    def of_raster(cls, raster: Raster, box: QgsReferencedRectangle) -> Thumbnail:
        """Its values over a box in a CRS that measures truly."""
        cell = max(box.width(), box.height()) / _MOST_PIXELS
        rows, columns = math.ceil(box.height() / cell), math.ceil(box.width() / cell)
        grid = Grid(box.crs(), box.xMinimum(), box.yMaximum(), cell, cell, rows, columns, metres_per_unit(box.crs()))
        return cls(grid, raster.quantity(grid))

    def as_layer(self, path: Path) -> QgsRasterLayer:
        write_draft(path, self.grid, self.values)
        return open_raster(path)


def memory_copy(rows: Rows) -> QgsVectorLayer:
    """PyQt watches objects that C++ made, and hears of their end in the main thread. From a background task that comes
    late, and kills the wrapper of whatever has the address by then. So Python makes the layer, and nothing watches its provider.
    """
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{QgsWkbTypes.displayString(rows.wkb_type)}?crs=", "", "memory", options)
    layer.setCrs(rows.crs)
    provider = layer.dataProvider()
    with suppress(TypeError):
        provider.destroyed.disconnect()
    provider.addAttributes(rows.fields())
    layer.updateFields()
    rows.add_to(provider, "")
    layer.updateExtents()
    return layer

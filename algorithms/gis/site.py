"""A basin on the map: what outputs and reports need in order to draw it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsRectangle, QgsReferencedRectangle

from ..core.numbers import Columns
from ..terrain.basin import Basin
from .grid import Grid
from .preview import Thumbnail
from .shapes import outlines, segment_lines
from .writing.vector_files import LINES, POLYGONS, Rows

_LEAST_MARGIN_CELLS = 30


@dataclass(frozen=True)
class Site:
    grid: Grid
    basin: Basin
    river_names: np.ndarray | None  # by segment, where the rivers are mapped
    relief: Thumbnail
    outlets: Mapping[str, int] = field(default_factory=dict)  # the segment of each of the user's, from 0, by name

    def thumbnail(self, values: np.ndarray, focus: QgsRectangle | None = None) -> Thumbnail:
        if focus is None:
            return Thumbnail.of(values, self.grid, self.basin.reported)
        left, top = self.grid.position(focus.xMinimum(), focus.yMaximum())
        right, bottom = self.grid.position(focus.xMaximum(), focus.yMinimum())
        # A map is often wider or taller than its focus.
        reach, shown = max(right - left, bottom - top), np.zeros(self.grid.shape, bool)
        shown[max(int(top - reach), 0) : int(bottom + reach), max(int(left - reach), 0) : int(right + reach)] = True
        return Thumbnail.of(values, self.grid, shown)

    def around(self, cells: np.ndarray) -> QgsReferencedRectangle | None:
        """The extent of a mask, with enough of its surroundings to show where it is."""
        if not cells.any():
            return None
        extent = self.grid.window(*self.grid.span_of(cells)).extent
        margin = max(0.15 * max(extent.width(), extent.height()), _LEAST_MARGIN_CELLS * self.grid.width)
        return QgsReferencedRectangle(extent.buffered(margin).intersect(self.grid.extent), self.grid.crs)

    def network_columns(self) -> Columns:
        return self.basin.network_columns() | ({} if self.river_names is None else {"river": self.river_names})

    def lines(self, columns: Mapping[str, np.ndarray], kept: np.ndarray | None = None) -> Rows:
        """Segments with `seg_id` and the columns, which have an entry for every segment of the network."""
        kept = self.basin.kept if kept is None else kept
        return Rows(
            _of_segments(columns, kept), segment_lines(self.basin.network, self.grid, kept), LINES, self.grid.crs
        )

    def of_segments(self, columns: Mapping[str, np.ndarray]) -> Columns:
        """`seg_id` and the columns, for the segments that are reported."""
        return _of_segments(columns, self.basin.kept)

    def catchments(self, columns: Mapping[str, np.ndarray]) -> Rows:
        return self.polygons(self.basin.segment, self.of_segments(columns), "seg_id")

    def polygons(self, labels: np.ndarray, columns: Columns, key: str) -> Rows:
        """A row's shape is the cells of the flat grid `labels` that hold its `key`."""
        shapes = outlines(labels, self.grid)
        return Rows(columns, [shapes[number] for number in columns[key].tolist()], POLYGONS, self.grid.crs)


def _of_segments(columns: Mapping[str, np.ndarray], kept: np.ndarray) -> Columns:
    return {"seg_id": np.flatnonzero(kept) + 1, **{name: values[kept] for name, values in columns.items()}}

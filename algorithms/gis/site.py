"""A basin on the map: what outputs and reports need in order to draw it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..core.numbers import Columns
from ..terrain.basin import Basin
from .grid import Grid
from .preview import Thumbnail
from .shapes import outlines, segment_lines
from .writing.vector_files import LINES, POLYGONS, Rows


@dataclass(frozen=True)
class Site:
    grid: Grid
    basin: Basin
    river_names: np.ndarray | None  # by segment, where the rivers are mapped
    relief: Thumbnail

    def thumbnail(self, values: np.ndarray) -> Thumbnail:
        return Thumbnail.of(values, self.grid, self.basin.reported)

    def network_columns(self) -> Columns:
        return self.basin.network_columns() | ({} if self.river_names is None else {"river": self.river_names})

    def lines(self, columns: Mapping[str, np.ndarray], kept: np.ndarray | None = None) -> Rows:
        """Segments with `seg_id` and the columns, which have an entry for every segment of the network."""
        kept = self.basin.kept if kept is None else kept
        return Rows(
            _of_segments(columns, kept), segment_lines(self.basin.network, self.grid, kept), LINES, self.grid.crs
        )

    def catchments(self, columns: Mapping[str, np.ndarray]) -> Rows:
        return self.polygons(self.basin.segment, _of_segments(columns, self.basin.kept), "seg_id")

    def polygons(self, labels: np.ndarray, columns: Columns, key: str) -> Rows:
        """A row's shape is the cells of the flat grid `labels` that hold its `key`."""
        shapes = outlines(labels, self.grid)
        return Rows(columns, [shapes[number] for number in columns[key].tolist()], POLYGONS, self.grid.crs)


def _of_segments(columns: Mapping[str, np.ndarray], kept: np.ndarray) -> Columns:
    return {"seg_id": np.flatnonzero(kept) + 1, **{name: values[kept] for name, values in columns.items()}}

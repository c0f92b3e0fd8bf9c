"""A basin on the map: what outputs and reports need in order to draw it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsReferencedRectangle

from ..core.numbers import Columns
from ..core.reuse import Reuse, afresh
from ..terrain.basin import Basin
from .crs import wkt_of
from .features import POLYGON, only
from .grid import Grid
from .landmarks import Landmarks, named
from .outlines import outlines
from .preview import Thumbnail
from .shapes import from_wkb, segment_lines
from .tasks.datasets import to_map
from .writing.vector_files import LINES, POLYGONS, Rows

_LEAST_MARGIN_CELLS = 30
_MOST_LANDMARK_SEGMENTS, _MOST_RIVER_NAMES = 600, 12


@dataclass(frozen=True)
class Site:
    grid: Grid
    basin: Basin
    river_names: np.ndarray | None  # by segment, where the rivers are mapped
    relief: Thumbnail
    outlets: Mapping[str, int] = field(default_factory=dict)  # the segment of each of the user's, from 0, by name
    sections: Mapping[str, int] = field(default_factory=dict)  # the same, for maps and for names of places
    zones: Sequence[tuple[str, QgsGeometry]] = ()  # for maps, in the grid's CRS

    def name_at(self, segment: int) -> str:
        """That of a section or an outlet on it, or else of its river. Empty if it has none."""
        on_it = [name for name, own in (*self.sections.items(), *self.outlets.items()) if own == segment]
        river = "" if self.river_names is None else self.river_names[segment] or ""
        # A line without a name goes by its number.
        return on_it[0] if on_it else "" if river.isdecimal() else river

    def lower_ends(self, segments: np.ndarray) -> list[QgsGeometry]:
        rows, columns = np.divmod(self.basin.network.last_cells()[segments], self.grid.columns)
        places = to_map(self.grid.transform, np.column_stack([columns, rows]) + 0.5)
        return [QgsGeometry.fromPointXY(QgsPointXY(*place)) for place in places.tolist()]

    @cached_property
    def landmarks(self) -> Landmarks:
        """As coarse as a printed page."""
        mask = Thumbnail.of(self.basin.reported, self.grid, self.basin.reported)
        tolerance, places = mask.grid.width / 2, dict(self.sections or self.outlets)
        drawn = outlines(mask.values.astype(np.int32).ravel(), mask.grid)
        outline = from_wkb(drawn[1]) if drawn else QgsGeometry.fromRect(mask.grid.extent)
        window = QgsGeometry.fromRect(mask.grid.extent)
        return Landmarks(
            crs=wkt_of(self.grid.crs),
            outline=named([("", outline)], tolerance),
            rivers=named(self._larger_rivers(), tolerance),
            zones=named(((name, only(POLYGON, shape.intersection(window))) for name, shape in self.zones), tolerance),
            sections=named(zip(places, self.lower_ends(np.array(list(places.values()), int))), tolerance),
        )

    def _larger_rivers(self) -> list[tuple[str, QgsGeometry]]:
        """In unbroken pieces. The longest piece of each of the longest rivers has its name."""
        network, kept = self.basin.network, np.flatnonzero(self.basin.kept)
        shown = np.zeros(network.count, bool)
        shown[kept[np.argsort(-network.strahler[kept], kind="stable")[:_MOST_LANDMARK_SEGMENTS]]] = True
        by_name: dict[str, list[QgsGeometry]] = {}
        for segment, line in zip(np.flatnonzero(shown).tolist(), segment_lines(network, self.grid, shown)):
            name = "" if self.river_names is None else self.river_names[segment] or ""
            by_name.setdefault("" if name.isdecimal() else name, []).append(from_wkb(line))
        pieces = [
            (name, piece)
            for name, lines in by_name.items()
            for piece in QgsGeometry.collectGeometry(lines).mergeLines().asGeometryCollection()
        ]
        found, told = [], {""}
        for name, piece in sorted(pieces, key=lambda one: -one[1].length()):
            is_told = name not in told and len(told) <= _MOST_RIVER_NAMES
            found.append((name if is_told else "", piece))
            told |= {name} if is_told else set()
        return found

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

    def catchments(self, columns: Mapping[str, np.ndarray], reuse: Reuse = afresh) -> Rows:
        return self.polygons(self.basin.segment, self.of_segments(columns), "seg_id", reuse)

    def polygons(self, labels: np.ndarray, columns: Columns, key: str, reuse: Reuse = afresh) -> Rows:
        """A row's shape is the cells of the flat grid `labels` that hold its `key`."""
        shapes = outlines(labels, self.grid, reuse)
        return Rows(columns, [shapes[number] for number in columns[key].tolist()], POLYGONS, self.grid.crs)


def _of_segments(columns: Mapping[str, np.ndarray], kept: np.ndarray) -> Columns:
    return {"seg_id": np.flatnonzero(kept) + 1, **{name: values[kept] for name, values in columns.items()}}

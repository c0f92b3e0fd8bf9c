"""The segments of the study's results, read from their files."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...gis.compat import is_null
from .study import Result

_NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry


def _open(result: Result | None, output: str) -> QgsVectorLayer | None:
    """Its own layer, so that it does not matter what the user removes or filters."""
    path = result.path(output) if result else None
    layer = QgsVectorLayer(path, "", "ogr") if path else None
    return layer if layer is not None and layer.isValid() and layer.fields().lookupField("seg_id") >= 0 else None


def _rows(layer: QgsVectorLayer | None, segment: int) -> list[QgsFeature]:
    return [] if layer is None else list(layer.getFeatures(f'"seg_id" = {segment}'))


def plain_row(feature: QgsFeature) -> dict[str, Any]:
    return {name: value for name, value in zip(feature.fields().names(), feature.attributes()) if not is_null(value)}


class Network:
    """`assessed` and `loaded` must be of the same segments."""

    def __init__(self, assessed: Result | None, loaded: Result | None, by_month: Result | None = None) -> None:
        self.ranked, self.rivers = _open(assessed, "SEGMENTS"), _open(loaded, "SEGMENTS")
        self._catchments, self._shares = _open(assessed, "CATCHMENTS"), _open(loaded, "SHARES")
        self._months = _open(by_month, "SEGMENTS")
        self.lines = self.rivers if self.ranked is None else self.ranked
        self._above: dict[int, list[int]] = {}
        self._feature_of: dict[int, int] = {}
        ranks = {}
        request = QgsFeatureRequest().setFlags(_NO_GEOMETRY)
        for feature in () if self.lines is None else self.lines.getFeatures(request):
            row = plain_row(feature)
            self._feature_of[row["seg_id"]] = feature.id()
            self._above.setdefault(row.get("down_id", 0), []).append(row["seg_id"])
            if "key_rank" in row:
                ranks[row["key_rank"]] = row["seg_id"]
        self.key_segments: list[int] = [ranks[rank] for rank in sorted(ranks)]

    def __contains__(self, segment: int) -> bool:
        return segment in self._feature_of

    def extent(self) -> QgsReferencedRectangle | None:
        layer = self.lines if self._catchments is None else self._catchments
        if layer is None:
            return None
        box = layer.extent()
        return QgsReferencedRectangle(box.buffered(0.05 * max(box.width(), box.height())), layer.crs())

    def segment_at(self, point: QgsPointXY, reach: float) -> int | None:
        """The nearest within `reach`, or else the one that the point drains to."""
        spot = QgsGeometry.fromPointXY(point)
        request = QgsFeatureRequest().setFilterRect(QgsRectangle(point, point).buffered(reach))
        for layer, farthest in ((self.lines, reach), (self._catchments, 0)):
            near = (
                [(one.geometry().distance(spot), one["seg_id"]) for one in layer.getFeatures(request)]
                if layer is not None
                else []
            )
            if near and min(near)[0] <= farthest:
                return int(min(near)[1])
        return None

    def upstream_of(self, segment: int) -> list[int]:
        found = list(self._above.get(segment, ()))
        for one in found:
            found += self._above.get(one, ())
        return found

    def shapes(self, segments: list[int]) -> QgsGeometry:
        request = QgsFeatureRequest().setFilterFids([self._feature_of[one] for one in segments]).setNoAttributes()
        features = self.lines.getFeatures(request) if segments and self.lines is not None else ()
        return QgsGeometry.collectGeometry([feature.geometry() for feature in features])

    def catchment(self, segment: int) -> QgsGeometry:
        return next((feature.geometry() for feature in _rows(self._catchments, segment)), QgsGeometry())

    def rows(self, segment: int) -> tuple[dict[str, Any], dict[str, Any]]:
        """Its fields in the assessment and in the river loads."""
        ranked, river = (next(map(plain_row, _rows(layer, segment)), {}) for layer in (self.ranked, self.rivers))
        return ranked, river

    def months(self, segment: int) -> list[dict[str, Any]]:
        """Its row for each month that the simulation has mapped."""
        return list(map(plain_row, _rows(self._months, segment)))

    def by_source(self, segment: int, field: str) -> dict[str, float]:
        """What leaves it, over all pathways."""
        sums: dict[str, float] = defaultdict(float)
        for row in map(plain_row, _rows(self._shares, segment)):
            sums[row.get("name") or row["source"]] += row.get(field, 0)
        return sums

"""Features of any QGIS source, as a table with plain, valid geometries."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..core.errors import InputError
from ..core.journal import checkpoint, note, warn
from ..core.language import listing, tr
from ..core.limits import require_room_for_table
from ..grids.threads import spans
from ..tables.table import Table
from .compat import drop_kept_connections, is_null, new_field
from .crs import Reprojection, crs_name, measuring_crs, require_crs, revived
from .field_names import full_names
from .gdal_calls import gdal_calls
from .integrity import shapefile_fault
from .shapefile_text import recoded_shapefile
from .workbooks import DAYS_FROM_1900_TO_1904, counts_from_1904

POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry


@dataclass
class Features:
    table: Table
    fields: QgsFields
    attributes: list[list[Any]]  # untouched, for outputs that pass them on
    geometries: list[QgsGeometry]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    transforms: QgsCoordinateTransformContext

    @property
    def name(self) -> str:
        return self.table.name

    @property
    def kind(self) -> Any:
        return QgsWkbTypes.geometryType(self.wkb_type)

    def extent(self) -> QgsRectangle:
        present = [geometry for geometry in self.geometries if not geometry.isEmpty()]
        if not present:
            raise InputError("{layer} has no feature with a geometry. Check its filter and selection.", layer=self.name)
        return extent_of(present)

    def shapes(self, kind: Any, crs: QgsCoordinateReferenceSystem) -> dict[int, QgsGeometry]:
        """By row: flat, straight, valid geometries in `crs`. Rows with nothing usable are reported."""
        if self.kind not in (kind, QgsWkbTypes.GeometryType.UnknownGeometry):
            wanted = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}[kind]
            raise InputError("{layer} must hold {kind}. Choose another layer.", layer=self.name, kind=wanted)
        centre = self._centre()
        transform = Reprojection(require_crs(self.crs, self.name), crs, self.transforms, centre).transform
        shapes, unusable, repaired = {}, [], 0
        for row, original in enumerate(self.geometries):
            checkpoint()
            shape = _plain(original, transform)
            if kind == POLYGON and not shape.isEmpty() and not shape.isGeosValid():
                shape, repaired = _repaired(shape), repaired + 1
            shape = only(kind, shape)
            if shape.isEmpty() or (kind == LINE and not shape.length()):
                unusable.append(self.table.named_place(row))
            else:
                shapes[row] = shape
        if not shapes:
            raise InputError(
                "No feature of {layer} can be placed in {crs}. Check the layer's CRS and geometries.",
                layer=self.name,
                crs=crs_name(crs),
            )
        if repaired:
            note("Invalid geometries repaired in {layer}: {count}.", layer=self.name, count=repaired)
        if unusable:
            warn(
                "Features of {layer} without a usable geometry are left out: {ids}.",
                layer=self.name,
                ids=listing(unusable),
            )
        return shapes

    def mixed_shapes(
        self, crs: QgsCoordinateReferenceSystem, wanted: Sequence[Any] = (POINT, LINE, POLYGON)
    ) -> dict[int, QgsGeometry]:
        """As `shapes`, for a layer that may hold several kinds. Any other kind is reported with the last."""
        kinds = [kind for kind in wanted if any(shape.type() == kind for shape in self.geometries)] or [POLYGON]
        found: dict[int, QgsGeometry] = {}
        for kind in kinds:
            rows = [
                row
                for row, shape in enumerate(self.geometries)
                if kind == (shape.type() if shape.type() in kinds else kinds[-1])
            ]
            part = replace(self, table=self.table.only_rows(rows), geometries=[self.geometries[row] for row in rows])
            found |= {rows[at]: shape for at, shape in part.shapes(kind, crs).items()}
        return dict(sorted(found.items()))

    def _centre(self) -> np.ndarray:
        centre = self.extent().center()
        return np.array([centre.x(), centre.y()])

    def measuring_crs(self, true_lengths: bool = False) -> QgsCoordinateReferenceSystem:
        """A CRS in which the features' areas are true, and their lengths where asked."""
        centre = self._centre()
        return measuring_crs(require_crs(self.crs, self.name), centre, self.name, true_lengths)

    def dissolved(self, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        return QgsGeometry.unaryUnion(list(self.shapes(POLYGON, crs).values()))


def extent_of(shapes: Iterable[QgsGeometry]) -> QgsRectangle:
    extent, *others = (shape.boundingBox() for shape in shapes)
    for box in others:
        extent.combineExtentWith(box)
    return extent


def only(kind: Any, shape: QgsGeometry) -> QgsGeometry:
    """The parts of a geometry that are of this kind."""
    if QgsWkbTypes.flatType(shape.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        shape.convertGeometryCollectionToSubclass(kind)
    return shape if shape.type() == kind else QgsGeometry()


def _repaired(shape: QgsGeometry) -> QgsGeometry:
    # Part by part, or the overlap of two parts would become a hole.
    return QgsGeometry.unaryUnion([only(POLYGON, part.makeValid()) for part in shape.asGeometryCollection()])


def _plain(original: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
    if original.isEmpty():
        return QgsGeometry()
    shape = QgsGeometry(original.constGet().segmentize())
    shape.get().dropZValue()
    shape.get().dropMValue()
    try:
        shape.transform(transform)
    except QgsCsException:
        return QgsGeometry()
    return shape if shape.boundingBox().isFinite() else QgsGeometry()


def file_of(layer: Any) -> tuple[Path | None, str | None]:
    """The file behind a layer, if there is one, and the layer's name inside it."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    inner = parts.get("layerName")
    return Path(parts["path"]) if parts.get("path") else None, None if is_null(inner) else inner or None


def _read_rows(
    source: QgsProcessingFeatureSource, recoded: QgsVectorLayer | None, count: int, damaged: str
) -> tuple[list[int], list[list[Any]], list[QgsGeometry]]:
    ids, attributes, geometries = [], [], []
    with gdal_calls(damaged) as failures:
        for feature in source.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        ):
            checkpoint()
            ids.append(feature.id())
            attributes.append((feature if recoded is None else recoded.getFeature(feature.id())).attributes())
            geometries.append(feature.geometry())
        # QGIS ends a read that fails as if the file ended there.
        if failures and len(ids) != count:
            raise RuntimeError
    return ids, attributes, geometries


def read_features(
    source: QgsProcessingFeatureSource,
    layer: QgsVectorLayer,
    name: str,
    transforms: QgsCoordinateTransformContext,
    encoding: str | None = None,
) -> Features:
    """`source` applies the filter and selection; `layer` is the layer behind it."""
    path = file_of(layer)[0] if layer.providerType() == "ogr" else None
    damaged = tr("{layer} is cut short or damaged. Copy or export it again.", layer=name)
    if path and (fault := shapefile_fault(path)):
        raise InputError(f"{damaged} ({fault})")
    recoded = recoded_shapefile(layer, path, name, encoding) if path else None
    fields = source.fields() if recoded is None else recoded.fields()
    count = source.featureCount()
    require_room_for_table(name, count, fields.count())
    try:
        ids, attributes, geometries = _read_rows(source, recoded, count, damaged)
    except InputError:
        drop_kept_connections(layer)
        ids, attributes, geometries = _read_rows(source, recoded, count, damaged)
    if not ids:
        raise InputError("{layer} has no features. Check its filter and selection.", layer=name)
    late_days = DAYS_FROM_1900_TO_1904 if path and counts_from_1904(path) else 0
    cells = [
        [_python(value, late_days) for value in attributes[row]]
        for block in spans(len(ids), size=4096)
        for row in range(block.start, block.stop)
    ]
    table = Table(name, full_names(path, fields.names()), cells, ids, of_features=True)
    return Features(table, fields, attributes, geometries, source.wkbType(), revived(source.sourceCrs()), transforms)


def features_of_table(table: Table, transforms: QgsCoordinateTransformContext) -> Features:
    """A plain table as features without geometry. Columns of numbers become number fields."""
    fields, columns = QgsFields(), []
    for column, header in enumerate(table.headers):
        texts = table.texts(column)
        values: list[Any] = [text or None for text in texts]
        kind = "text"
        with suppress(InputError):
            if not any(re.match(r"0\d", text) for text in texts):
                numbers = table.numbers(column).tolist()
                kind = "int" if all(re.fullmatch(r"-?\d{0,9}", text) for text in texts) else "float"
                values = [None if number != number else int(number) if kind == "int" else number for number in numbers]
        if header and fields.lookupField(header) < 0:
            fields.append(new_field(header, kind))
            columns.append(values)
    attributes = [list(row) for row in zip(*columns)]
    return Features(
        table, fields, attributes, [], QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem(), transforms
    )


def _python(value: Any, late_days: int) -> Any:
    if isinstance(value, (str, int, float)):
        return value
    if is_null(value):
        return None
    if late_days and isinstance(value, (QDate, QDateTime)):
        value = value.addDays(late_days)
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDate, QDateTime, QTime)) else str(value)


def is_untouched(layer: QgsVectorLayer) -> bool:
    return (
        not layer.subsetString()
        and not layer.isModified()
        and layer.fields().count() == layer.dataProvider().fields().count()
    )

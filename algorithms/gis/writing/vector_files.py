"""Write columns, with or without geometries, to a file or to any QGIS sink."""

from __future__ import annotations

import glob
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate

from ...core.errors import InputError
from ...core.journal import warn
from ...core.language import listing, tr
from ...grids.threads import spans
from ..compat import STYLE_NAME, new_field
from ..features import POLYGON, Features
from ..field_names import SIDECAR, save_full_names, shortened
from ..gdal_calls import checked, gdal_calls
from ..integrity import cut_short, verify_rows
from ..shapes import from_wkb
from .csv_rows import append_rows
from .staging import unwritable

LINES, POLYGONS, NO_GEOMETRY = QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.MultiPolygon, QgsWkbTypes.Type.NoGeometry
POINTS = QgsWkbTypes.Type.Point
_FORMULA = re.compile(r"[=@\t\r]|[+-](?!\d*\.?\d*$)")
_SPREADSHEETS, _SHAPEFILE = ("CSV", "XLSX", "ODS"), "ESRI Shapefile"
# They speed up a GeoPackage of large shapes, but would make even an empty one nearly a megabyte.
_LARGE_PAGES, _MANY_ROWS = {"OGR_SQLITE_PRAGMA": "page_size=32768"}, 2000


@dataclass(frozen=True)
class Rows:
    """Arrays of floats (NaN is NULL), of whole numbers (masked is NULL), of texts (None is NULL) or of days."""

    columns: Mapping[str, np.ndarray]
    geometries: Sequence[bytes | QgsGeometry] | None = None
    wkb_type: Any = NO_GEOMETRY
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    passed_on: Features | None = None  # whose own fields come first
    ours_first: bool = False
    without: Sequence[str] = ()  # fields that are not passed on

    @classmethod
    def added_to(cls, source: Features, columns: Mapping[str, np.ndarray]) -> Rows:
        geometries = None if source.wkb_type == NO_GEOMETRY else source.geometries
        return cls(columns, geometries, source.wkb_type, source.crs, source)

    @classmethod
    def copy_of(cls, source: Features) -> Rows:
        """With its ids, which name rivers and appear in messages. A GeoPackage takes them only from the first field."""
        return replace(cls.added_to(source, {"fid": np.array(source.table.row_numbers)}), ours_first=True)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def taken(self, rows: np.ndarray) -> Rows:
        """Our own columns and the geometries of some rows."""
        geometries = None if self.geometries is None else [self.geometries[row] for row in rows.tolist()]
        return Rows({name: values[rows] for name, values in self.columns.items()}, geometries, self.wkb_type, self.crs)

    @property
    def stacking(self) -> int:
        """Place in the layer panel, where rasters are 0: lines on top, then polygons, and tables last."""
        return -1 if self.geometries is None else 1 if QgsWkbTypes.geometryType(self.wkb_type) == POLYGON else 2

    def _kept_fields(self) -> list[int]:
        """A new column replaces one of its name; a GeoPackage numbers its own rows."""
        replaced = {"fid", *self.columns, *map(str.casefold, self.without)}
        names = self.passed_on.fields.names() if self.passed_on else []
        return [position for position, name in enumerate(names) if name.casefold() not in replaced]

    def own_aliases(self) -> dict[str, str]:
        fields = [self.passed_on.fields.at(position) for position in self._kept_fields()] if self.passed_on else []
        return {item.name(): item.alias() for item in fields if item.alias()}

    def fields(self) -> QgsFields:
        theirs = [QgsField(self.passed_on.fields.at(at)) for at in self._kept_fields()] if self.passed_on else []
        # A temporary layer answers each alias and comment with a warning.
        for item in theirs:
            item.setAlias("")
            item.setComment("")
        kinds = {"f": "float", "O": "text", "U": "text", "M": "date"}
        ours = [new_field(name, kinds.get(values.dtype.kind, "int")) for name, values in self.columns.items()]
        fields = QgsFields()
        for item in ours + theirs if self.ours_first else theirs + ours:
            fields.append(item)
        return fields

    def _attributes(self, block: slice, as_stored: Callable[[str], str] | None) -> Iterator[list[Any]]:
        """Of some rows. They are gathered by column, so that only texts are looked at one by one."""
        ours = [(_plain(values[block]), values.dtype.kind in "OU") for values in self.columns.values()]
        passed_on = self.passed_on.attributes[block] if self.passed_on else []
        theirs = [([row[position] for row in passed_on], True) for position in self._kept_fields()]
        columns = [
            [as_stored(cell) if isinstance(cell, str) else cell for cell in cells] if as_stored and has_texts else cells
            for cells, has_texts in (ours + theirs if self.ours_first else theirs + ours)
        ]
        return map(list, zip(*columns))

    def add_to(self, sink: Any, name: str, as_stored: Callable[[str], str] | None = None) -> None:
        feature, fast = QgsFeature(self.fields()), QgsFeatureSink.Flag.FastInsert
        for block in spans(len(self), size=4096):
            for row, attributes in enumerate(self._attributes(block, as_stored), block.start):
                feature.setAttributes(attributes)
                if self.geometries is not None:
                    shape = self.geometries[row]
                    feature.setGeometry(shape if isinstance(shape, QgsGeometry) else from_wkb(shape))
                if not sink.addFeature(feature, fast):
                    raise unwritable(Path(name), sink.lastError())


def _plain(values: np.ndarray) -> list[Any]:
    if values.dtype.kind == "M":
        days, day = np.unique(values, return_inverse=True)
        dates = [QDate(one.year, one.month, one.day) for one in days.tolist()]
        return [dates[at] for at in day.tolist()]
    if values.dtype.kind == "f":
        return np.ma.masked_invalid(values).tolist()
    return (values.astype(int) if values.dtype.kind == "b" else values).tolist()


def _defused(text: str) -> str:
    """Spreadsheets run a CSV cell that looks like a formula, unless an apostrophe comes first."""
    return f"'{text}" if _FORMULA.match(text) else text


# For any other ending QGIS loads and asks every driver, each time.
_USUAL_DRIVERS = {".gpkg": "GPKG", ".csv": "CSV"}
_driver_for = cache(QgsVectorFileWriter.driverForExtension)


def vector_driver(path: Path) -> str:
    driver = _USUAL_DRIVERS.get(path.suffix.lower()) or _driver_for(path.suffix.lower())
    if not driver:
        raise InputError(
            "A layer cannot be saved as {path}. End the name in .gpkg, .shp, .csv or .xlsx.", path=path.name
        )
    return driver


def layer_name(path: Path) -> str:
    """Of the one layer or sheet in a file that we write."""
    if path.suffix.lower() in (".xlsx", ".ods"):
        return re.sub(r"[\[\]:*?/\\']", "_", path.stem)[:31]
    return re.sub(r"^(?=gpkg|\W)", "_", path.stem)


def write_vector(
    path: Path, rows: Rows, transforms: QgsCoordinateTransformContext, encoding: str = "UTF-8", typed: bool = False
) -> None:
    """`encoding` counts only for the formats that leave it open. A `typed` CSV has a .csvt, so that QGIS reads numbers as numbers."""
    driver = vector_driver(path)
    encoding = encoding if driver in ("CSV", _SHAPEFILE) else "UTF-8"
    if driver in _SPREADSHEETS:
        rows = replace(rows, geometries=None, wkb_type=NO_GEOMETRY, crs=QgsCoordinateReferenceSystem())
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, encoding
    if driver == "CSV":
        # Excel reads UTF-8 only with the mark.
        options.layerOptions = ["WRITE_BOM=YES"] * (encoding.upper() == "UTF-8") + ["CREATE_CSVT=YES"] * typed
    elif driver in (*_SPREADSHEETS, "GPKG"):
        options.layerName = layer_name(path)

    @cache
    def as_stored(text: str) -> str:
        try:
            text.encode(encoding)
        except UnicodeEncodeError:
            raise InputError(
                "“{value}” cannot be saved in {path} as {encoding}. Choose UTF-8.",
                value=text,
                path=path.name,
                encoding=encoding,
            ) from None
        return _defused(text) if driver == "CSV" else text

    fields = rows.fields()
    short = shortened(fields.names(), encoding) if driver == _SHAPEFILE else {}
    for position, name in enumerate(fields.names()):
        fields.rename(position, as_stored(short.get(name, name)))
    is_long = len(rows) >= _MANY_ROWS
    is_appended = is_long and driver == "CSV" and rows.passed_on is None and len(fields) > 1
    with gdal_calls(cut_short(path.name), **(_LARGE_PAGES if is_long else {})):
        writer = QgsVectorFileWriter.create(str(path), fields, rows.wkb_type, rows.crs, transforms, options)
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise unwritable(Path(path.name), writer.errorMessage())
        if not is_appended:
            rows.add_to(writer, path.name, as_stored if driver == "CSV" or encoding != "UTF-8" else None)
    finally:
        # Deleting the writer closes the file, which a traceback would otherwise hold open.
        sip.delete(writer)
    # QGIS adds the driver's usual ending to another that it knows, such as .json.
    for renamed in [] if path.exists() else path.parent.glob(f"{glob.escape(path.name)}.*"):
        renamed.rename(path)
    if is_appended:
        try:
            append_rows(path, list(rows.columns.values()), encoding, as_stored)
        except OSError as error:
            raise unwritable(Path(path.name), error) from None
    if short:
        save_full_names(path, short)
        warn(
            "A shapefile cuts long field names: {names}. Nonpoint reads them in full while {file} stays beside it; a GeoPackage keeps them.",
            names=listing(f"{name} → {cut}" for name, cut in short.items()),
            file=path.with_suffix(SIDECAR).name,
        )
    verify_rows(
        path.with_suffix(".dbf") if driver == _SHAPEFILE and rows.geometries is None else path,
        len(rows),
        len(set(fields.names()) - {"fid"}) if driver in ("CSV", "GPKG", _SHAPEFILE) else 0,
    )


def add_to_geopackage(written: Path, package: Path, table: str) -> str:
    """Copy a finished layer in, in one transaction, and return its source. The other layers stay as they are."""
    with gdal_calls(
        tr(
            "{path} cannot be written. Check the free space, close it in other programs, or choose another place.",
            path=package,
        )
    ):
        source = checked(ogr.Open(str(written)))
        package.parent.mkdir(parents=True, exist_ok=True)
        target = checked(
            ogr.Open(str(package), 1)
            if package.exists()
            else ogr.GetDriverByName("GPKG").CreateDataSource(str(package))
        )
        checked(target.StartTransaction())
        try:
            _copy_layer(source.GetLayer(0), target, table)
        except RuntimeError:
            target.RollbackTransaction()
            raise
        checked(target.CommitTransaction())
    return f"{package}|layername={table}"


def _copy_layer(layer: Any, target: Any, table: str) -> None:
    """OGR's own CopyLayer copies no feature inside a transaction."""
    copy = checked(target.CreateLayer(table, layer.GetSpatialRef(), layer.GetGeomType(), ["OVERWRITE=YES"]))
    # QGIS 3.22 would stop to ask before it replaces the earlier style.
    styles = target.GetLayerByName("layer_styles")
    for style in list(styles or ()):
        if (style["f_table_name"], style["styleName"]) == (table, STYLE_NAME):
            styles.DeleteFeature(style.GetFID())
    for definition in layer.schema:
        checked(copy.CreateField(definition))
    for original in layer:
        feature = ogr.Feature(copy.GetLayerDefn())
        feature.SetFrom(original)
        checked(copy.CreateFeature(feature))

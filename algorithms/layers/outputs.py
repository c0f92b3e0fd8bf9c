"""A run's destinations: checked at the start, written aside, and put in place together at the end."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..errors import InputError
from ..journal import checkpoint
from ..language import tr
from .compat import save_style_inside
from .grid import Grid
from .loading import load_on_completion
from .staging import Staging, same_file, unwritable
from .wrappers import plain_value
from .write_raster import Band, raster_driver, write_raster
from .write_vector import Rows, add_to_geopackage, vector_driver, write_vector

Style = Callable[[QgsMapLayer], None]
TEMPORARY = "TEMPORARY_OUTPUT"
_WITHOUT_SIDECARS = (".gpkg", ".csv", ".xlsx", ".ods", ".html", "")


@dataclass(frozen=True)
class Destination:
    path: Path | None  # None for a memory or database layer
    uri: str
    definition: QgsProcessingOutputLayerDefinition | None

    @property
    def container(self) -> tuple[Path, str] | None:
        """The file and table of a layer that is added to a GeoPackage."""
        found = re.match(r"""(?i)ogr:dbname='(.+?\.gpkg)' +table="(.+?)\"""", self.uri)
        return (Path(found.group(1)), found.group(2)) if found else None

    def would_replace(self, file: Path, table: str | None = None) -> bool:
        """Whether writing here destroys `file`, its sidecars, or that `table` in it."""
        if self.path is None:
            container = self.container
            return (
                container is not None
                and same_file(container[0], file)
                and (table or file.stem).casefold() == container[1].casefold()
            )
        shares_sidecars = not {self.path.suffix.lower(), file.suffix.lower()} & set(_WITHOUT_SIDECARS)
        return same_file(self.path, file) or (shares_sidecars and same_file(self.path.with_suffix(file.suffix), file))

    def would_replace_output(self, other: Destination) -> bool:
        if other.container:
            return self.would_replace(*other.container)
        return other.path is not None and self.would_replace(other.path)


class Outputs:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._values, self._context = algorithm, values, context
        self._destinations: dict[str, Destination] = {}
        self._staging = Staging()
        self._sinks: dict[str, Rows] = {}
        self._tables: dict[str, Path] = {}
        self._layers: dict[str, tuple[str, Style, int]] = {}
        self._results: dict[str, Any] = {}

    def resolve(self) -> None:
        """Find every destination, and fail now on one that cannot be written."""
        for parameter in self._algorithm.destinationParameterDefinitions():
            destination = self._destination(parameter)
            if destination is None:
                continue
            for name, other in self._destinations.items():
                if destination.would_replace_output(other) or other.would_replace_output(destination):
                    raise InputError(
                        tr(
                            "{first} and {second} would share a file or its style: {path}. Give each a name of its own.",
                            first=name,
                            second=parameter.name(),
                            path=destination.uri,
                        )
                    )
            if destination.path is not None and parameter.type() != "folderDestination":
                self._staging.path_for(destination.path)
            self._destinations[parameter.name()] = destination

    def _destination(self, parameter: Any) -> Destination | None:
        value = self._values.get(parameter.name())
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        value = plain_value(value, self._context)
        if value is None:
            return None
        uri = parameter.generateTemporaryDestination() if value == TEMPORARY else str(value)
        if parameter.type() == "sink" and re.match(r"[a-z]{2,}:", uri):
            return Destination(None, uri, definition)
        path = Path(uri)
        if not path.suffix and parameter.type() != "folderDestination":
            path = path.with_name(f"{path.name}.{parameter.defaultFileExtension()}")
        if parameter.type() == "sink":
            vector_driver(path)
        elif parameter.type() == "rasterDestination":
            raster_driver(path)
        return Destination(path, str(path), definition)

    def protect(self, files: Iterable[Path | str], input_name: str, layer_name: str | None = None) -> None:
        """Refuse any output that would replace one of an input's files."""
        for file in map(Path, files):
            for name, destination in self._destinations.items():
                if destination.would_replace(file, layer_name):
                    raise InputError(
                        tr(
                            "{output} would overwrite the input {layer}. Choose another name.",
                            output=name,
                            layer=input_name,
                        )
                    )

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def path(self, name: str) -> Path | None:
        return self._destinations[name].path

    def file(self, name: str, inside: str = "") -> Path:
        """Where to write a file output, or a file inside a folder output."""
        destination = self._destinations[name]
        self._results[name] = destination.uri
        return self._staging.path_for(Path(destination.uri, inside))

    def text(self, name: str, text: str) -> None:
        try:
            self.file(name).write_text(text, encoding="utf-8")
        except OSError as error:
            raise unwritable(Path(self._destinations[name].uri), error.strerror) from None

    def raster(
        self,
        name: str,
        grid: Grid,
        bands: Mapping[str, Band],
        title: str,
        style: Style,
        metadata: Mapping[str, str] | None = None,
    ) -> None:
        path = self.file(name)
        write_raster(path, grid, bands, metadata)
        save_raster_style(path, style)
        self._layers[name] = title, style, 0

    def vector(self, name: str, rows: Rows, title: str, style: Style) -> None:
        self._layers[name] = title, style, rows.stacking
        destination = self._destinations[name]
        if destination.container:
            self._tables[name] = Path(QgsProcessingUtils.generateTempFilename("layer.gpkg"))
            write_vector(self._tables[name], rows, self._context.transformContext())
        elif destination.path is None:
            self._sinks[name] = rows
        else:
            write_vector(self.file(name), rows, self._context.transformContext())
            if rows.geometries is None and destination.path.suffix.lower() == ".shp":
                # A shapefile without shapes is only its .dbf.
                self._results[name] = str(destination.path.with_suffix(".dbf"))
            else:
                save_vector_style(self.file(name), style)

    def commit(self) -> dict[str, Any]:
        # Memory layers first: a database table cannot be taken back.
        for name in sorted(self._sinks, key=lambda sink: not self._destinations[sink].uri.startswith("memory:")):
            self._fill_sink(name, self._sinks[name])
        checkpoint()
        for name, written in self._tables.items():
            if container := self._destinations[name].container:
                self._results[name] = add_to_geopackage(written, *container)
                _style_inside(QgsVectorLayer(self._results[name], "", "ogr"), self._layers[name][1])
        self._staging.commit()
        for position, (name, (title, style, stacking)) in enumerate(self._layers.items()):
            definition = self._destinations[name].definition
            if definition is not None and definition.destinationProject is not None:
                details = QgsProcessingContext.LayerDetails(
                    definition.destinationName or title, definition.destinationProject, name
                )
                load_on_completion(self._context, self._results[name], details, style, 100 * stacking + 99 - position)
        return self._results

    def _fill_sink(self, name: str, rows: Rows) -> None:
        sink, self._results[name] = self._algorithm.parameterAsSink(
            dict(self._values), name, self._context, rows.fields(), rows.wkb_type, rows.crs
        )
        rows.add_to(sink, name)
        sink.flushBuffer()
        del sink
        layer = QgsProcessingUtils.mapLayerFromString(self._results[name], self._context)
        if layer is not None:
            self._layers[name][1](layer)

    def discard(self) -> None:
        self._staging.discard()


def open_raster(path: Path, title: str = "") -> QgsRasterLayer:
    """Without a saved style, since the caller gives it one."""
    return QgsRasterLayer(str(path), title, "gdal", QgsRasterLayer.LayerOptions(False))


def save_raster_style(path: Path, style: Style) -> None:
    layer = open_raster(path)
    style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))


def save_vector_style(path: Path, style: Style) -> None:
    """Inside a GeoPackage, beside other map formats, and not at all for a spreadsheet."""
    suffix = path.suffix.lower()
    if suffix != ".gpkg" and suffix in _WITHOUT_SIDECARS:
        return
    layer = QgsVectorLayer(str(path), "", "ogr")
    if suffix == ".gpkg":
        _style_inside(layer, style)
    else:
        style(layer)
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _style_inside(layer: QgsVectorLayer, style: Style) -> None:
    if layer.isValid():
        style(layer)
        save_style_inside(layer)

"""A run's destinations: checked at the start, written aside, and put in place together at the end."""

from __future__ import annotations

import uuid
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.journal import checkpoint, warn
from ...core.language import labelled, listing
from ...grids.meanwhile import Start, in_turn, meanwhile
from ..compat import save_style_inside
from ..gdal_calls import checked, gdal_calls
from ..grid import Grid
from ..integrity import cut_short
from ..origins import Origin
from ..wrappers import layer_apart
from .destination import WITHOUT_SIDECARS, Destination, destination_of
from .marks import RunMark
from .project_layers import Arrival, RunGroup, load_on_completion
from .raster_files import Band, raster_writer
from .staging import Staging, refusal_to_replace, same_file, unwritable
from .vector_files import Rows, add_to_geopackage, write_vector

Style = Callable[[QgsMapLayer], None]


class Outputs:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext, mark: RunMark
    ) -> None:
        self.mark = mark
        self.arrive_in_project = False
        self.focus: QgsReferencedRectangle | None = None  # where the map should go afterwards
        self._algorithm, self._values, self._context = algorithm, values, context
        self._destinations: dict[str, Destination] = {}
        self._staging = Staging()
        self._inputs_read: list[tuple[Origin, str]] = []
        self._sinks: dict[str, Rows] = {}
        self._tables: dict[str, Path] = {}
        self._layers: dict[str, Arrival] = {}
        self._results: dict[str, Any] = {}
        self._write_raster: Start = in_turn
        self.files_written: list[Path] = []

    def resolve(self) -> None:
        """Find every destination."""
        for parameter in self._algorithm.destinationParameterDefinitions():
            destination = destination_of(parameter, self._values.get(parameter.name()), self._context)
            if destination is None:
                continue
            for name, other in self._destinations.items():
                if destination.would_replace_output(other) or other.would_replace_output(destination):
                    raise InputError(
                        "{first} and {second} would share a file or its style: {path}. Give each a name of its own.",
                        first=labelled(name),
                        second=labelled(parameter.name()),
                        path=destination.uri,
                    )
            self._destinations[parameter.name()] = destination

    def protect(self, origins: Iterable[Origin], input_name: str, but: Collection[str] = ()) -> None:
        """Refuse any output that would replace one of an input's files or tables."""
        for origin in origins:
            self._inputs_read.append((origin, input_name))
            for name, destination in self._destinations.items():
                if name not in but and destination.would_replace(origin):
                    raise InputError(
                        "[{output}] would overwrite the input {layer}. Choose another name.",
                        output=name,
                        layer=input_name,
                    )

    def prepare(self, loaded: Mapping[Path, str]) -> None:
        """Fail now on a destination that cannot be written. `loaded` names the project's layers by their files."""
        for name, destination in self._destinations.items():
            container = destination.container
            file = container[0] if container else destination.path
            if file is None:
                continue
            is_folder = self._algorithm.parameterDefinition(name).type() == "folderDestination"
            self._staging.path_for(file / name if is_folder else file)
            if reason := refusal_to_replace(file, in_place=bool(container)):
                holders = [layer for path, layer in loaded.items() if same_file(path, file)]
                if not holders:
                    raise unwritable(file, reason)
                raise InputError(
                    "{path} cannot be replaced while the layer “{layer}” has it open: {reason}. Remove that layer from the project, or choose another name.",
                    path=file,
                    layer=holders[0],
                    reason=reason.strerror,
                )
            if others := destination.other_layers():
                warn(
                    "{path} is replaced, and also holds: {layers}. The earlier file is kept as {copy}. To add to a GeoPackage instead, choose Save to GeoPackage, or write ogr:dbname='file.gpkg' table=\"name\" (geom).",
                    path=file,
                    layers=listing(others),
                    copy=self._staging.keep_earlier(file).name,
                )

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def first_folder(self) -> Path | None:
        """Of the outputs that are files."""
        return next((item.path.absolute().parent for item in self._destinations.values() if item.path), None)

    def path(self, name: str) -> Path | None:
        return self._destinations[name].path

    def file(self, name: str, inside: str = "") -> Path:
        """Where to write a file output, or a file inside a folder output."""
        destination = self._destinations[name]
        self._results[name] = destination.uri
        return self._staging.path_for(Path(destination.uri, inside))

    def text(self, name: str, text: str, inside: str = "") -> None:
        try:
            self.file(name, inside).write_text(text, encoding="utf-8")
        except OSError as error:
            raise unwritable(Path(self._destinations[name].uri, inside), error) from None

    def prepare_inside(self, name: str, files: Iterable[str]) -> None:
        """As `protect` and `prepare`, for the files that will go into a folder output."""
        for path in (Path(self._destinations[name].uri, file) for file in files):
            for origin, input_name in self._inputs_read:
                if same_file(path, origin.file):
                    raise InputError(
                        "[{output}] would overwrite the input {layer}. Choose another name.",
                        output=name,
                        layer=input_name,
                    )
            if reason := refusal_to_replace(path, in_place=False):
                raise unwritable(path, reason)

    def raster(
        self,
        name: str,
        grid: Grid,
        bands: Mapping[str, Band],
        title: str,
        style: Style,
        metadata: Mapping[str, str] | None = None,
        ticked: bool = True,
    ) -> None:
        path, style = self.file(name), self._marked(style, title)
        self._write_raster(raster_writer(path, grid, bands, metadata), partial(save_raster_style, path, style))
        self._layers[name] = Arrival(title, style, 0, ticked)

    @contextmanager
    def rasters_meanwhile(self, grid: Grid) -> Iterator[None]:
        """Rasters are compressed on another thread while the run goes on, so their values must not change inside."""
        # In tiles, one thing at a time keeps within the memory limit.
        with meanwhile() if grid.scratch is None else nullcontext(in_turn) as self._write_raster:
            try:
                yield
            finally:
                self._write_raster = in_turn

    def _marked(self, style: Style, title: str) -> Style:
        mark = self.mark

        def marked(layer: QgsMapLayer) -> None:
            style(layer)
            mark.put_on(layer, title)

        return marked

    def vector(self, name: str, rows: Rows, title: str, style: Style, ticked: bool, is_draft: bool) -> None:
        """A draft gets no record of its columns' types, which would be wrong once the user adds one."""
        style = self._marked(style, title)
        self._layers[name] = Arrival(title, style, rows.stacking, ticked)
        destination = self._destinations[name]
        if destination.container:
            self._tables[name] = Path(QgsProcessingUtils.generateTempFilename("layer.gpkg"))
            write_vector(self._tables[name], rows, self._context.transformContext())
        elif destination.path is None:
            self._sinks[name] = rows
        else:
            write_vector(self.file(name), rows, self._context.transformContext(), destination.encoding, not is_draft)
            if rows.geometries is None and destination.path.suffix.lower() == ".shp":
                # A shapefile without shapes is only its .dbf.
                self._results[name] = str(destination.path.with_suffix(".dbf"))
            else:
                save_vector_style(self.file(name), style)

    def commit(self, findings: Sequence[str]) -> dict[str, Any]:
        self._staging.verify()
        # Memory layers first: a database table cannot be taken back.
        for name in sorted(self._sinks, key=lambda sink: not self._destinations[sink].uri.startswith("memory:")):
            self._fill_sink(name, self._sinks[name])
        checkpoint()
        for name, written in self._tables.items():
            if container := self._destinations[name].container:
                self._results[name] = add_to_geopackage(written, *container)
                self.files_written.append(container[0])
                if not _style_inside(QgsVectorLayer(self._results[name], "", "ogr"), self._layers[name].style):
                    warn("The style of [{output}] could not be saved with it.", output=name)
        self.files_written += self._staging.commit()
        group = RunGroup.of(self._context, self.mark, findings, self.focus)
        for position, (name, arrival) in enumerate(self._layers.items()):
            definition = self._destinations[name].definition
            if definition is not None and definition.destinationProject is not None:
                details = QgsProcessingContext.LayerDetails(
                    definition.destinationName or arrival.title, definition.destinationProject, name
                )
                load_on_completion(self._context, self._results[name], details, arrival, position, group)
                self.arrive_in_project = True
        return self._results

    def _fill_sink(self, name: str, rows: Rows) -> None:
        sink, self._results[name] = self._algorithm.parameterAsSink(
            dict(self._values), name, self._context, rows.fields(), rows.wkb_type, rows.crs
        )
        rows.add_to(sink, name)
        if not sink.flushBuffer():
            raise unwritable(Path(name), sink.lastError())
        del sink
        layer = layer_apart(self._results[name], self._context)
        if layer is not None:
            self._layers[name].style(layer)

    def discard(self) -> None:
        self._staging.discard()


def open_raster(path: Path | str, title: str = "") -> QgsRasterLayer:
    """Without a saved style, since the caller gives it one."""
    return QgsRasterLayer(str(path), title, "gdal", QgsRasterLayer.LayerOptions(False))


def save_raster_style(path: Path, style: Style) -> None:
    """A stand-in of two cells gets it, since QGIS would read the raster itself for statistics that no style needs."""
    folder = f"/vsimem/{uuid.uuid4().hex}"
    try:
        with gdal_calls(cut_short(path.name)):
            stand_in = checked(gdal.Translate(f"{folder}/two.tif", str(path), srcWin=[0, 0, 1, 1], width=2, height=1))
            # Without a range of values, GDAL would log an error.
            checked(stand_in.WriteArray(np.tile([1.0, 2.0], (stand_in.RasterCount, 1, 1))))
            del stand_in
        _style_beside(open_raster(f"{folder}/two.tif"), path, style)
    finally:
        gdal.RmdirRecursive(folder)


def save_vector_style(path: Path, style: Style) -> None:
    """Inside a GeoPackage, beside other map formats, and not at all for a spreadsheet."""
    suffix = path.suffix.lower()
    if suffix != ".gpkg" and suffix in WITHOUT_SIDECARS:
        return
    layer = QgsVectorLayer(str(path), "", "ogr")
    if suffix != ".gpkg":
        _style_beside(layer, path, style)
    elif not _style_inside(layer, style):
        raise InputError(cut_short(path.name))


def _style_beside(layer: QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    if not layer.saveNamedStyle(str(path.with_suffix(".qml")))[1]:
        raise InputError(cut_short(path.name))


def _style_inside(layer: QgsVectorLayer, style: Style) -> bool:
    if not layer.isValid():
        return False
    style(layer)
    return save_style_inside(layer)

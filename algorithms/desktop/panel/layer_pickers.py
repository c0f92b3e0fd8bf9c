"""The panel's widgets for layers, a folder, numbers and flags.

QGIS's own layer box moves to another layer when its own is removed. These keep the choice, and say that it is gone.
"""

from __future__ import annotations

import math
import os
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QMenu, QPushButton, QSizePolicy

from ...core.language import listing, tr
from ...gis.features import LINE, POINT, POLYGON
from ...gis.writing.marks import RunMark
from ...readers.places import degree_columns
from ...tables.table import Table, as_text
from ...toolbox.framework.parameters import LAYER_KINDS, Parameter
from ..pickers import Box, Picker, TextPicker, button, picker_for
from .values import held_layer

_SHAPES = {"points": POINT, "lines": LINE, "polygons": POLYGON, "map": POLYGON}


def _has_degrees(layer: QgsVectorLayer) -> bool:
    return not layer.isSpatial() and len(degree_columns(Table("", layer.fields().names(), [], []))) == 2


def suits(layer: QgsMapLayer, kind: str) -> bool:
    if isinstance(layer, QgsRasterLayer):
        return kind in ("raster", "map") and layer.providerType() != "wms"
    return (
        isinstance(layer, QgsVectorLayer)
        and kind != "raster"
        and (kind not in _SHAPES or layer.geometryType() == _SHAPES[kind] or (kind == "points" and _has_degrees(layer)))
    )


def _offered(kind: str) -> list[QgsMapLayer]:
    """The user's own layers, and then the results."""
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers() if node.layer() is not None]
    suitable = {layer.id(): layer for layer in layers if suits(layer, kind)}
    return sorted(suitable.values(), key=lambda layer: (RunMark.of(layer) is not None, layer.name().casefold()))


def title_of(held: Any) -> str:
    if isinstance(held, dict):
        return tr("Clicked on the map")
    names = []
    for entry in held:
        layer = QgsProject.instance().mapLayer(entry.get("id", ""))
        name = (
            Path(entry["path"]).name
            if "path" in entry
            else tr("{name} (removed)", name=entry["name"])
            if layer is None
            else layer.name()
        )
        names.append(tr("{name} (selected features)", name=name) if entry.get("selected") else name)
    return listing(names)


class LayerPicker(Picker):
    def __init__(self, parameter: Parameter) -> None:
        box, browse = Box(), button("…", tr("Choose a file"))
        super().__init__(box, browse)
        self._box, self._parameter = box, parameter
        self._held: Any = None
        self._rows: list[Any] = []
        box.activated.connect(self._choose)
        browse.clicked.connect(self._browse)

    def value(self) -> Any:
        return self._held

    def set_value(self, value: Any) -> None:
        """It also lists the project's layers anew."""
        self._held, rows = value, [[held_layer(layer)] for layer in _offered(self._parameter.kind)]
        own_id = value[0].get("id") if isinstance(value, list) and not value[0].get("selected") else None
        rows = [value if row[0]["id"] == own_id else row for row in rows]
        self._rows = [None, *rows, *[value] * (value is not None and value not in rows)]
        titles = ["", *map(title_of, self._rows[1:])]
        if titles != [self._box.itemText(row) for row in range(self._box.count())]:
            self._box.clear()
            self._box.addItems(titles)
        self._box.setCurrentIndex(self._rows.index(value))

    def _choose(self, row: int) -> None:
        if self._rows[row] != self._held:
            self._held = self._rows[row]
            self.announce()

    def _browse(self) -> None:
        if held := _chosen_file(self, self._parameter):
            self._held = [held]
            self.announce()


def _chosen_file(parent: Picker, parameter: Parameter) -> dict[str, Any] | None:
    """A map is added to the project. A table stays a path, since our own reader knows more layouts than QGIS."""
    registry = QgsProviderRegistry.instance()
    filters = registry.fileRasterFilters() if parameter.kind == "raster" else ""
    path = QFileDialog.getOpenFileName(parent, parameter.label, QgsProject.instance().homePath(), filters)[0]
    if not path:
        return None
    for layer in (QgsRasterLayer(path, Path(path).stem), QgsVectorLayer(path, Path(path).stem, "ogr")):
        if layer.isValid() and layer.isSpatial() and suits(layer, parameter.kind):
            return held_layer(QgsProject.instance().addMapLayer(layer))
    return {"path": path}


class LayersPicker(Picker):
    """Any number, ticked in a menu."""

    def __init__(self, parameter: Parameter) -> None:
        opener, browse = QPushButton(), button("…", tr("Choose a file"))
        super().__init__(opener, browse)
        self._opener, self._parameter, self._menu = opener, parameter, QMenu(self)
        self._held: list[dict[str, Any]] = []
        opener.setMenu(self._menu)
        opener.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        opener.setStyleSheet("text-align: left; padding: 3px 6px")
        self._menu.aboutToShow.connect(self._fill)
        browse.clicked.connect(self._browse)

    def value(self) -> Any:
        return self._held or None

    def set_value(self, value: Any) -> None:
        self._held = list(value or ())
        self._opener.setText(title_of(self._held).replace("&", "&&"))

    def _fill(self) -> None:
        self._menu.clear()
        ids = {entry.get("id") for entry in self._held}
        for entry in (
            *self._held,
            *(held_layer(layer) for layer in _offered(self._parameter.kind) if layer.id() not in ids),
        ):
            action = self._menu.addAction(title_of([entry]).replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(entry in self._held)
            action.triggered.connect(partial(self._tick, entry))

    def _tick(self, entry: dict[str, Any], ticked: bool) -> None:
        self._held = [other for other in self._held if other != entry] + [entry] * ticked
        self.announce()

    def _browse(self) -> None:
        if held := _chosen_file(self, self._parameter):
            self._tick(held, True)


class FolderPicker(TextPicker):
    def __init__(self) -> None:
        browse = button("…", tr("Choose a folder"))
        super().__init__(browse)
        browse.clicked.connect(self._browse)

    def value(self) -> Any:
        text = super().value()
        return text and {"path": os.path.expanduser(text)}

    def set_value(self, value: Any) -> None:
        if value != self.value():
            super().set_value(value and value["path"])

    def _browse(self) -> None:
        if path := QFileDialog.getExistingDirectory(
            self, tr("Choose a folder"), self.line.text() or QgsProject.instance().homePath()
        ):
            self.set_value({"path": path})
            self.announce()


class NumberPicker(TextPicker):
    """Text, so that it can be empty. What is no number is held as it was typed, for the run to refuse."""

    def __init__(self, parameter: Parameter) -> None:
        super().__init__()
        self.line.setPlaceholderText("" if parameter.default is None else as_text(parameter.default))

    def value(self) -> Any:
        text = super().value()
        try:
            return text if text is None or not math.isfinite(float(text)) else float(text)
        except ValueError:
            return text

    def set_value(self, value: Any) -> None:
        if value != self.value() and not self.line.hasFocus():
            super().set_value(value)


class FlagPicker(Picker):
    def __init__(self) -> None:
        box = QCheckBox()
        super().__init__(box)
        self._box = box
        box.clicked.connect(self.announce)

    def value(self) -> bool:
        return bool(self._box.isChecked())

    def set_value(self, value: Any) -> None:
        self._box.setChecked(bool(value))


def panel_picker(parameter: Parameter) -> Picker:
    kind = parameter.kind
    if kind in LAYER_KINDS:
        return LayersPicker(parameter) if kind == "layers" else LayerPicker(parameter)
    if kind in ("choice", "field") or parameter.picker:
        return picker_for(parameter.name, parameter.picker or kind, parameter.choices, parameter.optional)
    if kind in ("number", "integer"):
        return NumberPicker(parameter)
    return FlagPicker() if kind == "flag" else FolderPicker() if kind == "folder" else TextPicker()

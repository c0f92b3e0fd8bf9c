"""Sections that are clicked on the map and given their targets. They are kept in a layer of their own."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from ...core.errors import InputError
from ...core.language import tr
from ...core.text import tidy, unused_name
from ...display.styles import palette
from ...display.styles.vectors import labelled, plain
from ...gis.crs import revived
from ...gis.writing.staging import unwritable
from ...gis.writing.vector_files import POINTS, Rows, write_vector
from ...methods.loads.monitoring import QUALITY_CLASSES
from ...methods.loads.pollutants import label_of
from ..pickers import Picker, button
from .canvas import ClickTool, transform
from .layer_pickers import title_of
from .study import Study
from .values import held_layer, layer_of

_IS_CLICKED = "nonpoint/clicked_sections"
_LIMITED = ("tn", "tp", "nh3n", "cod")


class TargetDialog(QDialog):
    def __init__(self, parent: QWidget, name: str, remark: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New section"))
        self.name, self.quality_class, self._fault = QLineEdit(name), QComboBox(), QLabel()
        self.limits = {key: QLineEdit() for key in _LIMITED}
        self.quality_class.addItems([*QUALITY_CLASSES, tr("Only the limits below")])
        self.quality_class.setCurrentText("III")
        self.name.selectAll()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self._check)
        buttons.rejected.connect(self.reject)
        form, told = QFormLayout(self), QLabel(remark)
        for label in (told, self._fault):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.PlainText)
        self._fault.setStyleSheet("color: #d32f2f")
        form.addRow(told)
        form.addRow(tr("Name, as in the samples"), self.name)
        form.addRow(tr("Target class"), self.quality_class)
        for key, line in self.limits.items():
            line.setPlaceholderText(tr("that of the class"))
            form.addRow(tr("Limit of {pollutant} (mg/L)", pollutant=label_of(key)), line)
        form.addRow(self._fault)
        form.addRow(buttons)

    def attributes(self) -> dict[str, str | float | None]:
        chosen = self.quality_class.currentText()
        found: dict[str, str | float | None] = {
            "name": self.name.text().strip(),
            "target": chosen if chosen in QUALITY_CLASSES else None,
        }
        for key, line in self.limits.items():
            limit = float(tidy(line.text())) if line.text().strip() else None
            if limit is not None and not 0 < limit < math.inf:
                raise ValueError(line.text())
            found[f"{key}_mgl"] = limit
        return found

    def _check(self) -> None:
        try:
            name, *target = self.attributes().values()
        except ValueError:
            self._fault.setText(tr("Write each limit as a number above 0, such as 0.2."))
            return
        if name and any(target):
            self.accept()
        else:
            self._fault.setText(tr("Give a name, and a class or a limit."))


def _new_layer(folder: Path, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    project = QgsProject.instance()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error) from None
    path = folder / f"{unused_name('sections', lambda name: (folder / f'{name}.gpkg').exists() or None)}.gpkg"
    columns = {
        "name": np.empty(0, object),
        "target": np.empty(0, object),
        **{f"{key}_mgl": np.empty(0) for key in _LIMITED},
    }
    write_vector(path, Rows(columns, [], POINTS, crs), project.transformContext())
    layer = QgsVectorLayer(str(path), tr("Clicked sections"), "ogr")
    layer.setCustomProperty(_IS_CLICKED, True)
    labelled(plain(palette.HIGHLIGHT, 1.5), "name")(layer)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def _save(layer: QgsVectorLayer, point: QgsPointXY, attributes: dict[str, str | float | None]) -> None:
    """In the place of any section of that name. Edits that the user has begun are left for them to save."""
    was_editing, feature = layer.isEditable(), QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    for name, value in attributes.items():
        if layer.fields().indexOf(name) >= 0:
            feature[name] = value
    layer.startEditing()
    layer.deleteFeatures([other.id() for other in layer.getFeatures() if other["name"] == attributes["name"]])
    if not (layer.addFeature(feature) and (was_editing or layer.commitChanges())):
        raise InputError(
            "The section cannot be saved in {layer}. Close any program that has it open.", layer=layer.name()
        )


class SectionClicker:
    """Adds its button to the sections' picker."""

    def __init__(self, canvas: QgsMapCanvas, study: Study, picker: Picker, failed: Callable[[str], None]) -> None:
        self._canvas, self._study, self._failed = canvas, study, failed
        self.switch = button(tr("Click"), tr("Click a section on the map, and give it its target"))
        picker.layout().addWidget(self.switch)
        self.tool = ClickTool(canvas, self.switch, self._clicked)
        self.dialog: TargetDialog | None = None

    def _own_layer(self) -> QgsVectorLayer | None:
        layer = layer_of(self._study.get("sections", "SECTIONS"))
        return layer if layer is not None and layer.customProperty(_IS_CLICKED) else None

    def _clicked(self, point: QgsPointXY) -> None:
        self.tool.turn(False)
        folder, layer, held = self._study.folder, self._own_layer(), self._study.get("sections", "SECTIONS")
        if folder is None or not folder.is_absolute():
            self._failed(tr("Choose a folder for the results, under Data."))
            return
        crs, dem = self._canvas.mapSettings().destinationCrs(), layer_of(self._study.get("data", "DEM"))
        # A project without a CRS draws each layer in its own.
        crs = revived(crs if crs.isValid() or dem is None else dem.crs())
        remark = tr("A name that is already there moves that section, and sets its target anew.")
        if held and layer is None:
            remark = tr(
                "Clicked sections go into a new layer, which takes the place of “{name}” here.", name=title_of(held)
            )
        count = 0 if layer is None else layer.featureCount()
        self.close_dialog()
        self.dialog = dialog = TargetDialog(self._canvas.window(), tr("Section {number}", number=count + 1), remark)
        dialog.accepted.connect(lambda: self._add(folder, point, crs, dialog.attributes()))
        dialog.open()

    def _add(
        self,
        folder: Path,
        point: QgsPointXY,
        crs: QgsCoordinateReferenceSystem,
        attributes: dict[str, str | float | None],
    ) -> None:
        try:
            layer = self._own_layer()
            layer = _new_layer(folder, crs) if layer is None else layer
            _save(layer, transform(crs, layer.crs()).transform(point), attributes)
        except (InputError, QgsCsException) as error:
            self._failed(str(error))
            return
        # The count of edits makes the results of the earlier sections outdated.
        edits = (self._study.get("sections", "SECTIONS") or [{}])[0].get("edits", 0) + 1
        self._study.put("sections", SECTIONS=[held_layer(layer) | {"edits": edits}])

    def close_dialog(self) -> None:
        if self.dialog is not None:
            self.dialog.close()
            self.dialog.deleteLater()
            self.dialog = None

    def shut_down(self) -> None:
        self.close_dialog()
        self.tool.turn(False)
        self.tool.deleteLater()

"""Sections that are clicked on the map and given their targets."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsPointXY,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from ...core.errors import InputError
from ...core.language import tr
from ...core.text import tidy
from ...methods.loads.monitoring import QUALITY_CLASSES
from ...methods.loads.pollutants import label_of
from ..pickers import Picker, button
from .canvas import ClickTool, crs_of_clicks, transform
from .layer_pickers import title_of
from .section_layer import LIMITED, new_layer, own_layer, save_section
from .study import Study
from .values import held_layer, layer_of


class TargetDialog(QDialog):
    def __init__(self, parent: QWidget, name: str, remark: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New section"))
        self.name, self.quality_class, self._fault = QLineEdit(name), QComboBox(), QLabel()
        self.limits = {key: QLineEdit() for key in LIMITED}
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


class SectionClicker:
    """Adds its button to the sections' picker."""

    def __init__(self, canvas: QgsMapCanvas, study: Study, picker: Picker, failed: Callable[[str], None]) -> None:
        self._canvas, self._study, self._failed = canvas, study, failed
        self.switch = button(tr("Click"), tr("Click a section on the map, and give it its target"))
        picker.layout().addWidget(self.switch)
        self.tool = ClickTool(canvas, self.switch, self._clicked)
        self.dialog: TargetDialog | None = None

    def _clicked(self, point: QgsPointXY) -> None:
        self.tool.turn(False)
        folder, held = self._study.folder, self._study.get("sections", "SECTIONS")
        layer = own_layer(held)
        if folder is None or not folder.is_absolute():
            self._failed(tr("Choose a folder for the results, under Data."))
            return
        crs = crs_of_clicks(self._canvas, layer_of(self._study.get("data", "DEM")))
        remark = tr("A name that is already there moves that section, and sets its target anew.")
        if held and layer is None:
            remark = tr("The section is added to a copy of “{name}”, which is then picked here.", name=title_of(held))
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
            held = self._study.get("sections", "SECTIONS")
            layer = own_layer(held)
            layer = new_layer(folder, held, crs) if layer is None else layer
            save_section(layer, transform(crs, layer.crs()).transform(point), attributes)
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

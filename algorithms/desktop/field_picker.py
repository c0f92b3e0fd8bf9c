"""A field picker for inputs that may be a raster or polygons.

QGIS's own picker crashes 3.22 and 3.44 as soon as its parent layer is a raster. So these parameters are text
to QGIS, and a version that ignores this picker shows a plain text box.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ..gis.wrappers import plain_value


class FieldPicker(QgsAbstractProcessingParameterWidgetWrapper):
    parent_name = ""

    def createWidget(self) -> QWidget:
        self._box = QComboBox()
        # A name can be typed where QGIS misreads the fields, as in a GBK shapefile.
        self._box.setEditable(True)
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._box.currentTextChanged.connect(self._announce)
        # The bindings wrap the returned widget anew, which would cut our reference to the box itself.
        holder = QWidget()
        layout = QHBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._box)
        return holder

    def postInitialize(self, wrappers: Sequence[QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        for wrapper in wrappers:
            if wrapper.parameterDefinition().name() == self.parent_name:
                self._follow(wrapper)
                wrapper.widgetValueHasChanged.connect(self._follow)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self._box.setCurrentText(str(plain_value(value, context) or ""))

    def widgetValue(self) -> str | None:
        return self._box.currentText() or None

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def _follow(self, parent: QgsAbstractProcessingParameterWidgetWrapper) -> None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        layer = plain_value(parent.parameterValue(), context)
        if isinstance(layer, str):
            layer = QgsProcessingUtils.mapLayerFromString(layer, context, True, QgsProcessingUtils.LayerHint.Vector)
        names, chosen = layer.fields().names() if isinstance(layer, QgsVectorLayer) else [], self._box.currentText()
        self._box.clear()
        self._box.addItems(["", *names])
        self._box.setCurrentText(chosen if chosen in names or layer is None else "")


class PickerForDialog:
    """Processing calls the class that a parameter's metadata names; each kind of dialog needs another widget."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0, parent: str = "") -> Any:
        kind = type(dialog).__name__
        if kind.startswith("Modeler"):
            registry = QgsGui.processingGuiRegistry()
            widget = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        else:
            types = QgsProcessingGui.WidgetType
            widget = FieldPicker(parameter, types.Batch if kind.startswith("Batch") else types.Standard)
            widget.parent_name = parent
        widget.setDialog(dialog)
        return widget

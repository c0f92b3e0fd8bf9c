"""Our pickers inside Processing's dialogs.

QGIS's own field picker crashes 3.22 and 3.44 as soon as its parent layer is a raster, so such fields are text to QGIS.
A version that ignores these widgets shows a text box, and the choices by their ids.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ..gis.wrappers import plain_value
from ..toolbox.framework.choice_labels import choice_label
from .pickers import picker_for


class PickerWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    picker_kind, parent_name = "", ""
    choices: Sequence[str] = ()

    def createWidget(self) -> QWidget:
        definition = self.parameterDefinition()
        optional = bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)
        self.picker = picker_for(definition.name(), self.picker_kind, self.choices, optional)
        self.picker.setToolTip(definition.toolTip())
        self.picker.changed.connect(self._announce)
        # The bindings wrap the returned widget anew, which would cut our reference to the picker itself.
        holder = QWidget()
        layout = QHBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.picker)
        return holder

    def postInitialize(self, wrappers: Sequence[QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        for wrapper in wrappers:
            if wrapper.parameterDefinition().name() == self.parent_name:
                self._follow(wrapper)
                wrapper.widgetValueHasChanged.connect(self._follow)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        value = plain_value(value, context)
        self.picker.set_value(
            plain_value(self.parameterDefinition().defaultValue(), context) if value is None else value
        )

    def widgetValue(self) -> Any:
        return self.picker.value()

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def _follow(self, parent: QgsAbstractProcessingParameterWidgetWrapper) -> None:
        self.picker.follow(parent.parameterValue())


def _in_modeler(parameter: Any, dialog: Any, choices: Sequence[str]) -> Any:
    """QGIS's own widget, which can also take a model's input, with our labels on its choices."""
    widget = QgsGui.processingGuiRegistry().createModelerParameterWidget(
        dialog.model, dialog.childId, parameter, dialog.context
    )
    for box in widget.findChildren(QComboBox):
        for row in range(box.count()):
            if box.itemData(row) in choices:
                box.setItemText(row, choice_label(parameter.name(), box.itemData(row)))
    return widget


class PickerForDialog:
    """Processing calls the class that a parameter's metadata names; each kind of dialog needs another widget."""

    def __new__(
        cls,
        parameter: Any,
        dialog: Any,
        row: int = 0,
        column: int = 0,
        picker: str = "field",
        parent: str = "",
        choices: Sequence[str] = (),
    ) -> Any:
        kind = type(dialog).__name__
        if kind.startswith("Modeler"):
            widget = _in_modeler(parameter, dialog, choices)
        else:
            types = QgsProcessingGui.WidgetType
            widget = PickerWrapper(parameter, types.Batch if kind.startswith("Batch") else types.Standard)
            widget.picker_kind, widget.parent_name, widget.choices = picker, parent, choices
        widget.setDialog(dialog)
        return widget

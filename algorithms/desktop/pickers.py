"""The widgets for choices and texts, which the dialogs and the panel share."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QMenu, QToolButton, QToolTip, QWidget
from qgis.utils import iface

from ..core.language import tr
from ..core.text import typed_list
from ..tables.table import as_text
from ..toolbox.framework.choice_labels import choice_label
from .offers import field_names, offers, selected_segments


class Picker(QWidget):
    """`changed` is sent for the user's own changes."""

    changed = pyqtSignal()

    def __init__(self, *parts: QWidget) -> None:
        super().__init__()
        self._source: Any = None
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for position, part in enumerate(parts):
            row.addWidget(part, int(not position))
        self.setFocusProxy(parts[0])

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def follow(self, source: Any) -> None:
        """`source` is the value of the input whose fields or columns it lists."""
        self._source = source

    def announce(self, *_: Any) -> None:
        self.changed.emit()


class Box(QComboBox):
    """No wider than its place allows, and not turned by a wheel that is scrolling the page."""

    opening = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)

    def showPopup(self) -> None:
        self.opening.emit()
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


def button(text: str, tip: str = "") -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setToolTip(tip)
    return made


class ChoicePicker(Picker):
    def __init__(self, name: str, choices: Sequence[str], optional: bool) -> None:
        box = Box()
        super().__init__(box)
        self._box = box
        if optional:
            box.addItem(tr("Not set"), None)
        for choice in choices:
            box.addItem(choice_label(name, choice), choice)
        box.activated.connect(self.announce)

    def value(self) -> str | None:
        return self._box.currentData() or None

    def set_value(self, value: Any) -> None:
        ids = [str(self._box.itemData(row) or "").casefold() for row in range(self._box.count())]
        wanted = "" if value is None else str(value).casefold()
        self._box.setCurrentIndex(ids.index(wanted) if wanted in ids else 0)


class OnePicker(Picker):
    """One of a list, or anything typed: a class may be the user's own code, and QGIS may misread a field's name."""

    def __init__(self, picker: str) -> None:
        box = Box()
        super().__init__(box)
        self._box, self._picker = box, picker
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.activated.connect(self.announce)
        box.lineEdit().textEdited.connect(self.announce)
        box.opening.connect(self._fill)
        self._fill()

    def _fill(self) -> None:
        chosen = self.value()
        self._box.clear()
        for value, label in ({"": ""} | offers(self._picker, self._source)).items():
            self._box.addItem(label, value)
        self.set_value(chosen)

    def follow(self, source: Any) -> None:
        super().follow(source)
        # A rain file may be large, so it is read only when the list opens.
        if self._picker == "field":
            self._fill()
            names = field_names(source)
            if names is not None and self.value() not in names:
                self.set_value(None)

    def value(self) -> str | None:
        text = self._box.currentText()
        row = self._box.findText(text)
        return (self._box.itemData(row) if row >= 0 else text) or None

    def set_value(self, value: Any) -> None:
        text = "" if value is None else as_text(value)
        row = self._box.findData(text)
        self._box.setCurrentIndex(row)
        if row < 0:
            self._box.setEditText(text)


class TextPicker(Picker):
    def __init__(self, *beside: QWidget) -> None:
        line = QLineEdit()
        super().__init__(line, *beside)
        self.line = line
        line.textEdited.connect(self.announce)

    def value(self) -> str | None:
        return self.line.text().strip() or None

    def set_value(self, value: Any) -> None:
        text = "" if value is None else as_text(value)
        if text != self.line.text().strip():
            self.line.setText(text)


class SeveralPicker(TextPicker):
    """Names with commas between, which a menu ticks on and off."""

    def __init__(self, picker: str) -> None:
        opener = button(tr("Choose"))
        super().__init__(opener)
        self._picker, self._menu = picker, QMenu(self)
        opener.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        opener.setMenu(self._menu)
        self._menu.aboutToShow.connect(self._fill)

    def _names(self) -> list[str]:
        return typed_list(self.line.text())

    def _fill(self) -> None:
        self._menu.clear()
        for value, label in offers(self._picker, self._source).items():
            action = self._menu.addAction(label.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(value in self._names())
            action.triggered.connect(partial(self._tick, value))
        if self._menu.isEmpty():
            self._menu.addAction(tr("Choose the rain series first")).setEnabled(False)

    def _tick(self, value: str, ticked: bool) -> None:
        self.set_value(", ".join([name for name in self._names() if name != value] + [value] * ticked))
        self.announce()


class SegmentPicker(TextPicker):
    def __init__(self) -> None:
        take = button(tr("Selected segments"), tr("Takes the segments that are selected on the map."))
        super().__init__(take)
        self._take = take
        take.clicked.connect(self._take_selection)

    def _take_selection(self) -> None:
        ids = selected_segments(iface.activeLayer() if iface else None)
        if ids:
            self.set_value(", ".join(map(str, ids)))
            self.announce()
        else:
            place = self._take.mapToGlobal(self._take.rect().bottomLeft())
            QToolTip.showText(
                place, tr("No segment is selected. Select some in a layer of segments, and press this again.")
            )


def picker_for(name: str, picker: str, choices: Sequence[str], optional: bool) -> Picker:
    if picker == "choice":
        return ChoicePicker(name, choices, optional)
    if picker == "segments":
        return SegmentPicker()
    return SeveralPicker(picker) if picker in ("pollutants", "practices", "columns") else OnePicker(picker)

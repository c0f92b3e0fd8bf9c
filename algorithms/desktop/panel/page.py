"""One step's tab: its inputs, what it has to say, and its buttons."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from html import escape
from typing import Any

from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import QSize, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...core.language import tr
from ...toolbox.framework.parameters import Parameter
from ..pickers import Picker, TextPicker
from .advice import water_model_for, withdraw_suggestions
from .layer_pickers import panel_picker
from .steps import Step
from .study import FOLDER, NAME, Study
from .values import layer_of, source_of

OF_THE_STUDY = (
    Parameter(FOLDER, "folder", tr("Folder for the results"), tr("Each run gets a new folder inside it.")),
    Parameter(
        NAME,
        "text",
        tr("Name of the study"),
        tr("It heads the reports and the maps. If empty, the folder's name."),
        optional=True,
    ),
)
_EXAMPLES = {"CUT": "TP=30%", "CURRENCY": "USD", "DESIGN_FLOW": "p90"}
_REQUIRED = ("DEM", "LANDUSE", "SOIL", FOLDER)


class Words(QTextBrowser):
    """Text whose links are the panel's own commands."""

    asked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._html = ""
        self.setOpenLinks(False)
        self.setMinimumHeight(9 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.anchorClicked.connect(self._ask)

    def _ask(self, url: QUrl) -> None:
        self.asked.emit(url.toString())

    def say(self, html: str) -> None:
        """The same text keeps its place in the scroll."""
        if html != self._html:
            self._html = html
            self.setHtml(html)


def paragraphs(texts: Iterable[str], colour: str = "") -> str:
    style = f"margin: 3px 0; color: {colour}" if colour else "margin: 3px 0"
    return "".join(f'<p style="{style}">{escape(text)}</p>' for text in texts)


def links(commands: dict[str, str]) -> str:
    shown = " &nbsp;·&nbsp; ".join(f'<a href="{command}">{escape(text)}</a>' for command, text in commands.items())
    return f'<p style="margin: 3px 0">{shown}</p>' if commands else ""


class _Form(QScrollArea):
    """As tall as its rows, while there is room."""

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self.widget().heightForWidth(self.viewport().width()) + 2)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.updateGeometry()


class StepPage(QWidget):
    def __init__(self, step: Step, study: Study) -> None:
        super().__init__()
        self.step, self._study = step, study
        self.asked = [*step.asked, *(OF_THE_STUDY if step.key == "data" else ())]
        self.pickers: dict[str, Picker] = {}
        self._labels: dict[str, QLabel] = {}
        self.words, self.run, self.dialog = Words(), QPushButton(tr("Run")), QPushButton(tr("Full dialog…"))
        self.run.setStyleSheet("font-weight: bold")
        self.dialog.setToolTip(tr("Opens the algorithm with every setting, filled in."))
        self.form = _Form()
        self.form.setWidgetResizable(True)
        self.form.setFrameShape(QFrame.Shape.NoFrame)
        self.form.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.form.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.form.setWidget(self._rows())
        buttons, column = QHBoxLayout(), QVBoxLayout(self)
        buttons.addWidget(self.dialog)
        buttons.addStretch()
        buttons.addWidget(self.run)
        column.setContentsMargins(6, 6, 6, 6)
        column.addWidget(self.form)
        column.addLayout(buttons)
        column.addWidget(self.words, 1)

    def _rows(self) -> QWidget:
        holder, purpose = QWidget(), QLabel(self.step.purpose)
        grid = QGridLayout(holder)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        purpose.setWordWrap(True)
        grid.addWidget(purpose, 0, 0, 1, 2)
        for row, item in enumerate(self.asked, 1):
            picker, label = panel_picker(item), QLabel(item.label)
            label.setWordWrap(True)
            label.setBuddy(picker)
            label.setStyleSheet("font-weight: bold" if item.name in _REQUIRED else "")
            for widget in (picker, label):
                widget.setToolTip(f"<p>{escape(item.help)}</p>")
            if item.name in _EXAMPLES and isinstance(picker, TextPicker):
                picker.line.setPlaceholderText(tr("such as {value}", value=_EXAMPLES[item.name]))
            picker.changed.connect(partial(self._take, item))
            grid.addWidget(label, row, 0)
            grid.addWidget(picker, row, 1)
            self.pickers[item.name], self._labels[item.name] = picker, label
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 6)
        return holder

    def scope_of(self, item: Parameter) -> str:
        return "study" if item in OF_THE_STUDY else self.step.work.scope_of(item.name)

    def _take(self, item: Parameter) -> None:
        value, scope = self.pickers[item.name].value(), self.scope_of(item)
        withdrawn = withdraw_suggestions(self._study, item.name) if scope == "data" else {}
        follows = water_model_for(self._study, value) if item.name == "RAIN_SERIES" else {}
        self._study.put(scope, **withdrawn, **follows, **{item.name: None if value == item.default else value})

    def show_values(self) -> None:
        for item in self.asked:
            picker, held = self.pickers[item.name], self._study.get(self.scope_of(item), item.name)
            if item.kind == "field" and item.parent:
                parent = self._study.get("data", item.parent.name)
                has_fields = parent is not None and not isinstance(layer_of(parent), QgsRasterLayer)
                for widget in (picker, self._labels[item.name]):
                    widget.setVisible(has_fields)
                picker.follow(source_of(parent) if has_fields else None)
            picker.set_value(item.default if held is None and item.kind in ("choice", "flag") else held)
        self.form.updateGeometry()

"""What the plugin adds to the QGIS window."""

from __future__ import annotations

import logging
from contextlib import ExitStack
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeNode,
    QgsMessageLog,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.journal import LOGGER
from ..core.language import tr
from ..gis.compat import HAS_WIDGET_FACTORIES
from ..gis.writing.project_layers import FOCUS
from ..toolbox.framework.algorithm import HELP_SCHEME, ICON
from .dialog_widgets import PickerFactory
from .manual import Manual
from .panel.canvas import zoom_to
from .panel.dock import Panel

_MENU = "&Nonpoint"


class _ToMessageLog(logging.Handler):
    """What is said outside a run, as while the panel adds layouts."""

    def emit(self, record: logging.LogRecord) -> None:
        QgsMessageLog.logMessage(record.getMessage(), "Nonpoint")


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface, self._undo = iface, ExitStack()
        handler = _ToMessageLog()
        LOGGER.addHandler(handler)
        self._undo.callback(LOGGER.removeHandler, handler)
        if HAS_WIDGET_FACTORIES:
            factory = PickerFactory()
            QgsGui.processingGuiRegistry().addParameterWidgetFactory(factory)
            self._undo.callback(QgsGui.processingGuiRegistry().removeParameterWidgetFactory, factory)
        self.manual = Manual(iface.mainWindow())
        self._undo.callback(sip.delete, self.manual)
        QDesktopServices.setUrlHandler(HELP_SCHEME, self.manual.open_link)
        self._undo.callback(QDesktopServices.unsetUrlHandler, HELP_SCHEME)

        self.panel = Panel(iface, self.manual.open_page)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        self._undo.callback(sip.delete, self.panel)
        self._undo.callback(iface.removeDockWidget, self.panel)
        self._undo.callback(self.panel.shut_down)

        self.opener = self._entry(tr("Nonpoint panel"), self._open_panel, QIcon(ICON))
        iface.addToolBarIcon(self.opener)
        self._undo.callback(iface.removeToolBarIcon, self.opener)
        self._entry(tr("Open the example"), self._open_example, QIcon())
        self._entry(tr("Help"), lambda: self.manual.open_page("tutorial.md"), QIcon())

        root = QgsProject.instance().layerTreeRoot()
        root.customPropertyChanged.connect(self._go_to_focus)
        self._undo.callback(root.customPropertyChanged.disconnect, self._go_to_focus)

    def _entry(self, text: str, act: Callable[[], None], icon: QIcon) -> QAction:
        action = QAction(icon, text, self._iface.mainWindow())
        action.triggered.connect(lambda: act())
        self._iface.addPluginToMenu(_MENU, action)
        self._undo.callback(sip.delete, action)
        self._undo.callback(self._iface.removePluginMenu, _MENU, action)
        return action

    def _open_panel(self) -> None:
        self.panel.setUserVisible(True)

    def _open_example(self) -> None:
        self._open_panel()
        self.panel.open_example()

    def _go_to_focus(self, node: QgsLayerTreeNode, key: str) -> None:
        """A run that changes only a part of the map says which."""
        if key == FOCUS and node.customProperty(FOCUS):
            outline, _, crs = node.customProperty(FOCUS).partition("|")
            extent = QgsReferencedRectangle(QgsRectangle.fromWkt(outline), QgsCoordinateReferenceSystem.fromWkt(crs))
            zoom_to(self._iface.mapCanvas(), extent)

    def close(self) -> None:
        self._undo.close()

"""Clicking on the map, and moving it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsReferencedRectangle,
)
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractButton

from ...gis.crs import revived
from ...gis.writing.project_layers import bring_forward, layer_from
from .study import Result


def transform(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    return QgsCoordinateTransform(revived(source), revived(target), QgsProject.instance())


def crs_of_clicks(canvas: QgsMapCanvas, dem: QgsMapLayer | None) -> QgsCoordinateReferenceSystem:
    """A project without a CRS draws each layer in its own."""
    crs = canvas.mapSettings().destinationCrs()
    return revived(crs if crs.isValid() or dem is None else dem.crs())


def zoom_to(canvas: QgsMapCanvas, extent: QgsReferencedRectangle) -> None:
    with suppress(QgsCsException):
        canvas.setExtent(transform(extent.crs(), canvas.mapSettings().destinationCrs()).transformBoundingBox(extent))
        canvas.refresh()


def show_result(iface: Any, result: Result | None) -> None:
    """Tick its group, in place of the other runs', and make its top layer the active one."""
    project = QgsProject.instance()
    for file in result.files.values() if result else ():
        layer = layer_from(project, file["path"])
        node = project.layerTreeRoot().findLayer(layer.id()) if layer is not None and layer.isSpatial() else None
        if node is not None:
            # QGIS unfolds the group of the active layer, so an earlier run's must not keep it.
            iface.setActiveLayer(node.parent().findLayers()[0].layer())
            bring_forward(node.parent())
            return


class ClickTool(QgsMapTool):
    """It is on while its button is down, and gives the earlier tool back."""

    def __init__(self, canvas: QgsMapCanvas, switch: QAbstractButton, clicked: Callable[[QgsPointXY], None]) -> None:
        super().__init__(canvas)
        self._switch, self._clicked = switch, clicked
        self._earlier: QgsMapTool | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)
        switch.setCheckable(True)
        switch.clicked.connect(self.turn)

    def turn(self, on: bool) -> None:
        canvas = self.canvas()
        if on and not self.isActive():
            self._earlier = canvas.mapTool()
            canvas.setMapTool(self)
        elif not on and self.isActive():
            canvas.unsetMapTool(self)
            if self._earlier is not None and not isinstance(self._earlier, ClickTool):
                with suppress(RuntimeError):
                    canvas.setMapTool(self._earlier)
        self._switch.setChecked(on)

    def deactivate(self) -> None:
        self._switch.setChecked(False)
        super().deactivate()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(event.mapPoint())

"""Map images with a legend and a scale bar, rendered by QGIS for a report."""

from __future__ import annotations

import base64
import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsDistanceArea,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ..core.journal import checkpoint, note
from ..core.language import figure
from ..display.styles.rasters import hillshade
from ..gis.preview import Thumbnail, memory_copy
from ..gis.writing.outputs import Style
from ..gis.writing.vector_files import Rows
from .pictures import LegendEntry, MapPicture

_WIDTH, _MOST_HEIGHT = 1200, 1300
_MOST_LINES = 4000


@dataclass(frozen=True)
class MapLayer:
    title: str
    data: Thumbnail | Rows
    style: Style


def most_telling(rows: Rows, importance: np.ndarray) -> Rows:
    """No more lines than a page can show, and than QGIS can draw between two checks for Cancel."""
    if len(rows) <= _MOST_LINES:
        return rows
    note("The report's maps draw only the {most} most telling segments; the layer has them all.", most=_MOST_LINES)
    return rows.taken(np.sort(np.argsort(-np.nan_to_num(importance), kind="stable")[:_MOST_LINES]))


def map_figure(
    layers: Sequence[MapLayer], relief: Thumbnail | None = None, focus: QgsRectangle | None = None
) -> MapPicture:
    """The layers, topmost first, over shaded relief. It shows all of them, or only the `focus`."""
    with tempfile.TemporaryDirectory() as folder:
        return _figure([*layers, *([MapLayer("", relief, hillshade)] if relief else [])], Path(folder), focus)


def _figure(layers: Sequence[MapLayer], folder: Path, focus: QgsRectangle | None) -> MapPicture:
    """Apart from the caller, so that the layers close their files before the folder goes."""
    drawn, rasters = [], [item for item in layers if isinstance(item.data, Thumbnail)]
    for number, item in enumerate(layers):
        checkpoint()
        layer = (
            item.data.as_layer(folder / f"{number}.tif") if isinstance(item.data, Thumbnail) else memory_copy(item.data)
        )
        item.style(layer)
        if isinstance(layer, QgsRasterLayer):
            # Relief shows faintly: through the raster above it, or by being faint itself.
            layer.renderer().setOpacity(0.8 if item.title else 1 if len(rasters) > 1 else 0.25)
        drawn.append(layer)
    settings = _settings(drawn, focus)
    image = QImage(settings.outputSize(), QImage.Format.Format_RGB32)
    for set_resolution in (image.setDotsPerMeterX, image.setDotsPerMeterY):
        set_resolution(round(settings.outputDpi() / 0.0254))
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    legends = [(item.title, _legend(layer)) for item, layer in zip(layers, drawn) if item.title]
    aspect = image.width() / image.height()
    return MapPicture(layers[0].title, _data_url(image, "JPEG"), aspect, *_scale_bar(settings), legends)


def _settings(layers: Sequence[QgsMapLayer], focus: QgsRectangle | None) -> QgsMapSettings:
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    extent = QgsRectangle(settings.fullExtent() if focus is None else focus)
    extent.grow(0.01 * max(extent.width(), extent.height()))
    settings.setOutputSize(
        QSize(_WIDTH, min(max(round(_WIDTH * extent.height() / (extent.width() or 1)), 400), _MOST_HEIGHT))
    )
    settings.setOutputDpi(150)
    settings.setExtent(extent)
    settings.setBackgroundColor(QColor("white"))
    return settings


def _data_url(image: QImage, kind: str) -> str:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, kind, 88)
    return f"data:image/{kind.lower()};base64,{base64.b64encode(bytes(buffer.data())).decode()}"


def _legend(layer: QgsMapLayer) -> list[LegendEntry]:
    if isinstance(layer, QgsRasterLayer):
        classes = layer.renderer().legendSymbologyItems()
        return [LegendEntry(label, colour.name() if colour.alpha() else "none") for label, colour in classes]
    items = [item for item in layer.renderer().legendSymbolItems() if item.symbol()]
    return [LegendEntry(item.label(), image=_data_url(item.symbol().asImage(QSize(28, 14)), "PNG")) for item in items]


def _scale_bar(settings: QgsMapSettings) -> tuple[float, str]:
    """Its share of the map's width, and its label."""
    extent, measure = settings.visibleExtent(), QgsDistanceArea()
    measure.setSourceCrs(settings.destinationCrs(), settings.transformContext())
    measure.setEllipsoid("WGS84")
    across = measure.measureLine(
        QgsPointXY(extent.xMinimum(), extent.center().y()), QgsPointXY(extent.xMaximum(), extent.center().y())
    )
    power = 10.0 ** math.floor(math.log10(across / 4))
    length = max(step * power for step in (1, 2, 5) if step * power <= across / 4)
    label = f"{figure(length / 1000)} km" if length >= 1000 else f"{figure(length)} m"
    return length / across, label

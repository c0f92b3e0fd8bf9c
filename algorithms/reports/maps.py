"""Map images with a legend and a scale bar, rendered by QGIS for a report."""

from __future__ import annotations

import base64
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile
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
    QgsRenderContext,
    QgsSymbol,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

from ..core.journal import checkpoint, note
from ..display.styles import palette
from ..display.styles.landmarks import landmark_layers
from ..display.styles.rasters import RELIEF_BRIGHTNESS, hillshade
from ..gis.features import POLYGON
from ..gis.landmarks import SECTIONS, Landmarks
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
    note(
        "The report's maps draw only the {most} most telling {most|segment|segments}; the layer has them all.",
        most=_MOST_LINES,
    )
    return rows.taken(np.sort(np.argsort(-np.nan_to_num(importance), kind="stable")[:_MOST_LINES]))


@dataclass(frozen=True)
class Relief:
    """Shaded heights. The maps of a report mostly show the same land, so each view is drawn once."""

    heights: Thumbnail
    _drawn: dict[tuple[str, float], QImage] = field(default_factory=dict)

    def under(self, settings: QgsMapSettings, opacity: float, folder: Path) -> QImage:
        """A fresh picture to draw that map on."""
        view = (settings.extent().toString(), opacity)
        if view not in self._drawn:
            layer = self.heights.as_layer(folder / "relief.tif")
            hillshade(layer, brightness=0)
            layer.renderer().setOpacity(opacity)
            self._drawn[view] = _blank(settings)
            _draw([layer], settings, self._drawn[view])
            _brighten(self._drawn[view], round(opacity * RELIEF_BRIGHTNESS))
        return self._drawn[view].copy()


def _brighten(image: QImage, levels: int) -> None:
    """QGIS's own filter takes longer than the shading."""
    with QPainter(image) as painter:
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Plus)
        painter.fillRect(image.rect(), QColor(levels, levels, levels))


def map_figure(
    layers: Sequence[MapLayer],
    relief: Relief | None = None,
    focus: QgsRectangle | None = None,
    landmarks: Landmarks | None = None,
) -> MapPicture:
    """The layers, topmost first, over shaded relief. It shows all of them, or only the `focus`.

    Without any layer, the landmarks are the map.
    """
    marks = [] if landmarks is None else landmark_layers(landmarks, draws_rivers=not layers)
    # Borders lie under the map's lines and points, but over what covers the land.
    above = sum(1 for _ in takewhile(lambda item: isinstance(item.data, Rows) and not _covers_land(item.data), layers))
    over, under = (
        [MapLayer(one.title, one.rows, one.style) for one in marks if (one.kind == SECTIONS) == is_over]
        for is_over in (True, False)
    )
    stack = [*over, *layers[:above], *under, *layers[above:]]
    if focus is None and landmarks is not None:
        focus = landmarks.extent().scaled(1.06)
    with tempfile.TemporaryDirectory() as folder:
        return _figure(
            stack, relief, Path(folder), focus, next((item.title for item in (*layers, *stack) if item.title), "")
        )


def _covers_land(rows: Rows) -> bool:
    return bool(QgsWkbTypes.geometryType(rows.wkb_type) == POLYGON)


def _draw_north_arrow(painter: QPainter, right: float) -> None:
    """In the upper right corner. The grid's north is within a few degrees of the true one."""
    middle, ink = right - 42, QColor(palette.INK)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor("white"), 3))
    painter.setBrush(ink)
    corners = ((0, 46), (15, 102), (0, 88), (-15, 102))
    painter.drawPolygon(QPolygonF([QPointF(middle + across, down) for across, down in corners]))
    font = QFont()
    font.setPixelSize(28)
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(ink)
    painter.drawText(QRectF(middle - 30, 8, 60, 40), Qt.AlignmentFlag.AlignCenter, "N")


def _blank(settings: QgsMapSettings) -> QImage:
    image = QImage(settings.outputSize(), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    for set_resolution in (image.setDotsPerMeterX, image.setDotsPerMeterY):
        set_resolution(round(settings.outputDpi() / 0.0254))
    return image


def _draw(layers: Sequence[QgsMapLayer], settings: QgsMapSettings, image: QImage) -> None:
    own = QgsMapSettings(settings)
    own.setLayers(layers)
    with QPainter(image) as painter:
        QgsMapRendererCustomPainterJob(own, painter).renderSynchronously()


def _figure(
    layers: Sequence[MapLayer], relief: Relief | None, folder: Path, focus: QgsRectangle | None, title: str
) -> MapPicture:
    """Apart from the caller, so that the layers close their files before the folder goes."""
    drawn = []
    for number, item in enumerate(layers):
        checkpoint()
        layer = (
            item.data.as_layer(folder / f"{number}.tif") if isinstance(item.data, Thumbnail) else memory_copy(item.data)
        )
        item.style(layer)
        if isinstance(layer, QgsRasterLayer):
            layer.renderer().setOpacity(0.8)
        drawn.append(layer)
    settings = _settings(drawn, relief, focus)
    # Relief shows faintly: through the raster above it, or by being faint itself.
    has_raster = any(isinstance(layer, QgsRasterLayer) for layer in drawn)
    image = relief.under(settings, 1 if has_raster else 0.25, folder) if relief else _blank(settings)
    _draw(drawn, settings, image)
    with QPainter(image) as painter:
        _draw_north_arrow(painter, image.width())
    listed = [(item.title, _legend(layer)) for item, layer in zip(layers, drawn) if item.title]
    # A layer with one symbol needs no heading. Those come last.
    lone = [entries[0]._replace(label=name) for name, entries in listed if [entry.label for entry in entries] == [""]]
    legends = [(name, entries) for name, entries in listed if any(entry.label for entry in entries)] + [
        ("", lone)
    ] * bool(lone)
    aspect = image.width() / image.height()
    return MapPicture(title, _data_url(image, "JPEG"), aspect, _metres_across(settings), legends)


def _settings(layers: Sequence[QgsMapLayer], relief: Relief | None, focus: QgsRectangle | None) -> QgsMapSettings:
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(relief.heights.grid.crs if relief else layers[-1].crs())
    extent = QgsRectangle(settings.fullExtent() if focus is None else focus)
    if relief and focus is None:
        extent.combineExtentWith(relief.heights.grid.extent)
    extent.grow(0.01 * max(extent.width(), extent.height()))
    settings.setOutputSize(
        QSize(_WIDTH, min(max(round(_WIDTH * extent.height() / (extent.width() or 1)), 400), _MOST_HEIGHT))
    )
    # A page shrinks a tall map more, so its letters and symbols start larger.
    settings.setOutputDpi(190 * max(1, settings.outputSize().height() / 900))
    settings.setExtent(extent)
    # As on the canvas, corners within a pixel are left out.
    settings.setFlag(QgsMapSettings.Flag.UseRenderingOptimization)
    settings.setBackgroundColor(QColor(Qt.GlobalColor.transparent))
    return settings


def image_bytes(image: QImage, kind: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, kind, 88)
    return bytes(buffer.data())


def _data_url(image: QImage, kind: str) -> str:
    return f"data:image/{kind.lower()};base64,{base64.b64encode(image_bytes(image, kind)).decode()}"


def _swatch(symbol: QgsSymbol) -> str:
    """At twice the size at which a page shows it."""
    image = QImage(QSize(56, 28), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    context.setScaleFactor(2 * 96 / 25.4)
    symbol.drawPreviewIcon(painter, image.size(), context)
    painter.end()
    return _data_url(image, "PNG")


def _legend(layer: QgsMapLayer) -> list[LegendEntry]:
    if isinstance(layer, QgsRasterLayer):
        classes = layer.renderer().legendSymbologyItems()
        return [LegendEntry(label, colour.name() if colour.alpha() else "none") for label, colour in classes]
    items = [item for item in layer.renderer().legendSymbolItems() if item.symbol()]
    return [LegendEntry(item.label(), image=_swatch(item.symbol())) for item in items]


def _metres_across(settings: QgsMapSettings) -> float:
    extent, measure = settings.visibleExtent(), QgsDistanceArea()
    measure.setSourceCrs(settings.destinationCrs(), settings.transformContext())
    measure.setEllipsoid("WGS84")
    middle = extent.center().y()
    return float(measure.measureLine(QgsPointXY(extent.xMinimum(), middle), QgsPointXY(extent.xMaximum(), middle)))

"""A legend that fits its box."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayerTreeLayer,
    QgsLayoutItemLegend,
    QgsLegendModel,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsSymbolLegendNode,
)

from ...core.journal import warn
from ...gis.compat import set_legend_font
from .page import SMALL, font_of

_PARTS = QgsLegendStyle.Style
_SIZES, _MOST_COLUMNS = (SMALL, 7.0, 6.0), 4


def _arrange(legend: QgsLayoutItemLegend, size: float, columns: int) -> tuple[float, float]:
    """Returns the width and height that it then needs."""
    set_legend_font(legend, _PARTS.Subgroup, font_of(size, bold=True))
    set_legend_font(legend, _PARTS.SymbolLabel, font_of(size))
    legend.setColumnCount(columns)
    legend.setSymbolHeight(0.4 * size)
    needed = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    return needed.width(), needed.height()


def _literal(text: str) -> str:
    """A legend runs whatever stands between [% and %]. A joiner without width keeps the two signs apart."""
    return text.replace("[%", "[\N{WORD JOINER}%")


def _keep_literal(model: QgsLegendModel, node: QgsLayerTreeLayer) -> None:
    """In the legend alone, so that the layer keeps its name and labels."""
    if "[%" in node.layer().name():
        node.setCustomProperty("legend/title-label", _literal(node.layer().name()))
    for position, entry in enumerate(model.layerOriginalLegendNodes(node)):
        if isinstance(entry, QgsSymbolLegendNode) and "[%" in entry.symbolLabel():
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, position, _literal(entry.symbolLabel()))
    model.refreshLayerLegend(node)


def _list(legend: QgsLayoutItemLegend, layers: Sequence[QgsMapLayer]) -> None:
    model = legend.model()
    model.rootGroup().removeAllChildren()
    for layer in layers:
        node = model.rootGroup().addLayer(layer)
        if isinstance(layer, QgsRasterLayer):
            # Without the line that names the band.
            count, classes = len(model.layerLegendNodes(node)), len(layer.renderer().legendSymbologyItems())
            QgsMapLayerLegendUtils.setLegendNodeOrder(
                node, list(range(max(count - classes, 0) if classes else 0, count))
            )
        _keep_literal(model, node)


def fitted_legend(
    layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], width: float, most_height: float
) -> tuple[QgsLayoutItemLegend, float]:
    """With its height. It takes the largest type that fits; failing that, the layer with most entries is left out."""
    legend, listed = QgsLayoutItemLegend(layout), list(layers)
    legend.setAutoUpdateModel(False)
    legend.setTitle("")
    legend.setBoxSpace(0)
    legend.setColumnSpace(6)
    legend.setSymbolWidth(6)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)
    for part, margin in ((_PARTS.Subgroup, 2), (_PARTS.Symbol, 1)):
        legend.setStyleMargin(part, QgsLegendStyle.Side.Top, margin)
    while listed:
        _list(legend, listed)
        # Whole layers in a column read best, so they are split only when that does not fit.
        for size, split in ((size, split) for size in _SIZES for split in (False, True)):
            legend.setSplitLayer(split)
            needs = {columns: _arrange(legend, size, columns) for columns in range(1, _MOST_COLUMNS + 1)}
            if fitting := [columns for columns, need in needs.items() if need[0] <= width and need[1] <= most_height]:
                return legend, _arrange(legend, size, min(fitting, key=lambda columns: needs[columns][1]))[1]
        entries = [len(legend.model().layerLegendNodes(node)) for node in legend.model().rootGroup().findLayers()]
        longest = listed.pop(entries.index(max(entries)))
        warn("The legend has no room for “{layer}”. Give it fewer classes or shorter labels.", layer=longest.name())
    _list(legend, [])
    return legend, 0.0

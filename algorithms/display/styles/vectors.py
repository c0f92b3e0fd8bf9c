"""Styles for vector outputs. Expressions hold only our own field names and numbers, never users' text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...core.language import figure, tr
from ...gis.features import LINE, POINT, POLYGON
from ...gis.writing.outputs import Style
from . import palette
from .rasters import largest, round_up

_WIDTHS = (0.45, 0.6, 0.8, 1.0, 1.2)
Rule = tuple[str, str, str, float]  # filter, label, colour, line width


def _symbol(layer: QgsVectorLayer, colour: str, width: float) -> QgsSymbol:
    if layer.geometryType() == POLYGON:
        return QgsFillSymbol.createSimple({"color": colour, "outline_color": "#444444", "outline_width": "0.2"})
    if layer.geometryType() == LINE:
        return QgsLineSymbol.createSimple(
            {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
        )
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(2 + width)})


def rules(entries: Sequence[Rule], cased: tuple[str, str] | None = None) -> Style:
    """`cased` is the filter and label of lines that stand out in a black and yellow casing."""

    def style(layer: QgsVectorLayer) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        if cased:
            casing, lining = _symbol(layer, palette.INK, 2.8), _symbol(layer, palette.HIGHLIGHT, 2.1)
            casing.appendSymbolLayer(lining.takeSymbolLayer(0))
            casing.symbolLayer(1).setRenderingPass(1)
            root.appendChild(QgsRuleBasedRenderer.Rule(casing, filterExp=cased[0], label=cased[1]))
        for expression, label, colour, width in entries:
            symbol = _symbol(layer, colour, width)
            symbol.symbolLayer(0).setRenderingPass(2)
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=expression, label=label))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


class Lettering(NamedTuple):
    size: float = 10
    colour: str = palette.INK
    is_bold: bool = False
    is_italic: bool = False
    distance: float = 2.5  # mm from its point


USUAL_LETTERING, SMALL_LETTERING = Lettering(), Lettering(6, distance=0)


def _label(layer: QgsVectorLayer, name: str, where: str, lettering: Lettering = USUAL_LETTERING) -> None:
    settings = QgsPalLayerSettings()
    settings.fieldName = name
    if layer.geometryType() == LINE:
        # Beside the segment's middle, so that a label never hides a short one.
        settings.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = POINT
    settings.centroidInside = True
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, lettering.distance
    text = settings.format()
    # The system's own font: QGIS would try to download its default one.
    font = QFont()
    font.setBold(lettering.is_bold)
    font.setItalic(lettering.is_italic)
    text.setFont(font)
    text.setFamilies([])
    text.setSize(lettering.size)
    text.setColor(QColor(lettering.colour))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.11 * lettering.size)
    text.setBuffer(halo)
    settings.setFormat(text)
    root = QgsRuleBasedLabeling.Rule(None)
    root.appendChild(QgsRuleBasedLabeling.Rule(settings, filterExp=where))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def labelled(style: Style, name: str, where: str = "", lettering: Lettering = USUAL_LETTERING) -> Style:
    """With a field as the labels of the features that pass a filter."""

    def with_labels(layer: QgsVectorLayer) -> None:
        style(layer)
        _label(layer, name, where, lettering)

    return with_labels


def map_tip(layer: QgsVectorLayer, names: Sequence[str]) -> None:
    lines = []
    for name in names:
        position = layer.fields().indexOf(name)
        if position >= 0:
            text = f"""replace(replace("{name}", '&', '&amp;'), '<', '&lt;')"""
            value = f'round("{name}", 3)' if layer.fields().at(position).isNumeric() else text
            alias = escape(layer.attributeDisplayName(position)).replace("%", "&#37;")
            lines.append(f"{alias}: <b>[% {value} %]</b>")
    layer.setMapTipTemplate("<br>".join(lines))


def ranked_segments(breaks: np.ndarray, labelled: int | None = None, cased: int | None = None) -> Style:
    """Five classes, with the key segments cased and labelled by their rank. Either may stop at a rank."""

    def key_up_to(rank: int | None) -> str:
        return '"is_key" = 1' + ("" if rank is None else f' AND "key_rank" <= {rank}')

    entries = [
        (
            f'"ppi_class" = {number}',
            tr("Class {number}: R-PPI {low}–{high}", number=number, low=figure(low), high=figure(high)),
            colour,
            width,
        )
        for number, (low, high, colour, width) in enumerate(zip(breaks[:-1], breaks[1:], palette.SEGMENTS, _WIDTHS), 1)
    ]
    draw = rules(
        [*entries, ('"ppi_class" IS NULL', tr("No PPI"), palette.GREY, 0.3)],
        (
            key_up_to(cased),
            tr("Key segment, with its rank") if cased is None else tr("Key segment, up to rank {rank}", rank=cased),
        ),
    )

    def style(layer: QgsVectorLayer) -> None:
        draw(layer)
        _label(layer, "key_rank", key_up_to(labelled))

    return style


def stream_order() -> Style:
    return rules(
        [
            (
                f'"strahler" {"=" if order < 5 else ">="} {order}',
                tr("Order {order}", order=order if order < 5 else "≥ 5"),
                palette.SEGMENTS[2],
                0.25 * order + 0.1,
            )
            for order in range(1, 6)
        ]
    )


def outline(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(
            QgsFillSymbol.createSimple({"style": "no", "outline_color": "90,90,90,140", "outline_width": "0.1"})
        )
    )


def plain(colour: str, width: float = 0.8) -> Style:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colour, width)))


def filled(colour: str) -> Style:
    """Outlined in its own colour, so that a thin polygon shows at any scale."""
    properties = {"color": colour, "outline_color": colour, "outline_width": "0.5"}
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))


def graduated(
    name: str, values: np.ndarray, unit: str, colours: Sequence[str] = palette.POLLUTION[:5], top: float | None = None
) -> Style:
    breaks = np.linspace(0, top or round_up(largest(values)), len(colours) + 1).tolist()
    entries = [
        (
            f'"{name}" {">" if low else ">="} {low!r} AND "{name}" <= {high * (1 + 1e-9) if high == breaks[-1] else high!r}',
            f"{figure(low)}–{figure(high)} {unit}".strip(),
            colour,
            width * 1.4,
        )
        for low, high, colour, width in zip(breaks[:-1], breaks[1:], colours, _WIDTHS)
    ]
    return rules(entries + _no_value(name, values))


def diverging(name: str, values: np.ndarray, unit: str, negative: str, positive: str, negative_is_good: bool) -> Style:
    """Blue is the welcome direction. `negative` and `positive` say what each sign means."""
    sizes = np.abs(values[np.nan_to_num(values) != 0])
    edge = round_up(float(np.median(sizes)) if sizes.size else 0)
    colours = palette.DIVERGING if negative_is_good else palette.DIVERGING[::-1]
    amount = f"{figure(edge)} {unit}".strip()
    entries = [
        (f'"{name}" < {-edge!r}', f"{negative} > {amount}", colours[0], 1.5),
        (f'"{name}" >= {-edge!r} AND "{name}" < 0', f"{negative} ≤ {amount}", colours[1], 1.1),
        (f'"{name}" = 0', "0", "#bdbdbd", 0.4),
        (f'"{name}" > 0 AND "{name}" <= {edge!r}', f"{positive} ≤ {amount}", colours[3], 1.1),
        (f'"{name}" > {edge!r}', f"{positive} > {amount}", colours[4], 1.5),
    ]
    return rules(entries + _no_value(name, values))


def _no_value(name: str, values: np.ndarray) -> list[Rule]:
    return [(f'"{name}" IS NULL', tr("No value"), palette.GREY, 0.3)] if np.isnan(values).any() else []


def by_value(name: str, colours: Mapping[str, str]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        entries = [QgsRendererCategory(value, _symbol(layer, colour, 0.8), value) for value, colour in colours.items()]
        layer.setRenderer(QgsCategorizedSymbolRenderer(name, entries))

    return style


def r_ppi_change(change: np.ndarray) -> Style:
    return diverging("d_r_ppi", change, "", tr("Falls by"), tr("Rises by"), negative_is_good=True)


def cut_needed(needed: np.ndarray) -> Style:
    return graduated("delta_q", needed, "", palette.POLLUTION[1:])


def cut_or_allowance(name: str, values: np.ndarray, unit: str) -> Style:
    return diverging(name, values, unit, tr("Cut"), tr("Allowance"), negative_is_good=False)


def storage_short() -> Style:
    entries = [
        ('"meets" = 1', tr("Meets its target"), palette.DIVERGING[1]),
        ('"meets" = 0 AND 2 * "store_m3" >= "need_m3"', tr("Has half of its storage or more"), "#fddbc7"),
        ('2 * "store_m3" < "need_m3"', tr("Has under half"), palette.DIVERGING[3]),
    ]
    return rules([(rule, label, colour, 0.8) for rule, label, colour in entries])

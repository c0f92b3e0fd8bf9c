"""Styles for raster outputs. Each function returns a style, which is applied to a layer later."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsHillshadeRenderer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.language import figure, tr
from ...gis.writing.outputs import Style
from ...grids.blocks import extremes
from ...methods.ppi.index import Weights
from . import palette

# The layer connects a renderer itself. Off the main thread, PyQt can take a new provider for one that was deleted.
_NO_INPUT: Any = None
RELIEF_BRIGHTNESS = 30


def round_up(value: float) -> float:
    """The next round number; 1 for nothing."""
    if not value > 0:
        return 1.0
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 1.2, 1.6, 2, 3, 4, 6, 8, 10) if step * power >= value * (1 - 1e-9))


def largest(values: np.ndarray) -> float:
    """At least 0."""
    return float(np.nan_to_num(np.fmax(extremes(values)[1], 0))) if values.size else 0.0


def ramp(stops: Sequence[float], colours: Sequence[str], unit: str = "", labels: Sequence[str] = ()) -> Style:
    labels = labels or [f"{figure(stop)} {unit}".strip() for stop in stops]

    def style(layer: QgsRasterLayer) -> None:
        function = QgsColorRampShader(stops[0], stops[-1])
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(stop, QColor(colour), label)
                for stop, colour, label in zip(stops, colours, labels)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)
        function.setLegendSettings(legend)
        shader = QgsRasterShader(stops[0], stops[-1])
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(_NO_INPUT, 1, shader)
        renderer.setClassificationMin(stops[0])
        renderer.setClassificationMax(stops[-1])
        layer.setRenderer(renderer)

    return style


def steps(limits: Sequence[float], colours: Sequence[str], labels: Sequence[str]) -> Style:
    """Classes between the limits, with one more above the last."""

    def style(layer: QgsRasterLayer) -> None:
        ramp([*limits, 2 * limits[-1]], colours, labels=labels)(layer)
        function = layer.renderer().shader().rasterShaderFunction()
        *closed, last = function.colorRampItemList()
        function.setColorRampType(QgsColorRampShader.Type.Discrete)
        function.setColorRampItemList([*closed, QgsColorRampShader.ColorRampItem(math.inf, last.color, last.label)])

    return style


def from_zero(values: np.ndarray, colours: Sequence[str], unit: str = "") -> Style:
    """Five stops, closer near zero: a few cells, such as open water, lie far above the rest."""
    top = round_up(largest(values))
    return ramp([top * share for share in (0, 0.1, 0.25, 0.5, 1)], colours, unit)


def ppi_ramp(weights: Weights) -> Style:
    """Fixed stops, so that two runs' maps compare."""
    total = weights.lci + weights.roi + weights.di
    return ramp([total * share for share in (0.1, 0.3, 0.5, 0.7, 1.0, 2.5)], palette.POLLUTION)


def indicator_ramp() -> Style:
    return ramp([0, 0.25, 0.5, 0.75, 1], palette.PURPLES)


def curve_number_ramp() -> Style:
    return ramp([30, 55, 70, 85, 100], palette.PURPLES)


def change_ramp(values: np.ndarray) -> Style:
    """No change is clear, and the least change is not."""
    reach = round_up(largest(np.abs(values)))
    stops = [reach * share for share in (-1, -0.2, -1e-4, 0, 1e-4, 0.2, 1)]
    labels = [*map(figure, stops[:2]), "< 0", tr("No change"), "> 0", *map(figure, stops[-2:])]
    return ramp(stops, palette.CHANGE, labels=labels)


def categories(entries: Mapping[int, tuple[str, str]]) -> Style:
    """`entries` gives each value's label and colour."""

    def style(layer: QgsRasterLayer) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(value, QColor(colour), label) for value, (label, colour) in entries.items()
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(_NO_INPUT, 1, classes))

    return style


def hillshade(layer: QgsRasterLayer, brightness: int = RELIEF_BRIGHTNESS) -> None:
    layer.setRenderer(QgsHillshadeRenderer(_NO_INPUT, 1, 315, 50))
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.brightnessFilter().setBrightness(brightness)

"""Lays out modelled against measured values, with the line of equality in a band of a factor of 2."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..core.language import tr
from ..display.styles import palette
from .drawing import Drawing, Stroke, Words, dots, rectangle, thinned, through
from .pictures import AgreementChart, Panel

_SIDE, _PANEL, _MARGIN, _TOP = 190, 262, 58, 26
_GREY = "#777777"


def _ticks(low: float, high: float) -> list[float]:
    """Round values between two logarithms."""
    steps = (1, 2, 5) if high - low < 1.5 else (1, 3) if high - low < 2.5 else (1,)
    powers = range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / 4))
    return [tick for power in powers for step in steps if low <= math.log10(tick := step * 10.0**power) <= high]


def _add_panel(drawing: Drawing, panel: Panel, low: float, high: float, left: float) -> None:
    """`low` and `high` are the logarithms of both axes' ends."""

    def along(values: Any) -> Any:
        return _SIDE * np.clip((np.log10(values) - low) / (high - low), 0, 1)

    right, bottom = left + _SIDE, _TOP + _SIDE
    band = _SIDE * math.log10(2) / (high - low)
    corners = [(left, bottom - band), (left, bottom), (left + band, bottom)]
    corners += [(right, _TOP + band), (right, _TOP), (right - band, _TOP)]
    drawing.strokes.append(Stroke(through(*corners), fill="#e4edf7"))
    drawing.strokes.append(Stroke(rectangle(left, _TOP, right, bottom) + through((left, bottom), (right, _TOP)), _GREY))
    drawing.words += [
        Words(left + _SIDE / 2, _TOP - 8, panel.title),
        Words(left + _SIDE / 2, bottom + 34, tr("Measured ({unit})", unit=panel.unit)),
        Words(left - 44, _TOP + _SIDE / 2, tr("Modelled ({unit})", unit=panel.unit), turn=-90),
    ]
    for tick in _ticks(low, high):
        label = f"{tick:g}" if 1e-2 <= tick < 1e4 else f"{tick:.0e}".replace("e+0", "e").replace("e-0", "e-")
        x, y = left + along(tick), bottom - along(tick)
        drawing.strokes.append(Stroke(through((x, bottom), (x, bottom + 4)) + through((left - 4, y), (left, y)), _GREY))
        drawing.words += [Words(x, bottom + 16, label), Words(left - 6, y + 4, label, "end")]
    shown = thinned(panel.measured.size)
    points = zip(left + along(panel.measured[shown]), bottom - along(panel.modelled[shown]))
    drawing.strokes.append(Stroke(dots(points), palette.CATEGORIES[0], width=6 if shown.size < 100 else 3, opacity=0.7))


def draw_agreement(chart: AgreementChart) -> Drawing:
    drawing = Drawing(chart.panels[0].title, 3 * _PANEL, _SIDE + 68)
    for position, panel in enumerate(chart.panels):
        alike = [other for other in chart.panels if other.unit == panel.unit]
        values = np.concatenate([part for other in alike for part in (other.measured, other.modelled)])
        low, high = np.log10([values[values > 0].min() / 2, values.max() * 2])
        _add_panel(drawing, panel, low, high, _MARGIN + position * _PANEL)
    return drawing

"""Modelled against measured, on log axes, with the line of equality in a band of a factor of 2."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ..core.language import tr
from ..display.styles import palette
from .charts import svg_line, svg_text

_SIDE, _PANEL, _MOST_POINTS = 190, 262, 3000


@dataclass(frozen=True)
class Panel:
    title: str
    unit: str
    measured: np.ndarray
    modelled: np.ndarray


def _drawn(panel: Panel, span: tuple[float, float], left: float) -> str:
    low, high = np.log10(span)

    def place(values: np.ndarray | float) -> np.ndarray:
        return _SIDE * np.clip((np.log10(values) - low) / (high - low), 0, 1)

    band = float(_SIDE * np.log10(2) / (high - low))
    parts = [
        f'<path d="M0 0H{band:.1f}L{_SIDE} {band - _SIDE:.1f}V{-_SIDE}H{_SIDE - band:.1f}L0 {-band:.1f}Z" fill="#e4edf7"/>',
        f'<path d="M0 0H{_SIDE}V{-_SIDE}H0ZL{_SIDE} {-_SIDE}" fill="none" stroke="#777777"/>',
        svg_text(_SIDE / 2, -_SIDE - 8, panel.title),
        svg_text(_SIDE / 2, 34, tr("Measured ({unit})", unit=panel.unit)),
        svg_text(-44, -_SIDE / 2, tr("Modelled ({unit})", unit=panel.unit), turn=-90),
    ]
    steps = (1, 2, 5) if high - low < 1.5 else (1, 3) if high - low < 2.5 else (1,)
    powers = range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / 4))
    for tick in (step * 10.0**power for power in powers for step in steps):
        if span[0] <= tick <= span[1]:
            label, at = (
                f"{tick:g}" if 1e-2 <= tick < 1e4 else f"{tick:.0e}".replace("e+0", "e").replace("e-0", "e-"),
                float(place(tick)),
            )
            parts += [
                svg_text(at, 16, label),
                svg_line(at, 0, at, 4, "#777777"),
                svg_text(-6, 4 - at, label, "end"),
                svg_line(-4, -at, 0, -at, "#777777"),
            ]
    shown = np.unique(np.linspace(0, panel.measured.size - 1, min(panel.measured.size, _MOST_POINTS)).astype(int))
    radius = 3 if shown.size < 100 else 1.5
    dots = "".join(
        f'<circle cx="{x:.1f}" cy="{-y:.1f}" r="{radius}"/>'
        for x, y in zip(place(panel.measured[shown]), place(panel.modelled[shown]))
    )
    return f'<g transform="translate({left + 58} {_SIDE + 26})">{"".join(parts)}<g fill="{palette.CATEGORIES[0]}" fill-opacity=".7">{dots}</g></g>'


def agreement_chart(panels: Sequence[Panel]) -> str:
    """Up to three side by side. Those of one unit share their axes."""
    drawn = []
    for position, panel in enumerate(panels):
        values = np.concatenate(
            [part for other in panels if other.unit == panel.unit for part in (other.measured, other.modelled)]
        )
        drawn.append(_drawn(panel, (values[values > 0].min() / 2, values.max() * 2), position * _PANEL))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 {3 * _PANEL} {_SIDE + 68}" role="img" '
        f'aria-label="{escape(panels[0].title)}" font-size="12" font-family="sans-serif" style="background:#fff">{"".join(drawn)}</svg>'
    )

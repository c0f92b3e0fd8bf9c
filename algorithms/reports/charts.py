"""Charts as inline SVG."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape

import numpy as np

from ..core.language import figure
from ..display.styles import palette
from ..display.styles.rasters import largest, round_up

_WIDTH, _HEIGHT = 720, 290
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 700, 34, 236
_MOST_POINTS = 3000


def svg_text(x: float, y: float, words: str, anchor: str = "middle", turn: int = 0) -> str:
    return f'<text transform="translate({x:.1f} {y:.1f}) rotate({turn})" text-anchor="{anchor}">{escape(words)}</text>'


def svg_line(x1: float, y1: float, x2: float, y2: float, colour: str, dashed: bool = False) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" stroke-dasharray="{"5 4" if dashed else "none"}"/>'


class _Plot:
    """Axes from zero, with a key along the top."""

    def __init__(self, y_title: str, y_top: float, x_title: str = "", x_top: float | None = None) -> None:
        self.y_top, self.x_top = round_up(y_top), round_up(x_top or 1)
        self._title, self._key_at = y_title, float(_LEFT)
        self.parts = [
            svg_text(14, (_TOP + _BOTTOM) / 2, y_title, turn=-90),
            svg_text((_LEFT + _RIGHT) / 2, _BOTTOM + 42, x_title),
        ]
        for value in np.linspace(0, self.y_top, 5):
            self.parts += [
                svg_line(_LEFT, self.y(value), _RIGHT, self.y(value), "#dddddd"),
                svg_text(_LEFT - 6, self.y(value) + 4, figure(value), "end"),
            ]
        if x_top is not None:
            self.parts += [
                svg_text(self.x(value), _BOTTOM + 18, figure(value)) for value in np.linspace(0, self.x_top, 5)
            ]

    def x(self, value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * value / self.x_top

    def y(self, value: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * value / self.y_top

    def key(self, label: str, colour: str, dashed: bool = False) -> None:
        at = self._key_at
        swatch = (
            svg_line(at, 15, at + 14, 15, colour, True)
            if dashed
            else f'<rect x="{at + 3}" y="10" width="11" height="11" fill="{colour}"/>'
        )
        self.parts += [swatch, svg_text(at + 19, 20, label, "start")]
        self._key_at += 36 + sum(6.6 if character.isascii() else 12 for character in label)

    def level(self, value: float, label: str) -> None:
        self.parts.append(svg_line(_LEFT, self.y(value), _RIGHT, self.y(value), palette.INK, True))
        self.key(label, palette.INK, True)

    def svg(self) -> str:
        return f'<svg class="chart" viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{escape(self._title)}">{"".join(self.parts)}</svg>'


def bar_chart(
    labels: Sequence[str],
    series: Mapping[str, np.ndarray],
    y_title: str,
    x_title: str = "",
    level: tuple[float, str] | None = None,
) -> str:
    plot = _Plot(y_title, max(*(largest(values) for values in series.values()), level[0] if level else 0), x_title)
    slot = (_RIGHT - _LEFT) / max(len(labels), 1)
    width = min(0.8 * slot / len(series), 60)
    for number, (name, values) in enumerate(series.items()):
        colour = palette.CATEGORIES[number % len(palette.CATEGORIES)]
        if len(series) > 1:
            plot.key(name, colour)
        for position, value in enumerate(np.nan_to_num(values)):
            left = _LEFT + slot * (position + 0.5) + width * (number - len(series) / 2)
            top = plot.y(max(value, 0))
            plot.parts.append(
                f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{_BOTTOM - top:.1f}" fill="{colour}"/>'
            )
    crowded = any(7 * len(label) > slot for label in labels)
    for position, label in enumerate(labels):
        short = label if len(label) <= 12 or not crowded else f"{label[:11]}…"
        plot.parts.append(
            svg_text(
                _LEFT + slot * (position + 0.5),
                _BOTTOM + 15,
                short,
                "end" if crowded else "middle",
                -28 if crowded else 0,
            )
        )
    if level:
        plot.level(*level)
    return plot.svg()


def scatter_chart(
    groups: Mapping[str, tuple[np.ndarray, np.ndarray]],
    x_title: str,
    y_title: str,
    joined: bool = False,
    level: tuple[float, str] | None = None,
) -> str:
    """Points, or lines where `joined`. A group of very many is thinned evenly."""
    plot = _Plot(
        y_title, max(largest(y) for _, y in groups.values()), x_title, max(largest(x) for x, _ in groups.values())
    )
    for colour, (name, (x, y)) in zip(palette.CATEGORIES, groups.items()):
        plot.key(name, colour)
        shown = np.unique(np.linspace(0, x.size - 1, min(x.size, _MOST_POINTS)).astype(int))
        points = [f"{plot.x(across):.1f} {plot.y(up):.1f}" for across, up in zip(x[shown], y[shown])]
        is_line = joined and x.size > 1
        path = "M" + "L".join(points) if is_line else "".join(f"M{point}h0" for point in points)
        plot.parts.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{2.5 if is_line else 11 if joined else 6}" stroke-linecap="round"/>'
        )
    if level:
        plot.level(*level)
    return plot.svg()

"""Lays out bar and scatter charts."""

from __future__ import annotations

import numpy as np

from ..core.language import figure
from ..display.styles import palette
from ..display.styles.rasters import largest, round_up
from .drawing import Drawing, Stroke, Words, dots, rectangle, thinned, through
from .pictures import BarChart, Level, ScatterChart

_WIDTH, _HEIGHT = 720, 290
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 700, 34, 236
_LONGEST_LABEL, _WIDEST_BAR = 12, 60


class _Plot:
    """Axes from zero, with a key along the top."""

    def __init__(self, y_title: str, y_top: float, x_title: str, x_top: float | None = None) -> None:
        self._y_top, self._x_top = round_up(y_top), round_up(x_top or 1)
        self._key_at = float(_LEFT)
        self.drawing = drawing = Drawing(y_title, _WIDTH, _HEIGHT)
        drawing.words.append(Words(14, (_TOP + _BOTTOM) / 2, y_title, turn=-90))
        drawing.words.append(Words((_LEFT + _RIGHT) / 2, _BOTTOM + 42, x_title))
        for value in np.linspace(0, self._y_top, 5):
            drawing.strokes.append(Stroke(through((_LEFT, self.y(value)), (_RIGHT, self.y(value))), "#dddddd"))
            drawing.words.append(Words(_LEFT - 6, self.y(value) + 4, figure(value), "end"))
        if x_top is not None:
            drawing.words += [
                Words(self.x(value), _BOTTOM + 18, figure(value)) for value in np.linspace(0, self._x_top, 5)
            ]

    def x(self, value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * value / self._x_top

    def y(self, value: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * value / self._y_top

    def key(self, label: str, colour: str, dashed: bool = False) -> None:
        at = self._key_at
        line = Stroke(through((at, 15), (at + 14, 15)), colour, dashed=True)
        self.drawing.strokes.append(line if dashed else Stroke(rectangle(at + 3, 10, at + 14, 21), fill=colour))
        self.drawing.words.append(Words(at + 19, 20, label, "start"))
        self._key_at += 36 + sum(6.6 if character.isascii() else 12 for character in label)

    def finished(self, level: Level | None) -> Drawing:
        if level:
            height = self.y(level.value)
            self.drawing.strokes.append(Stroke(through((_LEFT, height), (_RIGHT, height)), palette.INK, dashed=True))
            self.key(level.label, palette.INK, dashed=True)
        return self.drawing


def draw_bars(chart: BarChart) -> Drawing:
    highest = max(*map(largest, chart.series.values()), chart.level.value if chart.level else 0)
    plot = _Plot(chart.y_title, highest, chart.x_title)
    slot = (_RIGHT - _LEFT) / max(len(chart.labels), 1)
    centres = _LEFT + slot * (np.arange(len(chart.labels)) + 0.5)
    width = min(0.8 * slot / len(chart.series), _WIDEST_BAR)
    for number, (name, values) in enumerate(chart.series.items()):
        colour = palette.CATEGORIES[number % len(palette.CATEGORIES)]
        if len(chart.series) > 1:
            plot.key(name, colour)
        for left, value in zip(centres + width * (number - len(chart.series) / 2), np.nan_to_num(values)):
            plot.drawing.strokes.append(
                Stroke(rectangle(left, plot.y(max(value, 0)), left + width, _BOTTOM), fill=colour)
            )
    is_crowded = any(7 * len(label) > slot for label in chart.labels)
    for centre, label in zip(centres, chart.labels):
        short = label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"
        slanted = Words(centre, _BOTTOM + 15, short, "end", -28)
        plot.drawing.words.append(slanted if is_crowded else Words(centre, _BOTTOM + 15, label))
    return plot.finished(chart.level)


def draw_scatter(chart: ScatterChart) -> Drawing:
    x_top, y_top = (max(map(largest, values)) for values in zip(*chart.groups.values()))
    plot = _Plot(chart.y_title, y_top, chart.x_title, x_top)
    for colour, (name, (x, y)) in zip(palette.CATEGORIES, chart.groups.items()):
        plot.key(name, colour)
        points = [(plot.x(x[at]), plot.y(y[at])) for at in thinned(x.size)]
        if chart.joined and x.size > 1:
            plot.drawing.strokes.append(Stroke(through(*points), colour, width=2.5))
        else:
            # A lone point among lines marks the choice, and is larger.
            plot.drawing.strokes.append(Stroke(dots(points), colour, width=11 if chart.joined else 6))
    return plot.finished(chart.level)

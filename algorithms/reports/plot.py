"""The frame of a chart: its axes, and a key along the top."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..core.language import figure
from ..display.styles import palette
from ..display.styles.rasters import round_up
from .drawing import Drawing, Stroke, Words, dots, rectangle, through
from .pictures import Level

_WIDTH, _HEIGHT = 720, 290
LEFT, RIGHT, TOP, BOTTOM = 64, 700, 34, 236


def _text_width(text: str) -> float:
    return sum(6.6 if character.isascii() else 12 for character in text)


class Plot:
    def __init__(self, y_title: str, y_top: float, x_title: str, log_from: float | None = None) -> None:
        """y runs from zero, or in powers of ten from `log_from`."""
        self._is_log = log_from is not None
        if log_from is None:
            levels: np.ndarray = np.linspace(0, round_up(y_top), 5)
        else:
            lowest = math.floor(math.log10(log_from))
            levels = 10.0 ** np.arange(lowest, max(math.ceil(math.log10(y_top)), lowest + 1) + 1)
        self._y_range, self._x_range = (float(levels[0]), float(levels[-1])), (0.0, 1.0)
        self._keys: list[tuple[str, str, str]] = []
        self.drawing = drawing = Drawing(y_title, _WIDTH, _HEIGHT)
        drawing.words.append(Words(14, (TOP + BOTTOM) / 2, y_title, turn=-90))
        drawing.words.append(Words((LEFT + RIGHT) / 2, BOTTOM + 42, x_title))
        for value in levels.tolist():
            drawing.strokes.append(Stroke(through((LEFT, self.y(value)), (RIGHT, self.y(value))), "#dddddd"))
            drawing.words.append(Words(LEFT - 6, self.y(value) + 4, figure(value), "end"))

    def mark_x(self, lowest: float, highest: float, ticks: Mapping[float, str]) -> None:
        self._x_range = lowest, highest
        for value, label in ticks.items():
            self.drawing.strokes.append(
                Stroke(through((self.x(value), BOTTOM), (self.x(value), BOTTOM + 4)), palette.GREY)
            )
            self.drawing.words.append(
                Words(min(self.x(value), _WIDTH - 2 - _text_width(label) / 2), BOTTOM + 18, label)
            )

    def x(self, value: float) -> float:
        lowest, highest = self._x_range
        return LEFT + (RIGHT - LEFT) * (value - lowest) / ((highest - lowest) or 1)

    def y(self, value: float) -> float:
        lowest, highest = self._y_range
        share = math.log(max(value, lowest) / lowest, highest / lowest) if self._is_log else value / highest
        return BOTTOM - (BOTTOM - TOP) * share

    def key(self, label: str, colour: str, shape: str = "box") -> None:
        """`shape` is box, line, dashes or dot."""
        self._keys.append((label, colour, shape))

    def _draw_keys(self) -> None:
        left, height = float(LEFT), 15
        in_two_rows = sum(36 + _text_width(label) for label, _, _ in self._keys) > _WIDTH - LEFT
        height -= 7 * in_two_rows
        for label, colour, shape in self._keys:
            if left + 19 + _text_width(label) > _WIDTH and left > LEFT:
                left, height = LEFT, height + 15
            marks = {
                "box": Stroke(rectangle(left + 3, height - 5, left + 14, height + 6), fill=colour),
                "line": Stroke(through((left, height), (left + 14, height)), colour, width=2.5),
                "dashes": Stroke(through((left, height), (left + 14, height)), colour, dashed=True),
                "dot": Stroke(dots([(left + 9, height)]), colour, width=6),
            }
            self.drawing.strokes.append(marks[shape])
            self.drawing.words.append(Words(left + 19, height + 5, label, "start"))
            left += 36 + _text_width(label)

    def finished(self, level: Level | None) -> Drawing:
        if level:
            height = self.y(level.value)
            self.drawing.strokes.append(Stroke(through((LEFT, height), (RIGHT, height)), palette.INK, dashed=True))
            self.key(level.label, palette.INK, "dashes")
        self._draw_keys()
        return self.drawing

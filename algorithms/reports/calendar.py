"""Lays out a calendar of coloured cells."""

from __future__ import annotations

from ..display.styles import palette
from .drawing import Drawing, Stroke, Words, rectangle
from .pictures import CalendarChart

_WIDTH, _LEFT, _TOP, _ROW = 720, 64, 22, 26


def draw_calendar(chart: CalendarChart) -> Drawing:
    drawing = Drawing(chart.title, _WIDTH, _TOP + _ROW * len(chart.rows) + 4)
    width = (_WIDTH - _LEFT - 4) / len(chart.columns)
    drawing.words += [Words(_LEFT + width * (at + 0.5), _TOP - 7, label) for at, label in enumerate(chart.columns)]
    for row, (label, cells) in enumerate(chart.rows):
        top = _TOP + _ROW * row
        drawing.words.append(Words(_LEFT - 8, top + _ROW / 2 + 4, label, "end"))
        for column, cell in enumerate(cells):
            left = _LEFT + width * column
            box = rectangle(left + 2, top + 2, left + width - 2, top + _ROW - 2)
            if cell is None:
                drawing.strokes.append(Stroke(box, "#e4e4e4"))
                continue
            drawing.strokes.append(Stroke(box, palette.INK if cell.fails else "none", cell.colour, width=2))
            drawing.words.append(Words(left + width / 2, top + _ROW / 2 + 4, cell.text))
    return drawing

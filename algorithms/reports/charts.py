"""Lays out bar, line and scatter charts."""

from __future__ import annotations

from itertools import chain, cycle

import numpy as np

from ..core.language import figure
from ..core.numbers import runs_of
from ..display.styles import palette
from ..display.styles.rasters import largest, round_up
from .drawing import Drawing, Stroke, Words, dots, rectangle, thinned, through
from .pictures import BarChart, LineChart, ScatterChart
from .plot import BOTTOM, LEFT, RIGHT, Plot

_LONGEST_LABEL, _WIDEST_BAR = 12, 60
# Of a log axis: its top over its bottom.
_WIDEST_RANGE = 1e5


def draw_bars(chart: BarChart) -> Drawing:
    heights = np.maximum(np.nan_to_num(np.array(list(chart.series.values()), float)), 0)
    tops = heights.cumsum(axis=0) if chart.stacked else heights
    highest = max(largest(tops), chart.level.value if chart.level else 0, largest(chart.marks[1]) if chart.marks else 0)
    plot = Plot(chart.y_title, highest, chart.x_title)
    slot = (RIGHT - LEFT) / max(len(chart.labels), 1)
    centres = LEFT + slot * (np.arange(len(chart.labels)) + 0.5)
    abreast = 1 if chart.stacked else len(chart.series)
    width = min(0.8 * slot / abreast, _WIDEST_BAR)
    for number, name in enumerate(chart.series):
        colour = palette.CATEGORIES[number % len(palette.CATEGORIES)]
        if len(chart.series) > 1 or chart.marks:
            plot.key(name, colour)
        for left, top, height in zip(centres + width * (number % abreast - abreast / 2), tops[number], heights[number]):
            plot.drawing.strokes.append(
                Stroke(rectangle(left, plot.y(top), left + width, plot.y(top - height)), fill=colour)
            )
    if chart.marks:
        points = [(centre, plot.y(value)) for centre, value in zip(centres, chart.marks[1]) if value == value]
        plot.drawing.strokes += [Stroke(dots(points), "#ffffff", width=10), Stroke(dots(points), palette.INK, width=7)]
        plot.key(chart.marks[0], palette.INK, "dot")
    is_crowded = any(7 * len(label) > slot for label in chart.labels)
    for centre, label in zip(centres, chart.labels):
        short = label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"
        slanted = Words(centre, BOTTOM + 15, short, "end", -28)
        plot.drawing.words.append(slanted if is_crowded else Words(centre, BOTTOM + 15, label))
    return plot.finished(chart.level)


def draw_scatter(chart: ScatterChart) -> Drawing:
    x_top, y_top = (max(map(largest, values)) for values in zip(*chart.groups.values()))
    plot = Plot(chart.y_title, y_top, chart.x_title)
    plot.mark_x(
        0, round_up(x_top or 1), {value: figure(value) for value in np.linspace(0, round_up(x_top or 1), 5).tolist()}
    )
    for colour, (name, (x, y)) in zip(palette.CATEGORIES, chart.groups.items()):
        plot.key(name, colour)
        points = [(plot.x(x[at]), plot.y(y[at])) for at in thinned(x.size)]
        if chart.joined and x.size > 1:
            plot.drawing.strokes.append(Stroke(through(*points), colour, width=2.5))
        else:
            # A lone point among lines marks the choice, and is larger.
            plot.drawing.strokes.append(Stroke(dots(points), colour, width=11 if chart.joined else 6))
    return plot.finished(chart.level)


def draw_lines(chart: LineChart) -> Drawing:
    """Dotted lines are black, as measurements are in every chart."""
    x, y = (np.concatenate([line[axis] for line in chart.lines.values()]) for axis in (0, 1))
    highest = max(largest(y), chart.level.value if chart.level else 0) or 1
    log_from = max(y[y > 0].min(initial=highest), highest / _WIDEST_RANGE) if chart.is_log else None
    plot = Plot(chart.y_title, highest, chart.x_title, log_from)
    plot.mark_x(min(x.min(), *chart.ticks), max(x.max(), *chart.ticks), chart.ticks)
    colours = cycle(palette.CATEGORIES)
    for name, line in chart.lines.items():
        points = [
            (plot.x(own_x), plot.y(own_y)) for own_x, own_y in zip(line.x.tolist(), np.nan_to_num(line.y).tolist())
        ]
        pieces = [points[run] for run in runs_of(np.isfinite(line.y))]
        if line.is_dotted:
            marked = list(chain(*pieces))
            plot.drawing.strokes.append(Stroke(dots(marked), palette.INK, width=2 if len(marked) > 400 else 4))
            plot.key(name, palette.INK, "dot")
        else:
            colour = next(colours)
            plot.drawing.strokes.append(Stroke("".join(through(*piece) for piece in pieces), colour, width=1.4))
            plot.key(name, colour, "line")
    return plot.finished(chart.level)

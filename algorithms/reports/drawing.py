"""A chart laid out as texts and paths, which `resources/templates/drawing.svg` prints. y runs downwards."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

_MOST_POINTS = 3000


class Words(NamedTuple):
    x: float
    y: float
    text: str
    anchor: str = "middle"
    turn: int = 0  # degrees


class Stroke(NamedTuple):
    path: str  # in SVG's notation
    colour: str = "none"
    fill: str = "none"
    width: float = 1
    dashed: bool = False
    opacity: float = 1


@dataclass
class Drawing:
    title: str
    width: int
    height: int
    strokes: list[Stroke] = dataclasses.field(default_factory=list)
    words: list[Words] = dataclasses.field(default_factory=list)


def through(*points: tuple[float, float]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def dots(points: Iterable[tuple[float, float]]) -> str:
    """Each is as wide as its stroke."""
    # Qt draws nothing for a line of no length at all.
    return "".join(f"M{x:.1f} {y:.1f}h.01" for x, y in points)


def rectangle(left: float, top: float, right: float, bottom: float) -> str:
    return through((left, top), (right, top), (right, bottom), (left, bottom)) + "Z"


def thinned(count: int) -> np.ndarray:
    """The positions of the points to draw, evenly spread where there are very many."""
    return np.unique(np.linspace(0, count - 1, min(count, _MOST_POINTS)).astype(int))

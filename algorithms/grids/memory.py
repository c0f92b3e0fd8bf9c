"""Refuse a grid that cannot fit, before anything is read."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..core.errors import InputError
from ..core.free_memory import available_bytes
from ..core.language import figure

# Cells are numbered in 32 bits.
MOST_CELLS = 2**31 - 1
# Fitted to the benchmark's peaks, and rounded up.
BYTES_PER_CELL, _BYTES_PER_SEGMENT, _BYTES_PER_OUTLINE_CELL = 60, 1500, 300
_BYTES_PER_RIVER_CELL = 170
# River length is about this times the area over the root of the area that starts a river.
_RIVER_DENSITY = 0.75


@dataclass(frozen=True)
class RiverDemand:
    stream_area: float  # m²
    segment_length: float
    outlined: bool
    bytes_per_cell: float = BYTES_PER_CELL


def network_bytes(cells: float, area: float, rivers: RiverDemand, river_cells: float | None = None) -> float:
    """What the rivers and segments need, which is in memory even in a run by tiles. Without `river_cells`, on usual terrain."""
    side = math.sqrt(area / cells)
    length = _RIVER_DENSITY * area / math.sqrt(rivers.stream_area) if river_cells is None else river_cells * side
    segments, river_cells = (min(length / piece, cells) for piece in (rivers.segment_length, side))
    outlines = _BYTES_PER_OUTLINE_CELL * math.sqrt(segments * cells) if rivers.outlined else 0
    return max(segments * _BYTES_PER_SEGMENT, river_cells * _BYTES_PER_RIVER_CELL) + outlines


def needed_bytes(cells: float, area: float, rivers: RiverDemand | None) -> float:
    return (
        cells * BYTES_PER_CELL if rivers is None else cells * rivers.bytes_per_cell + network_bytes(cells, area, rivers)
    )


def require_room(shape: tuple[int, int], cell_area: float, name: str, rivers: RiverDemand | None = None) -> None:
    rows, columns = shape
    available, area = available_bytes(), rows * columns * cell_area

    def fits(cells: float, share: float) -> bool:
        return cells <= share * MOST_CELLS and needed_bytes(cells, area, rivers) <= share * available

    if fits((rows + 2) * (columns + 2), 1):
        return
    fitting = math.sqrt(cell_area)
    # A tenth to spare, since free memory moves.
    while fitting**2 < area and not fits(area / fitting**2, 0.9):
        fitting *= 1.01
    step = 10 ** (math.floor(math.log10(fitting)) - 1)
    raise InputError(
        "{layer} gives {cells} million cells, which need about {needed} GB; {available} GB are free, and at most 2,147 million "
        "cells can be numbered. Set [CELL_SIZE] to {size} m or more, or clip the layer.",
        layer=name,
        cells=figure(rows * columns / 1e6),
        needed=figure(needed_bytes(rows * columns, area, rivers) / 1e9),
        available=figure(available / 1e9),
        size=f"{math.ceil(fitting / step) * step:g}",
    )

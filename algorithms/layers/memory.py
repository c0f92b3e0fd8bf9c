"""Refuse a grid that cannot fit, before anything is read."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..language import figure, tr
from ..terrain.flow import MOST_CELLS
from .grid import Grid

# Fitted to the benchmark's peaks, and rounded up.
BYTES_PER_CELL, _BYTES_PER_SEGMENT, _BYTES_PER_OUTLINE_CELL = 60, 1500, 300
# River length is about this times the area over the root of the area that starts a river.
_RIVER_DENSITY = 0.75


@dataclass(frozen=True)
class RiverDemand:
    stream_area: float  # m²
    segment_length: float
    outlined: bool


def _number_in(path: str, pattern: str = r"^(\d+)") -> float | None:
    try:
        found = re.search(pattern, Path(path).read_text(), re.MULTILINE)
    except OSError:
        return None
    return float(found.group(1)) if found else None


def available_bytes() -> float:
    """The least of free memory, a container's limit and the process's own limit."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its length and load share the first word; the third is free physical memory.
        status = (ctypes.c_ulonglong * 8)(64)
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2]) or math.inf
    import resource

    free = _number_in("/proc/meminfo", r"^MemAvailable:\s+(\d+)")
    limits = [free * 1024 if free else os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    caps = {
        "VmRSS": _number_in("/sys/fs/cgroup/memory.max") or _number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes"),
        "VmSize": resource.getrlimit(resource.RLIMIT_AS)[0],
        "VmData": resource.getrlimit(resource.RLIMIT_DATA)[0],
    }
    for usage, cap in caps.items():
        if cap is not None and cap > 0:
            limits.append(cap - 1024 * (_number_in("/proc/self/status", rf"^{usage}:\s+(\d+)") or 0))
    return max(min(limits), 0)


def needed_bytes(cells: float, area: float, rivers: RiverDemand | None) -> float:
    if rivers is None:
        return cells * BYTES_PER_CELL
    segments = min(_RIVER_DENSITY * area / math.sqrt(rivers.stream_area) / rivers.segment_length, cells)
    outlines = _BYTES_PER_OUTLINE_CELL * math.sqrt(segments * cells) if rivers.outlined else 0
    return cells * BYTES_PER_CELL + segments * _BYTES_PER_SEGMENT + outlines


def require_room(grid: Grid, name: str, rivers: RiverDemand | None = None) -> None:
    available, area = available_bytes(), grid.size * grid.cell_area

    def fits(cells: float, share: float) -> bool:
        return cells <= share * MOST_CELLS and needed_bytes(cells, area, rivers) <= share * available

    if fits((grid.rows + 2) * (grid.columns + 2), 1):
        return
    fitting = math.sqrt(grid.cell_area)
    # A tenth to spare, since free memory moves.
    while fitting**2 < area and not fits(area / fitting**2, 0.9):
        fitting *= 1.01
    step = 10 ** (math.floor(math.log10(fitting)) - 1)
    raise InputError(
        tr(
            "{layer} gives {cells} million cells, which need about {needed} GB; {available} GB are free, and at most 2,147 million "
            "cells can be numbered. Set CELL_SIZE to {size} m or more, or clip the layer.",
            layer=name,
            cells=figure(grid.size / 1e6),
            needed=figure(needed_bytes(grid.size, area, rivers) / 1e9),
            available=figure(available / 1e9),
            size=f"{math.ceil(fitting / step) * step:g}",
        )
    )

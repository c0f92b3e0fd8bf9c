"""Refuse a grid that cannot fit, before anything is read."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
from pathlib import Path

from ..errors import InputError
from ..language import figure, tr
from ..terrain.flow import MOST_CELLS
from .grid import Grid

BYTES_PER_CELL = 60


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


def require_room(grid: Grid, name: str, bytes_per_cell: int = BYTES_PER_CELL) -> None:
    available = available_bytes()
    most = min(available / bytes_per_cell, MOST_CELLS)
    if (grid.rows + 2) * (grid.columns + 2) <= most:
        return
    # A tenth to spare, since free memory moves.
    fitting = math.sqrt(grid.cell_area * grid.size / max(0.9 * most, 1))
    step = 10 ** (math.floor(math.log10(fitting)) - 1)
    raise InputError(
        tr(
            "{layer} gives {cells} million cells, which need about {needed} GB; {available} GB are free, and at most 2,147 million "
            "cells can be numbered. Set CELL_SIZE to {size} m or more, or clip the layer.",
            layer=name,
            cells=figure(grid.size / 1e6),
            needed=figure(grid.size * bytes_per_cell / 1e9),
            available=figure(available / 1e9),
            size=f"{math.ceil(fitting / step) * step:g}",
        )
    )

"""How much memory is free."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
from pathlib import Path


def _number_in(path: str, pattern: str = r"^(\d+)") -> float | None:
    try:
        found = re.search(pattern, Path(path).read_text(), re.MULTILINE)
    except OSError:
        return None
    return float(found.group(1)) if found else None


def _free_share() -> float:
    """Of all memory, as macOS's memory_pressure prints it. Where the system does not say, half is assumed."""
    percent, size = ctypes.c_int(), ctypes.c_size_t(ctypes.sizeof(ctypes.c_int))
    ask = getattr(ctypes.CDLL(None), "sysctlbyname", None)
    if ask is None or ask(
        b"kern.memorystatus_level", ctypes.byref(percent), ctypes.byref(size), None, ctypes.c_size_t(0)
    ):
        return 0.5
    return percent.value / 100


def available_bytes() -> float:
    """The least of free memory, a container's limit and the process's own limit."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its length and load share the first word; the third is free physical memory.
        status = (ctypes.c_ulonglong * 8)(64)
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2]) or math.inf
    import resource

    free = _number_in("/proc/meminfo", r"^MemAvailable:\s+(\d+)")
    limits = [free * 1024 if free else _free_share() * os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    caps = {
        "VmRSS": _number_in("/sys/fs/cgroup/memory.max") or _number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes"),
        "VmSize": resource.getrlimit(resource.RLIMIT_AS)[0],
        "VmData": resource.getrlimit(resource.RLIMIT_DATA)[0],
    }
    for usage, cap in caps.items():
        if cap is not None and cap > 0:
            limits.append(cap - 1024 * (_number_in("/proc/self/status", rf"^{usage}:\s+(\d+)") or 0))
    return max(min(limits), 0)

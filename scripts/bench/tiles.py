"""Runs from disk, against the same in memory."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from . import timing
from .base import Bench, table

_HEADERS = ("Run", "Seconds", "ns a cell", "MB above idle", "Scratch MB", "Seconds in tile tasks")


class TileBenchmark(Bench):
    def _row(self, name: str, run: timing.Timing, cells: int) -> tuple[object, ...]:
        scratch = re.findall(r"Scratch files at their peak: (\d+)", run.output)
        return (
            name,
            run.seconds,
            round(1e9 * run.seconds / cells),
            round((run.peak_bytes - self.idle.peak_bytes) / 1e6),
            "".join(scratch),
            "".join(re.findall(r"Seconds in tile tasks: ([\d.]+)", run.output)),
        )

    def tiles(self) -> None:
        loads = (
            self.study | {"ANNUAL_RAIN": 800, "MEAN_TEMP": 8} | self.files(LOADS="tif", SEGMENTS="gpkg", LEDGER="csv")
        )
        jobs = {
            "assess": ("assess", self.basic),
            "every output": ("assess", self.everything),
            "riverloads": ("riverloads", loads),
        }
        runs = {
            f"{name}{label}": partial(timing.processing, algorithm, job | limit)
            for name, (algorithm, job) in jobs.items()
            for label, limit in (("", {}), (", MEMORY_LIMIT=150", {"MEMORY_LIMIT": 150}))
        }
        table(
            "In memory and in tiles",
            _HEADERS,
            [self._row(*entry, self.cells) for entry in timing.medians(runs, self.repeats).items()],
        )

    def _once_on(self, cells: float, limits: Sequence[int]) -> None:
        layers = self.finer(cells / self.cells)
        count = self.cells_of(layers["DEM"])
        for limit in limits:
            run = timing.processing("assess", self.basic | layers | {"MEMORY_LIMIT": limit})
            table(f"{count:,} cells, once", _HEADERS, [self._row(f"assess, MEMORY_LIMIT={limit}", run, count)])
            table("Its stages", ("Stage", "Seconds"), list(run.stages.items()))

    def tenfold(self) -> None:
        """The first limit holds it in memory, and the second gives the largest tiles."""
        self._once_on(10 * self.cells, (12000, 3000))

    def billion(self) -> None:
        self._once_on(1.004e9, (6000,))

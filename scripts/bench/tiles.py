"""Runs from disk, on threads and on a cluster, against the same in memory."""

from __future__ import annotations

import re
import threading
from collections.abc import Mapping
from functools import partial

from . import timing
from .base import Bench, table
from .workers import cluster, largest_difference

_HEADERS = ("Run", "Seconds", "ns a cell", "MB above idle", "Scratch MB", "% outside tasks")
_YEARLY_CLIMATE = {"ANNUAL_RAIN": 800, "MEAN_TEMP": 8}
_OUTPUTS = {
    "assess": {"PPI": "tif", "CURVE_NUMBER": "tif", "RUNOFF": "tif", "SEGMENTS": "gpkg", "SOURCES": "csv"},
    "riverloads": {"LOADS": "tif", "SEGMENTS": "gpkg", "LEDGER": "csv"},
}
# It gives the largest tiles.
_IN_TILES = {"MEMORY_LIMIT": 3000}


class TileBenchmark(Bench):
    def _row(self, name: str, run: timing.Timing, cells: int) -> tuple[object, ...]:
        """Start-up counts as outside the tasks."""
        in_tasks = re.findall(r"Seconds in tile tasks: ([\d.]+)", run.output)
        return (
            name,
            run.seconds,
            round(1e9 * run.seconds / cells),
            round((run.peak_bytes - self.idle.peak_bytes) / 1e6),
            "".join(re.findall(r"Scratch files at their peak: (\d+)", run.output)),
            100 - 100 * float(in_tasks[0]) / run.seconds if in_tasks else "",
        )

    def tiles(self) -> None:
        jobs = {
            "assess": ("assess", self.basic),
            "every output": ("assess", self.everything),
            "riverloads": ("riverloads", self.study | _YEARLY_CLIMATE | self.files(**_OUTPUTS["riverloads"])),
        }
        runs = {
            f"{name}{label}": partial(timing.processing, algorithm, job | limit)
            for name, (algorithm, job) in jobs.items()
            for label, limit in (("", {}), (", MEMORY_LIMIT=150", {"MEMORY_LIMIT": 150}))
        }
        rows = [self._row(*entry, self.cells) for entry in timing.medians(runs, self.long_repeats).items()]
        table("In memory and in tiles", _HEADERS, rows)

    def tenfold(self) -> None:
        layers = self.finer(10)
        cells = self.cells_of(layers["DEM"])
        runs: dict[str, timing.Timing] = {}
        differences: dict[str, float] = {}

        def measure(algorithm: str, way: str, settings: Mapping[str, object]) -> timing.Timing:
            in_memory = {name: self.folder / "whole" / f"{name}.{kind}" for name, kind in _OUTPUTS[algorithm].items()}
            outputs = self.files(**_OUTPUTS[algorithm]) if settings else in_memory
            climate = _YEARLY_CLIMATE if algorithm == "riverloads" else {}
            run = timing.processing(algorithm, {**self.study, **layers, **climate, **outputs, **settings})
            name = f"{algorithm}, {way}"
            runs[name] = run
            if settings:
                differences[name] = max(largest_difference(in_memory, outputs), differences.get(name, 0))
            return run

        def on_cluster(way: str, workers: int) -> timing.Timing:
            with cluster(self.folder, workers) as (address, _):
                return measure("assess", way, {**_IN_TILES, "SCHEDULER": address})

        for algorithm in ("riverloads", "assess"):
            measure(algorithm, "in memory", {})
            measure(algorithm, "in tiles, on threads", _IN_TILES)
        # Single runs vary by more than is of interest in their ratio.
        ways = {"on one worker": 1, "on two workers": 2}
        middle = timing.medians({way: partial(on_cluster, way, count) for way, count in ways.items()}, self.repeats)
        runs |= {f"assess, {way}": run for way, run in middle.items()}
        alone, both = middle.values()
        with cluster(self.folder, 2) as (address, workers):
            threading.Timer(both.seconds * 0.7, workers[0].kill).start()
            measure("assess", "on two workers, of which one is killed", {**_IN_TILES, "SCHEDULER": address})
            alive = sum(worker.poll() is None for worker in workers)
        rows = [
            (*self._row(name, run, cells), f"{differences[name]:.1e}" if name in differences else "")
            for name, run in runs.items()
        ]
        title = f"{cells:,} cells; on one worker and on two, medians of {self.repeats}"
        table(title, (*_HEADERS, "Largest relative difference from memory"), rows)
        print(f"\nTwo workers are {alone.seconds / both.seconds:.2f} times as fast as one. Alive at the end: {alive}.")

    def billion(self) -> None:
        layers = self.finer(1.004e9 / self.cells)
        cells = self.cells_of(layers["DEM"])
        run = timing.processing("assess", {**self.basic, **layers, "MEMORY_LIMIT": 6000})
        written = sum(
            path.stat().st_size for path in (self.folder / "out").glob("*.tif") if path in self.basic.values()
        )
        table(f"{cells:,} cells, once", _HEADERS, [self._row("assess, MEMORY_LIMIT=6000", run, cells)])
        print(f"\nSegments: {run.segments}. Rasters written: {written / 1e9:.1f} GB.")
        print(re.findall(r"Outside tile tasks: .*", run.output)[0])
        table("Its stages", ("Stage", "Seconds"), list(run.stages.items()))

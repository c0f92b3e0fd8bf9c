"""Times Nonpoint beside its peers, and prints Markdown tables."""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...algorithms.gis.compat import versions
from ...algorithms.terrain.flow import fill_and_direct, receivers
from ...algorithms.terrain.pointer_jumping import jump_to_roots
from . import inputs, limits, timing
from .base import table
from .breaching import BreachingBenchmark
from .reuse import ReuseBenchmark
from .rivers import RiverBenchmark
from .route import read
from .simulation import SimulationBenchmark
from .tiles import TileBenchmark

PEERS = ("topotoolbox", "pyflwdir", "pygeoprocessing")
PARTS = (
    "routing",
    "agreement",
    "breaching",
    "assess",
    "reuse",
    "riverloads",
    "simulate",
    "scenarios",
    "stationloads",
    "calibrate",
    "leastcost",
    "hard",
    "segments",
    "cancel",
    "limits",
    "tiles",
    "large",
    "tenfold",
    "billion",
)


class Benchmark(ReuseBenchmark, BreachingBenchmark, RiverBenchmark, SimulationBenchmark, TileBenchmark):
    def routing(self) -> None:
        runs = {tool: partial(timing.routing, tool, self.dem) for tool in ("nonpoint", *(PEERS if self.peers else ()))}
        found = timing.medians(runs, self.repeats)
        rows = [
            (tool, run.seconds, found["nonpoint"].seconds / run.seconds, round(run.peak_bytes / 1e6))
            for tool, run in found.items()
        ]
        table(
            "Fill, directions and accumulation (in memory; pygeoprocessing file to file)",
            ("Tool", "Seconds", "Nonpoint / tool", "Peak MB"),
            rows,
        )

    def agreement(self) -> None:
        if not self.peers:
            return
        self._agreement(self.dem, "as it is")
        # The peers drain into voids, which Nonpoint routes across.
        heights = read(str(self.dem))[0]
        if np.isnan(heights).any():
            plugged = np.nan_to_num(heights, nan=float(np.nanmin(heights)))
            self._agreement(
                inputs.save(self.folder / "plugged.tif", plugged, self.dem),
                f"with its {np.isnan(heights).sum()} nodata cells set to its lowest height",
            )

    def _agreement(self, dem: Path, state: str) -> None:
        tools = ("nonpoint", *PEERS[:2])
        for tool in tools:
            timing.routing(tool, dem, self.folder)
        ours, theirs = (np.load(self.folder / f"{tool}_filled.npy") for tool in tools[:2])
        print(
            f"\nThe DEM {state}. Cells whose fill differs from TopoToolbox's: {np.count_nonzero((ours != theirs) & np.isfinite(ours))}"
        )
        basins = [jump_to_roots(np.load(self.folder / f"{tool}_receiver.npy")) for tool in tools]
        areas = [np.bincount(basin) for basin in basins]
        rows = []
        for outlet in np.argsort(-areas[0])[:10]:
            # The peer's basin that holds most of ours.
            matches = [
                area[np.bincount(basin[basins[0] == outlet]).argmax()] for basin, area in zip(basins[1:], areas[1:])
            ]
            rows.append((int(areas[0][outlet]), *(float(100 * (areas[0][outlet] / match - 1)) for match in matches)))
        table("The ten largest basins", ("Cells", "Against TopoToolbox (%)", "Against pyflwdir (%)"), rows)

    def assess(self) -> None:
        rain = inputs.forty_years_of_rain(self.folder / "rain.csv")
        jobs = {
            "assess": ("assess", self.basic),
            "assess, every output": ("assess", self.everything),
            "assess, 40 years of rain": ("assess", self.basic | {"RAIN_SERIES": rain}),
            "robustness, 1 draw": ("robustness", self.study | self.files(SEGMENTS="gpkg") | {"DRAWS": 1}),
            "robustness, 1,000 draws": ("robustness", self.study | self.files(SEGMENTS="gpkg")),
        }
        runs = {name: partial(timing.processing, *job) for name, job in jobs.items()}
        # A shared host does not slow two programs alike, so their ratio needs more rounds.
        rounds = 5 * self.repeats
        found = timing.medians(
            runs | ({"r.watershed -s": partial(timing.r_watershed, self.dem)} if self.peers else {}), rounds
        )
        grass = found.pop("r.watershed -s", None)
        rows = [
            (
                name,
                run.seconds,
                run.seconds / grass.seconds if grass else "",
                run.seconds / found["assess"].seconds,
                self.per_cell(run),
            )
            for name, run in found.items()
        ]
        table(
            f"Through qgis_process, with {self.idle.seconds:.2f} s of start-up; medians of {rounds}",
            ("Run", "Seconds", "/ r.watershed", "/ assess", "Bytes a cell above idle"),
            rows,
        )
        if grass:
            print(f"\nr.watershed -s, the module alone: {grass.seconds:.2f} s, {grass.peak_bytes / 1e6:.0f} MB")
        table("Stages with every output", ("Stage", "Seconds"), list(found["assess, every output"].stages.items()))

    def hard(self) -> None:
        def both(dem: Path) -> dict[str, timing.Timing]:
            # White noise has no basin of 10 km², so the threshold is at most a quarter of the largest.
            heights, cell = read(str(dem))
            largest = np.bincount(
                jump_to_roots(receivers(fill_and_direct(heights, cell, cell)[1], heights.shape[1]))
            ).max()
            area = min(10, largest * cell**2 / 4e6)
            whole = self.basic | {"DEM": dem, "STREAM_AREA": area}
            return timing.medians(
                {
                    "routing": partial(timing.routing, "nonpoint", dem),
                    "assess": partial(timing.processing, "assess", whole),
                },
                self.long_repeats,
            )

        real, rows = both(self.dem), []
        for name, dem in inputs.hard_cases(self.dem, self.folder):
            found = both(dem)
            rows.append(
                (
                    name,
                    *(found[kind].seconds / real[kind].seconds for kind in real),
                    int(found["assess"].result("SEGMENT_COUNT")),
                    self.per_cell(found["assess"]),
                )
            )
        table(
            "Hard cases, as multiples of the time on the DEM",
            ("Case", "Routing", "assess", "Segments", "Bytes a cell above idle"),
            rows,
        )

    def segments(self) -> None:
        settings = ((10, 2000), (2, 1000), (0.5, 500), (0.25, 250))
        runs = {
            f"{area} km², {length} m": partial(
                timing.processing, "assess", self.basic | {"STREAM_AREA": area, "SEGMENT_LENGTH": length}
            )
            for area, length in settings
        }
        rows = [
            (
                name,
                int(run.result("SEGMENT_COUNT")),
                run.seconds,
                1000 * run.seconds / run.result("SEGMENT_COUNT"),
                self.per_cell(run),
            )
            for name, run in timing.medians(runs, self.long_repeats).items()
        ]
        table(
            "Many segments",
            ("Threshold and length", "Segments", "Seconds", "ms a segment", "Bytes a cell above idle"),
            rows,
        )

    def cancel(self, job: dict[str, object] | None = None, tries: int = 12) -> None:
        job = job or self.everything
        working = timing.processing("assess", job).seconds - self.idle.seconds
        delays = [
            timing.seconds_to_stop(job, self.idle.seconds + working * (turn + 0.5) / tries) for turn in range(tries)
        ]
        stopped = [delay for delay in delays if delay is not None]
        print(
            f"\nCancel at {len(stopped)} moments spread over a run with every output: at most {max(stopped, default=0):.2f} s until the process ends",
            flush=True,
        )

    def limits(self) -> None:
        runs = {name: partial(timing.processing, *job) for name, job in limits.jobs(self.folder)}
        rows = [
            (name, run.seconds, run.seconds - self.idle.seconds, round((run.peak_bytes - self.idle.peak_bytes) / 1e6))
            for name, run in timing.medians(runs, self.long_repeats).items()
        ]
        table("Large in other ways", ("Run", "Seconds", "Without start-up", "MB above idle"), rows)
        print(
            f"\nFractional curve numbers are at most {limits.worst_fractional_error(self.folder):.3f}% from the exact sum"
        )

    def large(self) -> None:
        layers = self.finer(10)
        found = timing.medians(
            {
                "small": partial(timing.processing, "assess", self.basic),
                "large": partial(timing.processing, "assess", self.basic | layers),
            },
            self.repeats,
        )
        sizes = {"small": self.cells, "large": self.cells_of(layers["DEM"])}
        rows = [
            (
                sizes[name],
                run.seconds,
                1e9 * run.seconds / sizes[name],
                1e9 * (run.seconds - self.idle.seconds) / sizes[name],
                self.per_cell(run, sizes[name]),
            )
            for name, run in found.items()
        ]
        table(
            "The same land with ten times the cells",
            ("Cells", "Seconds", "ns a cell", "Without start-up", "Bytes a cell above idle"),
            rows,
        )
        self.cancel(self.everything | layers, 8)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "--dem", type=Path, help="a projected DEM with square cells in metres; by default terrain is generated"
    )
    parser.add_argument(
        "--reaches",
        type=Path,
        help="a folder with segments.csv, ledger.csv and stations.csv; by default they are generated",
    )
    parser.add_argument("--cells", type=float, default=11e6, help="cells of generated terrain (default 11e6)")
    parser.add_argument("--repeats", type=int, default=3, help="runs behind each median (default 3)")
    parser.add_argument(
        "--long-repeats", type=int, default=1, help="the same, for the parts with many slow runs (default 1)"
    )
    parser.add_argument(
        "--parts",
        nargs="+",
        choices=PARTS,
        default=PARTS[:-3],
        help="by default all but large and tenfold, which need ten times the memory, and billion, which needs 70 GB of disk",
    )
    parser.add_argument("--no-peers", action="store_true", help="time Nonpoint alone and install nothing")
    options = parser.parse_args()
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        dem = options.dem.absolute() if options.dem else inputs.generated_terrain(folder / "dem.tif", options.cells)
        benchmark = Benchmark(dem, folder, options.repeats, options.long_repeats, not options.no_peers, options.reaches)
        print(
            f"{versions()}; {os.cpu_count()} cores; {benchmark.cells:,} cells; medians of {options.repeats}, or {options.long_repeats}"
        )
        for part in options.parts:
            getattr(benchmark, part)()
            sys.stdout.flush()


if __name__ == "__main__":
    main()

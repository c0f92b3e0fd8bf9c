"""A second run on a saved study, against the first."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
from functools import partial

from . import timing
from .base import Bench, table


class ReuseBenchmark(Bench):
    def reuse(self) -> None:
        study = self.folder / "reused.nonpoint"
        kept = study.with_suffix(".routed")
        loads = self.study | {"ANNUAL_RAIN": 800, "MEAN_TEMP": 8} | self.files(SEGMENTS="gpkg", LEDGER="csv")
        jobs = {
            "assess": ("assess", self.basic),
            "assess, every output": ("assess", self.everything),
            "riverloads": ("riverloads", loads),
        }

        def first(algorithm: str, job: Mapping[str, object]) -> timing.Timing:
            shutil.rmtree(kept, ignore_errors=True)
            return timing.processing(algorithm, {**job, "SAVE_STUDY": study}, reuses=True)

        def second(algorithm: str, job: Mapping[str, object]) -> timing.Timing:
            own = {name: value for name, value in job.items() if name not in self.study}
            run = timing.processing(algorithm, {**own, "STUDY": study}, reuses=True)
            if "is reused from" not in run.output:
                raise SystemExit(f"{algorithm} routed its study again:\n{run.output}")
            return run

        # Taking off the start-up magnifies the noise of a short run.
        rounds, rows = 3 * self.repeats, []
        for name, job in jobs.items():
            runs = {
                "without": partial(timing.processing, *job),
                "first": partial(first, *job),
                "second": partial(second, *job),
            }
            seconds = {which: run.seconds - self.idle.seconds for which, run in timing.medians(runs, rounds).items()}
            size = sum(file.stat().st_size for file in kept.iterdir())
            rows.append((name, *seconds.values(), seconds["second"] / seconds["first"], size / self.cells))
        table(
            f"A saved study, in seconds without start-up; medians of {rounds}",
            ("Run", "Without a study", "First", "Second", "Second / first", "Bytes a cell on disk"),
            rows,
        )

"""The library, and a baseline that its practices can change."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import code_key
from ...methods.practices.baseline import Baseline
from ...methods.practices.library import ANY_LAND, CONVERT, STRIP, Practice
from ...readers import builtin
from ...readers.practices.library import LIBRARY_MARKS, Library
from ...readers.practices.library_rows import read_library
from ..framework.job import Job
from ..groups.practices import CURRENCY, EXCHANGE_RATE, PRACTICE_TABLE
from .land import read_legend
from .river_loads import RiverRun, run_river_loads


def read_practices(job: Job) -> Library:
    return read_library(job.optional_table(PRACTICE_TABLE, LIBRARY_MARKS), job[CURRENCY], job[EXCHANGE_RATE])


def note_standing(practices: Sequence[Practice], currency: str) -> None:
    if any(item.standing != "yours" for item in practices):
        note(
            tr(
                "Built-in removals and costs are screening values, and some were recalled by a model. Put local prices in PRACTICE_TABLE. Costs are in {currency}.",
                currency=currency,
            )
        )


def read_baseline(job: Job, practices: Sequence[Practice]) -> tuple[RiverRun, Baseline]:
    becomes = {item.becomes: item.key for item in practices if item.kind in (CONVERT, STRIP)}
    known = read_legend(job, uses_exports=True).resolve(list(becomes))
    for code, key in becomes.items():
        if known.get(code) is None:
            raise InputError(
                tr(
                    "{practice} makes land into “{value}”, which is no class or land-use code. Correct becomes in PRACTICE_TABLE.",
                    practice=key,
                    value=code,
                )
            )
    run = run_river_loads(job, becomes=becomes)
    if run.baseline is None:
        raise RuntimeError("a run for plans keeps its baseline")
    emissions = run.baseline.emissions
    names = {ANY_LAND, *builtin.classes(), *(row["kind"] for row in builtin.rows("quotas"))}
    names |= {code_key(item.code) for item in emissions.land.classes} | {
        code_key(kind.key) for kind in emissions.inventory.kinds
    }
    for item in practices:
        if strange := sorted(item.suits - names):
            warn(
                tr(
                    "{practice} suits {names}, which this study does not have. Check the spelling.",
                    practice=item.key,
                    names=listing(strange),
                )
            )
    return run, run.baseline

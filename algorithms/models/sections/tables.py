"""Verdicts, their sources, allocations and the zones' cuts as tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...core.language import listing
from ...core.numbers import KG_A_POUND, Columns, ratio
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.amounts import YEAR
from ...methods.rivers.ledger import Ledger
from ...methods.rivers.pathways import PATHWAY_LABELS
from ...methods.rivers.sectors import SECTOR_LABELS
from ...methods.rivers.standard import CLASS_NAMES
from ...methods.sections.months import BasinInTime
from ...methods.sections.verdict import SectionVerdict, Verdict, trophic_index
from .result import Result

_Row = dict[str, Any]
# Fields by their type. A whole number may be missing, as None.
_TEXTS = {
    "section", "pollutant", "basis", "wq_class", "wq_target", "source", "code", "name", "pathway", "zone", "sector",
    "flow_zone", "flow_basis", "part", "failing",
}  # fmt: skip
_WHOLE = {"months", "failed", "year", "month", "seg_id", "passes", "decides", "all_pass", "leads", "failed_0"}


def _columns(rows: Sequence[Mapping[str, Any]], names: Sequence[str] = ()) -> Columns:
    """`names` are the fields of a table that may be empty."""
    columns: Columns = {}
    for name in dict.fromkeys([*names, *(name for row in rows for name in row)]):
        values = [row.get(name) for row in rows]
        if name in _TEXTS or name.endswith(("_class", "_top")):
            columns[name] = np.array(values, object)
        elif name in _WHOLE:
            columns[name] = np.ma.masked_less(np.array([-1 if value is None else value for value in values], int), 0)
        else:
            columns[name] = np.array(values, float)
    return columns


def pollutants_of(sections: Sequence[SectionVerdict]) -> list[Pollutant]:
    """Those that any has a verdict for."""
    return list(dict.fromkeys(one.pollutant for judged in sections for one in judged.verdicts))


def yearly_load(basin: BasinInTime, judged: SectionVerdict, verdict: Verdict) -> float:
    """The modelled kg that pass the section, or enter its lake, in a mean year."""
    if verdict.position is None:
        return math.nan
    return float(basin.to_allocate(judged.section, verdict.position).sum())


def _verdict_row(judged: SectionVerdict, one: Verdict) -> _Row:
    is_lake_tp = judged.section.lake is not None and one.pollutant.key == "tp"
    return {
        "section": judged.section.name,
        "pollutant": one.pollutant.label,
        "basis": one.basis,
        "months": one.month_count,
        "failed": int(one.fails.sum()) if one.is_judged else None,
        "pass_pct": one.pass_pct,
        "cut_pct": 100 * one.cut,
        "passes": one.meets if one.is_judged else None,
        "decides": any(one is other for other in judged.deciding),
        "all_pass": judged.meets,
        "leads": one is judged.leading,
        "wq_target": judged.target.quality_class,
        "limit_mgl": one.limit,
        "mean_mgl": one.mean,
        "wq_class": CLASS_NAMES[one.grades(one.mean)],
        "excess": np.nanmax(one.excess) if one.is_judged else math.nan,
        "tsi": trophic_index(one.mean) if is_lake_tp else math.nan,
        "seg_id": judged.section.segment + 1,
    }


def verdict_columns(basin: BasinInTime, sections: Sequence[SectionVerdict]) -> Columns:
    """A row for each section and pollutant."""
    rows = [
        _verdict_row(judged, one) | {"load_kg": (load := yearly_load(basin, judged, one)), "cut_kg": load * one.cut}
        for judged in sections
        for one in judged.verdicts
    ]
    return _columns(rows)


def planned_columns(before: Sequence[SectionVerdict], after: Sequence[SectionVerdict]) -> Columns:
    """The verdicts under a plan, with the months that failed without it and those that still do."""
    rows = [
        _verdict_row(judged, one)
        | {
            "failed_0": int(was.fails.sum()) if was.is_judged else None,
            "failing": months_in_words(judged, one.fails) or None,
        }
        for today, judged in zip(before, after)
        for was, one in zip(today.verdicts, judged.verdicts)
    ]
    return _columns(rows)


def months_in_words(judged: SectionVerdict, chosen: np.ndarray, most: int = 24) -> str:
    """For a mask of a section's months."""
    if judged.is_mean_year or not chosen.any():
        return ""
    return listing(judged.months[chosen].astype("datetime64[M]").astype(str).tolist(), most)


def _when(judged: SectionVerdict, month: int) -> _Row:
    year, of_year = divmod(int(judged.months[month]), 12)
    return {"section": judged.section.name, "year": None if judged.is_mean_year else year + 1970, "month": of_year + 1}


def month_origins(basin: BasinInTime, judged: SectionVerdict, position: int) -> tuple[Ledger, np.ndarray]:
    """A ledger whose labels name each source and pathway; and months × those, in kg at the section."""
    ledger = basin.ledger
    _, first, origin = np.unique(ledger.source * len(PATHWAY_LABELS) + ledger.pathway, True, True)
    return ledger.only(first), judged.monthly.by_group(basin.to_allocate(judged.section, position), origin, first.size)


def _main_sources(basin: BasinInTime, judged: SectionVerdict, position: int) -> np.ndarray:
    ledger = basin.ledger
    kg = judged.monthly.by_group(basin.arriving(judged.section, position), ledger.source, len(ledger.sources))
    names = np.array([*(item.name for item in ledger.sources), None], object)
    return names[np.where(kg.any(axis=1), kg.argmax(axis=1), -1)]


def _month_rows(basin: BasinInTime, judged: SectionVerdict) -> Iterator[_Row]:
    values: Columns = {"wq_class": CLASS_NAMES[judged.grades], "passes": ~judged.fails}
    for one in judged.verdicts:
        stem = one.pollutant.stem
        if one.basis == judged.basis:
            values[f"{stem}_mgl"] = one.mg_l
        if one.basis == judged.basis and one.is_judged:
            values |= {f"{stem}_class": CLASS_NAMES[one.grades(one.mg_l)], f"{stem}_over": one.excess}
            if one.position is not None:
                values[f"{stem}_top"] = _main_sources(basin, judged, one.position)
    for month in np.flatnonzero(judged.has_value).tolist():
        yield _when(judged, month) | {"basis": judged.basis} | {name: own[month] for name, own in values.items()}


def by_month(result: Result) -> Columns:
    """A row for each section and month, with the pollutants that decide."""
    return _columns([row for judged in result.sections for row in _month_rows(result.basin, judged)])


def failing_sources(result: Result) -> Columns:
    """A row for each failing month of each pollutant, and each source and pathway."""
    rows = []
    for judged in result.sections:
        for one in judged.deciding:
            if one.position is None or not one.fails.any():
                continue
            origins, kg = month_origins(result.basin, judged, one.position)
            labels = origins.labels() | {"pathway": origins.pathway_keys()}
            rows += [
                _when(judged, month)
                | {"pollutant": one.pollutant.label}
                | {name: own[origin] for name, own in labels.items()}
                | {"load_kg": kg[month, origin], "part_pct": 100 * kg[month, origin] / kg[month].sum()}
                for month in np.flatnonzero(one.fails).tolist()
                for origin in np.argsort(-kg[month], kind="stable")[: np.count_nonzero(kg[month])].tolist()
            ]
    return _columns(
        rows, ("section", "year", "month", "pollutant", "source", "code", "name", "pathway", "load_kg", "part_pct")
    )


def allocations(result: Result) -> Columns:
    """A row for each section, pollutant, condition of the flow and part of its capacity."""
    rows = [
        {
            "section": allowance.judged.section.name,
            "pollutant": allowance.verdict.pollutant.label,
            "flow_zone": one.condition,
            "flow_m3s": one.flow,
            "flow_basis": allowance.flows.basis,
            "limit_mgl": allowance.verdict.limit,
            "cap_kgd": one.capacity,
            "part": part,
            "name": name,
            "alloc_kgd": allocated,
            "alloc_t": allocated * YEAR.days / 1000,
            "alloc_lbd": allocated / KG_A_POUND,
            "now_kgd": present,
            "cut_pct": 100 * max(1 - allocated / present, 0) if present > 0 else 0 * present,
        }
        for allowance in result.allowances
        for one in allowance.allocations
        for part, name, allocated, present in one.rows()
    ]
    return _columns(rows)


def _zone_rows(result: Result, judged: SectionVerdict, one: Verdict, position: int) -> Iterator[_Row]:
    arriving, sectors = result.basin.to_allocate(judged.section, position), result.basin.ledger.sectors()
    yearly, when_failing = (
        result.zones.split(kg, position, sectors, len(SECTOR_LABELS))
        for kg in (arriving, arriving * judged.monthly.shares(one.fails))
    )
    loads, telling = yearly.sum(axis=1), when_failing if one.fails.any() else yearly
    for zone in np.argsort(-loads, kind="stable")[: np.count_nonzero(loads)].tolist():
        yield {
            "section": judged.section.name,
            "pollutant": one.pollutant.label,
            "zone": result.zones.names[zone],
            "load_kg": loads[zone],
            "part_pct": 100 * loads[zone] / loads.sum(),
            "fail_pct": 100 * ratio(when_failing[zone].sum(), when_failing.sum()),
            "sector": list(SECTOR_LABELS)[telling[zone].argmax()],
            "cut_pct": 100 * one.cut,
            "cut_kg": loads[zone] * one.cut,
            "quota_kg": loads[zone] * (1 - one.cut),
        }


def zone_cuts(result: Result) -> Columns:
    """A row for each section, pollutant and zone. Every zone cuts the same share of what it sends past the section."""
    rows = [
        row
        for judged in result.sections
        for one in judged.deciding
        if one.position is not None
        for row in _zone_rows(result, judged, one, one.position)
    ]
    return _columns(
        rows,
        ("section", "pollutant", "zone", "load_kg", "part_pct", "fail_pct", "sector", "cut_pct", "cut_kg", "quota_kg"),
    )

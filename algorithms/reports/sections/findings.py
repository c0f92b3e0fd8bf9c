"""The sentences that a report of sections opens with."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.language import figure, listing, mass_text, tr
from ...methods.rivers.amounts import YEAR
from ...methods.rivers.pathways import PATHWAY_LABELS, POINT_PATHWAY
from ...methods.sections.months import BasinInTime
from ...methods.sections.verdict import MEASURED, MODELLED, SectionVerdict, Verdict, trophic_index
from ...methods.timing.years import months_text
from ...models.sections import Result
from ...models.sections.allowing import EVERY_MONTH, WHOLE_YEAR, Allowance
from ...models.sections.tables import month_origins
from ..river_findings import rough

BASES = {MEASURED: tr("measured"), MODELLED: tr("modelled")}
_MOST_SECTIONS = 4


def failing_shares(basin: BasinInTime, judged: SectionVerdict, verdict: Verdict) -> list[tuple[str, float]]:
    """Each source and pathway with its % in the failing months, the largest first. Every month counts alike."""
    if verdict.position is None:
        return []
    origins, kg = month_origins(basin, judged, verdict.position)
    kg = kg[verdict.fails & basin.has_load(judged.section, judged.monthly, verdict.position)]
    if not kg.size:
        return []
    shares = 100 * (kg / kg.sum(axis=1, keepdims=True)).mean(axis=0)
    names = [
        name
        if pathway == POINT_PATHWAY
        else tr("{source}: {pathway}", source=name, pathway=PATHWAY_LABELS[pathway].lower())
        for name, pathway in zip(origins.labels()["name"], origins.pathway_keys())
    ]
    return [(names[at], float(shares[at])) for at in np.argsort(-shares, kind="stable").tolist() if shares[at] >= 1]


def _failure(basin: BasinInTime, judged: SectionVerdict, one: Verdict) -> str:
    words = {"section": judged.section.name, "pollutant": one.pollutant.label, "basis": BASES[one.basis]}
    if judged.is_mean_year:
        text = tr("{section} fails on {pollutant} in the mean year ({basis}).", **words)
    else:
        text = tr(
            "{section} fails on {pollutant} in {failed} of {months} months ({basis}; months {calendar}).",
            **words,
            failed=int(one.fails.sum()),
            months=one.month_count,
            calendar=months_text(np.isin(np.arange(12), judged.months[one.fails] % 12)),
        )
    parts = [text, tr("Its load must fall by {cut}%.", cut=figure(100 * one.cut, 2))]
    if one.mean <= one.limit:
        parts.append(tr("Its mean alone would pass."))
    if shares := failing_shares(basin, judged, one)[:2]:
        leading = listing(f"{name} ({rough(share)}%)" for name, share in shares)
        parts.append(tr("The load then comes from: {sources}.", sources=leading))
    return " ".join(parts)


def _lake(allowance: Allowance) -> Iterator[str]:
    one, year = allowance.verdict, allowance.at(WHOLE_YEAR)
    if year is None:
        return
    text = tr(
        "{section} has {value} mg/L of {pollutant} ({basis}). Its mean meets {limit} mg/L if at most {allowed} a year enter the lake, against {load} now.",
        section=allowance.judged.section.name,
        value=figure(one.mean),
        pollutant=one.pollutant.label,
        basis=BASES[one.basis],
        limit=figure(one.limit),
        allowed=mass_text(year.capacity * YEAR.days),
        load=mass_text(year.present * YEAR.days),
    )
    if (months := allowance.at(EVERY_MONTH)) is not None:
        text += " " + tr(
            "For its months to pass, at most {allowed} may.", allowed=mass_text(months.capacity * YEAR.days)
        )
    if one.pollutant.key == "tp" and one.mean > 0:
        text += " " + tr("Carlson's trophic index is {index}.", index=f"{trophic_index(one.mean):.0f}")
    yield text


def section_findings(result: Result) -> Iterator[str]:
    failing = sorted((one for one in result.sections if not one.meets), key=lambda one: -one.leading.cut)
    passing = [one.section.name for one in result.sections if one.meets]
    yield tr(
        "Sections that fail: {count} of {total}. A section passes if {rate}% of its months or more meet each limit. Only these are judged: {pollutants}.",
        pollutants=listing(dict.fromkeys(one.pollutant.label for judged in result.sections for one in judged.deciding)),
        count=len(failing),
        total=len(result.sections),
        rate=figure(result.sections[0].leading.pass_rate),
    )
    failures = [(judged, judged.leading) for judged in failing]
    failures += [
        (judged, one) for judged in failing for one in judged.deciding if not one.meets and one is not judged.leading
    ]
    yield from (_failure(result.basin, judged, one) for judged, one in failures[:_MOST_SECTIONS])
    if len(failures) > _MOST_SECTIONS:
        others = (f"{judged.section.name} ({one.pollutant.label})" for judged, one in failures[_MOST_SECTIONS:])
        yield tr("These fail too: {sections}.", sections=listing(others))
    if passing:
        yield tr("These pass: {sections}.", sections=listing(passing))
    lakes = [
        one for one in result.allowances if one.judged.section.lake is not None and one.verdict is one.judged.leading
    ]
    for allowance in lakes[:2]:
        yield from _lake(allowance)

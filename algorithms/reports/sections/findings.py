"""The sentences that a report of sections opens with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.language import figure, listing, tr
from ...methods.rivers.amounts import YEAR
from ...methods.rivers.pathways import PATHWAY_LABELS, POINT_PATHWAY
from ...methods.sections.months import BasinInTime
from ...methods.sections.verdict import MEASURED, MODELLED, SectionVerdict, Verdict, trophic_index
from ...methods.timing.years import months_text
from ...models.sections import Result
from ...models.sections.allowing import EVERY_MONTH, WHOLE_YEAR, Allowance
from ...models.sections.tables import month_origins
from ..amounts import mass, rough
from ..findings import Findings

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


def _failure(judged: SectionVerdict, one: Verdict) -> str:
    words = {
        "section": judged.section.name,
        "pollutant": one.pollutant.label,
        "basis": BASES[one.basis],
        "cut": figure(100 * one.cut, 2),
    }
    if judged.is_mean_year:
        return tr(
            "{section} fails on {pollutant} in the mean year ({basis}), and its load must fall by {cut}%.", **words
        )
    return tr(
        "{section} fails on {pollutant} in {failed} of {months} {months|month|months} ({basis}; months {calendar}), and its load must fall by {cut}%.",
        **words,
        failed=int(one.fails.sum()),
        months=one.month_count,
        calendar=months_text(np.isin(np.arange(12), judged.months[one.fails] % 12)),
    )


def _cause(basin: BasinInTime, judged: SectionVerdict, one: Verdict) -> Iterator[str]:
    if shares := [(name, share) for name, share in failing_shares(basin, judged, one)[:2] if share >= 1]:
        yield tr(
            "When {section} fails, its {pollutant} comes from: {sources}.",
            section=judged.section.name,
            pollutant=one.pollutant.label,
            sources=listing(f"{name} ({rough(share)}%)" for name, share in shares),
        )


def _lake(allowance: Allowance) -> Iterator[str]:
    one, year, name = allowance.verdict, allowance.at(WHOLE_YEAR), allowance.judged.section.name
    if year is None:
        return
    yield tr(
        "{section} has {value} mg/L of {pollutant} ({basis}), and its mean meets {limit} mg/L if at most {allowed} a year enter the lake, against {load} now.",
        section=name,
        value=figure(one.mean),
        pollutant=one.pollutant.label,
        basis=BASES[one.basis],
        limit=figure(one.limit),
        allowed=mass(year.capacity * YEAR.days, 0),
        load=mass(year.present * YEAR.days, 0),
    )
    if (months := allowance.at(EVERY_MONTH)) is not None:
        yield tr(
            "For the months of {section} to pass, at most {allowed} a year may enter it.",
            section=name,
            allowed=mass(months.capacity * YEAR.days, 0),
        )
    if one.pollutant.key == "tp" and one.mean > 0:
        yield tr(
            "Carlson's trophic index of {section} is {index}.", section=name, index=f"{trophic_index(one.mean):.0f}"
        )


def _overall(result: Result, failing: Sequence[SectionVerdict]) -> str:
    pollutants = listing(dict.fromkeys(one.pollutant.label for judged in result.sections for one in judged.deciding))
    if not failing:
        return tr("Every section passes, judged on {pollutants}.", pollutants=pollutants)
    return tr(
        "{count} of {total} {total|section|sections} {count|fails|fail}, judged on {pollutants}: {sections}.",
        sections=listing((one.section.name for one in failing), 6),
        count=len(failing),
        total=len(result.sections),
        pollutants=pollutants,
    )


def section_findings(result: Result) -> Findings:
    failing = sorted((one for one in result.sections if not one.meets), key=lambda one: -one.leading.cut)
    failures = [(judged, judged.leading) for judged in failing]
    failures += [
        (judged, one) for judged in failing for one in judged.deciding if not one.meets and one is not judged.leading
    ]
    told = failures[:_MOST_SECTIONS]
    answers = [_overall(result, failing), *(_failure(*one) for one in told[:2])]
    answers += [text for one in told[:2] for text in _cause(result.basin, *one)]
    if len(failures) > 2:
        others = (f"{judged.section.name} ({one.pollutant.label})" for judged, one in failures[2:])
        answers.append(tr("These fail too: {sections}.", sections=listing(others)))
    if failing and (passing := [one.section.name for one in result.sections if one.meets]):
        answers.append(tr("These pass: {sections}.", sections=listing(passing)))
    lakes = [
        one for one in result.allowances if one.judged.section.lake is not None and one.verdict is one.judged.leading
    ]
    answers += [text for allowance in lakes[:2] for text in _lake(allowance)]
    details = [text for one in told[2:] for text in (_failure(*one), *_cause(result.basin, *one))]
    details += [
        tr(
            "The mean of {pollutant} alone would pass at {section}.",
            pollutant=one.pollutant.label,
            section=judged.section.name,
        )
        for judged, one in told
        if one.mean <= one.limit
    ]
    details.append(
        tr(
            "A section passes if {rate}% of its months or more meet each limit.",
            rate=figure(result.sections[0].leading.pass_rate),
        )
    )
    return Findings(answers, details)

"""The report of `leastcost`: what a watershed plan must state."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..core.language import figure, listing, tr
from ..core.numbers import Columns
from ..display.fields import plan_aliases
from ..gis.site import Site
from ..methods.practices.least_cost import LeastCost
from ..methods.practices.target import Target
from ..methods.rivers.tables import basin_sources
from ..models.plans import cheapest
from ..models.rivers import Result as RiverResult
from .amounts import mass, money, rough
from .drawn_plans import PLAN_LIMITS, add_costs, add_effects, add_library, add_plan_maps, with_unit_labels
from .findings import Findings
from .parts import CUT, PLAN, SPARE
from .pictures import ScatterChart
from .report import Report, rounded, rounded_to
from .river_findings import largest_shares, standing
from .sections.planned import add_planned_verdicts, planned_findings

_GOOD_ODDS, _CLOSE_PCT = 0.9, 5


def _optimality(found: LeastCost, currency: str) -> Iterator[str]:
    if found.bound <= 0:
        return
    gap = max(math.ceil(1e4 * (found.outcome.cost / found.bound - 1)), 0) / 100
    bound = money(found.bound, currency)
    if gap <= _CLOSE_PCT:
        yield tr(
            "No plan from these practices does the job for less than {bound} a year, so this one is within {gap}% of the cheapest.",
            bound=bound,
            gap=figure(gap, 2),
        )
    else:
        yield tr(
            "The plan takes each field, land use, site and facility whole or not at all; if parts could be taken, it might cost as little as {bound} a year.",
            bound=bound,
        )


def _place(target: Target, site: Site) -> str:
    """By its section or river, where the user has named segments that have one."""
    names = [site.name_at(segment) for segment in target.segments]
    return (
        tr("{name} ({place})", name=listing(dict.fromkeys(names)), place=target.place)
        if names and all(names) and not target.month
        else target.place
    )


def _removals(found: LeastCost, result: RiverResult, site: Site) -> Iterator[str]:
    """Those that miss their cut come first."""
    yearly = [one for one in zip(found.targets, found.loads, found.removed, found.meets()) if not one[0].month]
    for item, load, removed, meets in sorted(yearly, key=lambda one: bool(one[3]))[:6]:
        digits = result.figures(item.pollutant)
        words = {
            "place": _place(item, site),
            "amount": mass(removed, digits),
            "pollutant": item.pollutant.label,
            "share": rough(100 * removed / (load or 1)),
        }
        if meets:
            yield tr("At {place} it removes {amount} of {pollutant} a year, or {share}%.", **words)
        else:
            yield tr(
                "The cut of {cut} at {place} cannot be met: the most that can be removed is {amount} of {pollutant} a year, or {share}%.",
                **words,
                cut=mass(item.cut, digits),
            )


def _odds(found: LeastCost) -> Iterator[str]:
    if math.isnan(chance := found.probability()):
        return
    share = f"{100 * chance:.0f}"
    if chance > _GOOD_ODDS:
        yield tr(
            "Over the library's low to high removals, it meets the cut with a probability of {share}%.", share=share
        )
    else:
        yield tr(
            "Over the library's low to high removals, it meets the cut with a probability of {share}%, which a larger cut would raise.",
            share=share,
        )


def _main_practices(found: LeastCost) -> Iterator[str]:
    table, first = found.outcome.by_practice(), found.targets[0].pollutant
    if leading := largest_shares(table["name"].tolist(), -table[f"d_{first.stem}_kg"]):
        yield tr("Most of the {pollutant} is removed by: {practices}.", pollutant=first.label, practices=leading)


def _first_phase(found: LeastCost, currency: str) -> Iterator[str]:
    if (phases := found.phases.columns)["phase"].size > 1:
        yield tr(
            "The first of {count} {count|phase|phases} takes a capital of {capital}, and reaches {share}% of what the plan removes.",
            count=phases["phase"].size,
            capital=money(phases["capital"][0], currency),
            share=rough(phases["done_pct"][0]),
        )


def _usual_ways(found: LeastCost, currency: str) -> Iterator[str]:
    texts = (
        tr("Treating the catchments with the highest loads first would cost {cost} a year."),
        tr("Spreading practices evenly over the land would cost {cost} a year."),
    )
    # The usual ways may treat a part of a field or a facility, so beside a plan of few and large ones they can seem cheaper.
    for text, cost in zip(texts, found.usual_costs):
        if max(found.outcome.cost, 0) <= cost < math.inf:
            yield text.format(cost=money(cost, currency))


def least_cost_findings(planned: cheapest.Result, site: Site, currency: str) -> Findings:
    found, result, outcome = planned.plan, planned.today, planned.plan.outcome
    words = {
        "cost": money(abs(outcome.cost), currency),
        "capital": money(outcome.by_measure["capital"].sum(), currency),
        "count": len(outcome.measures),
    }
    answers = [
        tr(
            "The plan earns {cost} a year more than it costs, with a capital of {capital} for {count} {count|measure|measures}.",
            **words,
        )
        if outcome.cost < 0
        else tr(
            "The plan costs {cost} a year, with a capital of {capital} for {count} {count|measure|measures}.", **words
        ),
        *(() if planned.verdicts is None else planned_findings(planned.verdicts)),
        *_removals(found, result, site),
        *(_odds(found) if planned.meets else ()),
    ]
    details = list(_usual_ways(found, currency))
    if outcome.measures:
        answers += [*_main_practices(found), *_first_phase(found, currency)]
        details = [*(_optimality(found, currency) if planned.meets else ()), *details]
    return Findings(answers, details, standing(result))


def _cuts(report: Report, found: LeastCost, result: RiverResult, site: Site) -> None:
    low, high = np.quantile(found.draws, (0.05, 0.95), axis=0)
    rows = [
        (
            item.pollutant.label,
            _place(item, site),
            *rounded_to([load, item.cut, *figures], result.figures(item.pollutant)),
        )
        for item, load, *figures in zip(found.targets, found.loads, found.removed, low, high)
    ]
    removed = tr("Removed (kg)"), tr("5th percentile (kg)"), tr("95th percentile (kg)")
    report.grid(
        [tr("Pollutant"), tr("Place"), tr("Load (kg)"), tr("Cut (kg)"), *removed],
        rows,
        is_yearly=not any(item.month for item in found.targets),
    )


def _curve(report: Report, found: LeastCost, site: Site, currency: str) -> None:
    first, cost = found.targets[0], found.outcome.cost
    load = found.loads[0] or 1
    # The far end of the curve costs many times the plan, and would hide the rest.
    shown = found.curve[: int(np.searchsorted(found.curve[:, 0], 3 * abs(cost))) + 1]
    # A straight line between two of its points may pass above the plan, which is no dearer than the least.
    if cost < np.interp(found.removed[0], shown[:, 1], shown[:, 0]):
        shown = np.insert(
            shown[:, :2], np.searchsorted(shown[:, 1], found.removed[0]), (cost, found.removed[0]), axis=0
        )
    scale, unit = (
        (1000, tr("thousand {currency}", currency=currency)) if np.abs(shown[:, 0]).max() > 5e3 else (1, currency)
    )
    lines = {
        tr("Least cost"): (100 * shown[:, 1] / load, shown[:, 0] / scale),
        tr("Chosen"): (100 * found.removed[:1] / load, np.array([cost / scale])),
    }
    chart = ScatterChart(
        lines,
        tr("Cut in {pollutant} at {place} (%)", pollutant=first.pollutant.label, place=_place(first, site)),
        tr("Cost ({currency} a year)", currency=unit),
        joined=True,
    )
    report.figure(chart, tr("The least cost of each cut, with the chosen plan."))


def _phases(report: Report, found: LeastCost, result: RiverResult) -> None:
    report.table(rounded(found.phases.columns, 3, result.figures_by_stem()), title=tr("Phases of the plan"))
    report.paragraph(tr("Each phase's load is what leaves the mouths once it and the earlier phases are built."))


def _basins(report: Report, found: LeastCost) -> None:
    sites = found.site_columns
    if sites["in_plan"].any():
        report.heading(tr("Basins and waterways"))
        report.paragraph(
            tr(
                "The plan builds on {built} of {count} possible {count|site|sites}. Pools come from the DEM, so survey each before it is designed.",
                built=int(sites["in_plan"].sum()),
                count=found.network.below.size,
            )
        )
        chosen = np.flatnonzero(sites["in_plan"])
        names = ["site_id", "name", "seg_id", "size_ha", "drains_ha", "dam_m", "dam_len_m", "pool_m3", "capital"]
        largest_first = chosen[np.argsort(-sites["drains_ha"][chosen], kind="stable")]
        report.table(rounded({name: sites[name][largest_first] for name in names}, 3))


def least_cost_report(
    planned: cheapest.Result, schedule: Columns, by_zone: Columns | None, site: Site, currency: str
) -> Report:
    found, result = planned.plan, planned.today
    outcome, pollutants = found.outcome, list(dict.fromkeys(item.pollutant for item in found.targets))[:3]
    report = Report(
        tr("Least-cost plan"),
        PLAN_LIMITS,
        plan_aliases(outcome.pollutants, currency, ""),
        PLAN,
        currency,
        is_yearly=True,
    )
    report.heading(tr("Sources"), SPARE)
    sources = basin_sources(result.loads, result.standard)
    names = ["name", *(f"{item.stem}_{name}" for item in pollutants for name in ("kg", "pct"))]
    report.table(
        rounded(sources, 3, result.figures_by_stem()),
        names,
        np.argsort(-sources[f"{pollutants[0].stem}_kg"], kind="stable")[:10],
        title=tr("Sources before the plan"),
    )
    report.heading(tr("The cut that the plan must reach"), CUT)
    _cuts(report, found, result, site)
    if found.targets[0].month:
        report.paragraph(
            tr("These months bind the plan. The worst of the others are left to fail, as far as the pass rate allows.")
        )
    if planned.verdicts is not None:
        add_planned_verdicts(report, planned.verdicts)
    if outcome.measures:
        report.heading(tr("Measures and their cost"))
        add_costs(report, outcome, pollutants, result)
        _curve(report, found, site, currency)
        report.heading(tr("Places and schedule"))
        add_plan_maps(report, outcome, pollutants[0], site)
        _phases(report, found, result)
        place = "zone" if "zone" in schedule else "sub_id"
        report.table(
            rounded(with_unit_labels(schedule, outcome), 3, result.figures_by_stem()),
            [
                "priority",
                "phase",
                place,
                *["field"] * ("field" in schedule),
                "name",
                "size",
                "unit",
                "capital",
                "cost_a",
                f"d_{pollutants[0].stem}_kg",
            ],
            most=60,
            title=tr("Projects in order"),
        )
        _basins(report, found)
        if by_zone is not None:
            report.heading(tr("Each zone's part of the plan"))
            names = ["zone", "capital", "cost_a", "cost_pct", *(f"d_{item.stem}_kg" for item in pollutants)]
            by_cost = np.argsort(-by_zone["cost_a"], kind="stable")
            report.table(
                rounded(by_zone, 3, result.figures_by_stem()), names, by_cost, most=60, title=tr("Cost by zone")
            )
        report.heading(tr("Effect"))
        add_effects(report, outcome, result)
        add_library(report, [item.practice for item in outcome.measures], pollutants, currency)
    return report

"""What the report of `riverloads` says first, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..core.language import figure, listing, tr
from ..core.numbers import Columns
from ..gis.site import Site
from ..methods.calibration.factors import HELD_NSE, HELD_WITHIN_2, STATION_COUNT, Factors
from ..methods.loads.pollutants import Pollutant
from ..methods.rivers.pathways import PATHWAY_LABELS, left_out_text
from ..methods.rivers.standard import Standard
from ..methods.rivers.transport import RiverLoads
from ..models.rivers import Result as RiverResult
from .amounts import area, flow, mass, rough
from .findings import Findings


def _skill(factors: Factors, calibrated: Sequence[Pollutant]) -> Iterator[str]:
    untested, unrecorded = list[str](), list[str]()
    for item in calibrated:
        skill = factors.of(item).skill
        if STATION_COUNT in skill and HELD_NSE in skill and HELD_WITHIN_2 in skill:
            yield tr(
                "{pollutant} is calibrated: at {count} {count|station|stations} held out in turn, the NSE of log yield was {nse}, and {share}% were within a factor of 2.",
                pollutant=item.label, count=figure(skill[STATION_COUNT]), nse=f"{skill[HELD_NSE]:.2f}", share=f"{skill[HELD_WITHIN_2]:.0f}",
            )  # fmt: skip
        else:
            (untested if STATION_COUNT in skill else unrecorded).append(item.label)
    if untested:
        yield tr(
            "The calibration of {pollutants} rests on too few stations to claim any skill, so allow a factor of 2 or more away from them.",
            pollutants=listing(untested),
        )
    if unrecorded:
        yield tr(
            "The factors of {pollutants} come with no record of their stations or skill.",
            pollutants=listing(unrecorded),
        )


def standing(result: RiverResult) -> list[str]:
    """How far its loads can be trusted, with the main caveat first."""
    pollutants, factors = result.emissions.pollutants, result.factors or Factors()
    found = list(_skill(factors, list(filter(result.is_calibrated, pollutants))))
    others = [item.label for item in pollutants if not result.is_calibrated(item)]
    if len(others) == len(pollutants):
        found.append(tr("These loads are not calibrated, so allow a factor of 2 for nutrients, and more for sediment."))
    elif others:
        found.append(
            tr(
                "These have no factors of their own, so allow a factor of 2 for nutrients, and more for sediment: {pollutants}.",
                pollutants=listing(others),
            )
        )
    if others:
        found.append(
            tr(
                "Loads that are not calibrated are rounded to two figures, and sediment is untested against measured loads."
            )
        )
    if factors.water != 1:
        found.append(
            tr(
                "The water yield is calibrated by a factor of {factor}, which changes baseflow and its loads but not storm runoff.",
                factor=figure(factors.water, 2),
            )
        )
    if any(own.is_outdated for own in factors.by_pollutant.values()):
        found.append(tr("The factors were fitted by Nonpoint 0.2.0, so the loads may no longer match the stations."))
    return found


def largest_shares(names: Sequence[str], amounts: np.ndarray) -> str:
    """Up to three, without any under 1% of the sum."""
    shares = 100 * amounts / (amounts.sum() or 1)
    return listing(f"{names[at]} ({rough(shares[at])}%)" for at in np.argsort(-shares)[:3].tolist() if shares[at] >= 1)


def _origins(loads: RiverLoads) -> tuple[list[str], list[str]]:
    """The sources of the first two pollutants, and their pathways."""
    ledger = loads.ledger
    by_source = ledger.summed(ledger.source, len(ledger.sources))
    by_pathway = ledger.summed(ledger.pathway, len(PATHWAY_LABELS))
    sources, pathways = [], []
    for at, pollutant in enumerate(ledger.pollutants[:2]):
        if loads.total.kg[at]:
            leading = largest_shares([source.name for source in ledger.sources], by_source.kg[:, at])
            sources.append(tr("{pollutant} comes mostly from {sources}.", pollutant=pollutant.label, sources=leading))
            leading = largest_shares(list(PATHWAY_LABELS.values()), by_pathway.kg[:, at])
            pathways.append(
                tr("The main pathways of {pollutant} are {pathways}.", pollutant=pollutant.label, pathways=leading)
            )
    return sources, pathways


def _cuts(result: RiverResult, standard: Standard, columns: Columns, mouth: int) -> Iterator[str]:
    length = columns["length_m"]
    for at, pollutant in enumerate(result.emissions.pollutants):
        cut = columns.get(pollutant.cut_field)
        if cut is None or not cut.any() or standard.binding(pollutant.key) is None:
            continue
        words = {
            "pollutant": pollutant.label,
            "limit": f"{standard.limits[pollutant.key]:g}",
            "length": rough(100 * length[cut > 0].sum() / length[columns["up_km2"] > 0].sum()),
        }
        if not cut[mouth]:
            yield tr(
                "{pollutant} is above its limit of {limit} mg/L along {length}% of the rivers, but not at the main mouth.",
                **words,
            )
            continue
        yield tr(
            "{pollutant} is above its limit of {limit} mg/L along {length}% of the rivers, and the main mouth needs a cut of {cut} a year, or {share}%.",
            **words,
            cut=mass(cut[mouth], result.figures(pollutant)),
            share=rough(100 * cut[mouth] / (result.loads.leaving.kg[mouth, at] or 1)),
        )


def _verdicts(result: RiverResult, standard: Standard, columns: Columns, mouth: int) -> list[str]:
    judged = [item.label for item in result.emissions.pollutants if standard.binding(item.key) is not None]
    if not judged:
        return []
    return list(_cuts(result, standard, columns, mouth)) or [
        tr("Every river is within the limits of {pollutants}.", pollutants=listing(judged))
    ]


def _unjudged(result: RiverResult, standard: Standard) -> Iterator[str]:
    if "tn" in standard.limits and standard.binding("tn") is None:
        yield tr(
            "TN is not judged, since GB 3838 has no limit for it in rivers; to judge it, set [WATER_BODY] or [LIMITS]."
        )
    elif not standard.classes and (
        others := [item.label for item in result.emissions.pollutants if item.key not in standard.limits]
    ):
        yield tr("These are not judged, since [LIMITS] gives them no limit: {pollutants}.", pollutants=listing(others))


def _flow_standing(result: RiverResult, at_mouth: float) -> Iterator[str]:
    """`at_mouth` is in m³/s."""
    if result.flow_errors is not None and (result.factors is None or result.factors.water == 1):
        low, high = (flow(at_mouth * times) for times in result.flow_errors)
        yield tr(
            "The main mouth's flow comes from a yearly formula, and may be {low} to {high}: such a band held 8 in 10 test basins.",
            low=low,
            high=high,
        )


def _at_the_mouth(result: RiverResult, name: str, columns: Columns, mouth: int) -> str:
    concentrations = zip(result.emissions.pollutants, result.loads.concentrations()[mouth])
    return tr(
        "{place} carries {flow}, with these mg/L: {concentrations}.",
        place=tr("The main mouth, {name},", name=name) if name else tr("The main mouth"),
        flow=flow(columns["flow_m3s"][mouth]),
        concentrations=listing(f"{item.label} {rough(value, result.figures(item))}" for item, value in concentrations),
    )


def river_findings(
    result: RiverResult, standard: Standard, site: Site, columns: Columns, critical: Sequence[tuple[float, float]]
) -> Findings:
    """`standard` is the one to tell of, `columns` are the segments', and `critical` the critical areas of the first pollutant."""
    loads, pollutants = result.loads, result.emissions.pollutants
    mouth, first = int(result.sub_basins.outlets[0]), pollutants[0]
    totals = listing(
        f"{mass(total, result.figures(item))} {item.label}" for item, total in zip(pollutants, loads.total.kg)
    )
    (sources, pathways), verdicts = _origins(loads), _verdicts(result, standard, columns, mouth)
    answers = [
        tr(
            "In a mean year, the study area of {area} sends to its waters {amounts}.",
            area=area(site.basin.area),
            amounts=totals,
        ),
        _at_the_mouth(result, site.name_at(mouth), columns, mouth),
        *verdicts[:1],
        *sources,
        *verdicts[1:],
    ]
    if critical:
        answers.append(
            tr(
                "{share}% of the land gives half of the {pollutant} that comes from land and reaches a mouth.",
                share=rough(100 * critical[0][1]),
                pollutant=first.label,
            )
        )
    if loads.unrouted.kg[0]:
        share = rough(100 * loads.unrouted.kg[0] / loads.total.kg[0])
        answers.append(
            tr(
                "{share}% of the {pollutant} reaches no river, and has the segment id 0 in the tables.",
                share=share,
                pollutant=first.label,
            )
        )
    caveats = [
        *standing(result),
        *_flow_standing(result, float(columns["flow_m3s"][mouth])),
        *(left_out_text(*entry) for entry in result.emissions.rates.left_out.items()),
    ]
    return Findings(answers, pathways, [*caveats, *_unjudged(result, standard)])

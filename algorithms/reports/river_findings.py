"""What the report of `riverloads` says first, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..core.language import area_text, figure, listing, tr
from ..core.numbers import Columns, to_figures
from ..methods.calibration.factors import HELD_NSE, HELD_WITHIN_2, STATION_COUNT, Factors
from ..methods.rivers.pathways import PATHWAY_LABELS, left_out_text
from ..methods.rivers.transport import RiverLoads
from ..models.rivers import Result as RiverResult


def rough(value: float, digits: int = 2) -> str:
    """Two figures are all that an uncalibrated load has."""
    return figure(float(to_figures(value, digits)), digits)


def mass(kilograms: float, digits: int = 2) -> str:
    return f"{rough(kilograms / 1000, digits)} t" if kilograms >= 1000 else f"{rough(kilograms, digits)} kg"


def standing(result: RiverResult) -> Iterator[str]:
    pollutants = result.emissions.pollutants
    for item in filter(result.is_calibrated, pollutants):
        skill = (result.factors or Factors()).of(item).skill
        if STATION_COUNT not in skill:
            yield tr(
                "{pollutant} has factors that come with no record of their stations or skill.", pollutant=item.label
            )
        elif HELD_NSE in skill and HELD_WITHIN_2 in skill:
            yield tr(
                "{pollutant} is calibrated. At {count} stations held out in turn, the NSE of log yield was {nse}, and {share}% were within a factor of 2.",
                pollutant=item.label, count=figure(skill[STATION_COUNT]), nse=f"{skill[HELD_NSE]:.2f}", share=f"{skill[HELD_WITHIN_2]:.0f}",
            )  # fmt: skip
        else:
            yield tr(
                "{pollutant} is calibrated, but on too few stations to claim any skill. Away from them, allow a factor of 2 or more.",
                pollutant=item.label,
            )
    if result.factors is not None and result.factors.water != 1:
        yield tr(
            "The water yield is calibrated, by a factor of {factor}. That changes baseflow and its loads; storm runoff stays.",
            factor=figure(result.factors.water, 2),
        )
    if result.factors is not None and any(own.is_outdated for own in result.factors.by_pollutant.values()):
        yield tr("The factors were fitted by Nonpoint 0.2.0, so the loads may no longer match the stations.")
    others = [item.label for item in pollutants if not result.is_calibrated(item)]
    if len(others) == len(pollutants):
        yield tr(
            "These loads are not calibrated, so they are rounded to two figures. Allow a factor of 2 for nutrients. Sediment is untested against measured loads, and may be much further off."
        )
    elif others:
        yield tr(
            "{pollutants} have no factors of their own, and are rounded to two figures. Allow a factor of 2 for nutrients. Sediment is untested against measured loads, and may be much further off.",
            pollutants=listing(others),
        )


def _leading(names: Sequence[str], amounts: np.ndarray) -> str:
    shares = 100 * amounts / amounts.sum()
    return listing(f"{names[at]} ({rough(shares[at])}%)" for at in np.argsort(-shares)[:3].tolist() if shares[at] >= 1)


def _origins(loads: RiverLoads) -> Iterator[str]:
    ledger = loads.ledger
    by_source = ledger.summed(ledger.source, len(ledger.sources))
    by_pathway = ledger.summed(ledger.pathway, len(PATHWAY_LABELS))
    for at, pollutant in enumerate(ledger.pollutants[:2]):
        if loads.total.kg[at]:
            yield tr(
                "{pollutant} comes mostly from {sources}. Its main pathways are {pathways}.",
                pollutant=pollutant.label,
                sources=_leading([source.name for source in ledger.sources], by_source.kg[:, at]),
                pathways=_leading(list(PATHWAY_LABELS.values()), by_pathway.kg[:, at]),
            )


def _cuts(result: RiverResult, columns: Columns, mouth: int) -> Iterator[str]:
    length = columns["length_m"]
    for at, pollutant in enumerate(result.emissions.pollutants):
        cut = columns.get(pollutant.cut_field)
        if cut is None or not cut.any() or result.standard.binding(pollutant.key) is None:
            continue
        text = tr(
            "{pollutant} is above its limit of {limit} mg/L along {share}% of the rivers.",
            pollutant=pollutant.label,
            limit=f"{result.standard.limits[pollutant.key]:g}",
            share=rough(100 * length[cut > 0].sum() / length[columns["up_km2"] > 0].sum()),
        )
        needed = tr(
            "The main mouth needs a cut of {cut} a year, or {share}%.",
            cut=mass(cut[mouth], result.figures(pollutant)),
            share=rough(100 * cut[mouth] / (result.loads.leaving.kg[mouth, at] or 1)),
        )
        yield f"{text} {needed if cut[mouth] else tr('The main mouth is within it.')}"


def _verdicts(result: RiverResult, columns: Columns, mouth: int) -> list[str]:
    standard, pollutants = result.standard, result.emissions.pollutants
    judged = [item.label for item in pollutants if standard.binding(item.key) is not None]
    found = list(_cuts(result, columns, mouth))
    if judged and not found:
        found.append(tr("Every river is within the limits of {pollutants}.", pollutants=listing(judged)))
    if "tn" in standard.limits and standard.binding("tn") is None:
        found.append(
            tr(
                "TN is not judged, since GB 3838 has no limit for it in rivers. To judge it, set [WATER_BODY] or [LIMITS]."
            )
        )
    return found


def _flow_standing(result: RiverResult, flow: float) -> Iterator[str]:
    """`flow` is the main mouth's, in m³/s."""
    if result.flow_errors is not None and (result.factors is None or result.factors.water == 1):
        low, high = (rough(flow * times) for times in result.flow_errors)
        yield tr(
            "That flow comes from a yearly formula, and may be {low} to {high} m³/s: such a band held 8 in 10 test basins.",
            low=low,
            high=high,
        )


def river_findings(
    result: RiverResult, columns: Columns, critical: Sequence[tuple[float, float]], area: float
) -> list[str]:
    """`columns` are the segments', and `critical` the critical areas of the first pollutant."""
    loads, pollutants = result.loads, result.emissions.pollutants
    mouth, first = int(result.sub_basins.outlets[0]), pollutants[0]
    found = [
        *standing(result),
        tr(
            "In a mean year, the study area of {area} sends to its waters {amounts}.",
            area=area_text(area),
            amounts=listing(
                f"{mass(total, result.figures(item))} {item.label}" for item, total in zip(pollutants, loads.total.kg)
            ),
        ),
        tr(
            "Its main mouth, segment {segment}, carries {flow} m³/s, with these mg/L: {concentrations}.",
            segment=mouth + 1,
            flow=rough(columns["flow_m3s"][mouth]),
            concentrations=listing(
                f"{item.label} {rough(value, result.figures(item))}"
                for item, value in zip(pollutants, loads.concentrations()[mouth])
            ),
        ),
        *_flow_standing(result, float(columns["flow_m3s"][mouth])),
        *_origins(loads),
    ]
    if critical:
        found.append(
            tr(
                "{share}% of the land gives half of the {pollutant} that comes from land and reaches a mouth.",
                share=rough(100 * critical[0][1]),
                pollutant=first.label,
            )
        )
    found += _verdicts(result, columns, mouth)
    if loads.unrouted.kg[0]:
        found.append(
            tr(
                "{share}% of the {pollutant} reaches no river, and is listed as segment 0.",
                share=rough(100 * loads.unrouted.kg[0] / loads.total.kg[0]),
                pollutant=first.label,
            )
        )
    return found + [left_out_text(*entry) for entry in result.emissions.rates.left_out.items()]

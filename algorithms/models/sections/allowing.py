"""Each section's flows, and its capacity and allocations at them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...core.numbers import MONTH_DAYS, ratio
from ...methods.calibration.estimators import KG_A_DAY
from ...methods.calibration.flow_record import FlowRecord
from ...methods.rivers.amounts import SECONDS_A_DAY, YEAR, Amounts
from ...methods.sections.allocation import Allocation
from ...methods.sections.design_flow import design_flow, yearly_lows
from ...methods.sections.duration import FLOW_ZONES, FlowDuration
from ...methods.sections.months import BasinInTime
from ...methods.sections.section import Section
from ...methods.sections.verdict import MEASURED, MODELLED, SectionVerdict, Verdict
from ...methods.timing.carrying import at_section
from .inputs import Allowing
from .judging import sampled_values

DESIGN, WHOLE_YEAR, EVERY_MONTH = "design", "year", "months"
CONDITIONS = {
    DESIGN: tr("Design flow"),
    **FLOW_ZONES,
    WHOLE_YEAR: tr("Mean year"),
    EVERY_MONTH: tr("For its months to pass"),
}
_ENOUGH_YEARS = 10


@dataclass(frozen=True)
class SectionFlows:
    """m³/s."""

    basis: str
    mean: float
    record: FlowRecord | None  # of a river that has days
    design: float  # NaN where none is known
    modelled_days: Amounts | None

    @property
    def duration(self) -> FlowDuration | None:
        """Of the record."""
        return None if self.record is None else FlowDuration.of(self.record.flow)


@dataclass(frozen=True)
class Allowance:
    """Of one pollutant at one section. A lake's loads are those that enter it."""

    judged: SectionVerdict
    verdict: Verdict
    flows: SectionFlows
    samples: tuple[np.ndarray, np.ndarray]  # the m³/s and mg/L of those that have both
    allocations: list[Allocation]

    def at(self, condition: str) -> Allocation | None:
        """If the flows give that one."""
        return next((one for one in self.allocations if one.condition == condition), None)


def _design_flow(judged: SectionVerdict, record: FlowRecord | None, rule: float | str) -> float:
    name = judged.section.name
    if judged.target.design_flow is not None:
        return judged.target.design_flow
    if not isinstance(rule, str):
        return rule
    if record is None or not (lows := yearly_lows(record)).size:
        warn("{section} has no year of flows, and so no design flow. Give [FLOWS] or [DESIGN_FLOW].", section=name)
        return math.nan
    if lows.size < _ENOUGH_YEARS:
        warn(
            "The design flow of {section} is the lowest monthly mean of fewer than ten years: {count}. A longer record would likely give a lower one.",
            section=name,
            count=lows.size,
        )
    return design_flow(lows, rule)


def flows_at(basin: BasinInTime, judged: SectionVerdict, days: np.ndarray | None, rule: float | str) -> SectionFlows:
    """Measured flows come first, if they hold every month of the year. `days` are the weather's, if there is any."""
    section = judged.section
    record = section.measured.record if section.measured else None
    if record is not None and np.unique(record.months).size < 12:
        warn("The flows of {section} lack some months of the year, so the model's are used.", section=section.name)
        record = None
    basis = MODELLED if record is None else MEASURED
    mean = basin.loads.flow[section.outlets].sum() / YEAR.seconds if record is None else record.mean
    if section.lake is not None:
        if judged.target.design_flow is not None or not isinstance(rule, str):
            warn(
                "{section} is a lake, whose capacity is that of a mean year, so it has no design flow.",
                section=section.name,
            )
        return SectionFlows(basis, mean, None, math.nan, None)
    modelled = None
    if basin.calendar is not None and days is not None:
        shown = basin.calendar.is_shown
        modelled = at_section(basin.timed, basin.loads, basin.calendar, section.outlets, basin.tau).by_day[shown]
        record = record or FlowRecord(days[shown].astype(np.int64), modelled.water_m3 / SECONDS_A_DAY)
    design = _design_flow(judged, record, rule)
    if isinstance(rule, str) and judged.target.design_flow is None and design == design:
        text = (
            tr("The design flow of {section} is {flow} m³/s, from its measured flows.")
            if basis == MEASURED
            else tr("The design flow of {section} is {flow} m³/s, from the model, whose low flows are uncertain.")
        )
        note(text.format(section=section.name, flow=figure(design)))
    return SectionFlows(basis, mean, record, design, modelled)


def _outfalls(basin: BasinInTime, arriving: np.ndarray, at_peak: bool) -> dict[str, float]:
    """kg a day of each feature that reports a flow, or is of a kind without quotas: its mean, or that of its busiest month."""
    timed, parts = basin.timed, basin.parts
    kind = timed.ledger.source[timed.land_rows :] - (len(timed.ledger.sources) - len(parts.kinds))
    kg = arriving[timed.land_rows :] / YEAR.days
    if at_peak:
        kg = kg * (parts.by_month.max(axis=1) * MONTH_DAYS.sum() / (parts.by_month @ MONTH_DAYS))[timed.parts]
    has_no_quota = np.array([not item.basis for item in parts.kinds], bool)
    is_piped = has_no_quota[kind] | (timed.ledger.water_m3[timed.land_rows :] > 0)
    found: dict[str, float] = {}
    for row in np.flatnonzero(is_piped & (kg > 0)).tolist():
        name = parts.names[timed.parts[row]] or parts.kinds[kind[row]].name
        found[name] = found.get(name, 0.0) + float(kg[row])
    return found


def _samples_with_flows(section: Section, verdict: Verdict, flows: SectionFlows) -> tuple[np.ndarray, np.ndarray]:
    values = sampled_values(section, verdict.pollutant) if verdict.basis == MEASURED else None
    if section.measured is None or values is None or flows.record is None:
        return np.empty(0), np.empty(0)
    flow = section.measured.flows(flows.record)
    known = np.isfinite(flow + values)
    return flow[known], values[known]


def _concentrations(
    basin: BasinInTime, section: Section, verdict: Verdict, flows: SectionFlows, samples: tuple[np.ndarray, np.ndarray]
) -> dict[str, float]:
    """Today's mg/L under each condition; NaN where nothing tells."""
    flow, mg_l = samples
    if verdict.basis == MEASURED or verdict.position is None:
        yearly = float(ratio(flow @ mg_l, flow.sum())) if flow.any() else verdict.mean
        ranked = flows.duration
    else:
        leaving = basin.loads.leaving[section.outlets].total()
        yearly, ranked = 1000 * float(ratio(leaving.kg[verdict.position], leaving.water_m3)), None
        if flows.modelled_days is not None:
            days = flows.modelled_days
            flow, mg_l = days.water_m3, np.nan_to_num(1000 * ratio(days.kg[:, verdict.position], days.water_m3))
            ranked = FlowDuration.of(flow)
    if ranked is None or flows.duration is None:
        return {WHOLE_YEAR: yearly}
    by_zone = ranked.zone_means(flow, mg_l)
    at_design = by_zone[flows.duration.zone_of(np.array([flows.design]))[0]]
    return {DESIGN: at_design, **dict(zip(FLOW_ZONES, by_zone.tolist())), WHOLE_YEAR: yearly}


def allowance_of(
    basin: BasinInTime, judged: SectionVerdict, verdict: Verdict, flows: SectionFlows, rules: Allowing
) -> Allowance:
    """At every flow that the section has."""
    section = judged.section
    passing, yearly, peak = basin.past_lake(section, verdict.position), dict[str, float](), dict[str, float]()
    if verdict.position is not None:
        arriving = basin.to_allocate(section, verdict.position)
        yearly, peak = (_outfalls(basin, arriving, at_peak) for at_peak in (False, True))
    if section.lake is None and (seasonal := [name for name in peak if peak[name] > 1.001 * yearly[name]]):
        note(
            "At the design flow and in the zones of the duration curve, these outfalls count with their busiest month: {outfalls}.",
            outfalls=listing(seasonal),
        )
    samples = _samples_with_flows(section, verdict, flows)
    today = _concentrations(basin, section, verdict, flows, samples)
    zones = {} if flows.duration is None else dict(zip(FLOW_ZONES, flows.duration.zone_flows.tolist()))
    allocations = [
        Allocation(
            condition=condition,
            flow=flow,
            capacity=verdict.limit * flow * KG_A_DAY / passing,
            outfalls=yearly if condition == WHOLE_YEAR else peak,
            present=today.get(condition, math.nan) * flow * KG_A_DAY / passing,
            margin=rules.margin,
            reserve=rules.reserve,
        )
        for condition, flow in {DESIGN: flows.design, **zones, WHOLE_YEAR: flows.mean}.items()
        if not math.isnan(flow)
    ]
    if section.lake is not None and verdict.basis == MEASURED and not verdict.meets:
        year = allocations[-1]
        allocations.append(replace(year, condition=EVERY_MONTH, capacity=year.present * (1 - verdict.cut)))
    if exceeded := [CONDITIONS[one.condition] for one in allocations if one.outfalls_exceed]:
        warn(
            "At {section}, the outfalls alone send more {pollutant} than may be allocated, under: {conditions}. Each is cut by the same share there, and diffuse sources get nothing.",
            section=section.name,
            pollutant=verdict.pollutant.label,
            conditions=listing(exceeded),
        )
    return Allowance(judged, verdict, flows, samples, allocations)

"""Each section's months from its samples, or from the model where it has none."""

from __future__ import annotations

import math

import numpy as np

from ...core.errors import InputError
from ...core.journal import checkpoint, note, stage, warn
from ...core.language import figure, listing, tr
from ...core.numbers import ratio
from ...core.stages import Stage
from ...methods.calibration.flow_record import months_since_1970
from ...methods.calibration.gaugings import Gauging, with_loads_as_concentrations, with_total_nitrogen
from ...methods.loads.pollutants import Pollutant, named
from ...methods.rivers.pathways import SEDIMENT
from ...methods.sections.months import BasinInTime
from ...methods.sections.section import Section, SectionTarget
from ...methods.sections.verdict import MEASURED, MODELLED, SectionVerdict, Verdict
from ...methods.timing.calendar import Calendar
from ...methods.timing.timed import even_ledger
from .. import rivers
from ..rivers.water import Balance
from .inputs import Judging

_ENOUGH_MONTHS = 12
# Ours: a model that is this many times off the samples is a poor guide to their sources.
_FAR_OFF = 2


def basin_in_time(today: rivers.Result, segment: np.ndarray) -> BasinInTime:
    """`segment` is the flat grid."""
    stage(Stage.TIMING)
    loads, water = today.loads, today.water
    parts = today.emissions.inventory.split_by(segment)
    if not isinstance(water, Balance):
        return BasinInTime(loads, even_ledger(loads.ledger, today.emissions, segment), parts)
    timed = water.timed(loads.ledger, today.emissions, segment)
    return BasinInTime(loads, timed, parts, Calendar.of(water.weather), water.settings.tau)


def samples_of(section: Section) -> Gauging | None:
    """With every concentration that follows from what was measured."""
    return None if section.measured is None else with_total_nitrogen(with_loads_as_concentrations(section.measured))


def _by_key(gauging: Gauging | None, carried: list[Pollutant]) -> dict[str, np.ndarray]:
    """The samples of each pollutant that has any. Solids go by the model's name for them."""
    solids = next((item.key for item in carried if item.key in SEDIMENT), None)
    return {
        solids if solids and item.key in SEDIMENT else item.key: values
        for item, values in (gauging.mg_l.items() if gauging else ())
        if np.isfinite(values).any()
    }


def sampled_values(section: Section, pollutant: Pollutant) -> np.ndarray | None:
    """mg/L of each sample, with NaN where it lacks this pollutant."""
    return _by_key(samples_of(section), [pollutant]).get(pollutant.key)


def _pollutants(basin: BasinInTime, judging: Judging) -> list[Pollutant]:
    """The model's, and then those that only samples hold."""
    carried = list(basin.ledger.pollutants)
    sampled = [key for section, _ in judging.sections for key in _by_key(samples_of(section), carried)]
    return [*carried, *named([*(item.key for item in carried), *sampled])[len(carried) :]]


def _judged(
    basin: BasinInTime, section: Section, target: SectionTarget, pollutants: list[Pollutant], pass_rate: float
) -> SectionVerdict:
    checkpoint()
    gauging, carried = samples_of(section), list(basin.ledger.pollutants)
    samples = _by_key(gauging, carried)
    is_sampled = gauging is not None and any(key in target.limits for key in samples)
    if gauging is not None and samples and not is_sampled:
        warn("No pollutant in the samples of {section} has a limit, so they judge nothing.", section=section.name)
    if gauging is not None and is_sampled:
        months, month = np.unique(months_since_1970(gauging.days), return_inverse=True)
    else:
        months = basin.calendar.months if basin.calendar and basin.follows_weather(section) else np.arange(12)
    monthly = basin.monthly(section, months)
    can_model = basin.calendar is not None or section.lake is not None
    verdicts = []
    for item in pollutants:
        position, limit = carried.index(item) if item in carried else None, target.limits.get(item.key, math.nan)
        if is_sampled and item.key in samples:
            values = samples[item.key]
            basis, mg_l = (
                MEASURED,
                ratio(np.bincount(month, np.nan_to_num(values)), np.bincount(month, np.isfinite(values))),
            )
        elif position is not None and can_model:
            basis, mg_l = MODELLED, basin.concentrations(section, monthly, position)
        else:
            continue
        if np.isfinite(mg_l).any() and (item.key in target.limits or item.key == "tn"):
            verdicts.append(Verdict(item, basis, mg_l, limit, target.classes.get(item.key), pass_rate, position))
    is_mean_year = not is_sampled and not basin.follows_weather(section)
    return SectionVerdict(section, target, months, monthly, verdicts, is_mean_year)


def _warn_of_doubts(basin: BasinInTime, judged: SectionVerdict) -> None:
    name = judged.section.name
    measured = [one for one in judged.deciding if one.basis == MEASURED]
    if few := [f"{one.pollutant.label} ({one.month_count})" for one in measured if one.month_count < _ENOUGH_MONTHS]:
        warn(
            "{section} has samples in too few months to stand for a year: {counts}. Its verdict holds only for those; give twelve or more.",
            section=name,
            counts=listing(few),
        )
    outside = np.count_nonzero(~np.isin(judged.months, basin.calendar.months)) if basin.calendar else 0
    if outside and basin.follows_weather(judged.section):
        note(
            "Months of {section} that lie outside the weather take the sources of a mean such month: {count}.",
            section=name,
            count=outside,
        )
    for one in measured:
        if one.position is None:
            if not one.meets:
                warn(
                    "{section} fails on {pollutant}, which the model does not carry. It has no sources, and no plan changes it.",
                    section=name,
                    pollutant=one.pollutant.label,
                )
            continue
        is_unexplained = one.fails & ~basin.has_load(judged.section, judged.monthly, one.position)
        if is_unexplained.any():
            warn(
                "At {section}, the model has no source of {pollutant} in these failing months, so no plan changes them: {months}. Look for one that the inventory lacks.",
                section=name,
                pollutant=one.pollutant.label,
                months=listing(judged.months[is_unexplained].astype("datetime64[M]")),
            )
        modelled = basin.concentrations(judged.section, judged.monthly, one.position)
        both = np.isfinite(modelled + one.mg_l)
        times = float(ratio(one.mg_l[both].sum(), modelled[both].sum()))
        if not one.meets and not 1 / _FAR_OFF < times < _FAR_OFF:
            warn(
                "At {section}, the samples' {pollutant} is {times} times the model's, so its sources and the zones' kilograms are uncertain. Check the samples' unit, look for a source that the inventory lacks, and calibrate.",
                section=name,
                pollutant=one.pollutant.label,
                times=figure(times, 2),
            )


def judge(basin: BasinInTime, judging: Judging) -> list[SectionVerdict]:
    """Of the sections that can be judged."""
    pollutants = _pollutants(basin, judging)
    found = [_judged(basin, section, target, pollutants, judging.pass_rate) for section, target in judging.sections]
    if unjudged := [one.section.name for one in found if not one.deciding]:
        message = tr(
            "These sections have no samples with a limit, and the model gives them no months: {sections}. Give [SAMPLES], or save the study with a daily rain series and a temperature. Check their targets too.",
            sections=listing(unjudged),
        )
        if len(unjudged) == len(found):
            raise InputError(message)
        warn(message)
    found = [one for one in found if one.deciding]
    for one in found:
        _warn_of_doubts(basin, one)
    if modelled := [one.section.name for one in found if one.basis == MODELLED]:
        warn(
            "These sections have no samples, so their verdicts are modelled, and uncertain at low flows: {sections}.",
            sections=listing(modelled),
        )
    if basin.calendar is None and any(one.section.lake is None for one in found):
        warn(
            "The study has no daily weather, so every month has the sources of the mean year. With a rain series and a temperature, dry and wet months would differ."
        )
    return found

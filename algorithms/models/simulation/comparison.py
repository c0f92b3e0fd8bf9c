"""A section's samples beside what the model gives there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.journal import note, warn
from ...core.language import listing
from ...core.numbers import ratio
from ...methods.balance.scores import Score
from ...methods.calibration.flow_record import months_since_1970
from ...methods.calibration.gaugings import Gauging, with_loads_as_concentrations, with_total_nitrogen
from ...methods.calibration.station_loads import DEFAULT_METHOD, StationLoads
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.pathways import SEDIMENT
from ...methods.timing.calendar import Calendar
from ...methods.timing.carrying import AtSection


@dataclass(frozen=True)
class Sampled:
    """One pollutant at one section. Arrays have an entry for each month of the calendar, with NaN where unmeasured."""

    pollutant: int  # its position among the model's
    mg_l: np.ndarray  # the mean of the month's samples
    kg: np.ndarray  # as `stationloads` estimates it from the samples and the flows
    of_concentration: Score
    of_load: Score


def _on_months(calendar: Calendar, months: np.ndarray, values: np.ndarray) -> np.ndarray:
    """`months` are distinct and rising."""
    if not months.size:
        return np.full(calendar.months.size, np.nan)
    at = np.minimum(np.searchsorted(months, calendar.months), months.size - 1)
    return np.where(months[at] == calendar.months, values[at], np.nan)


def _same_substance(one: Pollutant, other: Pollutant) -> bool:
    return one.key == other.key or {one.key, other.key} <= set(SEDIMENT)


def compare_samples(
    gauging: Gauging, modelled: AtSection, pollutants: Sequence[Pollutant], calendar: Calendar, is_recorded: np.ndarray
) -> list[Sampled]:
    """`is_recorded` is the mask of the months that have all their rain."""
    gauging = with_total_nitrogen(with_loads_as_concentrations(gauging))
    positions = {
        sampled: at
        for sampled, values in gauging.mg_l.items()
        for at, item in enumerate(pollutants)
        if _same_substance(sampled, item) and np.isfinite(values).any()
    }
    if others := [
        item.label for item, values in gauging.mg_l.items() if item not in positions and np.isfinite(values).any()
    ]:
        note("The model does not carry these, so their samples are not used: {pollutants}.", pollutants=listing(others))
    gauging = replace(gauging, mg_l={item: gauging.mg_l[item] for item in positions})
    totals = None
    if positions and gauging.record is not None:
        totals = StationLoads.of([gauging], DEFAULT_METHOD, seed=1).months.get(gauging.name)
    found = []
    for item, at in positions.items():
        known = np.isfinite(gauging.mg_l[item])
        months, month = np.unique(months_since_1970(gauging.days[known]), return_inverse=True)
        mg_l = _on_months(calendar, months, np.bincount(month, gauging.mg_l[item][known]) / np.bincount(month))
        kg = np.full(mg_l.size, np.nan)
        if totals is not None and item in totals.kg:
            # Without a sample, a month's estimate would only repeat its flow.
            kg = np.where(np.isnan(mg_l), np.nan, _on_months(calendar, totals.first_months, totals.kg[item]))
        own_kg = np.where(is_recorded, modelled.by_month.kg[:, at], np.nan)
        own_mg_l = 1000 * ratio(own_kg, modelled.by_month.water_m3)
        found.append(Sampled(at, mg_l, kg, Score.of(mg_l, own_mg_l), Score.of(kg, own_kg)))
    if found and not any(np.isfinite(one.mg_l).any() for one in found):
        first, last = np.sort(gauging.days)[[0, -1]].astype("datetime64[D]")
        warn(
            "The samples of {station} run from {first} to {last}, and none lies in a month of the weather. Give weather of those years.",
            station=gauging.name,
            first=first,
            last=last,
        )
    return sorted((one for one in found if np.isfinite(one.mg_l).any()), key=lambda one: one.pollutant)

"""What was measured at one station, and the concentrations that follow from it."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.journal import note, warn
from ...core.numbers import ratio
from ..loads.pollutants import Pollutant
from .estimators import KG_A_DAY
from .flow_record import FlowRecord


@dataclass(frozen=True)
class Gauging:
    """One station's measurements. Arrays have an entry a sample, NaN where it lacks a value."""

    name: str
    days: np.ndarray
    mg_l: Mapping[Pollutant, np.ndarray]
    spot_flow: np.ndarray  # m³/s, noted with the sample
    record: FlowRecord | None
    by_month: bool = False  # the samples are dated only to the month
    kg_a_day: Mapping[Pollutant, np.ndarray] = dataclasses.field(default_factory=dict)  # loads, given in place of mg/L

    def on_each_day(self, values: np.ndarray) -> np.ndarray:
        """For each sample, the mean of its day's `values`, which other samples of that day may hold."""
        day = np.unique(self.days, return_inverse=True)[1]
        return (
            ratio(np.bincount(day, np.nan_to_num(values)), np.bincount(day, np.isfinite(values)))[day]
            if day.size
            else values
        )

    def flows(self, record: FlowRecord | None) -> np.ndarray:
        """m³/s at each sample: the record's, or else the one noted with the samples of that day."""
        noted = np.where(np.isnan(self.spot_flow), self.on_each_day(self.spot_flow), self.spot_flow)
        if record is None:
            return noted
        recorded = record.in_month_of(self.days) if self.by_month else record.on(self.days)
        return np.where(np.isnan(recorded), noted, recorded)


def with_flows(sampled: Sequence[Gauging], records: Mapping[str, FlowRecord | None]) -> list[Gauging]:
    """The sampled stations with their records, and then those that have only a record."""
    names, none = {gauging.name for gauging in sampled}, np.empty(0)
    return [
        *(replace(gauging, record=records.get(gauging.name)) for gauging in sampled),
        *(Gauging(name, none, {}, none, record) for name, record in records.items() if record and name not in names),
    ]


def with_loads_as_concentrations(gauging: Gauging) -> Gauging:
    """On the days that have no concentration of their own."""
    mg_l, flow = dict(gauging.mg_l), gauging.flows(gauging.record)
    for pollutant, kg in gauging.kg_a_day.items():
        measured = mg_l.get(pollutant, np.full(kg.size, np.nan))
        needed = np.isfinite(kg) & np.isnan(gauging.on_each_day(measured))
        mg_l[pollutant] = np.where(needed, ratio(kg / KG_A_DAY, flow), measured)
        names = {"station": gauging.name, "pollutant": pollutant.label}
        if needed.any():
            note("{station}: each load of {pollutant} is taken as one day's, and divided by that day's flow.", **names)
        if lost := np.count_nonzero(needed & np.isnan(flow)):
            warn(
                "{station}: daily loads of {pollutant} without a flow are left out: {count}. Give those days in [FLOWS].",
                **names,
                count=lost,
            )
    return replace(gauging, mg_l=mg_l, kg_a_day={})


def with_total_nitrogen(gauging: Gauging) -> Gauging:
    """Where TN was never measured, it is Kjeldahl nitrogen plus the nitrate of the same day."""
    measured = {item.key: values for item, values in gauging.mg_l.items() if np.isfinite(values).any()}
    nitrate = measured.get("no23", measured.get("no3n"))
    if "tn" in measured or "tkn" not in measured or nitrate is None:
        return gauging
    note("{station} has no TN, so that is taken as TKN plus nitrate.", station=gauging.name)
    return replace(
        gauging, mg_l={**gauging.mg_l, Pollutant("tn", "tn"): measured["tkn"] + gauging.on_each_day(nitrate)}
    )

"""Nearly daily concentrations, thinned to a sample a month, against the load of the full record."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ...algorithms.gis.compat import is_null
from ...algorithms.methods.calibration.estimators import ESTIMATORS, Samples, estimate
from ...algorithms.methods.calibration.flow_record import FlowRecord, months_since_1970
from ...algorithms.methods.rivers.retention import SECONDS_A_YEAR

# The first whole year of the sixteen months that were sampled at Tarland.
_FIRST, _END = np.array(["2004-04-01", "2005-04-01"], "datetime64[D]").astype(int)

# Storm sampling adds this many days a year, from the tenth of the days with most flow.
_FLOOD_SAMPLES_A_YEAR, _FLOOD_QUANTILE = 8, 0.9


@dataclass(frozen=True)
class Known:
    """The days that have both a flow and a concentration."""

    record: FlowRecord
    mg_l: np.ndarray


def _tarland_series(path: Path, name: str) -> FlowRecord:
    rows = [item for item in QgsVectorLayer(str(path)).getFeatures() if not is_null(item[name])]
    days = np.array([item["Date"].toPyDate() for item in rows], "datetime64[D]").astype(int)
    within = (days >= _FIRST) & (days < _END)
    distinct, day = np.unique(days[within], return_inverse=True)
    return FlowRecord(distinct, np.bincount(day, np.array([item[name] for item in rows])[within]) / np.bincount(day))


def tarland(data: Path) -> Known:
    """Its TP."""
    measured = _tarland_series(data / "tarland" / "Coull_ChemObs.xlsx", "TP")
    flow = _tarland_series(data / "tarland" / "Coull_DailyMeanQ.xlsx", "Q").on(measured.days)
    both = np.isfinite(flow)
    return Known(FlowRecord(measured.days[both], flow[both]), measured.flow[both])


def maumee(data: Path, column: str) -> Known:
    with (data / "maumee" / "daily.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row[column] and row["flow_m3s"]]
    days = np.array([row["date"] for row in rows], "datetime64[D]").astype(int)
    flow, mg_l = (np.array([float(row[name]) for row in rows]) for name in ("flow_m3s", column))
    return Known(FlowRecord(days, flow), mg_l)


def thinned(
    known: Known, with_floods: bool, draws: int, methods: tuple[str, ...] = tuple(ESTIMATORS)
) -> dict[str, np.ndarray]:
    """By estimator, draws × (load, low, high) over the true load. A draw takes one random day in each month."""
    record, generator = known.record, np.random.default_rng(1)
    month = months_since_1970(record.days)
    months = [np.flatnonzero(month == own) for own in np.unique(month)]
    floods = np.flatnonzero(record.flow > np.quantile(record.flow, _FLOOD_QUANTILE))
    flood_count = round(_FLOOD_SAMPLES_A_YEAR * len(months) / 12) * with_floods
    found: dict[str, list[np.ndarray]] = {name: [] for name in methods}
    for seed in range(draws):
        chosen = np.union1d(
            [generator.choice(days) for days in months], generator.choice(floods, flood_count, replace=False)
        )
        samples = Samples(record.days[chosen], known.mg_l[chosen], record.flow[chosen])
        for name in methods:
            found[name].append(estimate(name, samples, record, seed).kg)
    true = record.weights @ (record.flow * known.mg_l) * SECONDS_A_YEAR / 1000
    return {name: np.array(values) / true for name, values in found.items()}


def scores(draws: np.ndarray) -> str:
    """The bias, the standard deviation, and how often the interval holds the load."""
    holds = (draws[:, 1] <= 1) & (draws[:, 2] >= 1)
    return f"{round(100 * (draws[:, 0].mean() - 1)):+}% ± {draws[:, 0].std():.0%}, {holds.mean():.0%}"


def table_rows(data: Path, draws: int) -> Iterator[str]:
    """As the manual has them."""
    rivers = {f"Maumee, {name}": maumee(data, f"{name.lower()}_mgl") for name in ("TP", "TN", "TSS")}
    for river, known in (rivers | {"Tarland, TP": tarland(data)}).items():
        for sampling, with_floods in (("Monthly", False), ("With floods", True)):
            found = thinned(known, with_floods, draws)
            in_order = (found[name] for name in ("stratified", "flow_weighted", "beale", "regression"))
            yield f"| {river} | {sampling} | {' | '.join(map(scores, in_order))} |"

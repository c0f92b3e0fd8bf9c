"""Tarland Burn's nearly daily TP, thinned to a sample a month, against the full record."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ...algorithms.gis.compat import is_null
from ...algorithms.methods.calibration.estimators import (
    ESTIMATORS,
    FlowRecord,
    Samples,
    mean_concentration,
    yearly_load,
)
from ...algorithms.methods.rivers.retention import SECONDS_A_YEAR

# The first whole year of the sixteen months that were sampled.
_FIRST, _END = np.array(["2004-04-01", "2005-04-01"], "datetime64[D]").astype(int)


def _series(path: Path, name: str) -> FlowRecord:
    rows = [item for item in QgsVectorLayer(str(path)).getFeatures() if not is_null(item[name])]
    days = np.array([item["Date"].toPyDate() for item in rows], "datetime64[D]").astype(int)
    within = (days >= _FIRST) & (days < _END)
    distinct, day = np.unique(days[within], return_inverse=True)
    return FlowRecord(distinct, np.bincount(day, np.array([item[name] for item in rows])[within]) / np.bincount(day))


def thinned(data: Path, draws: int) -> dict[str, np.ndarray]:
    """By estimator, draws × (load, low, high) over the true load. A draw takes one random day in each month."""
    measured, flows = _series(data / "Coull_ChemObs.xlsx", "TP"), _series(data / "Coull_DailyMeanQ.xlsx", "Q")
    both = np.isfinite(flows.on(measured.days))
    record, mg_l = FlowRecord(measured.days[both], flows.on(measured.days[both])), measured.flow[both]
    kg_a_year, generator = SECONDS_A_YEAR / 1000, np.random.default_rng(1)
    months = [np.flatnonzero(record.months == month) for month in range(12)]
    found: dict[str, list[np.ndarray]] = {name: [] for name in (*ESTIMATORS, "plain mean")}
    for seed in range(draws):
        chosen = [generator.choice(days) for days in months]
        samples = Samples(record.days[chosen], mg_l[chosen], record.flow[chosen])
        for name in ESTIMATORS:
            found[name].append(yearly_load(name, samples, record, seed))
        found["plain mean"].append(mean_concentration(samples.mg_l, seed) * record.mean * kg_a_year)
    return {
        name: np.array(values) / (record.weights @ (record.flow * mg_l) * kg_a_year) for name, values in found.items()
    }

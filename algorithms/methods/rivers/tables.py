"""River loads as the tables that a planner reads."""

from __future__ import annotations

import numpy as np

from ...core.numbers import Columns, ratio
from .ledger import Ledger
from .pathways import PATHWAY_LABELS
from .standard import CLASS_NAMES, Standard, grades_of
from .transport import RiverLoads


def segment_columns(loads: RiverLoads, standard: Standard) -> Columns:
    """Flow, and each pollutant's load, concentration, class and the cut to its limit."""
    columns = {
        "up_km2": loads.channels.upstream / 1e6,
        "flow_m3s": loads.flow / loads.ledger.period.seconds,
        "lake_m2": loads.channels.lake_area(loads.flow),
    }
    for at, (pollutant, concentration) in enumerate(zip(loads.ledger.pollutants, loads.concentrations().T)):
        stem, leaving = pollutant.stem, loads.leaving.kg[:, at]
        columns |= {
            f"{stem}_kg": loads.entering.kg[:, at],
            f"{stem}_pass": loads.passages[at].passing,
            f"{stem}_lake": loads.passages[at].lake,
            f"{stem}_up_kg": leaving,
            f"{stem}_mgl": concentration,
        }
        if pollutant.key in standard.classes:
            columns[f"{stem}_class"] = CLASS_NAMES[grades_of(concentration, standard.classes[pollutant.key])]
        if pollutant.key in standard.limits:
            columns[pollutant.cut_field] = np.maximum(leaving - standard.limits[pollutant.key] * loads.flow / 1000, 0)
    return columns


def ledger_columns(ledger: Ledger) -> Columns:
    """Of a ledger by segment."""
    return {
        "seg_id": ledger.place,
        **ledger.labels(),
        "pathway": ledger.pathway_keys(),
        "area_m2": ledger.area,
        **ledger.amounts.columns(ledger.pollutants),
    }


def source_columns(ledger: Ledger, standard: Standard) -> Columns:
    """A ledger that has a row for each place and source, with each row's shares of its place."""
    places = int(ledger.place.max(initial=0)) + 1
    equal = standard.equal_standard(ledger.kg, ledger.pollutants)
    shares = 100 * ratio(ledger.kg, ledger.summed(ledger.place, places).kg[ledger.place])
    return {
        **ledger.labels(),
        "area_m2": ledger.area,
        **ledger.amounts.columns(ledger.pollutants),
        **{f"{item.stem}_pct": share for item, share in zip(ledger.pollutants, shares.T)},
        "eq_m3": equal,
        "eq_pct": 100 * ratio(equal, np.bincount(ledger.place, equal, places)[ledger.place]),
    }


def basin_sources(loads: RiverLoads, standard: Standard) -> Columns:
    """A row a source, by falling equal-standard load, with what reaches the mouths."""
    ledger = loads.ledger
    whole = ledger.regrouped(np.zeros(loads.flow.size + 1, np.intp))
    columns = source_columns(whole, standard)
    for at, pollutant in enumerate(ledger.pollutants):
        reaching = ledger.kg[:, at] * loads.to_mouth(at)[ledger.place]
        columns[f"{pollutant.stem}_out"] = np.bincount(ledger.source, reaching, len(ledger.sources))[whole.source]
    order = np.lexsort((-whole.kg[:, 0], -columns["eq_m3"]))
    return {"rank": np.arange(1, order.size + 1), **{name: values[order] for name, values in columns.items()}}


def place_columns(ledger: Ledger, places: int, standard: Standard) -> Columns:
    """A row a place, from a ledger that has one for each place and source."""
    totals, area = ledger.summed(ledger.place, places), np.bincount(ledger.place, ledger.area, places).astype(float)
    names = ledger.labels()["name"]

    def largest(by: np.ndarray) -> np.ndarray:
        top = np.full(places, None, object)
        rising = np.lexsort((ledger.kg[:, 0], by))
        top[ledger.place[rising]] = names[rising]
        return top

    return {
        "area_km2": area / 1e6,
        **totals.columns(ledger.pollutants),
        **{f"{item.stem}_kgha": ratio(kg, area / 1e4) for item, kg in zip(ledger.pollutants, totals.kg.T)},
        "eq_m3": standard.equal_standard(totals.kg, ledger.pollutants),
        "top_source": largest(standard.equal_standard(ledger.kg, ledger.pollutants)),
        **{
            f"{item.stem}_top": np.where(total > 0, largest(kg), np.array(None))
            for item, kg, total in zip(ledger.pollutants, ledger.kg.T, totals.kg.T)
        },
    }


def apportioned(loads: RiverLoads) -> Columns:
    """What leaves each segment, by the source and pathway that it came from."""
    ledger, count = loads.ledger, loads.flow.size
    stream = ledger.source * len(PATHWAY_LABELS) + ledger.pathway
    parts = []
    for one in np.unique(stream).tolist():
        rows = np.flatnonzero(stream == one)
        entering = np.zeros((count + 1, len(ledger.pollutants)))
        entering[ledger.place[rows]] = ledger.kg[rows]
        leaving = np.column_stack(
            [passage.leaving(own) if own.any() else own for passage, own in zip(loads.passages, entering[1:].T)]
        )
        segments = np.flatnonzero(leaving.any(axis=1))
        parts.append((segments, np.full(segments.size, rows[0]), leaving[segments]))
    order = np.argsort(np.concatenate([part[0] for part in parts]), kind="stable")
    segment, row, kilograms = (np.concatenate(column)[order] for column in zip(*parts))
    columns = {
        "seg_id": segment + 1,
        **{name: values[row] for name, values in ledger.labels().items()},
        "pathway": ledger.pathway_keys()[row],
    }
    for item, own, whole in zip(ledger.pollutants, kilograms.T, loads.leaving.kg[segment].T):
        columns |= {f"{item.stem}_up_kg": own, f"{item.stem}_pct": 100 * ratio(own, whole)}
    return columns

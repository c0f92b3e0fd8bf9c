"""A plan by place and practice, in the order in which to build them."""

from __future__ import annotations

import numpy as np

from ...core.numbers import Columns, ratio
from ...methods.loads.pollutants import Pollutant
from ...methods.practices.measures import MeasureCells
from ...methods.practices.results import Outcome
from ...methods.rivers.ledger import Ledger
from ...methods.rivers.tables import place_columns
from ...methods.rivers.zones import Zoning
from ..rivers import Result as RiverResult


def _in_order(labels: Columns, columns: Columns, pollutant: Pollutant) -> Columns:
    """The row that costs least for a kilogram comes first. A place's mean would put off the land that needs most."""
    removed = -columns[f"d_{pollutant.stem}_kg"]
    order = np.lexsort((-removed, np.nan_to_num(columns[f"{pollutant.stem}_cost"], nan=np.inf)))
    return {"priority": np.arange(1, order.size + 1)} | {
        name: values[order] for name, values in (labels | columns).items()
    }


def _main_source(ledger: Ledger, result: RiverResult, place: np.ndarray, pollutant: Pollutant) -> Columns:
    name = f"{pollutant.stem}_top"
    return {name: place_columns(ledger, int(ledger.place.max()) + 1, result.standard)[name][place]}


def by_sub_basin(outcome: Outcome, result: RiverResult, pollutant: Pollutant) -> Columns:
    """Each measure lies in one."""
    count = len(outcome.measures)
    place, columns = outcome.totals(
        np.arange(count),
        result.sub_basins.of_place[np.ma.filled(outcome.by_measure["seg_id"], 0)].astype(np.intp),
        np.ones(count),
    )
    main_source = _main_source(result.by_sub_basin(), result, place, pollutant)
    return _in_order({"sub_id": place}, columns | main_source, pollutant)


def _shared_among(outcome: Outcome, zoning: Zoning) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each measure and zone that meet, and the share of the measure's cells that lie there."""
    count = len(zoning.names)
    placed = MeasureCells.of(outcome.measures, range(len(outcome.measures)))
    pairs, cells = np.unique(placed.owner.astype(np.int64) * count + zoning.labels[placed.cells], return_counts=True)
    measure, zone = np.divmod(pairs, count)
    return measure, zone, cells / np.bincount(measure, cells)[measure]


def by_zone(outcome: Outcome, result: RiverResult, zoning: Zoning, pollutant: Pollutant) -> Columns:
    """A measure in several is shared by its cells."""
    count = len(zoning.names)
    place, columns = outcome.totals(*_shared_among(outcome, zoning))
    ledger = result.emissions.by_segment(zoning.labels, count - 1).regrouped(np.arange(count))
    main_source = _main_source(ledger, result, place, pollutant)
    return _in_order({"zone": np.array(zoning.names, object)[place]}, columns | main_source, pollutant)


def zone_costs(outcome: Outcome, zoning: Zoning) -> Columns:
    """A row for each zone that has a part of the plan, with its cost and what it keeps from the mouths."""
    measure, zone, share = _shared_among(outcome, zoning)
    zones, row = np.unique(zone, return_inverse=True)
    names = ("capital", "cost_a", *(f"d_{item.stem}_kg" for item in outcome.pollutants))
    sums = {
        name: np.bincount(row, outcome.by_measure[name][measure] * share, zones.size).astype(float) for name in names
    }
    shares = 100 * ratio(sums["cost_a"], sums["cost_a"].sum())
    return {"zone": np.array(zoning.names, object)[zones], **sums, "cost_pct": shares}

"""A plan by place and practice, in the order in which to build them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.numbers import Columns
from ...methods.loads.pollutants import Pollutant
from ...methods.practices.measures import MeasureCells
from ...methods.practices.results import Outcome
from ...methods.rivers.ledger import Ledger
from ...methods.rivers.tables import place_columns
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


def by_zone(
    outcome: Outcome, result: RiverResult, zone: np.ndarray, names: Sequence[str], pollutant: Pollutant
) -> Columns:
    """`zone` is a flat grid of positions in `names`. A measure in several is shared by its cells."""
    placed = MeasureCells.of(outcome.measures, range(len(outcome.measures)))
    pairs, cells = np.unique(placed.owner.astype(np.int64) * len(names) + zone[placed.cells], return_counts=True)
    measure, place = np.divmod(pairs, len(names))
    place, columns = outcome.totals(measure, place, cells / np.bincount(measure, cells)[measure])
    ledger = result.emissions.by_segment(zone, len(names) - 1).regrouped(np.arange(len(names)))
    main_source = _main_source(ledger, result, place, pollutant)
    return _in_order({"zone": np.array(names, object)[place]}, columns | main_source, pollutant)

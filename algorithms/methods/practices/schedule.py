"""A plan by place and practice, with the places in the order in which to build them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.numbers import Columns
from ..loads.pollutants import Pollutant
from ..rivers.places import SubBasins
from .effects import Cover
from .results import Outcome


def _in_order(place: np.ndarray, labels: Columns, columns: Columns, pollutant: Pollutant) -> Columns:
    """The place that removes most for its cost comes first."""
    _, which = np.unique(place, return_inverse=True)
    worth = np.bincount(which, columns[f"d_{pollutant.stem}_kg"]) / np.maximum(
        np.bincount(which, columns["cost_a"]), 1e-9
    )
    step = np.argsort(np.argsort(worth, kind="stable"))[which] + 1
    order = np.lexsort((-columns["cost_a"], step))
    return {name: values[order] for name, values in ({"priority": step} | labels | columns).items()}


def by_sub_basin(outcome: Outcome, sub_basins: SubBasins, pollutant: Pollutant) -> Columns:
    """Each measure lies in one."""
    count = len(outcome.measures)
    place, columns = outcome.totals(
        np.arange(count),
        sub_basins.of_place[np.ma.filled(outcome.by_measure["seg_id"], 0)].astype(np.intp),
        np.ones(count),
    )
    return _in_order(place, {"sub_id": place}, columns, pollutant)


def by_zone(outcome: Outcome, zone: np.ndarray, names: Sequence[str], pollutant: Pollutant) -> Columns:
    """`zone` is a flat grid of positions in `names`. A measure in several is shared by its cells."""
    cover = Cover.of(outcome.measures, range(len(outcome.measures)))
    pairs, cells = np.unique(cover.owner.astype(np.int64) * len(names) + zone[cover.cells], return_counts=True)
    measure, place = np.divmod(pairs, len(names))
    place, columns = outcome.totals(measure, place, cells / np.bincount(measure, cells)[measure])
    return _in_order(place, {"zone": np.array(names, object)[place]}, columns, pollutant)

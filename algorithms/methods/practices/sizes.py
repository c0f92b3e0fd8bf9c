"""How large each measure is, and how much land and water it takes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .baseline import Baseline
from .footprint import Footprint
from .library import POND, SOURCE, STRIP
from .measures import Measure


@dataclass(frozen=True)
class Sizes:
    """Arrays have an entry a measure."""

    segment: np.ndarray  # from 1; 0 for a measure that lies nowhere
    area: np.ndarray  # m² that it takes
    drained: np.ndarray  # m² that drain to a strip or a pond; NaN for other kinds
    units: np.ndarray  # what is priced, in its practice's unit
    fraction: np.ndarray  # of its cells, that a strip takes
    treated: np.ndarray  # of what crosses a strip, the share that it is large enough to treat
    inflow: np.ndarray  # m³ a year into a pond
    is_local: np.ndarray  # a pond that takes only its segment's own catchment
    is_on_river: np.ndarray  # a pond that also takes the river from above


def sizes_of(baseline: Baseline, measures: Sequence[Measure], footprint: Footprint) -> Sizes:
    """A strip or a pond without a size of its own takes its cells, or its usual share of the land above it."""
    basin, loads = baseline.basin, baseline.loads
    practices = [measure.practice for measure in measures]
    kinds = np.array([practice.kind for practice in practices], object)
    is_strip, is_pond = kinds == STRIP, kinds == POND
    given_area = np.array([measure.area for measure in measures], float)
    cells_area = np.array([measure.cells.size for measure in measures], int) * basin.cell_area
    is_placed = cells_area > 0
    first_cell = np.array([measure.cells[0] if measure.cells.size else 0 for measure in measures], int)
    segment = np.where(is_placed, basin.segment[first_cell], 0).astype(int)
    land = baseline.counts[footprint.cells] * basin.cell_area

    land_area = np.where(is_strip, np.fmin(given_area, cells_area), cells_area)
    fraction = land_area / np.maximum(cells_area, 1e-9)
    beside_strips = land.copy()
    beside_strips[footprint.position[footprint.under_strips.cells]] *= 1 - fraction[footprint.under_strips.owner]
    crossing = footprint.through_strips.through(footprint.cells, beside_strips)
    treatable = np.array([practice.treats for practice in practices]) * land_area

    is_local = is_pond & is_placed & np.array([measure.own_land for measure in measures], bool)
    is_on_river = is_pond & ~is_local & (segment > 0) & baseline.is_river[first_cell]

    def into_ponds(by_cell: np.ndarray, of_catchment: np.ndarray, of_all_upstream: np.ndarray) -> np.ndarray:
        own, upstream = np.append(0, of_catchment)[segment], np.append(0, of_all_upstream)[segment]
        overland = footprint.through_ponds.through(footprint.cells, by_cell)
        return overland + is_local * own + is_on_river * (upstream - own)

    drained = into_ponds(land, basin.segment_cells * basin.cell_area, loads.channels.upstream)
    inflow = into_ponds(footprint.today.water() + footprint.inventory.water_m3(), loads.entering.water_m3, loads.flow)
    usual_area = drained * np.array([practice.size_pct for practice in practices]) / 100
    pond_area = np.where(np.isnan(given_area), usual_area, given_area) * is_placed
    area = np.where(is_pond, pond_area, land_area * (kinds != SOURCE))

    units = np.array([practice.units_on(size) for practice, size in zip(practices, area.tolist())], float)
    for (kind, _), part in footprint.sources.items():
        by_cell = footprint.inventory.size(kind, practices[part.owner[0]].unit)
        units += np.bincount(part.owner, by_cell[footprint.position[part.cells]], len(measures))
    return Sizes(
        segment=segment,
        area=area,
        drained=np.select([is_pond, is_strip], [drained, crossing], np.nan),
        units=units,
        fraction=fraction,
        treated=np.fmin(treatable / np.maximum(crossing, 1e-9), 1),
        inflow=inflow,
        is_local=is_local,
        is_on_river=is_on_river,
    )

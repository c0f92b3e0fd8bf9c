"""A changed ledger, run with the factors that were fitted to the baseline's."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.journal import warn
from ...core.language import listing
from ...core.numbers import Columns, ratio
from ...core.text import code_key
from ...terrain.pointer_jumping import sum_of_descendants
from ..rivers.pathways import ERODED, POINT_PATHWAY, SEDIMENT
from .calibration import Calibration, PollutantFit
from .inputs import Reaches, SourceRows
from .model import Inflows


def _with_baseline_names(rows: SourceRows, baseline: SourceRows) -> SourceRows:
    """Its sources at the baseline's positions, and any new ones after those."""
    names = {code_key(name): name for name in baseline.names}
    if new := [name for name in rows.names if code_key(name) not in names]:
        warn(
            "These sources are only in [SCENARIO_LEDGER], so they have no factor of their own: {sources}. A land use takes that of all land.",
            sources=listing(new),
        )
    names |= {code_key(name): name for name in new}
    position = np.array([list(names).index(code_key(name)) for name in rows.names])
    return replace(rows, names=list(names.values()), source=position[rows.source])


def _changed_reaches(reaches: Reaches, rows: SourceRows) -> Reaches:
    """The flows change as the ledgers' water does, if both have it."""
    if not (rows.water.any() and reaches.rows.water.any()):
        return replace(reaches, rows=rows)
    before, after = (np.bincount(own.segment, own.water, reaches.parent.size) for own in (reaches.rows, rows))
    flow = np.maximum(reaches.flow + sum_of_descendants(reaches.parent, after - before), 0)
    passages = {item: own.with_flow(reaches.flow, flow, item.key in SEDIMENT) for item, own in reaches.passages.items()}
    return replace(reaches, rows=rows, flow=flow, passages=passages)


def _inflows(found: Calibration, one: PollutantFit, changed: Reaches) -> Inflows:
    """As the fit saw the baseline's: in the calibrated water, on the calibrated sediment, and with its sources' factors."""
    rows = changed.rows
    kg = rows.kg[one.pollutant.key] * rows.with_water(found.water_factor)
    sediment = next((other for other in found.fits if other.pollutant.key in SEDIMENT), None)
    if sediment is not None and one.pollutant.key not in SEDIMENT:
        times = _inflows(found, sediment, changed).multipliers(sediment.estimate.factors, changed.covariates.values)
        kg = kg * np.where(rows.on(ERODED), times, 1)
    fitted = list(one.inflows.sources)
    position = np.array([fitted.index(name) if name in fitted else len(fitted) for name in rows.names])
    fixed = np.array([one.fixed.get(at, np.nan) for at in range(len(rows.names))])[rows.source]
    is_land = ~rows.on(POINT_PATHWAY) & np.isnan(fixed)
    return Inflows(fitted, rows.segment, position[rows.source], is_land, kg * np.nan_to_num(fixed, nan=1))


def scenario_columns(found: Calibration, rows: SourceRows) -> Columns:
    """A row a segment: what leaves it under the scenario, and its change from the calibrated baseline."""
    changed = _changed_reaches(found.reaches, _with_baseline_names(rows, found.reaches.rows))
    flow, columns = changed.flow_with(found.water_factor), dict[str, np.ndarray]()
    for one in found.fits:
        model = changed.model(one.pollutant, _inflows(found, one, changed), np.arange(flow.size), found.water_factor)
        before, after, stem = found.segment_loads(one)[0], model.loads(one.estimate.factors)[0], one.pollutant.stem
        columns |= {
            f"{stem}_kg_1": after,
            f"{stem}_mgl_1": 1000 * ratio(after, flow),
            f"d_{stem}_kg": after - before,
            f"d_{stem}_pct": 100 * ratio(after - before, before),
        }
    return columns

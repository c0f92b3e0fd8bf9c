"""The river model in time, judged at its sections, with their allowances and each zone's part."""

from __future__ import annotations

import numpy as np

from ...core.journal import note
from ...core.language import tr
from ...grids.blocks import look_up
from ...methods.rivers.zones import Zoning
from .. import rivers
from ..rivers.water import Balance
from .allowing import allowance_of, flows_at
from .inputs import Inputs
from .judging import basin_in_time, judge
from .result import Result
from .zones import ZoneShares


def _sub_basins(today: rivers.Result, segment: np.ndarray) -> Zoning:
    note("There are no [ZONES], so the cuts are shared among the sub-basins of River loads.")
    names = [tr("Sub-basin {id}", id=number) for number in range(today.sub_basins.outlets.size + 1)]
    return Zoning(names, look_up(today.sub_basins.of_place, segment))


def run(inputs: Inputs) -> Result:
    """Measured flows serve the allowances; the model is not fitted to them here."""
    today, segment = rivers.run(inputs.river), inputs.river.routed.basin.segment
    basin = basin_in_time(today, segment)
    sections = judge(basin, inputs.judging)
    days = today.water.weather.days if isinstance(today.water, Balance) else None
    allowances = []
    for judged in sections:
        flows = flows_at(basin, judged, days, inputs.allowing.design_flow)
        allowances += [allowance_of(basin, judged, one, flows, inputs.allowing) for one in judged.deciding]
    zoning = inputs.zoning or _sub_basins(today, segment)
    return Result(
        today, basin, sections, allowances, ZoneShares.of(zoning, basin.timed, today.emissions, basin.parts, segment)
    )

"""The sub-basins of the river model as reaches, with their capacities and loads in a mean year."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.numbers import ratio
from ...methods.rivers.pathways import PATHWAY_NUMBERS, POINT_PATHWAY
from ...methods.rivers.transport import ending_at
from .. import rivers


class StudyReaches(NamedTuple):
    """t a year, with an entry a sub-basin."""

    capacity: np.ndarray
    point: np.ndarray
    nonpoint: np.ndarray


def study_reaches(today: rivers.Result, pollutant: int, limit: float) -> StudyReaches:
    """A capacity is the load from a reach's own land at which its outflow just meets the limit in mg/L.

    Water from above counts as no worse than the limit, so that no reach pays for another's excess.
    """
    loads, outlets, of_place = today.loads, today.sub_basins.outlets, today.sub_basins.of_place
    passage, count = loads.passages[pollutant], outlets.size + 1
    reaching = replace(passage, parent=ending_at(passage.parent, outlets.tolist())).to_mouth()
    own = np.bincount(of_place[1:], loads.entering.kg[:, pollutant], count)[1:]
    own_leaving = np.bincount(of_place[1:], loads.entering.kg[:, pollutant] * reaching, count)[1:]
    allowed = limit * loads.flow[outlets] / 1000
    below = passage.parent[outlets]
    # `reaching` is for a load that enters halfway along its segment.
    passed_on = np.minimum(loads.leaving.kg[outlets, pollutant], allowed) * (below != outlets)
    from_above = np.bincount(of_place[below + 1], passed_on * np.sqrt(passage.river[below]) * reaching[below], count)[
        1:
    ]
    capacity = (allowed - from_above) / np.where(own > 0, ratio(own_leaving, own), 1)

    ledger, kinds = loads.ledger, today.emissions.inventory.kinds
    has_no_quota = np.array([False] * (len(ledger.sources) - len(kinds)) + [not kind.basis for kind in kinds])
    is_piped = (ledger.pathway == PATHWAY_NUMBERS[POINT_PATHWAY]) & (
        has_no_quota[ledger.source] | (ledger.water_m3 > 0)
    )
    point = np.bincount(of_place[ledger.place], ledger.kg[:, pollutant] * is_piped, count)[1:]
    return StudyReaches(capacity / 1000, point / 1000, np.maximum(own - point, 0) / 1000)

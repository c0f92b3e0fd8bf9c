"""What rivers and lakes keep of a load. Flows are m³ a year, and arrays have an entry a segment."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.journal import checkpoint
from ...terrain.network import Network

SECONDS_A_YEAR = 365.25 * 86400


@dataclass(frozen=True)
class Lake:
    label: str
    cells: np.ndarray  # on the grid
    area: float  # m²
    volume: float  # m³


def river_passing(flow: np.ndarray, length: np.ndarray, velocity: float, unit_width: float) -> np.ndarray:
    """exp(-v w L / Q), with `velocity` in m/a and a width that grows as the root of flow (Moody and Troutman 2002)."""
    width = unit_width * np.sqrt(flow / SECONDS_A_YEAR)
    return np.exp(-velocity * width * length / np.maximum(flow, 1e-9))


def lake_passing(area_per_flow: np.ndarray, velocity: float) -> np.ndarray:
    """1 / (1 + v a / Q), as in USGS SPARROW, with the settling `velocity` in m/a."""
    return 1 / (1 + velocity * area_per_flow)


def sediment_passing(years: np.ndarray) -> np.ndarray:
    """One less the trap efficiency of Brune (1953), for a volume of so many years' inflow."""
    return 1 - years / (0.012 + 1.02 * years)


def residence_behind(passing: np.ndarray) -> np.ndarray:
    """The inverse of `sediment_passing`."""
    return 0.012 * (1 - passing) / np.maximum(1.02 * passing - 0.02, 1e-9)


def lake_outlets(
    lakes: Sequence[Lake], network: Network, down_id: np.ndarray, upstream: np.ndarray
) -> tuple[list[np.ndarray], np.ndarray]:
    """The segments, from 0, through which each lake drains; and the share of each segment that lies in no lake.

    `upstream` is each segment's drainage area, 0 outside the study. A lake that no river crosses has no outlet.
    """
    order = np.argsort(network.cells)
    river, segment = network.cells[order], network.segment_of_cells()[order] - 1
    sizes, in_lake = np.diff(network.first), np.zeros(river.size, bool)
    outlets = []
    for lake in lakes:
        checkpoint()
        at = np.minimum(np.searchsorted(river, lake.cells), river.size - 1)
        at = at[(river[at] == lake.cells) & (upstream[segment[at]] > 0)]
        in_lake[at] = True
        touched, cells = np.unique(segment[at], return_counts=True)
        # A segment that lies mostly below the dam would have its own land's load trapped.
        mostly = touched[2 * cells >= sizes[touched]]
        members = set((mostly if mostly.size else touched).tolist())
        largest = upstream[touched].max(initial=0)
        outlets.append(
            np.array([one for one in sorted(members) if not _meets(one, members, down_id, upstream, largest)], np.intp)
        )
    return outlets, 1 - np.bincount(segment, in_lake, sizes.size) / sizes


def _meets(segment: int, members: Collection[int], down_id: np.ndarray, upstream: np.ndarray, largest: float) -> bool:
    while (segment := int(down_id[segment]) - 1) >= 0 and upstream[segment] <= largest:
        if segment in members:
            return True
    return False

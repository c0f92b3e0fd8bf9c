"""River cells to segments: split at confluences, then into nearly equal pieces."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grids.threads import spans
from .pointer_jumping import depths, jump_to_roots, sum_to_roots

# A mapped river's gap of more cells than this passes water on but is not drawn.
LONGEST_DRAWN_GAP = 3


@dataclass(frozen=True)
class Network:
    """Segments numbered from 1. Every array but `cells` and `points` has one entry a segment."""

    down_id: np.ndarray  # 0 at an outlet
    strahler: np.ndarray
    length: np.ndarray
    cells: np.ndarray  # river cells, segment by segment, in the direction of flow
    first: np.ndarray  # where each segment begins in `cells`; one more entry closes the last
    points: np.ndarray  # (column, row) of each cell's centre
    end_points: np.ndarray  # the next segment's first point, or the edge of an outlet cell

    @property
    def count(self) -> int:
        """Of segments."""
        return self.down_id.size

    def last_cells(self) -> np.ndarray:
        """The cell at each segment's lower end."""
        return self.cells[self.first[1:] - 1]

    def segment_of_cells(self) -> np.ndarray:
        """The segment, from 1, of each entry of `cells`."""
        return np.repeat(np.arange(1, self.count + 1, dtype=np.int32), np.diff(self.first))

    def middle_cells(self) -> np.ndarray:
        """The cell halfway along each segment."""
        return self.cells[(self.first[:-1] + self.first[1:]) // 2]


def river_parents(river: np.ndarray, receiver: np.ndarray) -> np.ndarray:
    """For sorted river cells, the position of the river cell below; their own where the river ends."""
    target = receiver[river]
    below = np.minimum(np.searchsorted(river, target), river.size - 1)
    return np.where(river[below] == target, below, np.arange(river.size)).astype(np.int32)


def split_into_segments(
    river: np.ndarray,
    receiver: np.ndarray,
    columns: int,
    cell_size: tuple[float, float],
    segment_length: float,
    outlets: np.ndarray,
) -> Network:
    """Segments of the sorted `river` cells. A segment also ends at each cell of `outlets`."""
    own = np.arange(river.size, dtype=np.int32)
    below = river_parents(river, receiver)
    flows_on = below != own
    points = np.column_stack([river % columns, river // columns]) + 0.5
    step = points[below] - points
    drawn = flows_on & (np.abs(step).max(axis=1) <= LONGEST_DRAWN_GAP)

    is_head = np.bincount(below[flows_on], minlength=river.size) != 1
    is_head[below[flows_on & (~drawn | np.isin(river, outlets))]] = True
    above = own.copy()
    above[below[drawn]] = own[drawn]
    last_step = np.where((above != own)[:, None], step[above], [0, 1])
    step[~drawn] = np.sign(last_step[~drawn]) / 2
    step_length = np.hypot(*(step * cell_size).T)

    above = np.where(is_head, own, above)
    from_head = sum_to_roots(above, np.where(is_head, 0.0, step_length[above]))
    link = jump_to_roots(above)
    length_at_head = np.bincount(link, step_length, river.size)
    link_length = length_at_head[link]
    pieces = np.maximum(np.floor(link_length / segment_length + 0.5), 1)
    piece = np.floor((from_head + step_length / 2) / link_length * pieces)

    # With the links laid end to end, one key sorts by link and then downstream.
    order = np.argsort(np.cumsum(length_at_head)[link] - link_length + from_head + step_length / 2)
    begins = np.concatenate([[True], (np.diff(link[order]) != 0) | (np.diff(piece[order]) != 0)])
    segment = np.empty(river.size, np.int32)
    segment[order] = np.cumsum(begins)
    first = np.append(np.flatnonzero(begins), river.size)
    last = order[first[1:] - 1]
    down_id = np.where(flows_on[last], segment[below[last]], 0)
    return Network(
        down_id=down_id,
        strahler=strahler_orders(down_id),
        length=np.bincount(segment, step_length)[1:],
        cells=river[order],
        first=first,
        points=points[order],
        end_points=points[last] + step[last],
    )


def segment_parents(down_id: np.ndarray) -> np.ndarray:
    """The position of the segment below each, or its own at a mouth. `down_id` counts from 1, with 0 for none."""
    return np.where(down_id > 0, down_id - 1, np.arange(down_id.size)).astype(np.int32)


def strahler_orders(down_id: np.ndarray) -> np.ndarray:
    """Each segment's order (Strahler 1957). `down_id` counts from 1, with 0 at a mouth."""
    upstream_first = np.argsort(-depths(segment_parents(down_id)), kind="stable")
    below = (down_id - 1).tolist()
    highest, ties, order = ([0] * down_id.size for _ in range(3))
    for block in spans(down_id.size):
        for segment in upstream_first[block].tolist():
            own = order[segment] = max(1, highest[segment] + (ties[segment] > 1))
            target = below[segment]
            if target >= 0 and own >= highest[target]:
                ties[target] = ties[target] + 1 if own == highest[target] else 1
                highest[target] = own
    return np.array(order, np.int32)

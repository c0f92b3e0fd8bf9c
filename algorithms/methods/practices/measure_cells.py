"""The cells of many measures as one array, so that a sum over them needs no loop."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

from .measures import Measure

Key = TypeVar("Key")


@dataclass(frozen=True)
class MeasureCells:
    cells: np.ndarray
    owner: np.ndarray  # the position of each cell's measure in the plan

    @classmethod
    def of(cls, measures: Sequence[Measure], chosen: Sequence[int]) -> MeasureCells:
        """Of the measures at the `chosen` positions."""
        parts = [measures[at].cells for at in chosen]
        sizes = np.array([part.size for part in parts], int)
        return cls(np.concatenate([np.empty(0, np.int32), *parts]), np.repeat(np.array(chosen, np.int32), sizes))


def grouped(measures: Sequence[Measure], keys_of: Callable[[Measure], Iterable[Key]]) -> dict[Key, MeasureCells]:
    """The measures that have any cell, under each of their keys."""
    chosen = defaultdict(list)
    for at, measure in enumerate(measures):
        for key in keys_of(measure) if measure.cells.size else ():
            chosen[key].append(at)
    return {key: MeasureCells.of(measures, positions) for key, positions in chosen.items()}

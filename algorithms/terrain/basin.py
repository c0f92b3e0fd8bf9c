"""A study area, its river segments, and the land that drains to each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .network import Network


@dataclass(frozen=True)
class Basin:
    network: Network
    segment: np.ndarray  # of each reported cell, else 0
    reported: np.ndarray
    segment_cells: np.ndarray
    cell_area: float

    @property
    def kept(self) -> np.ndarray:
        """Segments that are reported: all of them, or those that a boundary's land drains to."""
        return self.segment_cells > 0

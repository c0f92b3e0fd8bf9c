"""Cells to polygons."""

from __future__ import annotations

import struct
from functools import partial

import numpy as np

from ..core.journal import checkpoint
from ..core.reuse import Reuse, afresh
from ..terrain.rings import Rings, rings_in_batches
from .grid import Grid

_WKB_POLYGON, _WKB_MULTIPOLYGON = 3, 6
_POINT_BYTES = 16


def outlines(labels: np.ndarray, grid: Grid, reuse: Reuse = afresh) -> dict[int, bytes]:
    """A WKB multipolygon for each label above 0 of a flat int32 grid. Cells that touch only at a point are separate parts."""
    batches = reuse("outlines", partial(rings_in_batches, labels.reshape(grid.shape)))
    return {label: shape for rings in batches for label, shape in _as_wkb(rings, grid).items()}


def _as_wkb(rings: Rings, grid: Grid) -> dict[int, bytes]:
    checkpoint()
    points = np.empty((rings.row.size, 2), "<f8")
    points[:, 0] = grid.left + rings.column * grid.width
    points[:, 1] = grid.top - rings.row * grid.height
    coordinates = points.tobytes()
    ends = (np.cumsum(rings.sizes) * _POINT_BYTES).tolist()
    written = [
        struct.pack("<I", size) + coordinates[end - size * _POINT_BYTES : end]
        for size, end in zip(rings.sizes.tolist(), ends)
    ]
    shells = np.flatnonzero(rings.is_shell).tolist()
    polygons: dict[int, list[bytes]] = {}
    for label, first, stop in zip(rings.label[shells].tolist(), shells, [*shells[1:], len(written)]):
        header = struct.pack("<BII", 1, _WKB_POLYGON, stop - first)
        polygons.setdefault(label, []).append(header + b"".join(written[first:stop]))
    return {
        label: struct.pack("<BII", 1, _WKB_MULTIPOLYGON, len(parts)) + b"".join(parts)
        for label, parts in polygons.items()
    }

"""Lakes and reservoirs, with their depth or volume where the layer gives one."""

from __future__ import annotations

import math

import numpy as np

from ..core.journal import note, warn
from ..core.language import figure, listing, tr
from ..gis.features import POLYGON, Features
from ..gis.grid import Grid
from ..gis.shapes import cells_inside
from ..methods.rivers.retention import Lake

_VOLUMES = {
    "volume_m3": 1.0,
    "库容(m3)": 1.0,
    "库容(万m3)": 1e4,
    "库容(万立方米)": 1e4,
    "库容(亿m3)": 1e8,
    "volume_hm3": 1e6,
}


def read_lakes(layer: Features, grid: Grid, usual_depth: float) -> list[Lake]:
    table = layer.table
    depth = table.numbers(table.find("depth_m", "depth_avg", "平均水深", "水深", "水深(m)"), positive=True)
    volume = np.fmax.reduce([table.numbers(table.find(name), positive=True) * size for name, size in _VOLUMES.items()])
    names, lakes, assumed = table.texts(table.find("name", "名称")), [], []
    for row, shape in layer.shapes(POLYGON, grid.crs).items():
        area, label = shape.area() * grid.metres**2, names[row] or table.place(row)
        held = depth[row] * area if math.isnan(volume[row]) else volume[row]
        if math.isnan(held):
            assumed.append(label)
        lakes.append(
            Lake(label, cells_inside(shape, grid), area, usual_depth * area if math.isnan(held) else float(held))
        )
    if assumed:
        note(
            tr(
                "These lakes have no depth_m or volume_m3, and are taken as {depth} m deep: {lakes}.",
                depth=figure(usual_depth),
                lakes=listing(assumed),
            )
        )
    return _without_repeats(lakes, grid, layer.name)


def _without_repeats(lakes: list[Lake], grid: Grid, name: str) -> list[Lake]:
    """A polygon that lies mostly in a larger one would retain a second time."""
    taken, kept, repeated = grid.zeros(bool), [], []
    for lake in sorted(lakes, key=lambda lake: -lake.area):
        if 2 * np.count_nonzero(taken[lake.cells]) > lake.cells.size:
            repeated.append(lake.label)
        else:
            taken[lake.cells] = True
            kept.append(lake)
    if repeated:
        warn(
            tr(
                "These in {layer} lie mostly in another lake, and are left out: {lakes}.",
                layer=name,
                lakes=listing(repeated),
            )
        )
    return kept

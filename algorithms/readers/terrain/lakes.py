"""Lakes and reservoirs, with their depth or volume where the layer gives one."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...core.journal import checkpoint, note, warn
from ...core.language import figure, listing
from ...gis.features import POLYGON, Features
from ...gis.grid import Grid
from ...gis.shapes import cells_inside
from ...methods.rivers.lakes import Lake
from ...tables.table import Table

_DEPTHS = ("depth_m", "depth_avg", "平均水深", "水深", "水深(m)", "平均水深(m)")
_CUBIC_METRES_IN = {"m3": 1.0, "立方米": 1.0, "万m3": 1e4, "万立方米": 1e4, "hm3": 1e6, "亿m3": 1e8, "亿立方米": 1e8}
_VOLUME = re.compile(rf"(?:volume|总?库容)({'|'.join(_CUBIC_METRES_IN)})")
# Metres. Two halves of one lake may come out of a reprojection this far apart.
_TOUCHING = 0.1


@dataclass(frozen=True)
class _Piece:
    """One polygon of a feature."""

    label: str
    shape: QgsGeometry
    depth: float  # m


def _measured(table: Table, column: int | None) -> np.ndarray:
    """NaN where it is blank. Registers of lakes write 0, -99 or -9999 for a value that they lack."""
    values = table.numbers(column)
    if column is not None and (values <= 0).any():
        note(
            "{place}: values such as {value} are taken as missing: {count}.",
            place=f"{table.name}, {table.headers[column]}",
            value=f"{values[values <= 0][0]:g}",
            count=int((values <= 0).sum()),
        )
    return np.where(values > 0, values, np.nan)


def _volumes(table: Table) -> np.ndarray:
    """m³, NaN where not given."""
    volumes = np.full(len(table), np.nan)
    for column, key in enumerate(table.keys):
        if stated := _VOLUME.fullmatch(key):
            volumes = np.fmax(volumes, _measured(table, column) * _CUBIC_METRES_IN[stated[1]])
    return volumes


def _pieces(layer: Features, grid: Grid, usual_depth: float) -> list[_Piece]:
    table = layer.table
    depths, volumes = _measured(table, table.find(*_DEPTHS)), _volumes(table)
    names = table.texts(table.find("name", "名称"))
    pieces, assumed = [], []
    for row, shape in layer.shapes(POLYGON, grid.crs).items():
        label = names[row] or table.place(row)
        depth = depths[row] if math.isnan(volumes[row]) else volumes[row] / (shape.area() * grid.metres**2)
        if math.isnan(depth):
            assumed.append(label)
            depth = usual_depth
        pieces += [_Piece(label, part, float(depth)) for part in shape.asGeometryCollection()]
    if assumed:
        note(
            "These lakes have no depth_m or volume_m3, and are taken as {depth} m deep: {lakes}.",
            depth=figure(usual_depth),
            lakes=listing(assumed),
        )
    return pieces


def _connected(pieces: Sequence[_Piece], gap: float) -> Iterator[list[_Piece]]:
    """The groups of pieces that touch or overlap, however the layer divides them into features."""
    index = QgsSpatialIndex()
    for number, piece in enumerate(pieces):
        index.addFeature(number, piece.shape.boundingBox())
    waiting = dict(enumerate(pieces))
    while waiting:
        group = [waiting.popitem()[1]]
        for piece in group:  # It grows meanwhile.
            checkpoint()
            near = [one for one in index.intersects(piece.shape.boundingBox().buffered(gap)) if one in waiting]
            group += [waiting.pop(one) for one in near if waiting[one].shape.distance(piece.shape) <= gap]
        yield group


def _joined(pieces: Sequence[_Piece], grid: Grid, repeated: list[str]) -> Lake:
    """Where pieces overlap, the largest gives the depth. Those that lie mostly in others are added to `repeated`."""
    largest, *others = sorted(pieces, key=lambda piece: (-piece.shape.area(), piece.label))
    whole, labels = largest.shape, [largest.label]
    volume = largest.depth * whole.area()
    for piece in others:
        grown = whole.combine(piece.shape)
        added = grown.area() - whole.area()
        (labels if 2 * added >= piece.shape.area() else repeated).append(piece.label)
        volume += piece.depth * added
        whole = grown
    on_grid = whole.intersection(QgsGeometry.fromRect(grid.extent)).area() / whole.area()
    label = " + ".join(dict.fromkeys(labels))
    return Lake(label, cells_inside(whole, grid), whole.area() * grid.metres**2, volume * grid.metres**2, on_grid)


def read_lakes(layer: Features, grid: Grid, usual_depth: float) -> list[Lake]:
    repeated: list[str] = []
    groups = _connected(_pieces(layer, grid, usual_depth), _TOUCHING / grid.metres)
    lakes = [_joined(group, grid, repeated) for group in groups]
    if repeated:
        warn(
            "These in {layer} lie mostly in another lake, and are taken as a part of it: {lakes}.",
            layer=layer.name,
            lakes=listing(repeated),
        )
    return sorted(lakes, key=lambda lake: (-lake.area, lake.label))

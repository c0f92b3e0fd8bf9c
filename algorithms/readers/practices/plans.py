"""Drawn plans: each feature's practice, and the cells that it lies on."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ...core.errors import InputError
from ...core.journal import checkpoint, note, warn
from ...core.language import listing, tr
from ...gis.features import LINE, POINT, POLYGON, Features
from ...gis.shapes import cells_along, cells_at, cells_by_shape
from ...gis.site import Site
from ...methods.practices.library import BASIN, CONVERT, SOURCE, STRIP, Practice
from ...methods.practices.measures import Measure
from ...methods.rivers.inventory import Inventory
from ...tables.table import BLANKS
from ...tables.units import areas_in
from ..legend import Legend
from ..places import has_places, with_points
from .library import PRACTICE_COLUMNS, Library

PLAN_MARKS = (*PRACTICE_COLUMNS, "class", "plan", "lon", "经度")
_SHAPES = {STRIP: (POLYGON, LINE), BASIN: (POLYGON, POINT), SOURCE: (POLYGON, POINT)}
# A point drawn by hand on a farm misses its cell by about so many metres.
_REACH_OF_A_POINT = 100.0


@dataclass(frozen=True)
class DrawnPlans:
    """One layer, read but not yet placed. Lists have an entry a feature."""

    layer: Features
    practices: Sequence[Practice]
    plans: Sequence[str]

    def label(self, row: int) -> str:
        return f"{self.layer.name}, {self.layer.table.place(row)}, {self.practices[row].key}"


def _change_of_land_use(text: str, legend: Legend) -> Practice | None:
    item = legend.resolve([text]).get(text)
    if item is None:
        return None
    note(
        tr(
            "“{value}” is a change of land use, and has no cost. To price it, add a convert row to PRACTICE_TABLE.",
            value=text,
        )
    )
    return Practice(text, item.name, CONVERT, becomes=text)


def read_plans(layer: Features, library: Library, legend: Legend, plan_field: str | None) -> DrawnPlans:
    layer = with_points(layer, required=True)
    table, found = layer.table, dict[str, Practice]()
    if not has_places(layer):
        raise InputError(
            tr("{layer} has no places. Give points or polygons, or add the columns lon and lat.", layer=layer.name)
        )
    column = table.require(*PRACTICE_COLUMNS, "class")
    written = [
        own if own.casefold() not in BLANKS else other
        for own, other in zip(table.texts(column), table.texts(table.find("class")))
    ]
    for row, text in enumerate(written):
        if not text:
            raise table.empty_error(row, column)
        if text not in found:
            practice = library.find(text) or _change_of_land_use(text, legend)
            if practice is None:
                raise table.error(row, column, library.unknown(text))
            found[text] = practice
        shape, practice = layer.geometries[row], found[text]
        if not shape.isEmpty() and shape.type() not in _SHAPES.get(practice.kind, (POLYGON,)):
            shapes = {
                STRIP: tr("a line or a polygon"),
                BASIN: tr("a point or a polygon"),
                SOURCE: tr("a point or a polygon"),
            }
            raise table.error(
                row,
                column,
                tr(
                    "draw {practice} as {shape}.",
                    practice=practice.key,
                    shape=shapes.get(practice.kind, tr("a polygon")),
                ),
            )
    library.priced(found.values())
    if not plan_field and len(set(table.texts(table.find("plan", "方案")))) > 1:
        warn(tr("{layer} names several plans, but PLAN_FIELD is not set, so all are built together.", layer=layer.name))
    plans = table.texts(table.require(plan_field), required=True) if plan_field else [tr("Plan")] * len(table)
    return DrawnPlans(layer, [found[text] for text in written], plans)


def _polygon_cells(shapes: dict[int, QgsGeometry], site: Site) -> dict[int, np.ndarray]:
    parts: dict[int, list[np.ndarray]] = {}
    for rows, cells in cells_by_shape(shapes, site.grid):
        order = np.argsort(rows, kind="stable")
        distinct, first = np.unique(rows[order], return_index=True)
        for row, own in zip(distinct.tolist(), np.split(cells[order], first[1:])):
            parts.setdefault(row, []).append(own)
    return {row: np.concatenate(own) for row, own in parts.items()}


def _nearest_source(cells: np.ndarray, practice: Practice, inventory: Inventory, site: Site) -> np.ndarray:
    """The cell of the nearest point of the inventory that it suits, if one is in reach."""
    kinds = [at for at, kind in enumerate(inventory.kinds) if kind.is_among(practice.suits)]
    points = inventory.priced_cells(inventory.point_cells(), kinds, practice.unit)
    if not points.size or cells.size != 1:
        return cells
    down, across = np.subtract(np.divmod(points, site.grid.columns), np.divmod(cells, site.grid.columns))
    distance = np.hypot(across * site.grid.cell_size[0], down * site.grid.cell_size[1])
    return (
        points[[distance.argmin()]]
        if distance.min() <= max(_REACH_OF_A_POINT, 1.5 * max(site.grid.cell_size))
        else cells
    )


def place_plans(drawn: DrawnPlans, site: Site, inventory: Inventory) -> Iterator[tuple[int, Measure]]:
    """Each feature's row, with its cells in the study area."""
    table, grid, shapes = drawn.layer.table, site.grid, drawn.layer.mixed_shapes(site.grid.crs)
    inside = _polygon_cells({row: shape for row, shape in shapes.items() if shape.type() == POLYGON}, site)
    widths, stated = (
        table.numbers(table.find("width_m", "宽度(m)"), positive=True),
        1e4 * table.numbers(table.find("size_ha"), positive=True),
    )
    column = table.find("area_ha", "area_m2", "面积(ha)", "面积(m2)", "面积(亩)")
    of_points = (
        stated if column is None else np.where(np.isnan(stated), areas_in(table, column, required=False), stated)
    )
    own_land, only_kind, outside = table.find("own_land"), table.texts(table.find("only_kind")), []
    for row, shape in shapes.items():
        checkpoint()
        practice, cells, area = drawn.practices[row], inside.get(row, np.empty(0, np.intp)), float(stated[row])
        if shape.type() == POINT:
            cells, area = np.unique(cells_at(shape, grid)[0]), float(of_points[row])
            cells = _nearest_source(cells, practice, inventory, site) if practice.kind == SOURCE else cells
        elif shape.type() == LINE:
            width = practice.width_m if math.isnan(widths[row]) else widths[row]
            cells, area = cells_along(shape, grid), shape.length() * grid.metres * width if math.isnan(area) else area
        elif practice.kind in (STRIP, BASIN) and math.isnan(area):
            # A narrow one may hold few cells' centres, and water would slip between them.
            edge = shape.buffer(-0.01 * grid.width, 1).convertToType(LINE, True)
            cells, area = np.union1d(cells, cells_along(edge, grid)), shape.area() * grid.metres**2
        if not cells.size and shape.type() == POLYGON:
            cells = cells_at(shape.pointOnSurface(), grid)[0]
        kept = cells[site.basin.reported[cells]].astype(np.int32)
        if not kept.size:
            outside.append(drawn.label(row))
        if practice.kind == STRIP and kept.size:
            within = (
                shape
                if grid.extent.contains(shape.boundingBox())
                else shape.intersection(QgsGeometry.fromRect(grid.extent))
            )
            area *= (
                kept.size
                / cells.size
                * (within.length() / shape.length() if shape.type() == LINE else within.area() / shape.area())
            )
        yield row, Measure(practice, drawn.label(row), kept, area, bool(table.flag(row, own_land)), only_kind[row])
    if outside:
        warn(
            tr(
                "These lie outside the study area, so they remove and cost nothing: {places}.",
                places=listing(outside, 50),
            )
        )

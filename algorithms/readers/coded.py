"""A map of codes, from a raster or from polygons, on the analysis grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, Union

import numpy as np

from ..core.errors import InputError
from ..core.journal import note, warn
from ..core.language import area_text, figure, listing, tr
from ..core.limits import require_few_codes
from ..core.text import code_key
from ..gis.crs import require_crs
from ..gis.features import POLYGON, Features
from ..gis.grid import Grid, grid_for
from ..gis.rasters import Raster
from ..gis.shapes import burn_smallest_on_top
from ..grids.blocks import cellwise, count_by, distinct, look_up
from ..methods.land.classes import index_type
from ..tables.table import as_text

Map = Union[Raster, Features]

COLLAR_CODES = ("0", "255", "-128", "-1", "-9999", "-32768", "65535")
# Codes from 0 to this are looked up in a table, which is quicker than a search.
_HIGHEST_IN_TABLE = 65535
_POLYGON_CELL_SIZE = 10.0


@dataclass(frozen=True)
class Coded:
    """`index` is flat, 0 where there is no code, and otherwise a position in `codes` plus one."""

    name: str
    index: np.ndarray
    codes: Sequence[str]
    from_raster: bool

    def areas(self, study_area: np.ndarray, grid: Grid) -> np.ndarray:
        """m² of each code within the study area."""
        return count_by(self.index, len(self.codes) + 1, study_area)[1:] * grid.cell_area


def code_order(code: str) -> tuple[bool, float, str]:
    return not code.isdecimal(), float(code) if code.isdecimal() else 0.0, code


def read_codes(layer: Map, field: str | None, parameter: str, usual_fields: Sequence[str], grid: Grid) -> Coded:
    if isinstance(layer, Raster):
        return _from_raster(layer, grid)
    codes, number_of_row = codes_by_row(layer, code_column(layer, field, parameter, usual_fields))
    numbers = number_of_row[1:].tolist()
    shapes = {row: shape for row, shape in layer.shapes(POLYGON, grid.crs).items() if numbers[row]}
    labels = [codes[number - 1] if number else "" for number in numbers]
    return Coded(layer.name, burn_smallest_on_top(shapes, labels, numbers, grid, layer.name), codes, False)


def code_column(layer: Features, field: str | None, parameter: str, usual_fields: Sequence[str]) -> int:
    table = layer.table
    if field:
        return table.require(field)
    others = [column for column, key in enumerate(table.keys) if key != "fid"]
    column = others[0] if len(others) == 1 else table.find(*usual_fields)
    if column is None:
        raise InputError(
            "Set [{parameter}] to one of the fields of {layer}: {fields}.",
            parameter=parameter,
            layer=layer.name,
            fields=listing(table.headers, 40),
        )
    note("[{parameter}] is not set; the field {field} is used.", parameter=parameter, field=table.headers[column])
    return column


def codes_by_row(layer: Features, column: int) -> tuple[list[str], np.ndarray]:
    """The distinct codes, and for each row plus one its code's position plus one; 0 for an empty value."""
    texts = layer.table.texts(column)
    spelling = {code_key(text): text for text in reversed(texts) if text}
    keys = sorted(spelling, key=code_order)
    number = {key: position + 1 for position, key in enumerate(keys)}
    warn_of_empty_values(layer, column)
    return [spelling[key] for key in keys], np.array(
        [0, *(number.get(code_key(text), 0) for text in texts)], index_type(len(keys))
    )


def warn_of_empty_values(layer: Features, column: int) -> None:
    empty = layer.table.texts(column).count("")
    if empty:
        warn(
            "Features of {layer} with no value in {field} are left out: {count}.",
            layer=layer.name,
            field=layer.table.headers[column],
            count=empty,
        )


def _from_raster(raster: Raster, grid: Grid) -> Coded:
    values = raster.classes(grid)
    found = distinct(values)
    whole = found.round()
    blended = found[np.abs(found - whole) > 1e-3]
    if blended.size:
        raise InputError(
            "{layer} holds values such as {values}, which are not class codes. If it was resampled, do that again by nearest neighbour.",
            layer=raster.name,
            values=listing((f"{value:g}" for value in blended[:3]), 3),
        )
    require_few_codes(raster.name, found.size)
    codes, position = np.unique(whole, return_inverse=True)
    number: np.ndarray = np.append(position + 1, 0).astype(index_type(codes.size))

    index = cellwise(_numbering(found, number), number.dtype.type, values)
    return Coded(raster.name, index, [as_text(float(code)) for code in codes], True)


def _numbering(found: np.ndarray, number: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """From cells to the `number` of their value among those `found`. The last number is for no data."""
    if not found.size or (found != found.round().clip(0, _HIGHEST_IN_TABLE)).any():
        return lambda part: number.take(found.searchsorted(part))
    no_data = int(found[-1]) + 1
    by_value = np.zeros(no_data + 1, number.dtype)
    by_value[found.astype(int)] = number[:-1]
    return lambda part: by_value.take(np.fmin(part, no_data).astype(np.intp))


def renumbered(index: np.ndarray, numbers: Sequence[int]) -> np.ndarray:
    """Swap each position for its entry in `numbers`; 0 stays 0."""
    return look_up(np.array([0, *numbers], index_type(max(numbers, default=0))), index)


def with_areas(codes: Sequence[str], areas: Sequence[float]) -> str:
    return listing((f"{code} ({area_text(area)})" for code, area in zip(codes, areas)), 200)


def note_collar(name: str, code: str, area: float) -> None:
    if area:
        warn(
            "{layer} holds {code} on {area} of the study area. No class has that code, so it is taken as no data.",
            layer=name,
            code=code,
            area=area_text(area),
        )


def report_coverage(name: str, covered: np.ndarray, study_area: np.ndarray) -> float:
    """Log how much of the study area a layer covers; none at all is an error."""
    share = np.count_nonzero(covered & study_area) / (np.count_nonzero(study_area) or 1)
    if not share:
        raise InputError(
            "{layer} does not overlap the study area, or has no data there. Check its CRS and extent, or choose another layer.",
            layer=name,
        )
    percent = figure(100 * share, 4) if share == 1 or share < 0.9999 else "99.99"
    (note if share >= 0.95 else warn)(tr("{layer} covers {share}% of the study area.", layer=name, share=percent))
    return share


def grid_of(layer: Map, cell_size: float | None) -> Grid:
    """The grid for a job without a DEM."""
    if isinstance(layer, Raster):
        return layer.own_grid(cell_size)
    if not cell_size:
        note("[CELL_SIZE] is not set; polygons are laid on cells of {size} m.", size=figure(_POLYGON_CELL_SIZE))
    box = layer.extent()
    transform = (box.xMinimum(), box.width(), 0.0, box.yMaximum(), 0.0, -box.height())
    return grid_for(
        require_crs(layer.crs, layer.name),
        transform,
        (1, 1),
        layer.name,
        layer.transforms,
        cell_size or _POLYGON_CELL_SIZE,
    )

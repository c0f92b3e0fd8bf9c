"""Mapped river lines on the analysis grid."""

from __future__ import annotations

import numpy as np

from ..journal import warn
from ..language import listing, tr
from .features import LINE, Features
from .grid import Grid
from .shapes import burn

NAME_FIELDS = ("name", "river", "river_name", "gnis_name", "reach", "名称", "河流名称")


class RiverLines:
    def __init__(self, layer: Features, field: str | None, grid: Grid) -> None:
        self.name, self._ids = layer.name, layer.table.row_numbers
        names = layer.table.texts(layer.table.require(field) if field else layer.table.find(*NAME_FIELDS))
        self._names = np.array([None, *(name or str(number) for name, number in zip(names, self._ids))], object)
        shapes = layer.shapes(LINE, grid.crs)
        self._partly_off = [row for row, shape in shapes.items() if not grid.extent.contains(shape.boundingBox())]
        # The longer line keeps a cell that two share, so a main stem keeps its name through confluences.
        self.line_of_cell = burn(
            sorted(((row + 1, shape) for row, shape in shapes.items()), key=lambda item: item[1].length()), grid
        )

    def names_at(self, cells: np.ndarray) -> np.ndarray:
        return self._names[self.line_of_cell[cells]]

    def report_unused(self, river: np.ndarray) -> None:
        used = np.bincount(self.line_of_cell[river], minlength=self._names.size)[1:] > 0
        unused = [self._ids[row] for row in np.flatnonzero(~used).tolist()]
        clipped = [self._ids[row] for row in self._partly_off if used[row]]
        if unused:
            warn(
                tr(
                    "Lines of {layer} not used, being off the DEM's land, under three cells long or on another line: {ids}.",
                    layer=self.name,
                    ids=listing(unused),
                )
            )
        if clipped:
            warn(
                tr(
                    "Lines of {layer} used only as far as the DEM reaches: {ids}.",
                    layer=self.name,
                    ids=listing(clipped),
                )
            )

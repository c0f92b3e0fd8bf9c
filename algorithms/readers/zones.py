"""What the polygons that loads are totalled by are called."""

from __future__ import annotations

import re

from ..core.journal import note, warn
from ..core.language import listing, tr
from ..gis.features import POLYGON, Features
from ..gis.grid import Grid
from ..gis.shapes import burn_smallest_on_top
from ..methods.rivers.zones import Zoning
from ..tables.table import Table

_USUAL_FIELDS = ("name", "zone", "名称", "乡镇", "乡镇名称", "行政区名称", "XZQMC")


def _could_name(table: Table, column: int) -> bool:
    """Whether it holds words, and other ones for each feature."""
    texts = table.texts(column)
    return len(set(texts)) == len(texts) and not any(re.fullmatch(r"[\d\W]*", text) for text in texts)


def zone_names(table: Table, field: str | None) -> list[str]:
    """Empty where a feature has none."""
    if field:
        return table.texts(table.require(field))
    if (column := table.find(*_USUAL_FIELDS)) is not None:
        return table.texts(column)
    candidates = [column for column in range(len(table.headers)) if _could_name(table, column)]
    if len(candidates) == 1:
        header = table.headers[candidates[0]]
        note("[{parameter}] is not set; the field {field} is used.", parameter="ZONE_FIELD", field=header)
        return table.texts(candidates[0])
    if others := [header for header, key in zip(table.headers, table.keys) if key != "fid"]:
        warn(
            "The polygons of {layer} go by their numbers. To name them, set [ZONE_FIELD] to one of: {fields}.",
            layer=table.name,
            fields=listing(others, 40),
        )
    return table.texts(None)


def zone_labels(table: Table, field: str | None) -> list[str]:
    """A feature without a name goes by its number."""
    return [name or table.place(row) for row, name in enumerate(zone_names(table, field))]


def read_zoning(layer: Features, field: str | None, grid: Grid) -> Zoning:
    """Features with one name are one zone. Where zones overlap, the smaller takes the land."""
    names = zone_labels(layer.table, field)
    number = {name: at for at, name in enumerate(dict.fromkeys(names), 1)}
    shapes = layer.shapes(POLYGON, grid.crs)
    labels = burn_smallest_on_top(shapes, names, [number[name] for name in names], grid, layer.name)
    return Zoning([tr("In no zone"), *number], labels)

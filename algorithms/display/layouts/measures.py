"""The list of a plan's measures on each page of an atlas."""

from __future__ import annotations

import math
import statistics
from collections import Counter
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsMapLayer,
    QgsSpatialIndex,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.journal import warn
from ...core.language import tr
from ...gis.crs import metres_per_unit, revived
from ...gis.ellipsoid import Ellipsoid
from ...methods.practices.library import HEAD
from ...readers.practices.library_rows import read_library
from ..styles import palette
from ..styles.measures import ON_ATLAS_PAGE
from ..units import unit_label
from .page import BOTTOM, GAP, LEFT, TOP, WIDTH, Page, font_of, rounded_text

_NEEDED = (
    "practice",
    "name",
    "priority",
    "phase",
    "field",
    "size",
    "unit",
    "capital",
    "cost_a",
    "drawn_ha",
    "planned_as",
)
_SIZE, _MARGIN = 7.0, 0.7
# A row is at most so many millimetres high, with Chinese letters too.
_ROW, _MOST_FURTHER_PAGES = 5.2, 12
_FURTHER_TOP = TOP + 10


def is_plan(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and all(layer.fields().lookupField(name) >= 0 for name in _NEEDED)


def _unit_text() -> str:
    """An expression. A plan's field says “head” for people too, so a built-in practice takes its own word."""
    quoted = QgsExpression.quotedString
    words = ", ".join(
        f"{quoted(key)}, {quoted(unit_label(practice))}"
        for key, practice in read_library(None, None, None).practices.items()
        if practice.unit == HEAD
    )
    return f"""if("unit" = {quoted(HEAD)}, coalesce(map_get(map({words}), "practice"), {quoted(tr("people or animals"))}), "unit")"""


def _hectares_a_square_unit(plan: QgsVectorLayer) -> float:
    """A run on given flow directions keeps their CRS, and measures on the ellipsoid if that is untrue. The plan shows which it did."""
    crs = revived(plan.crs())
    nominal = metres_per_unit(crs) ** 2 / 1e4
    drawn = [(feature["drawn_ha"], feature.geometry().area()) for feature in plan.getFeatures()]
    planned = [hectares / area for hectares, area in drawn if area and isinstance(hectares, float)]
    if not planned or not crs.ellipsoidAcronym():
        return nominal
    centre, usual = plan.extent().center(), statistics.median(planned)
    true = float(Ellipsoid(crs).scales(np.array([[centre.x(), centre.y()]]), 1).prod()) / 1e4
    return true if abs(true - usual) < abs(nominal - usual) else nominal


def _columns(plan: QgsVectorLayer) -> list[tuple[str, str, float, bool]]:
    """Each one's heading, expression and width, and whether it holds numbers."""
    hectares = f"area($geometry) * {_hectares_a_square_unit(plan)!r}"
    is_as_planned = f"""("practice" = "planned_as" AND abs({hectares} / "drawn_ha" - 1) < 0.02 AND coalesce(abs("size_ha" / "size" - 1), 0) < 0.001)"""

    def alias(name: str) -> str:
        return str(plan.attributeDisplayName(plan.fields().lookupField(name)))

    def figure(value: str) -> str:
        return f"if({is_as_planned}, {value}, {QgsExpression.quotedString(tr('edited'))})"

    has_fields = any(plan.uniqueValues(plan.fields().lookupField("field"), 2))
    place = (
        (alias("field"), """coalesce("field", '')""")
        if has_fields
        else (alias("applies_to"), """coalesce("applies_to", '')""")
    )
    return [
        (tr("No."), """coalesce(to_string("priority"), '')""", 9, True),
        (alias("phase"), """coalesce(to_string("phase"), '')""", 10, True),
        (alias("practice"), """if("practice" = "planned_as", "name", "practice")""", 46, False),
        (*place, 38, False),
        (alias("size"), figure(f"""{rounded_text('"size"')} || ' ' || {_unit_text()}"""), 20, True),
        (alias("capital"), figure(rounded_text('"capital"')), 22, True),
        (alias("cost_a"), figure(rounded_text('"cost_a"')), 29.5, True),
    ]


def most_measures(plan: QgsVectorLayer, pages: QgsVectorLayer, ids: Sequence[int]) -> int:
    """On any one page."""
    request = QgsFeatureRequest().setFilterFids(list(ids)).setDestinationCrs(plan.crs(), plan.transformContext())
    index = QgsSpatialIndex(pages.getFeatures(request), flags=QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
    counts = Counter[int]()
    for feature in plan.getFeatures(QgsFeatureRequest().setNoAttributes()):
        point = feature.geometry().pointOnSurface()
        counts.update(page for page in index.intersects(point.boundingBox()) if index.geometry(page).intersects(point))
    return max(counts.values(), default=0)


def list_height(rows: int, most: float) -> float:
    """In millimetres, with the headings."""
    return min((max(rows, 1) + 1) * _ROW, most)


def list_measures(page: Page, plan: QgsVectorLayer, pages: QgsVectorLayer, rows: int, top: float, title: str) -> None:
    """From `top` to the foot of the page, and on further pages that are printed only where they are needed.

    `rows` are the most that a page has, and `title` is a formula.
    """
    layout, table = page.layout, QgsLayoutItemAttributeTable.create(page.layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(plan)
    outline = "@atlas_geometry"
    if pages.crs() != plan.crs():
        source, target = (
            QgsExpression.quotedString(one.crs().authid() or f"WKT:{one.crs().toWkt()}") for one in (pages, plan)
        )
        outline = f"transform({outline}, {source}, {target})"
    table.setFilterFeatures(True)
    table.setFeatureFilter(ON_ATLAS_PAGE.format(page=outline))
    columns = []
    for heading, expression, width, is_number in _columns(plan):
        column = QgsLayoutTableColumn(heading)
        column.setAttribute(expression)
        column.setWidth(width)
        column.setHAlignment(Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft)
        columns.append(column)
    table.setColumns(columns)
    order = QgsLayoutTableColumn()
    order.setAttribute("priority")
    table.setSortColumns([order])
    table.setHeaderTextFormat(QgsTextFormat.fromQFont(font_of(_SIZE, bold=True)))
    table.setContentTextFormat(QgsTextFormat.fromQFont(font_of(_SIZE)))
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setCellMargin(_MARGIN)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor(palette.GREY))
    table.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.ShowMessage)
    table.setEmptyTableMessage(tr("The plan builds nothing here."))

    first, later = (int((BOTTOM - start) / _ROW + 0.01) - 1 for start in (top, _FURTHER_TOP))
    further = min(math.ceil(max(rows - first, 0) / later), _MOST_FURTHER_PAGES)
    table.setMaximumNumberOfFeatures(first + further * later)
    if rows > first + further * later:
        warn(
            "A page of the atlas lists only the first {most} of its {count} {count|measure|measures}. Give smaller [PAGES].",
            most=first + further * later,
            count=rows,
        )
    for number in range(1 + further):
        own, frame = Page(layout) if number else page, QgsLayoutFrame(layout, table)
        table.addFrame(frame, False)
        start = _FURTHER_TOP if number else top
        own.fit(frame, LEFT, start, WIDTH, BOTTOM - start)
        if number:
            frame.setHidePageIfEmpty(True)
            own.formula(
                tr("{title}, continued", title=title), (LEFT, TOP, WIDTH, _FURTHER_TOP - TOP - GAP), 12, bold=True
            )
    table.refreshAttributes()

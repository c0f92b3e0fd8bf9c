"""What the pickers list: values with their labels."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ..core.errors import InputError
from ..core.language import tr_resource
from ..gis.compat import is_null
from ..gis.features import file_of
from ..gis.workbooks import read_sheets
from ..gis.wrappers import plain_value
from ..methods.loads.pollutants import LABELS
from ..readers import builtin
from ..readers.series.layouts import read_series
from ..readers.weather.columns import HEADER_MARKS
from ..readers.weather.series import RAIN
from ..tables.files import SHEET_SUFFIXES, TEXT_SUFFIXES, TableFile


def _context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def field_names(source: Any) -> list[str] | None:
    """Of a parameter's value: none for a raster, and None where there is no layer."""
    context = _context()
    layer = plain_value(source, context)
    if isinstance(layer, str):
        layer = QgsProcessingUtils.mapLayerFromString(layer, context, True, QgsProcessingUtils.LayerHint.Vector)
    return layer.fields().names() if isinstance(layer, QgsVectorLayer) else None if layer is None else []


def rain_columns(source: Any) -> list[str]:
    """As a run will see them. QGIS takes a file's first line for its header, whatever it holds."""
    context = _context()
    value = plain_value(source, context)
    layer = QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
    path, sheet = file_of(layer) if layer is not None else (Path(value) if value else None, None)
    if path is not None and path.suffix.lower() in (*TEXT_SUFFIXES, *SHEET_SUFFIXES):
        with suppress(InputError):
            file = TableFile(path, path.name, HEADER_MARKS, sheet, read_sheets)
            return [name for name in read_series(file, RAIN, None).table.headers if name]
    return field_names(source) or []


def offers(picker: str, source: Any) -> dict[str, str]:
    """`source` is the value of the input that the picker follows."""
    if picker == "class":
        return {key: f"{item.name} ({key})" for key, item in builtin.classes().items()}
    if picker == "practices":
        return {row["practice"]: f"{tr_resource(row['name'])} ({row['practice']})" for row in builtin.rows("practices")}
    if picker.startswith("pollutant"):
        return {label: label for label in LABELS.values()}
    return {name: name for name in (field_names(source) or [] if picker == "field" else rain_columns(source))}


def selected_segments(active: Any) -> list[int]:
    """The ids that are selected in the `active` layer, or else in the topmost layer of segments with a selection."""
    for layer in (active, *QgsProject.instance().layerTreeRoot().layerOrder()):
        if (
            isinstance(layer, QgsVectorLayer)
            and layer.selectedFeatureCount()
            and layer.fields().lookupField("seg_id") >= 0
        ):
            values = [str(feature["seg_id"]) for feature in layer.selectedFeatures() if not is_null(feature["seg_id"])]
            return sorted({int(value) for value in values if value.isdecimal()})
    return []

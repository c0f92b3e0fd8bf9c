"""The layer that holds clicked sections. It starts as a copy of any that the user had picked, which stay untouched."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProject,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.numbers import Columns
from ...core.text import unused_name
from ...display.styles import palette
from ...display.styles.vectors import labelled, plain
from ...gis.features import POINT, Features, features_of_table, read_features
from ...gis.workbooks import read_sheets
from ...gis.writing.vector_files import POINTS, Rows, write_vector
from ...readers.calibration.stations import read_areas
from ...readers.monitoring.section_targets import read_targets
from ...readers.monitoring.sections import SECTION_MARKS, ListedSections
from ...readers.places import has_places
from ...tables.files import TableFile
from .layer_pickers import title_of
from .values import layer_of, make_folder

LIMITED = ("tn", "tp", "nh3n", "cod")
_IS_CLICKED = "nonpoint/clicked_sections"


def own_layer(held: Any) -> QgsVectorLayer | None:
    """If the held sections are clicked ones."""
    layer = layer_of(held)
    return layer if layer is not None and layer.customProperty(_IS_CLICKED) else None


def _picked(held: Any) -> Features | None:
    name, layer, transforms = title_of(held or ()), layer_of(held), QgsProject.instance().transformContext()
    if layer is not None:
        context = QgsProcessingContext()
        return read_features(QgsProcessingFeatureSource(layer, context), layer, name, transforms, None)
    if not held or "path" not in held[0]:
        return None
    return features_of_table(
        TableFile(Path(held[0]["path"]), name, SECTION_MARKS, None, read_sheets, None).table(), transforms
    )


def _rows(held: Any, crs: QgsCoordinateReferenceSystem) -> Rows:
    columns: Columns = {"name": np.empty(0, object), "target": np.empty(0, object)}
    if (picked := _picked(held)) is None:
        return Rows(columns | {f"{key}_mgl": np.empty(0) for key in LIMITED}, [], POINTS, crs)
    listed = ListedSections.of(picked)
    points = listed.layer.shapes(POINT, crs) if has_places(listed.layer) else {}
    if len(points) < len(listed.names):
        raise InputError(
            "Not every section of {layer} has a place, so none can be clicked beside them. Add the new one to that table, or pick none.",
            layer=picked.name,
        )
    targets = read_targets(listed.layer.table, ())
    keys = dict.fromkeys([*LIMITED, *(key for one in targets for key in one.limits)])
    columns = {
        "name": np.array(listed.names, object),
        "target": np.array([one.quality_class for one in targets], object),
        **{f"{key}_mgl": np.array([one.limits.get(key) for one in targets], float) for key in keys},
        "design_m3s": np.array([one.design_flow for one in targets], float),
        "water_body": np.array(["lake" if one.is_lake else None for one in targets], object),
        "area_km2": read_areas(listed.layer.table) / 1e6,
    }
    return Rows(
        columns, [QgsGeometry.fromPointXY(QgsPointXY(shape.vertexAt(0))) for shape in points.values()], POINTS, crs
    )


def new_layer(folder: Path, held: Any, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    project, rows = QgsProject.instance(), _rows(held, crs)
    make_folder(folder)
    path = folder / f"{unused_name('sections', lambda name: (folder / f'{name}.gpkg').exists() or None)}.gpkg"
    write_vector(path, rows, project.transformContext())
    layer = QgsVectorLayer(str(path), tr("Clicked sections"), "ogr")
    layer.setCustomProperty(_IS_CLICKED, True)
    labelled(plain(palette.HIGHLIGHT, 1.5), "name")(layer)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def save_section(layer: QgsVectorLayer, point: QgsPointXY, attributes: Mapping[str, str | float | None]) -> None:
    """In the place of any section of that name. Edits that the user has begun are left for them to save."""
    was_editing, feature = layer.isEditable(), QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    for name, value in attributes.items():
        if layer.fields().indexOf(name) >= 0:
            feature[name] = value
    layer.startEditing()
    layer.deleteFeatures([other.id() for other in layer.getFeatures() if other["name"] == attributes["name"]])
    if not (layer.addFeature(feature) and (was_editing or layer.commitChanges())):
        raise InputError(
            "The section cannot be saved in {layer}. Close any program that has it open.", layer=layer.name()
        )

"""How the outputs' attributes are shown and edited."""

from __future__ import annotations

import math
import sys
from collections.abc import Collection, Mapping

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

_MOST_DECIMALS = 8


def offer_choices(layer: QgsVectorLayer, field: str, labels: Mapping[str, str]) -> None:
    """`labels` are by the value that is stored."""
    entries = [{f"{label} ({value})": value} for value, label in sorted(labels.items(), key=lambda item: item[1])]
    layer.setEditorWidgetSetup(layer.fields().lookupField(field), QgsEditorWidgetSetup("ValueMap", {"map": entries}))


def lock_all_but(layer: QgsVectorLayer, fields: Collection[str]) -> None:
    form = layer.editFormConfig()
    for at, field in enumerate(layer.fields()):
        form.setReadOnly(at, field.name() not in fields)
    layer.setEditFormConfig(form)


def decimals_of(columns: Mapping[str, np.ndarray]) -> dict[str, int]:
    """For each column of floats, the decimals that give all but its smallest tenth three significant figures."""
    found = {}
    for name, values in columns.items():
        if values.dtype.kind == "f":
            sizes = np.abs(values[np.isfinite(values) & (values != 0)])
            small = float(np.quantile(sizes, 0.1)) if sizes.size else 100.0
            found[name] = min(max(2 - math.floor(math.log10(small)), 0), _MOST_DECIMALS)
    return found


def show_rounded(layer: QgsVectorLayer, decimals: Mapping[str, int]) -> None:
    """In Identify and the attribute table. The stored values keep every digit."""
    for position, field in enumerate(layer.fields()):
        if field.isNumeric() and field.name() in decimals:
            limits = {"Min": -sys.float_info.max, "Max": sys.float_info.max, "Step": 1.0, "Style": "SpinBox"}
            setup = QgsEditorWidgetSetup("Range", {"AllowNull": True, "Precision": decimals[field.name()], **limits})
            layer.setEditorWidgetSetup(position, setup)

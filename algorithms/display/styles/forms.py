"""Attribute forms of the outputs that users edit."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer


def offer_choices(layer: QgsVectorLayer, field: str, labels: Mapping[str, str]) -> None:
    """`labels` are by the value that is stored."""
    entries = [{f"{label} ({value})": value} for value, label in labels.items()]
    layer.setEditorWidgetSetup(layer.fields().lookupField(field), QgsEditorWidgetSetup("ValueMap", {"map": entries}))


def lock_all_but(layer: QgsVectorLayer, fields: Collection[str]) -> None:
    form = layer.editFormConfig()
    for at, field in enumerate(layer.fields()):
        form.setReadOnly(at, field.name() not in fields)
    layer.setEditFormConfig(form)

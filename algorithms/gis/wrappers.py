"""Processing wraps a parameter's value in selections, destinations and expressions."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from .compat import is_null


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without Processing's wrappers; None where it is not set."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, (list, tuple)) and all(plain_value(part, context) is None for part in value):
        return None
    if isinstance(value, (Path, str)):
        return str(value) or None
    return None if is_null(value) else value

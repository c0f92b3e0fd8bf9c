"""Running an algorithm, and reading its tables back."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...algorithms.gis.compat import is_null


def run(name: str, **values: Any) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"nonpoint:{name}")
    given = {key: str(value) if isinstance(value, Path) else value for key, value in values.items()}
    return algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback(), catchExceptions=False)[0]


def column(path: Path | str, name: str) -> np.ndarray:
    layer = QgsVectorLayer(str(path))
    return np.array(
        [np.nan if is_null(feature[name]) or feature[name] == "" else feature[name] for feature in layer.getFeatures()],
        float,
    )

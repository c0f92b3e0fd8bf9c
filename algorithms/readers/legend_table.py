"""Land-use classes as the columns of a table that reads straight back in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..methods.land.classes import SOIL_GROUPS, LandClass
from ..methods.loads.pollutants import Pollutant


def legend_columns(
    classes: Sequence[LandClass], pollutants: Sequence[Pollutant], beside_class: Mapping[str, np.ndarray]
) -> dict[str, np.ndarray]:
    """Runoff coefficients stay empty unless the user gave them, so that they follow edited curve numbers."""

    def flags(values: Sequence[bool]) -> np.ndarray:
        return np.ma.array(values, int, mask=[not (value or item.kind) for value, item in zip(values, classes)])

    return {
        "code": np.array([item.code for item in classes], object),
        "name": np.array([item.name for item in classes], object),
        "class": np.array([item.key or None for item in classes], object),
        **beside_class,
        "lci": np.array([item.lci for item in classes]),
        "lci_sd": np.array([item.lci_sd for item in classes]),
        **{f"cn_{group.lower()}": np.array([item.cn[at] for item in classes]) for at, group in enumerate(SOIL_GROUPS)},
        **{f"rc_{group.lower()}": np.array([item.rc[at] for item in classes]) for at, group in enumerate(SOIL_GROUPS)},
        "natural": flags([item.natural for item in classes]),
        "built": flags([item.kind == "built" for item in classes]),
        "surface": np.array([item.surface or None for item in classes], object),
        **{
            f"emc_{pollutant.key}": np.array([item.emc.get(pollutant.key, np.nan) for item in classes])
            for pollutant in pollutants
        },
    }

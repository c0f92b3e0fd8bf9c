"""Hydrologic soil groups from soil properties. Groups are 1-4 for A-D, and 0 where unknown."""

from __future__ import annotations

import numpy as np

# Micrometres a second in one of each unit.
CONDUCTIVITY_UNITS = {
    "um_s": 1.0, "mm_h": 1000 / 3600, "cm_h": 1e4 / 3600, "cm_d": 1e4 / 86400, "m_d": 1e6 / 86400, "in_h": 25400 / 3600,
    "cm_s": 1e4, "m_s": 1e6,
}  # fmt: skip
# µm/s that a soil must exceed to be C, B and A (NRCS NEH 630, chapter 7).
NRCS_LIMITS = {"deep": (0.4, 4.0, 10.0), "shallow": (1.0, 10.0, 40.0)}


def texture_names(sand: np.ndarray, clay: np.ndarray) -> tuple[list[str], np.ndarray]:
    """The USDA texture classes, and each soil's position among them plus one."""
    silt = 100 - sand - clay
    rules = {
        "sand": silt + 1.5 * clay < 15,
        "loamy sand": silt + 2 * clay < 30,
        "silty clay": (clay >= 40) & (silt >= 40),
        "sandy clay": (clay >= 35) & (sand > 45),
        "clay": clay >= 40,
        "silty clay loam": (clay >= 27) & (sand <= 20),
        "clay loam": (clay >= 27) & (sand <= 45),
        "sandy clay loam": (clay >= 20) & (sand > 45) & (silt < 28),
        "silt": (silt >= 80) & (clay < 12),
        "silt loam": silt >= 50,
        "loam": (clay >= 7) & (sand <= 52),
        "sandy loam": np.isfinite(silt),
    }
    return list(rules), np.select([rule & np.isfinite(silt) for rule in rules.values()], range(1, len(rules) + 1), 0)


def hazen_conductivity(d10_mm: np.ndarray, coefficient: float) -> np.ndarray:
    """µm/s from Hazen's K = C d10², with K in cm/s and d10 in mm."""
    return coefficient * d10_mm**2 * CONDUCTIVITY_UNITS["cm_s"]


def relative_limits(conductivity: np.ndarray) -> tuple[float, ...]:
    """Four equal steps of the logarithm, between the lowest and highest positive value."""
    positive = conductivity[conductivity > 0]
    return tuple(np.geomspace(positive.min(), positive.max(), 5)[1:-1].tolist())


def groups_from_conductivity(conductivity: np.ndarray, limits: tuple[float, ...]) -> np.ndarray:
    """Soil groups 1-4 (A-D), or 0 for NaN, from conductivity in the unit of the three `limits` (NEH 630, chapter 7)."""
    exceeded = sum(conductivity > limit * (1 + 1e-6) for limit in limits)
    return np.where(np.isnan(conductivity), 0, 4 - exceeded).astype(np.uint8)

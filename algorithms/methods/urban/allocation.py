"""How an allowance is shared among a reach's cells (Zhu and Dou 1999)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.numbers import ratio


def allocate(allowance_t: np.ndarray, reach: np.ndarray, daily_kg: np.ndarray, rain_days: float) -> np.ndarray:
    """kg a rain day for each cell, in proportion to B c A; NaN where `reach` is -1."""
    by_reach = np.bincount(reach + 1, daily_kg, allowance_t.size + 1)
    return np.append(np.nan, allowance_t)[reach + 1] * 1000 / rain_days * ratio(daily_kg, by_reach[reach + 1])


def as_sediment(pollutant_kg: np.ndarray, content_kg_t: np.ndarray) -> np.ndarray:
    """The kg of sediment that carry this much pollutant, at a content in kg/t."""
    return np.where((pollutant_kg == 0) & ~np.isnan(content_kg_t), 0, 1000 * ratio(pollutant_kg, content_kg_t))


def share_removed(sweeping: np.ndarray, greening: np.ndarray) -> np.ndarray:
    """Greening acts on what sweeping leaves."""
    return 1 - (1 - sweeping) * (1 - greening)


@dataclass(frozen=True)
class WashedCells:
    """One entry a wash-off cell, district or sub-basin."""

    reach: np.ndarray  # position among the reaches, or -1
    zone: np.ndarray
    weight: np.ndarray  # by which an allowance is shared: B c A, or else the load
    content: np.ndarray  # kg/t of street dirt; NaN where the load is not from wash-off
    area_km2: np.ndarray
    load_kg: np.ndarray  # a year

"""LCI for added classes, from a straight line through the known classes' TN loads (Li and Wu 2010)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

VISITOR_SEWAGE_TN_G_L = 0.085
_DAYS = 365


@dataclass(frozen=True)
class Line:
    slope: float
    intercept: float
    r_squared: float
    lowest: float
    highest: float

    def lci(self, tn_kg_ha: float) -> float:
        return self.intercept + self.slope * tn_kg_ha


def fit_line(tn_kg_ha: np.ndarray, lci: np.ndarray) -> Line:
    """Least squares. Both columns must vary."""
    slope, intercept = np.polyfit(tn_kg_ha, lci, 1)
    r_squared = np.corrcoef(tn_kg_ha, lci)[0, 1] ** 2
    return Line(float(slope), float(intercept), float(r_squared), float(tn_kg_ha.min()), float(tn_kg_ha.max()))


def tn_from_quota(count: float, grams_per_day: float) -> float:
    """kg a year from head of stock, or from residents."""
    return count * grams_per_day * _DAYS / 1000


def tn_from_visitors(visits_per_year: float, litres_per_visit: float, tn_g_l: float) -> float:
    """kg a year."""
    return visits_per_year * litres_per_visit * tn_g_l / 1000

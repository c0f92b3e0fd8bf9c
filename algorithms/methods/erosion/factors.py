"""RUSLE's factors in SI units: R in MJ·mm/(ha·h·a), K in t·h/(MJ·mm), and the rest without a unit."""

from __future__ import annotations

import math

import numpy as np

from ...grids.blocks import cellwise

R_FROM_US, K_FROM_US = 17.02, 0.1317
# SI units in one of each. Germany's and Austria's maps give R in N/h, which is kJ·mm/(m²·h), and K in t/ha per N/h.
R_UNITS = {"si": 1.0, "us": R_FROM_US, "n_h": 10.0}
K_UNITS = {"si": 1.0, "us": K_FROM_US, "n_h": 0.1}
# SL 190-2007, in t/ha/a. Its first limit is 2 to 10, by region.
EROSION_LIMITS = (5.0, 25.0, 50.0, 80.0, 150.0)
_EROSIVE_MM = 12
_UNIT_PLOT = 22.13
# NDVI of bare soil and of full cover. Fixed (ours), so that no cell depends on the map's range.
_BARE, _COVERED = 0.05, 0.85


def daily_erosivity(depths: np.ndarray, years: float) -> float:
    """R from the daily rain in mm of so many years (Zhang Wenbo et al. 2002)."""
    erosive = depths[np.round(depths, 6) >= _EROSIVE_MM]
    if not erosive.size:
        return 0.0
    exponent = _exponent(erosive, years)
    return float(21.586 * exponent**-7.1891 * (erosive**exponent).sum() / years)


def _exponent(erosive: np.ndarray, years: float) -> float:
    return float(0.8363 + 18.144 / erosive.mean() + 24.455 / (erosive.sum() / years))


def erosivity_by_month(depths: np.ndarray, months: np.ndarray, years: float) -> np.ndarray:
    """Each month's share of `daily_erosivity`. `months` are those of the days, from 0. Without erosive rain, all are equal."""
    is_erosive = np.round(depths, 6) >= _EROSIVE_MM
    if not is_erosive.any():
        return np.full(12, 1 / 12)
    energy = depths[is_erosive] ** _exponent(depths[is_erosive], years)
    return np.bincount(months[is_erosive], energy, 12) / energy.sum()


def scaled_erosivity(depths: np.ndarray, years: float, factor: np.ndarray) -> np.ndarray:
    """`daily_erosivity` for a flat grid of multiples of that rain, between fixed steps of 1%."""
    steps = np.append(0, 1.01 ** np.arange(-400, 400))
    wet = depths[depths > 0]
    table = [daily_erosivity(wet * step, years) for step in steps]
    return cellwise(lambda part: np.asarray(np.interp(part, steps, table)), np.float32, factor)


def annual_erosivity(rain: np.ndarray) -> np.ndarray:
    """R from annual rain in mm (Renard and Freimund 1994)."""
    return np.where(rain <= 850, 0.0483 * rain**1.61, 587.8 - 1.219 * rain + 0.004105 * rain * rain)


def epic_erodibility(sand: np.ndarray, clay: np.ndarray, carbon: np.ndarray, for_china: bool) -> np.ndarray:
    """K from sand, clay and organic carbon in % (Williams's EPIC), perhaps with Zhang Keli's correction for China."""
    silt, fines = np.maximum(100 - sand - clay, 0), 1 - sand / 100
    us = (
        (0.2 + 0.3 * np.exp(-0.0256 * sand * (1 - silt / 100)))
        * (silt / np.maximum(clay + silt, 1e-9)) ** 0.3
        * (1 - 0.25 * carbon / (carbon + np.exp(3.72 - 2.95 * carbon)))
        * (1 - 0.7 * fines / (fines + np.exp(22.9 * fines - 5.51)))
    )
    return K_FROM_US * (np.maximum(0.51575 * us - 0.01383, 0) if for_china else us)


def length_factor(sine: np.ndarray, above: np.ndarray, across: np.ndarray, longest: float) -> np.ndarray:
    """L (Desmet and Govers 1996) of a cell that is `across` metres long, below `above` metres of slope.

    Both are areas per unit contour width. `sine` is that of the slope's angle.
    """
    rills = (sine / 0.0896) / (3 * sine**0.8 + 0.56)
    exponent = rills / (1 + rills)
    foot = np.minimum(above + across, longest) / _UNIT_PLOT
    head = np.maximum(foot - across / _UNIT_PLOT, 0)
    return (foot ** (exponent + 1) - head ** (exponent + 1)) / (foot - head)


def steepness_factor(degrees: np.ndarray, liu: bool) -> np.ndarray:
    """S (McCool et al. 1987), perhaps with Liu Baoyuan's (1994) line from 14°."""
    sine = np.sin(np.radians(degrees))
    gentle = np.where(degrees < math.degrees(math.atan(0.09)), 10.8 * sine + 0.03, 16.8 * sine - 0.5)
    return np.where(degrees >= 14, 21.91 * sine - 0.96, gentle) if liu else gentle


def knijff_cover(ndvi: np.ndarray) -> np.ndarray:
    """C from NDVI (van der Knijff et al. 2000)."""
    green = np.clip(ndvi, 0, 0.999)
    return np.exp(-2 * green / (1 - green))


def cai_cover(ndvi: np.ndarray) -> np.ndarray:
    """C from the percent of cover that NDVI implies (Cai Chongfa et al. 2000)."""
    percent = 100 * (ndvi - _BARE) / (_COVERED - _BARE)
    return np.where(percent >= 78.3, 0, np.minimum(0.6508 - 0.3436 * np.log10(np.maximum(percent, 0.01)), 1))

"""Potential evaporation from temperature and latitude (Oudin et al. 2005)."""

from __future__ import annotations

import numpy as np


def day_of_year(days: np.ndarray) -> np.ndarray:
    """From 1, for datetime64 days."""
    return (days - days.astype("datetime64[Y]")).astype(int) + 1


def radiation(day: np.ndarray, latitude: float) -> np.ndarray:
    """MJ/m² that reach the top of the atmosphere on each day of the year (FAO 56, equation 21)."""
    angle = 2 * np.pi * day / 365
    declination = 0.409 * np.sin(angle - 1.39)
    north = np.radians(latitude)
    sunset = np.arccos(np.clip(-np.tan(north) * np.tan(declination), -1, 1))
    height = sunset * np.sin(north) * np.sin(declination) + np.cos(north) * np.cos(declination) * np.sin(sunset)
    return 37.6 * (1 + 0.033 * np.cos(angle)) * height


def oudin(radiation: np.ndarray, celsius: np.ndarray) -> np.ndarray:
    """mm a day, before the factor kc. The arrays broadcast."""
    return radiation * np.maximum(celsius + 5, 0) / 245

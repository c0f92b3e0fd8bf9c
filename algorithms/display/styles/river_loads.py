"""Styles for critical areas, soil loss and the rivers' water quality."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.language import figure, tr
from ...gis.writing.outputs import Style
from ...methods.erosion.factors import EROSION_LIMITS
from ...methods.loads.monitoring import QUALITY_CLASSES, WORSE_THAN_V
from ...methods.loads.pollutants import Pollutant
from ...methods.rivers.tables import ON_THE_LIMIT
from . import palette
from .rasters import ramp, steps
from .vectors import graduated, rules

_QUALITY_COLOURS = ("#8fd0e8", "#3f9fd6", "#1f4e9c", "#b07ad1", "#7a1fa2", "#22002b")
_QUALITY_WIDTHS = (0.5, 0.6, 0.7, 0.9, 1.1, 1.4)


def soil_loss_classes() -> Style:
    names = tr("Slight"), tr("Light"), tr("Moderate"), tr("Strong"), tr("Very strong"), tr("Severe")
    ranges = [
        f"< {EROSION_LIMITS[0]:g}",
        *(f"{low:g}–{high:g}" for low, high in zip(EROSION_LIMITS, EROSION_LIMITS[1:])),
        f"> {EROSION_LIMITS[-1]:g}",
    ]
    return steps(EROSION_LIMITS, palette.POLLUTION, [f"{name}: {span} t/ha" for name, span in zip(names, ranges)])


def critical_classes(critical: Sequence[tuple[float, float]]) -> Style:
    """`critical` is the kg/ha above which land gives half of the load, and four fifths."""
    if not critical:
        return ramp([0, 1], palette.POLLUTION[:2], "kg/ha")
    (half, _), (most, _) = critical
    labels = [
        tr("The last fifth of the load"),
        tr("The next 30%: over {load} kg/ha", load=figure(most, 2)),
        tr("Half of the load: over {load} kg/ha", load=figure(half, 2)),
    ]
    return steps([most * (1 - 1e-6), half], (palette.POLLUTION[0], "#fec44f", palette.POLLUTION[3]), labels)


def quality_by_concentration(pollutant: Pollutant, limits: Sequence[float] | None, concentration: np.ndarray) -> Style:
    """By GB 3838's class, or in equal steps where it has none for the pollutant."""
    name = f"{pollutant.stem}_mgl"
    if limits is None:
        return graduated(name, concentration, "mg/L", palette.SEGMENTS)
    tops = [limit * ON_THE_LIMIT for limit in limits]
    filters = [
        *(f'"{name}" > {low!r} AND "{name}" <= {high!r}' for low, high in zip((-1, *tops), tops)),
        f'"{name}" > {tops[-1]!r}',
    ]
    ranges = [*(f"≤ {limit:g}" for limit in limits), f"> {limits[-1]:g}"]
    labels = [
        f"{quality}: {pollutant.label} {span} mg/L" for quality, span in zip((*QUALITY_CLASSES, WORSE_THAN_V), ranges)
    ]
    dry = [(f'"{name}" IS NULL', tr("No flow"), palette.GREY, 0.3)] if np.isnan(concentration).any() else []
    return rules([*zip(filters, labels, _QUALITY_COLOURS, _QUALITY_WIDTHS), *dry])


def error_classes(pollutant: Pollutant) -> Style:
    """Stations by modelled over measured."""
    name, edges = f"{pollutant.stem}_err", (0, 0.5, 0.8, 1.25, 2, 1e300)
    labels = (
        tr("Under half of the measured"),
        tr("Too low"),
        tr("Within a quarter"),
        tr("Too high"),
        tr("Over twice the measured"),
    )
    filters = [f'"{name}" >= {low!r} AND "{name}" < {high!r}' for low, high in zip(edges, edges[1:])]
    return rules(list(zip(filters, labels, palette.DIVERGING, (2.0, 1.0, 0.6, 1.0, 2.0))))

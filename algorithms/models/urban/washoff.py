"""The load that rain washes off each cell of a town in a year, and whether that is believable."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.journal import note, warn
from ...core.language import figure
from ...core.numbers import Columns
from ...methods.urban import washoff as method


@dataclass(frozen=True)
class Inputs:
    pieces: Sequence[Mapping[int, float]]  # for each cell, the area that each zoning polygon has in it
    area_km2: np.ndarray  # of each cell
    zones: Sequence[str]  # of each polygon
    values: Columns  # of each polygon: its build-up, content, runoff coefficient and so on
    rain: Sequence[method.RainClass]
    pollutant: str  # its label
    usual_emc: float  # mg/L in urban runoff, to compare with; NaN if unknown
    annual_rain: float | None = None  # mm


@dataclass(frozen=True)
class Result:
    washed: method.WashedOff
    runoff_m3: np.ndarray  # of each cell, a year
    implied_mgl: float


def run(inputs: Inputs) -> Result:
    """The load is also given as a concentration in the year's runoff, as a check."""
    washed = method.wash_off(inputs.pieces, inputs.area_km2, inputs.zones, inputs.values, inputs.rain)
    depth = inputs.annual_rain or method.least_rain(inputs.rain)
    runoff = method.runoff_of(washed.by_cell["psi"], washed.by_cell["area_km2"], depth)
    implied = method.implied_concentration(washed.by_cell["load_kga"], runoff)
    note(
        "Over the runoff of {rain} mm of rain a year, this load is {value} mg/L of {pollutant}.",
        rain=figure(depth),
        value=figure(implied, 2),
        pollutant=inputs.pollutant,
    )
    if inputs.annual_rain is None:
        note(
            "That rain is the least that the rain classes hold. [ANNUAL_RAIN] would give a truer, lower concentration."
        )
    if doubt := method.doubt_about(implied, inputs.pollutant, inputs.usual_emc):
        warn(doubt)
    return Result(washed, runoff, implied)

"""Each reach's capacity in a window of hours, and its non-point allowance or cut."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.numbers import Columns
from ...methods.urban.capacity import ReachBalance, balance_reaches, capacity_tonnes, point_load


@dataclass(frozen=True)
class Channel:
    """What a reach's capacity is computed from."""

    target: float  # mg/L
    background: float  # mg/L
    flow: float  # m³/s
    sewage: float  # m³/s
    decay_exponent: float  # k L / U


@dataclass(frozen=True)
class Inputs:
    """Arrays have an entry a reach."""

    names: np.ndarray
    capacities: Sequence[Channel | float]  # to compute from, or the tonnes in the window as given
    point_ta: np.ndarray  # t a year
    nonpoint_t: np.ndarray  # t, all of which falls in the window
    hours: float
    utilisation: float  # the usable share of the capacity
    difficulty: float  # scales the non-point share of a cut or an allowance
    pollutant: str = ""  # its label


@dataclass(frozen=True)
class Result:
    balance: ReachBalance
    columns: Columns  # a row a reach


def _tonnes(given: Channel | float, hours: float) -> float:
    if not isinstance(given, Channel):
        return given
    return capacity_tonnes(given.target, given.background, given.flow, given.sewage, given.decay_exponent, hours)


def run(inputs: Inputs) -> Result:
    """A negative allowance is a cut."""
    capacity = np.array([_tonnes(given, inputs.hours) for given in inputs.capacities])
    point = point_load(inputs.point_ta, inputs.hours)
    balance = balance_reaches(inputs.names, capacity, point, inputs.nonpoint_t, inputs.utilisation, inputs.difficulty)
    columns = {
        "reach": inputs.names,
        "capacity_t": capacity,
        "usable_t": balance.usable,
        "point_t": point,
        "nps_t": inputs.nonpoint_t,
        "allow_t": balance.allowance,
        "excess_t": balance.excess,
        "pollutant": np.full(capacity.size, inputs.pollutant or None, object),
        "window_h": np.full(capacity.size, inputs.hours),
    }
    return Result(balance, columns)

"""The fit to all stations, the fits that leave groups of them out, and the intervals that follow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, stage, warn
from ...core.language import figure, listing, tr
from ...core.numbers import ratio
from ...core.stages import Stage
from ...terrain.pointer_jumping import jump_to_roots
from ..loads.pollutants import Pollutant
from .fitting import Z_90, Estimate, Problem, fit
from .inputs import Reaches, Stations
from .model import FIRST_SOURCE, LAKE, RIVER, LoadModel
from .skill import LEAST_GROUPS, LEAST_STATIONS, Skill, folds_of

# All ours, as standard deviations of logs. A covariate's is for one standard deviation of its values.
PRIOR_SPREAD, _COVARIATE_SPREAD = math.log(3), 0.5
_LOAD_ERROR, _FLOW_ERROR = 0.25, 0.1
# Where no station can be held out: a 90% interval of a factor of 2 either way.
ASSUMED_ERROR = math.log(2) / Z_90
_FAR_OFF, _FAR_FLOW = 10, 3


@dataclass(frozen=True)
class HeldOut:
    """Each station as modelled by a fit that never saw its group."""

    kg: np.ndarray
    reach: np.ndarray  # the factor by which its 90% interval extends either way
    error: float  # of a log load, beyond what the factors' covariance explains


@dataclass(frozen=True)
class PollutantFit:
    """Arrays have an entry a station; `measured` is NaN where it is not used."""

    pollutant: Pollutant
    measured: np.ndarray
    prior: np.ndarray
    fitted: np.ndarray
    area: np.ndarray
    estimate: Estimate
    held: HeldOut | None

    @cached_property
    def used(self) -> np.ndarray:
        """Mask of the stations."""
        return np.isfinite(self.measured)

    @property
    def error(self) -> float:
        """Of a segment's log load, beyond what the factors' covariance explains."""
        return self.held.error if self.held else max(self.estimate.error, ASSUMED_ERROR)

    def skill(self, modelled: np.ndarray) -> Skill:
        """Of kg at every station."""
        return Skill.of(self.measured[self.used], modelled[self.used], self.area[self.used])

    def coverage(self) -> float:
        """% of the stations that lie in their held-out 90% interval."""
        if self.held is None:
            return math.nan
        return 100 * float(
            np.mean((np.abs(np.log(self.held.kg / self.measured)) <= np.log(self.held.reach))[self.used])
        )


@dataclass(frozen=True)
class Calibration:
    reaches: Reaches
    stations: Stations
    water: Estimate
    fits: Sequence[PollutantFit]

    @property
    def water_factor(self) -> float:
        """On the land's yield."""
        return math.exp(self.water.factors[0])

    def segment_loads(self, one: PollutantFit) -> tuple[np.ndarray, np.ndarray]:
        """The kg that leave every segment, and the factor by which its 90% interval extends either way."""
        model = self.reaches.model(one.pollutant, np.arange(self.reaches.parent.size), self.water_factor)
        kg, derivatives = model.loads(one.estimate.factors)
        return kg, np.exp(Z_90 * np.sqrt(one.estimate.variances(derivatives) + one.error**2))


def load_problem(reaches: Reaches, pollutant: Pollutant, model: LoadModel, most_steps: int) -> Problem:
    """The factors of `model` with their priors."""
    sources = FIRST_SOURCE + len(reaches.inflows[pollutant].sources)
    position = np.arange(model.size)
    leads = (position < sources) & ~np.isin(position, (RIVER, LAKE))
    return Problem(
        pollutant.label,
        model.loads,
        np.where(position < sources, PRIOR_SPREAD, _COVARIATE_SPREAD),
        leads,
        _LOAD_ERROR,
        most_steps,
    )


def _fit_water(reaches: Reaches, stations: Stations, seen: np.ndarray, most_steps: int) -> Estimate:
    def flows(factors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        flow = np.maximum(reaches.flow_with(math.exp(factors[0]))[stations.segment], 1e-9)
        return flow, (1 - reaches.outfall_flow[stations.segment] / flow)[:, None]

    measured = np.where(seen & (reaches.flow[stations.segment] > 0), stations.flow, np.nan)
    return fit(
        Problem(tr("the flows"), flows, np.array([PRIOR_SPREAD]), np.array([True]), _FLOW_ERROR, most_steps), measured
    )


def _hold_out(
    reaches: Reaches, stations: Stations, pollutant: Pollutant, measured: np.ndarray, most_steps: int
) -> HeldOut | None:
    used = np.isfinite(measured)
    folds = folds_of(stations.group[used])
    if folds is None:
        note(
            tr(
                "No skill is claimed for {pollutant}: that needs {stations} stations in {groups} groups or river systems.",
                pollutant=pollutant.label, stations=LEAST_STATIONS, groups=LEAST_GROUPS,
            )
        )  # fmt: skip
        return None
    _warn_of_nested_groups(reaches, stations, used)
    kg, variance, in_sample = np.full((3, used.size), np.nan)
    hidden = [np.isin(stations.group, stations.group[used][folds == fold]) for fold in range(folds.max() + 1)]
    for out in hidden:
        water = math.exp(_fit_water(reaches, stations, ~out, most_steps).factors[0])
        model = reaches.model(pollutant, stations.segment, water)
        estimate = fit(load_problem(reaches, pollutant, model, most_steps), np.where(out, np.nan, measured))
        loads, derivatives = model.loads(estimate.factors)
        kg[out], variance[out], in_sample[out] = loads[out], estimate.variances(derivatives)[out], estimate.error**2
    kg[~used] = np.nan
    unexplained, reach = np.log(kg / measured) ** 2 - variance, np.full(used.size, np.nan)
    for out in hidden:
        # From the other folds' errors, so that no station widens its own interval.
        error = np.maximum(np.nanmean(unexplained[~out]), in_sample[out])
        reach[out] = np.exp(Z_90 * np.sqrt(variance[out] + error))
    return HeldOut(kg, reach, math.sqrt(max(np.nanmean(unexplained), np.nanmean(in_sample))))


def _usable(stations: Stations, pollutant: Pollutant, measured: np.ndarray, prior: np.ndarray) -> np.ndarray:
    empty = np.isfinite(measured) & ~((prior > 0) & (measured > 0))
    if empty.any():
        warn(
            tr(
                "These stations are left out for {pollutant}, since their segment has no modelled load, or no flow to go with a concentration: {stations}.",
                pollutant=pollutant.label, stations=listing(stations.names[empty]),
            )
        )  # fmt: skip
    measured = np.where(empty, np.nan, measured)
    times = measured / np.where(prior > 0, prior, np.nan)
    if (far := (times > _FAR_OFF) | (times < 1 / _FAR_OFF)).any():
        warn(
            tr(
                "These stations measure over 10 times, or under a tenth of, the uncalibrated {pollutant}: {stations}. Check their units and segments.",
                pollutant=pollutant.label,
                stations=listing(
                    f"{name} (× {figure(value, 2)})" for name, value in zip(stations.names[far], times[far])
                ),
            )
        )
    return measured


def _warn_of_far_flows(reaches: Reaches, stations: Stations) -> None:
    times = ratio(stations.flow, reaches.flow[stations.segment])
    if (far := (times > _FAR_FLOW) | (times < 1 / _FAR_FLOW)).any():
        warn(
            tr(
                "These stations measure over 3 times, or under a third of, the modelled flow: {stations}. Check that it is a mean in m³/s, and their segments.",
                stations=listing(
                    f"{name} (× {figure(value, 2)})" for name, value in zip(stations.names[far], times[far])
                ),
            )
        )


def _warn_of_nested_groups(reaches: Reaches, stations: Stations, used: np.ndarray) -> None:
    """A station that shares most of its land with one in another group is not really held out."""
    segment, every = stations.segment[used], np.arange(reaches.parent.size)
    station = np.full(every.size, -1)
    station[segment] = np.flatnonzero(used)
    below = station[jump_to_roots(np.where(station >= 0, every, reaches.parent))[reaches.parent[segment]]]
    shares_land = (below >= 0) & (2 * reaches.upstream[segment] > reaches.upstream[stations.segment[below]])
    if (leaks := shares_land & (stations.group[below] != stations.group[used])).any():
        warn(
            tr(
                "These stations drain most of the land of a station in another group, so the held-out skill is too high: {stations}. Put them in one group.",
                stations=listing(stations.names[used][leaks]),
            )
        )


def calibrate(reaches: Reaches, stations: Stations, most_steps: int) -> Calibration:
    """Water first, and then each pollutant by itself."""
    stage(Stage.FITTING)
    _warn_of_far_flows(reaches, stations)
    water = _fit_water(reaches, stations, np.ones(stations.segment.size, bool), most_steps)
    factor, fits = math.exp(water.factors[0]), []
    for pollutant in stations.kg:
        model = reaches.model(pollutant, stations.segment, factor)
        prior = reaches.model(pollutant, stations.segment, 1).loads(np.zeros(model.size))[0]
        measured = _usable(
            stations, pollutant, stations.loads(pollutant, reaches.flow_with(factor)[stations.segment]), prior
        )
        if np.isfinite(measured).any():
            estimate = fit(load_problem(reaches, pollutant, model, most_steps), measured)
            held = _hold_out(reaches, stations, pollutant, measured, most_steps)
            fits.append(
                PollutantFit(
                    pollutant, measured, prior, model.loads(estimate.factors)[0], stations.area, estimate, held
                )
            )
    if not fits:
        raise InputError(tr("No station can be compared with a modelled load. Check STATIONS and LEDGER."))
    return Calibration(reaches, stations, water, fits)

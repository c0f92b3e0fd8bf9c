"""Least squares on logs with a normal prior on each log factor, by Gauss-Newton."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.errors import InputError
from ...core.journal import checkpoint
from ...core.language import tr

Z_90 = 1.6449
# A factor is fitted only if the stations would narrow its prior by a tenth.
_LEAST_INFORMATION = 0.25
_TOLERANCE, _LONGEST_STEP = 1e-6, 1.5


@dataclass(frozen=True)
class Problem:
    values: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]  # at each station, with the derivatives of their logs
    spreads: np.ndarray  # each log factor's prior standard deviation
    leads: np.ndarray  # mask of the factors that one station alone may move
    usual_error: float  # of a log value; it counts as one more station
    most_steps: int


@dataclass(frozen=True)
class Estimate:
    factors: np.ndarray  # as logs
    is_fitted: np.ndarray  # the others stay at their prior
    covariance: np.ndarray  # of the factors' errors
    error: float  # the standard deviation of a log value around the model

    def variances(self, derivatives: np.ndarray) -> np.ndarray:
        """Of log values, from the factors alone. `derivatives` are values × factors."""
        return np.maximum(((derivatives @ self.covariance) * derivatives).sum(axis=1), 0)


def supported_factors(derivatives: np.ndarray, problem: Problem) -> np.ndarray:
    """A mask of at most one factor for two stations, the most informative first (ours). No measurement enters the choice."""
    scaled = derivatives * problem.spreads / problem.usual_error
    information, chosen = scaled.T @ scaled, np.zeros(problem.spreads.size, bool)
    for turn in range(min((len(derivatives) + 1) // 2, chosen.size)):
        gains = np.diag(information) * ~chosen * (problem.leads | (turn > 0))
        best = int((gains >= gains.max() * (1 - 1e-9)).argmax())
        if gains[best] < _LEAST_INFORMATION:
            break
        chosen[best] = True
        information = information - np.outer(information[best], information[best]) / (1 + gains[best])
    return chosen


def fit(problem: Problem, measured: np.ndarray) -> Estimate:
    """`measured` is NaN at stations that the fit may not see. It always starts from the prior."""
    used = np.isfinite(measured)

    def misfit(factors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        checkpoint()
        values, derivatives = problem.values(factors)
        return np.log(measured[used] / np.maximum(values[used], 1e-300)), derivatives[used]

    factors, variance = np.zeros(problem.spreads.size), problem.usual_error**2
    residuals, derivatives = misfit(factors)
    free, precision = supported_factors(derivatives, problem), problem.spreads**-2.0
    for _ in range(problem.most_steps):
        own = derivatives * free
        inverse = np.linalg.inv(own.T @ own / variance + np.diag(precision))
        downhill = own.T @ residuals / variance - precision * factors
        step = inverse @ downhill
        freedom = 1 + residuals.size - (1 - np.diag(inverse) * precision).sum()
        revised = (problem.usual_error**2 + residuals @ residuals) / freedom
        if np.abs(step).max() < _TOLERANCE and abs(revised / variance - 1) < 10 * _TOLERANCE:
            # Factors that stay at their prior add their spread to the errors of the fitted ones.
            gain = inverse @ own.T / variance
            missed = (gain @ derivatives - np.eye(free.size)) * problem.spreads
            return Estimate(factors, free, missed @ missed.T + variance * gain @ gain.T, variance**0.5)
        step *= _LONGEST_STEP / max(np.abs(step).max(), _LONGEST_STEP)
        cost = residuals @ residuals / variance + precision @ factors**2
        while True:
            residuals, derivatives = misfit(factors + step)
            gained, slope = cost - residuals @ residuals / variance - precision @ (factors + step) ** 2, step @ downhill
            if gained >= 0.7 * slope or np.abs(step).max() < _TOLERANCE:
                break
            # To the foot of the parabola. With large residuals, whole steps would swing from side to side for ever.
            step *= max(slope / (2 * slope - gained), 0.1)
        factors, variance = factors + step, revised
    raise InputError(
        tr(
            "The fit did not converge in {steps} steps. Check the stations' units and places, use fewer COVARIATES, or raise MAX_STEPS.",
            steps=problem.most_steps,
        )
    )

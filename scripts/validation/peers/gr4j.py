"""Runs hydrogr's GR4J with a degree-day snow routine on each basin, ungauged and fitted, and adds it to GWLF-E's."""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pandas as pd
from hydrogr import ModelGr4j  # type: ignore[import-not-found]
from scipy.optimize import differential_evolution  # type: ignore[import-untyped]

# X1 to X4: the medians of Perrin et al. 2003 (recalled).
MEDIAN_PARAMETERS = (350.0, 0.0, 90.0, 1.7)
# Ours, and far wider than that paper's 80% intervals. GR4J allows no X4 under 0.5.
LOWEST_PARAMETERS = (10.0, -20.0, 1.0, 0.5)
HIGHEST_PARAMETERS = (5000.0, 10.0, 1000.0, 15.0)

# hydrogr has no snow. These are Nonpoint's own figures, so that snow favours neither model.
PACK_OFFSETS_C = np.array([[-3.0], [0.0], [3.0]])
MELT_MM_PER_DEGREE_DAY = 3.3
MELT_THRESHOLD_RANGE_C = (-4.0, 4.0)
SNOWY_SHARE = 0.05

WARM_UP_DAYS = 365
FEWEST_DAYS_IN_MONTH = 20


def oudin_evaporation(days: pd.DataFrame, latitude: float) -> np.ndarray:
    """Oudin et al. 2005, unscaled, with the radiation of FAO 56 (both recalled)."""
    angle = 2 * np.pi * days.index.dayofyear.to_numpy() / 365
    declination, north = 0.409 * np.sin(angle - 1.39), np.radians(latitude)
    sunset = np.arccos(np.clip(-np.tan(north) * np.tan(declination), -1, 1))
    exposure = sunset * np.sin(north) * np.sin(declination) + np.cos(north) * np.cos(declination) * np.sin(sunset)
    radiation = 37.6 * (1 + 0.033 * np.cos(angle)) * exposure
    return radiation * np.maximum(days["temp_c"].to_numpy() + 5, 0) / 245


def rain_and_melt(rain: np.ndarray, temperature: np.ndarray, melt_threshold: float) -> np.ndarray:
    pack_temperature = temperature + PACK_OFFSETS_C
    snowfall = rain * np.clip((2 - pack_temperature) / 4, 0, 1)
    possible_melt = MELT_MM_PER_DEGREE_DAY * np.maximum(pack_temperature - melt_threshold, 0)
    balance = np.cumsum(snowfall - possible_melt, axis=1)
    packs = balance - np.minimum(np.minimum.accumulate(balance, axis=1), 0)
    return np.maximum(rain - np.diff(packs, prepend=0).mean(axis=0), 0)


class Basin:
    def __init__(self, days: pd.DataFrame, latitude: float) -> None:
        # The first year runs twice, as in Nonpoint, to fill the stores.
        order = np.concatenate([np.arange(WARM_UP_DAYS), np.arange(len(days))])
        self.rain = days["rain_mm"].to_numpy(float)[order]
        self.temperature = days["temp_c"].to_numpy(float)[order]
        self.evaporation = oudin_evaporation(days, latitude)[order]
        self.dates = pd.date_range(end=days.index[-1], periods=len(order))

    def flow(self, parameters: Sequence[float], melt_threshold: float = 0.0) -> np.ndarray:
        water = rain_and_melt(self.rain, self.temperature, melt_threshold)
        weather = pd.DataFrame({"precipitation": water, "evapotranspiration": self.evaporation}, index=self.dates)
        model = ModelGr4j(dict(zip(ModelGr4j.parameters_names, parameters)))
        return model.run(weather)["flow"].to_numpy()[WARM_UP_DAYS:]


def nse(modelled: np.ndarray, measured: np.ndarray) -> float:
    return float(1 - np.mean((modelled - measured) ** 2) / measured.var())


def kge(modelled: np.ndarray, measured: np.ndarray) -> float:
    correlation = np.corrcoef(modelled, measured)[0, 1] if modelled.std() > 0 else 0.0
    ratios = np.array([correlation, modelled.std() / measured.std(), modelled.mean() / measured.mean()])
    return float(1 - np.linalg.norm(ratios - 1))


def fitted_flow(days: pd.DataFrame, latitude: float) -> np.ndarray:
    """The flow of the whole record, fitted on the first half of the measured days after the first year."""
    measured_days = np.flatnonzero(days["flow_mm"].notna())
    measured_days = measured_days[measured_days >= WARM_UP_DAYS]
    fitting_days = measured_days[: len(measured_days) // 2]
    measured = days["flow_mm"].to_numpy()[fitting_days]
    _, months, month_lengths = np.unique(
        days.index[fitting_days].strftime("%Y-%m"), return_inverse=True, return_counts=True
    )
    first_half = Basin(days.iloc[: fitting_days[-1] + 1], latitude)

    def monthly_means(flow: np.ndarray) -> np.ndarray:
        return (np.bincount(months, flow) / month_lengths)[month_lengths >= FEWEST_DAYS_IN_MONTH]

    # The search is in asinh, which is like a logarithm but lets X2 change its sign.
    def flow_at(basin: Basin, point: np.ndarray) -> np.ndarray:
        return basin.flow(np.sinh(point[:4]).tolist(), *point[4:])

    def loss(point: np.ndarray) -> float:
        flow = flow_at(first_half, point)[fitting_days]
        scores = np.array([nse(flow, measured), kge(flow, measured), nse(monthly_means(flow), monthly_means(measured))])
        return -float(np.mean(scores / (2 - scores)))

    bounds = list(zip(np.arcsinh(LOWEST_PARAMETERS), np.arcsinh(HIGHEST_PARAMETERS)))
    start = list(np.arcsinh(MEDIAN_PARAMETERS))
    # Nonpoint fits its melt threshold in these basins, so GR4J may too.
    if days["rain_mm"][days["temp_c"] < 0].sum() > SNOWY_SHARE * days["rain_mm"].sum():
        bounds.append(MELT_THRESHOLD_RANGE_C)
        start.append(0.0)
    best = differential_evolution(loss, bounds, x0=start, popsize=8, maxiter=40, tol=0.005, seed=0)
    return flow_at(Basin(days, latitude), best.x)


def main(data: Path, gwlf_results: Path, out: Path) -> None:
    for basin in pd.read_csv(data / "basins.csv").itertuples():
        days = pd.read_csv(data / f"{basin.id}.csv", index_col="date", parse_dates=True)
        flows = pd.read_csv(gwlf_results / f"{basin.id}.csv")
        flows["gr4j_mm"] = Basin(days, basin.latitude).flow(MEDIAN_PARAMETERS)
        flows["gr4j_fitted_mm"] = fitted_flow(days, basin.latitude)
        flows.to_csv(out / f"{basin.id}.csv", index=False, float_format="%.4f")
    facts = json.loads((gwlf_results / "facts.json").read_text())
    facts["versions"].update({package: version(package) for package in ("hydrogr", "scipy")})
    (out / "facts.json").write_text(json.dumps(facts, indent=2) + "\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

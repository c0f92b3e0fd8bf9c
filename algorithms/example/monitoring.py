"""Three invented monitoring stations, with daily flows and monthly samples."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ..gis.grid import Grid
from ..gis.writing.vector_files import POINTS, Rows
from ..methods.rivers.retention import SECONDS_A_YEAR
from . import synthetic

# The cells that drain to each, and its TN and TP in mg/L at the mean flow.
_STATIONS = {"Lower bridge": (88000, 2.3, 0.30), "East fork": (21000, 1.9, 0.24), "Upper gorge": (7000, 1.0, 0.11)}
_YIELD_MM, _SAMPLED_DAYS = 210, 3 * 365
# How steeply TN and TP rise with flow.
_EXPONENTS = (0.12, 0.35)


def _hydrograph(rain: np.ndarray) -> np.ndarray:
    """A quick and a slow store, scaled to a mean of 1. More of the rain runs off after wet weeks."""
    lag = np.arange(400)
    wetness = np.convolve(rain, 0.98**lag * 0.02)[: rain.size]
    excess = rain * (wetness / wetness.max()) ** 1.2
    quick = np.convolve(excess, 0.55**lag * 0.45)[: rain.size]
    flow = (0.6 * quick + 0.4 * np.convolve(excess, 0.99**lag * 0.01)[: rain.size])[-_SAMPLED_DAYS:]
    return flow / flow.mean()


def monitoring_layers(
    scene: synthetic.Landscape, grid: Grid, days: np.ndarray, rain: np.ndarray, seed: int
) -> dict[str, Rows]:
    """By file name. The stations' own loads are those of the daily series that the samples are drawn from."""
    generator, relative, days = np.random.default_rng(seed), _hydrograph(rain), days[-_SAMPLED_DAYS:].astype(str)
    upstream, names = synthetic.upstream_cells(scene), np.array(list(_STATIONS))
    cells = np.array([np.abs(upstream - wanted).argmin() for wanted, *_ in _STATIONS.values()])
    area = upstream[cells] * grid.cell_area
    flow = np.outer(area * _YIELD_MM / 1000 / SECONDS_A_YEAR, relative)
    tn, tp = (
        np.outer(usual, relative**exponent) * generator.lognormal(0, 0.2, flow.shape)
        for usual, exponent in zip(np.array(list(_STATIONS.values())).T[1:], _EXPONENTS)
    )
    sampled = np.flatnonzero(np.char.endswith(days, "-10"))
    stations = {
        "station": names, "area_km2": (area / 1e6).round(1), "flow_m3s": flow.mean(axis=1).round(4),
        **{name: ((values * flow).mean(axis=1) * SECONDS_A_YEAR / 1000).round(-1) for name, values in (("tn_kg", tn), ("tp_kg", tp))},
    }  # fmt: skip
    points = [
        QgsGeometry.fromPointXY(
            QgsPointXY(grid.left + (column + 0.5) * grid.width, grid.top - (row + 0.5) * grid.height)
        )
        for row, column in zip(*np.divmod(cells, grid.columns))
    ]

    def by_day(chosen: np.ndarray, columns: dict[str, np.ndarray]) -> Rows:
        labels = {"station": np.repeat(names, chosen.size), "date": np.tile(days[chosen], names.size)}
        return Rows(labels | {name: values[:, chosen].ravel() for name, values in columns.items()})

    return {
        "stations.gpkg": Rows(stations, points, POINTS, grid.crs),
        "station_samples.csv": by_day(sampled, {"TN (mg/L)": tn.round(2), "TP (mg/L)": tp.round(3)}),
        "station_flows.csv": by_day(np.arange(days.size), {"flow_m3s": flow.round(5)}),
    }

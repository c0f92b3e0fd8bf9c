"""Three invented monitoring stations, which are control sections too, with daily flows and monthly samples."""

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
_TARGETS = ("III", "III", "II")
# mg/L from January at each station. The first fails on TP in the rains, and the second on NH3-N when it runs low.
_SECTION_MONTHS = {
    "TP (mg/L)": (
        (0.09, 0.09, 0.10, 0.11, 0.13, 0.16, 0.30, 0.27, 0.17, 0.12, 0.10, 0.09),
        (0.08, 0.08, 0.09, 0.10, 0.11, 0.13, 0.17, 0.16, 0.13, 0.10, 0.09, 0.08),
        (0.03, 0.03, 0.03, 0.04, 0.04, 0.05, 0.08, 0.08, 0.06, 0.04, 0.03, 0.03),
    ),
    "NH3-N (mg/L)": (
        (0.70, 0.74, 0.78, 0.80, 0.82, 0.70, 0.33, 0.30, 0.36, 0.46, 0.58, 0.68),
        (1.14, 1.18, 1.20, 1.16, 1.12, 0.85, 0.32, 0.30, 0.45, 0.68, 0.88, 1.10),
        (0.08, 0.09, 0.10, 0.12, 0.12, 0.13, 0.18, 0.17, 0.12, 0.09, 0.08, 0.08),
    ),
}


def _section_samples(names: np.ndarray, days: np.ndarray, generator: np.random.Generator) -> Rows:
    month = days.astype("datetime64[M]").astype(int) % 12
    columns = {"section": np.repeat(names, days.size), "date": np.tile(days, names.size)}
    for name, usual in _SECTION_MONTHS.items():
        values = np.array(usual)[:, month].ravel()
        columns[name] = (values * generator.uniform(0.94, 1.06, values.size)).round(3)
    return Rows(columns)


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

    sections = {"name": names, "target": np.array(list(_TARGETS)), "area_km2": stations["area_km2"]}
    return {
        "sections.gpkg": Rows(sections, points, POINTS, grid.crs),
        "section_samples.csv": _section_samples(names, days[sampled], generator),
        "stations.gpkg": Rows(stations, points, POINTS, grid.crs),
        "station_samples.csv": by_day(sampled, {"TN (mg/L)": tn.round(2), "TP (mg/L)": tp.round(3)}),
        "station_flows.csv": by_day(np.arange(days.size), {"flow_m3s": flow.round(5)}),
    }

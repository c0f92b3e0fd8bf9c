"""Inputs that are large in something other than cells: curve numbers, polygons, vertices and rows."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...algorithms.example.synthetic import monsoon_rain, patches
from . import inputs
from .route import read

Job = tuple[str, dict[str, object]]
_SHAPE, _LEFT, _TOP, _CELL = (1000, 1000), 400000, 4300000, 75


def _polygons(path: Path, rings: list[np.ndarray], **fields: list[str]) -> Path:
    """Rings of (column, row) on the grid of `inputs.save`."""
    features = [
        {
            "type": "Feature",
            "properties": {name: values[at] for name, values in fields.items()},
            "geometry": {
                "type": "Polygon",
                "coordinates": [(np.vstack([ring, ring[:1]]) * (_CELL, -_CELL) + (_LEFT, _TOP)).tolist()],
            },
        }
        for at, ring in enumerate(rings)
    ]
    path.write_text(
        json.dumps(
            {
                "type": "FeatureCollection",
                "crs": {"type": "name", "properties": {"name": "EPSG:32650"}},
                "features": features,
            }
        )
    )
    return path


def jobs(folder: Path) -> Iterator[tuple[str, Job]]:
    generator = np.random.default_rng(6)
    numbers = generator.uniform(40, 98, _SHAPE).astype(np.float32)
    annual = (monsoon_rain(3, 1981, 40)[1].sum() / 40 * np.exp(0.15 * patches(generator, 60, _SHAPE))).astype(
        np.float32
    )
    rain = {
        "RAIN_SERIES": inputs.forty_years_of_rain(folder / "rain.csv"),
        "RAIN_RASTER": inputs.save(folder / "annual.tif", annual),
    }
    for name, values in (("whole", numbers.round()), ("fractional", numbers)):
        files = {"CURVE_NUMBER": inputs.save(folder / f"{name}.tif", values), "OUTPUT": folder / f"{name}_runoff.tif"}
        yield f"runoff, {name} curve numbers", ("runoff", {**rain, **files})

    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    land = {
        "LANDUSE": inputs.save(folder / "crops.tif", np.full(_SHAPE, 40, np.uint8)),
        "SCHEME": "worldcover",
        "RUNOFF": folder / "whole.tif",
    }
    zones = _polygons(folder / "zones.geojson", [(square + corner) * 5 for corner in np.ndindex(200, 200)])
    yield "loads, 40,000 ZONES", ("loads", {**land, "ZONES": zones, "ZONE_LOADS": folder / "zones.csv"})

    turn = np.linspace(0, 2 * np.pi, 100_000, endpoint=False)
    wavy = 100 + (90 + 5 * np.sin(300 * turn))[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    town = {
        "ZONING": _polygons(folder / "town.geojson", [square * 200], zone=["industrial"]),
        "SEWERS": _polygons(folder / "sewers.geojson", [wavy], reach=["A"]),
    }
    yield (
        "washoff, 10,000 cells and SEWERS of 100,000 vertices",
        ("washoff", {**town, "GRID_SIZE": 150, "GRADE": 3, "IMPERVIOUS": 0.5}),
    )

    hours: np.ndarray = np.arange(
        np.datetime64("1981-01-01T00:00"), np.datetime64("2021-01-01T00:00"), np.timedelta64(1, "h")
    )
    depths = (generator.random((3, hours.size)) < 0.05) * generator.gamma(0.6, 3, (3, hours.size)).round(1)
    rows = (
        f"{gauge},{hour},{depth}\n" for gauge, own in enumerate(depths) for hour, depth in zip(hours.astype(str), own)
    )
    (folder / "hourly.csv").write_text("station,time,rain\n" + "".join(rows))
    yield (
        "runoff, 1.05 million rows of hourly rain",
        (
            "runoff",
            {
                "CURVE_NUMBER": folder / "whole.tif",
                "RAIN_SERIES": folder / "hourly.csv",
                "OUTPUT": folder / "hourly.tif",
            },
        ),
    )


def worst_fractional_error(folder: Path, cells: int = 2000) -> float:
    """In percent, against a plain sum over every day, written apart from the plugin's."""
    days, rain = monsoon_rain(3, 1981, 40)
    numbers, annual, found = (
        read(str(folder / f"{name}.tif"))[0].ravel()[:: 10**6 // cells].astype(float)
        for name in ("fractional", "annual", "fractional_runoff")
    )
    growing = np.isin(days.astype("datetime64[M]").astype(int) % 12 + 1, range(4, 11))
    exact = []
    for number, total in zip(numbers, annual):
        depth = rain * total / (rain.sum() / 40)
        before = np.convolve(depth, [0, 1, 1, 1, 1, 1])[: depth.size]
        states = [before < np.where(growing, 36, 13), before > np.where(growing, 53, 28)]
        retention = (
            25400
            / np.select(states, [number / (2.334 - 0.01334 * number), number / (0.4036 + 0.005964 * number)], number)
            - 254
        )
        excess = np.maximum(depth - 0.2 * retention, 0) * (depth >= 5)
        exact.append((excess**2 / (excess + retention)).sum() / 40)
    return float(100 * np.abs(found / exact - 1).max())

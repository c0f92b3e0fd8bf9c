"""A basin with daily records as a study: a plain valley of its area, at its latitude, with its shares of cover and soil."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, osr

from .runs import run

# By the column of basins.csv. The crosswalk is model-labelled.
_COVERS = {
    "forest": "forest", "shrub": "shrub", "grass": "grassland", "crops": "cropland", "urban": "urban_discontinuous",
    "wetland": "wetland", "bare": "bare_soil", "water": "water",
}  # fmt: skip
_SIDE, _SLOPE = 151, 0.02
_METRES_A_DEGREE = 110_900


def _table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def numbers_of(path: Path | str, *names: str) -> list[np.ndarray]:
    """Columns of a CSV, with NaN for blanks."""
    rows = _table(Path(path))
    return [np.array([float(row[name] or "nan") for row in rows]) for name in names]


def _stripes(shares: list[float]) -> np.ndarray:
    """Codes from 1 along one side, in these shares."""
    return 1 + np.searchsorted(np.cumsum(shares) / sum(shares), (np.arange(_SIDE) + 0.5) / _SIDE)


@dataclass(frozen=True)
class DailyBasin:
    facts: dict[str, str]  # its row of basins.csv
    path: Path  # of its daily file

    @property
    def area_km2(self) -> float:
        return float(self.facts["area_km2"])

    @cached_property
    def days(self) -> np.ndarray:
        return np.array([row["date"] for row in _table(self.path)], "datetime64[D]")

    def measured(self, name: str) -> np.ndarray:
        return numbers_of(self.path, name)[0]

    def _raster(self, path: Path, values: np.ndarray) -> Path:
        cell, latitude = 1000 * self.area_km2**0.5 / _SIDE, float(self.facts["latitude"])
        north = latitude * _METRES_A_DEGREE + 1e7 * (latitude < 0)
        utm = osr.SpatialReference()
        utm.ImportFromEPSG(32731 if latitude < 0 else 32631)
        source = gdal_array.OpenArray(np.ascontiguousarray(values))
        source.SetGeoTransform((500_000 - cell * _SIDE / 2, cell, 0, north + cell * _SIDE / 2, 0, -cell))
        source.SetProjection(utm.ExportToWkt())
        gdal.GetDriverByName("GTiff").CreateCopy(str(path), source).FlushCache()
        return path

    def study(self, folder: Path) -> Path:
        """Cover changes from row to row and soil from column to column, so that each cover has every soil."""
        folder.mkdir(parents=True, exist_ok=True)
        row, column = np.indices((_SIDE, _SIDE))
        cell = 1000 * self.area_km2**0.5 / _SIDE
        heights = cell * _SLOPE * (np.abs(column - _SIDE // 2) + 0.02 * (_SIDE - row))
        covers = _stripes([float(self.facts[name]) for name in _COVERS])
        soils = _stripes([float(self.facts[f"soil_{group}"]) for group in "abcd"])
        legend = folder / "legend.csv"
        legend.write_text("code,class\n" + "".join(f"{code},{key}\n" for code, key in enumerate(_COVERS.values(), 1)))
        run(
            "riverloads",
            DEM=self._raster(folder / "dem.tif", heights.astype(np.float32)),
            LANDUSE=self._raster(folder / "land.tif", covers[row].astype(np.uint8)),
            SOIL=self._raster(folder / "soil.tif", soils[column].astype(np.uint8)),
            LANDUSE_TABLE=legend,
            RAIN_SERIES=self.path,
            WATER_MODEL="daily",
            STREAM_AREA=self.area_km2 / _SIDE / 2,
            SEGMENT_LENGTH=cell * _SIDE / 5,
            POLLUTANTS="TN,TP",
            SAVE_STUDY=folder / "study.nonpoint",
        )
        return folder / "study.nonpoint"

    def flows(self, path: Path, until: int | None = None) -> Path:
        """Its measured flows in m³/s, up to a position among its days."""
        m3_s = self.measured("flow_mm") * self.area_km2 / 86.4
        rows = [f"{day},{flow:.6g}\n" for day, flow in zip(self.days[:until], m3_s) if flow == flow]
        path.write_text("date,flow_m3s\n" + "".join(rows))
        return path

    def simulated(self, folder: Path, until: int | None = None, **settings: Any) -> dict[str, Any]:
        """The results of `simulate` with its flows."""
        study = folder / "study.nonpoint"
        study = study if study.is_file() else self.study(folder)
        return run("simulate", STUDY=study, FLOWS=self.flows(folder / "flows.csv", until), **settings)


def daily_basins(data: Path) -> dict[str, DailyBasin]:
    return {row["id"]: DailyBasin(row, data / f"{row['id']}.csv") for row in _table(data / "basins.csv")}

"""The reaches and stations of USGS SPARROW's tutorial."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .runs import run

SPARROW_COVARIATES = "drainage,rain_mm,temp_c,tiled,clay_pct"
COVARIATES = f"{SPARROW_COVARIATES},log_yield"


def tables(data: Path) -> dict[str, Any]:
    return {name.upper(): data / f"{name}.csv" for name in ("segments", "ledger", "stations")}


def calibrated(data: Path, folder: Path, covariates: str = COVARIATES) -> dict[str, Any]:
    return run("calibrate", **tables(data), COVARIATES=covariates, FIT=folder / "midwest_fit.gpkg")

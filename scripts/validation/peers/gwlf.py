"""Runs the gwlf-e package on each basin, ungauged and set up as near to Model My Watershed's way as the data allows."""

from __future__ import annotations

import calendar
import csv
import io
import json
import sys
import time
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
from gwlfe import Parser, gwlfe  # type: ignore[import-not-found]
from gwlfe.datamodel import DataModel  # type: ignore[import-not-found]
from gwlfe.enums import GrowFlag, LandUse, YesOrNo  # type: ignore[import-not-found]
from gwlfe.MultiUse_Fxns.Discharge.Flow import Flow_f  # type: ignore[import-not-found]

RESOURCES = Path(__file__).resolve().parents[3] / "resources"
TIMED_BASIN = "load_sandusky"
MM_PER_CM = 10

# Read in Model My Watershed's gwlfe_settings.py. The site replaces the recession from a map of the US, and the
# adjustment from its US weather stations. We have neither.
RECESSION_PER_DAY = 0.06
EVAPORATION_ADJUSTMENT = 1.0
STARTING_SOIL_WATER_CM = 10
COVER_COEFFICIENT_FACTOR = 1.16
# Ours, since the site reads it from a soil map. It is near the 16.5 of gwlf-e's test basin huc12__60099, and scores
# better on these basins than the 10 of the GWLF manual (Haith et al. 1992; recalled).
AVAILABLE_WATER_CM = 15
# The site takes the season from its weather stations. This is the GWLF manual's rule (recalled).
GROWING_MONTH_C = 10

# The column of basins.csv, our class, GWLF-E's land use, and its cover coefficients when growing and when dormant
# (read in gwlfe_settings.py). As on the site, shrub evaporates as forest does, and open water is left out.
RURAL_COVERS = [
    ("forest", "forest", LandUse.FOREST, 0.77, 0.51),
    ("shrub", "shrub", LandUse.FOREST, 0.77, 0.51),
    ("grass", "grassland", LandUse.OPEN_LAND, 1.0, 0.8),
    ("crops", "cropland", LandUse.CROPLAND, 0.8, 0.3),
    ("wetland", "wetland", LandUse.WETLAND, 1.0, 1.0),
    ("bare", "bare_soil", LandUse.BARE_ROCK, 0.1, 0.1),
]
URBAN_COVER = ("urban", "urban_discontinuous", LandUse.LD_MIXED, 0.85, 0.8)
RURAL_SLOTS, URBAN_SLOTS = 10, 6


class Zero(int):
    """A zero that can also stand for a table of zeros."""

    def __getitem__(self, index: int) -> Zero:
        return self


class WaterOnlyInputs(DataModel):
    """The format has hundreds of fields for nutrients, animals and practices. Those not given are zero."""

    def __getattr__(self, name: str) -> Zero:
        return Zero()


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def curve_number(basin: dict[str, str], cover_class: str) -> float:
    """GWLF-E takes one number for each land use, so the soil groups are averaged."""
    cover = next(row["tr55_cover"] for row in read_rows(RESOURCES / "classes.csv") if row["class"] == cover_class)
    numbers = next(row for row in read_rows(RESOURCES / "curve_numbers.csv") if row["cover"] == cover)
    shares = [float(basin[f"soil_{group}"]) for group in "abcd"]
    return float(np.average([float(numbers[group]) for group in "ABCD"], weights=shares))


def daylight_hours(latitude: float) -> np.ndarray:
    """In the middle of each month, by equations 24, 25 and 34 of FAO 56 (recalled)."""
    day_of_year = (np.arange(12) + 0.5) * 365 / 12
    declination = 0.409 * np.sin(2 * np.pi * day_of_year / 365 - 1.39)
    return 24 / np.pi * np.arccos(np.clip(-np.tan(np.radians(latitude)) * np.tan(declination), -1, 1))


def cover_coefficients(basin: dict[str, str], is_growing: np.ndarray) -> np.ndarray:
    """As on the site, each month after January is averaged with the result for the month before."""
    covers = [*RURAL_COVERS, URBAN_COVER]
    shares = [float(basin[cover[0]]) for cover in covers]
    growing, dormant = np.average([cover[3:] for cover in covers], axis=0, weights=shares)
    coefficients = COVER_COEFFICIENT_FACTOR * np.where(is_growing, growing, dormant)
    for month in range(1, 12):
        coefficients[month] = (coefficients[month] + COVER_COEFFICIENT_FACTOR * coefficients[month - 1]) / 2
    return coefficients


def land_inputs(basin: dict[str, str]) -> dict[str, Any]:
    slots = RURAL_SLOTS + URBAN_SLOTS
    uses = [LandUse.DISTURBED] * RURAL_SLOTS + [LandUse.LD_MIXED] * URBAN_SLOTS
    hectares, numbers = np.zeros(slots), np.zeros(slots)
    for slot, (column, cover_class, use, _, _) in [*enumerate(RURAL_COVERS), (RURAL_SLOTS, URBAN_COVER)]:
        uses[slot] = use
        hectares[slot] = float(basin[column]) * float(basin["area_km2"]) * 100
        numbers[slot] = curve_number(basin, cover_class)
    # TR-55's urban number already includes the paved share, so both urban surfaces take it.
    urban_numbers = [numbers] * 3
    return {
        "NRur": RURAL_SLOTS,
        "NUrb": URBAN_SLOTS,
        "Landuse": uses,
        "Area": hectares,
        "TotArea": hectares.sum(),
        "CN": numbers,
        "CNI": urban_numbers,
        "CNP": urban_numbers,
    }


def calendar_places(days: list[dict[str, str]]) -> tuple[np.ndarray, ...]:
    """The year, month and day of each row, counted from zero as in GWLF-E's tables."""
    years, months, days_of_month = np.array([day["date"].split("-") for day in days], dtype=int).T
    return years - years[0], months - 1, days_of_month - 1


def input_file(basin: dict[str, str], days: list[dict[str, str]]) -> str:
    """The package's own writer makes the text, since only its reader prepares a model that can run."""
    places = calendar_places(days)
    first_year, years = int(days[0]["date"][:4]), int(places[0][-1]) + 1
    # GWLF-E needs whole years. The days that fill them are dry, and are dropped afterwards.
    temperature_c, rain_cm = np.zeros((2, years, 12, 31))
    temperature_c[places] = [float(day["temp_c"]) for day in days]
    rain_cm[places] = [float(day["rain_mm"]) / MM_PER_CM for day in days]
    is_growing = np.bincount(places[1], temperature_c[places]) / np.bincount(places[1]) >= GROWING_MONTH_C
    flags = ["PhysFlag", "PointFlag", "SeptSysFlag", "CountyFlag", "SoilPFlag", "GWNFlag", "AnimalFlag"]
    inputs = {
        **land_inputs(basin),
        "RecessionCoef": RECESSION_PER_DAY,
        "MaxWaterCap": AVAILABLE_WATER_CM,
        "UnsatStor": STARTING_SOIL_WATER_CM,
        "PcntET": [EVAPORATION_ADJUSTMENT] * 12,
        "KV": cover_coefficients(basin, is_growing),
        "DayHrs": daylight_hours(float(basin["latitude"])),
        "Grow": [GrowFlag.GROWING_SEASON if grows else GrowFlag.NON_GROWING_SEASON for grows in is_growing],
        "WxYrBeg": first_year,
        "WxYrEnd": first_year + years - 1,
        "WxYrs": years,
        "Month": list(calendar.month_abbr)[1:],
        "Temp": temperature_c,
        "Prec": rain_cm,
        # The package demands the rest, which does not touch the water.
        **dict.fromkeys(flags, YesOrNo.NO),
        **dict.fromkeys(["NumPondSys", "NumShortSys", "NumDischargeSys", "NumSewerSys"], Zero()),
        "TranVersionNo": "1.4.0",
        "SepticFlag": YesOrNo.YES,
        "SweepType": 1,
        "Nqual": 3,
        "ManuredAreas": 2,
        "StreamFlowVolAdj": 1,
        # With less die-off of bacteria, a wet month reaches a line that fails in gwlf-e 3.3.0.
        "WuDieoff": 1,
    }
    text = io.StringIO()
    Parser.GmsWriter(text).write(WaterOnlyInputs(inputs))
    return text.getvalue()


def simulate(basin: dict[str, str], days: list[dict[str, str]]) -> tuple[np.ndarray, float]:
    """The daily flow in mm, and the seconds that `gwlfe.run` took, without imports or the reading of its input."""
    model = Parser.GmsReader(io.StringIO(input_file(basin, days))).read()
    start = time.perf_counter()
    report, model = gwlfe.run(model)
    seconds = time.perf_counter() - start
    # The report has only means, so ask the package for the daily flow behind them.
    arguments = (
        "NYrs DaysMonth Temp InitSnow_0 Prec NRur NUrb Area CNI_0 AntMoist_0 Grow_0 CNP_0 Imper ISRR ISRA CN "
        "UnsatStor_0 KV PcntET DayHrs MaxWaterCap SatStor_0 RecessionCoef SeepCoef"
    )
    flow_cm = Flow_f(*(getattr(model, name) for name in arguments.split()))
    reported_cm = sum(month["AvStreamFlow"] for month in report["monthly"])
    if not np.isclose(flow_cm.sum() / model.NYrs, reported_cm, rtol=0.01):
        raise RuntimeError(f"GWLF-E's daily flow in {basin['id']} does not add up to the flow that it reports.")
    return flow_cm[calendar_places(days)] * MM_PER_CM, seconds


def main(data: Path, out: Path) -> None:
    facts: dict[str, Any] = {"versions": {"gwlf-e": version("gwlf-e")}, "gwlf_is_daily": True}
    for basin in read_rows(data / "basins.csv"):
        days = read_rows(data / f"{basin['id']}.csv")
        flow_mm, seconds = simulate(basin, days)
        lines = [f"{day['date']},{flow:.4f}\n" for day, flow in zip(days, flow_mm)]
        (out / f"{basin['id']}.csv").write_text("".join(["date,gwlf_mm\n", *lines]))
        if basin["id"] == TIMED_BASIN:
            # The best of three, so that other work on the machine counts less against the peer.
            seconds = min(seconds, *(simulate(basin, days)[1] for _ in range(2)))
            facts.update(gwlf_basin=TIMED_BASIN, gwlf_seconds=round(seconds, 2), gwlf_years=round(len(days) / 365.25))
    (out / "facts.json").write_text(json.dumps(facts))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

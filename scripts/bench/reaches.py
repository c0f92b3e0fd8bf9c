"""Tables for `calibrate`: invented ones, and any repeated side by side."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from pathlib import Path

import numpy as np

NAMES = ("SEGMENTS", "LEDGER", "STATIONS")
_IDS = ("seg_id", "down_id", "station", "group")
_KNOWN = (*_IDS, "length_m", "area_m2", "flow_m3s", "lake_m2")


def _write(path: Path, columns: Mapping[str, np.ndarray]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([list(columns), *zip(*(values.tolist() for values in columns.values()))])


def generated(folder: Path, count: int = 11500) -> Path:
    """Rivers of 250 segments, each flowing to one of the twenty before it, with a station on every sixteenth."""
    generator, ids = np.random.default_rng(5), np.arange(1, count + 1)
    place = (ids - 1) % 250
    down = np.where(place > 0, ids - generator.integers(1, np.clip(place, 1, 20) + 1), 0)
    own, covariates = generator.uniform(2e7, 2e8, count), generator.normal(size=(6, count)).round(3)
    kg = (own * generator.lognormal(-8, 1, (4, count))).round(1)
    totals = np.column_stack([own, kg.sum(axis=0) * np.exp(0.3 * covariates[0])])
    for row in np.flatnonzero(down)[::-1]:
        totals[down[row] - 1] += totals[row]
    segments = {
        "seg_id": ids,
        "down_id": down,
        "length_m": np.sqrt(own).round(),
        "area_m2": own.round(),
        "flow_m3s": (totals[:, 0] * 1e-8).round(4),
    }
    _write(folder / "segments.csv", segments | {f"z{at}": values for at, values in enumerate(covariates)})
    labels = {
        "seg_id": np.tile(ids, 4),
        "source": np.repeat(list("abcd"), count),
        "pathway": np.full(kg.size, "export"),
    }
    _write(folder / "ledger.csv", labels | {"tn_kg": kg.ravel()})
    measured = (totals[::16, 1] * generator.lognormal(0, 0.4, ids[::16].size)).round()
    _write(folder / "stations.csv", {"station": ids[::16], "seg_id": ids[::16], "tn_kg": measured})
    return folder


def job(source: Path, folder: Path, times: int) -> dict[str, object]:
    """The tables in `source`, so many times over with new ids. Every other column of the segments is a covariate."""
    values: dict[str, object] = {}
    for name in NAMES:
        with (source / f"{name.lower()}.csv").open(newline="") as file:
            rows = list(csv.DictReader(file))
        values[name] = path = folder / f"{name.lower()}_{times}.csv"
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            for copy in range(times):
                writer.writerows(
                    row | {key: f"{row[key]}{copy}" for key in _IDS if row.get(key, "") not in ("", "0")}
                    for row in rows
                )
        if name == "SEGMENTS":
            values["COVARIATES"] = ",".join(key for key in rows[0] if key not in _KNOWN)
    return values


def portal_export(folder: Path, rows: int) -> dict[str, object]:
    """A run of `stationloads` on a Water Quality Portal export of 63 columns, with 2,000 rows for each station."""
    generator = np.random.default_rng(6)
    header = "ActivityTypeCode,ActivityStartDate,MonitoringLocationIdentifier,CharacteristicName,ResultSampleFractionText,ResultMeasureValue,ResultMeasure/MeasureUnitCode"
    measured = [
        ("Phosphorus,Total", "mg/l as P"),
        ("Nitrate,Dissolved", "mg/l asNO3"),
        ("Chloride,Dissolved", "mg/l"),
        ("pH,", "std units"),
        ('"Temperature, water",', "deg C"),
    ]
    days: np.ndarray = (np.datetime64("2000-01-01") + 14 * np.arange(400).astype("timedelta64[D]")).astype(str)
    others = ",Some text of the agency's,,,,,," * 8
    path = folder / f"portal_{rows}.csv"
    with path.open("w") as file:
        file.write(header + "".join(f",Other{column}" for column in range(56)) + "\n")
        for row, value in enumerate(generator.lognormal(0, 0.5, rows).tolist()):
            name, unit = measured[row % 5]
            file.write(
                f"Sample-Routine,{days[row // 5 % 400]},USGS-{row // 2000:08},{name},{value:.2f},{unit}{others}\n"
            )
    return {"SAMPLES": path, "OUTPUT": folder / "portal_loads.csv"}


def monitored(folder: Path, stations: int) -> dict[str, object]:
    """A run of `stationloads` on ten years of daily flows, with a sample every 30 days."""
    generator = np.random.default_rng(4)
    days: np.ndarray = np.arange(np.datetime64("2011-01-01"), np.datetime64("2021-01-01")).astype(str)
    flows, samples = ["station,date,flow_m3s"], ["station,date,tn_mgl"]
    for station in range(stations):
        flows += (f"S{station},{day},{flow:.3f}" for day, flow in zip(days, generator.lognormal(1, 0.7, days.size)))
        samples += (f"S{station},{day},{generator.lognormal(0.5, 0.3):.2f}" for day in days[::30])
    job: dict[str, object] = {"OUTPUT": folder / "station_loads.csv"}
    for name, lines in (("FLOWS", flows), ("SAMPLES", samples)):
        path = folder / f"{name.lower()}_{stations}.csv"
        path.write_text("\n".join(lines))
        job[name] = path
    return job

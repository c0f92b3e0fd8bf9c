"""Runoff samples as a data frame, with concentrations in mg/L."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...core.dependencies import pandas
from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.text import code_key, header_key, tidy
from ...methods.land.classes import surface_key
from ...methods.loads.monitoring import SITE_KEYS, volumes_from_flow
from ...tables.dates import clock_seconds, moments, read_clock, read_times
from ...tables.table import Table
from ...tables.units import square_metres_in
from .concentrations import ConcentrationReader

_COLUMNS = {
    "site": ("site", "station", "点位", "采样点", "采样点位", "监测点", "监测点位"),
    "zone": ("zone", "功能区", "功能区类型"),
    "surface": ("surface", "下垫面", "下垫面类型"),
    "event": ("event", "场次", "降雨场次"),
    "date": ("date", "日期", "采样日期", "降雨日期"),
    "time": ("time", "datetime", "时间", "采样时间", "minutes", "minute", "time_min"),
    "volume": ("volume", "volume_m3", "volume_l", "径流量", "体积", "径流体积"),
    "flow": ("flow", "flow_m3s", "flow_ls", "discharge", "流量"),
    "rain_mm": ("rain_mm", "rain", "rainfall", "rainfall_mm", "sampled_rain_mm", "降雨量", "降水量", "雨量"),
    "area_ha": ("area_ha", "zone_area_ha", "zone_area", "面积"),
}
HEADER_MARKS = (*(name for names in _COLUMNS.values() for name in names), "pollutant", "emc_tn", "emc_mgl")


def find_columns(table: Table) -> dict[str, int | None]:
    """By name, or by the name before a unit in brackets. A "volume" per second is a flow."""
    bare = [header_key(re.split(r"[(\[/]", tidy(header))[0]) for header in table.headers]
    found: dict[str, int | None] = {}
    for role, names in _COLUMNS.items():
        column = table.find(*names)
        found[role] = (
            column
            if column is not None
            else next((bare.index(key) for key in map(header_key, names) if key in bare), None)
        )
    volume = found["volume"]
    if volume is not None and re.search(r"(?i)(/|·)\s*(s|min|h|d)\b", tidy(table.headers[volume])):
        found["volume"], found["flow"] = None, volume
    return found


def read_samples(table: Table, below_limit: str, date_order: str) -> tuple[Any, list[str]]:
    """One row a sample, with its site, event, volume and concentrations; and the pollutants' keys."""
    columns = find_columns(table)
    frame = read_sites(table, columns)
    if columns["event"] is None and columns["date"] is not None:
        note("{table} has no event column, so each date is one event.", table=table.name)
        frame["event"] = read_times(table, columns["date"], date_order)[0].astype("datetime64[D]").astype(str)
    else:
        frame["event"] = table.texts(
            table.require("event") if columns["event"] is None else columns["event"], required=True
        )
    frame["rain_mm"] = table.numbers(columns["rain_mm"], positive=True)
    reader = ConcentrationReader(table, below_limit)
    measured, used = reader.read(set(columns.values()))
    table.warn_of_unused({*columns.values(), *used})
    concentrations = {key: values for (_, key), values in measured.items()}
    if not concentrations:
        raise InputError(
            "{table} has no concentration column. Name each after its pollutant and unit, such as TN (mg/L).",
            table=table.name,
        )
    series = [frame[key] for key in (*SITE_KEYS, "event")] + ([reader.keys_of_rows()] if reader.is_long else [])
    events = list(frame.groupby(series, sort=False).indices.values())
    frame["volume"] = _volumes(table, columns, events, date_order)
    _check_rain(table, frame, columns["rain_mm"])
    return frame.assign(**concentrations), list(concentrations)


def read_sites(table: Table, columns: dict[str, int | None]) -> Any:
    def one_spelling(column: int | None) -> list[str]:
        first: dict[str, str] = {}
        return [first.setdefault(code_key(text), text) for text in table.texts(column, required=True)]

    area = columns["area_ha"]
    frame = pandas().DataFrame(
        {
            "site": one_spelling(columns["site"]),
            "zone": one_spelling(columns["zone"]),
            "surface": [surface_key(text) for text in one_spelling(columns["surface"])],
            "area_ha": table.numbers(area, positive=True)
            * (1 if area is None else (square_metres_in(table, area, "ha") or 1e4) / 1e4),
        }
    )
    without_area = frame.groupby(["surface", "zone"])["area_ha"].transform("max").isna().to_numpy()
    if columns["area_ha"] is not None and without_area.any() and not without_area.all():
        raise table.error(
            int(without_area.argmax()),
            columns["area_ha"],
            "this zone has no area, though others do. Give it for all or for none.",
        )
    return frame


def _check_rain(table: Table, frame: Any, column: int | None) -> None:
    rain = frame.groupby([*SITE_KEYS, "event"])["rain_mm"]
    differs = (rain.transform("max") > frame["rain_mm"]).to_numpy()
    # Rain noted at one site holds for the same event at the others.
    frame["rain_mm"] = rain.transform("max").fillna(frame.groupby("event")["rain_mm"].transform("mean"))
    lacking = frame["rain_mm"].isna().to_numpy()
    if column is None or lacking.all():
        warn("{table} has no rain_mm column, so events count equally instead of by their rain.", table=table.name)
    elif differs.any():
        raise table.error(
            int(differs.argmax()),
            column,
            "this event has more than one rain depth. Give the event's total, once or on every row.",
        )
    elif lacking.any():
        raise table.error(int(lacking.argmax()), column, "this event has no rain depth, though others do. Fill it in.")


def _volumes(table: Table, columns: dict[str, int | None], events: list[np.ndarray], date_order: str) -> np.ndarray:
    column = columns["volume"]
    if column is not None:
        volume = table.numbers(column, 0, required=True)
    else:
        column = columns["flow"]
        if column is None:
            raise InputError(
                "{table} needs a volume column, or flow and time columns, to weight its samples.", table=table.name
            )
        flow = table.numbers(column, 0, required=True)
        time = columns["date"] if columns["time"] is None else columns["time"]
        time = table.require("time") if time is None else time
        seconds, is_clock = _seconds(table, time, events, date_order)
        days = (
            read_times(table, columns["date"], date_order)[0]
            if is_clock and columns["date"] is not None
            else np.zeros(len(table))
        )
        volume = np.empty(len(table))
        note("Each sample's flow is taken to last halfway to the samples before and after it.")
        for rows in events:
            when = moments(days[rows], seconds[rows])
            if is_clock and not np.ptp(days[rows]):
                when = _across_midnight(seconds[rows])
            if np.unique(when).size < rows.size:
                raise table.error(int(rows[-1]), time, "two samples of this event have the same time. Correct one.")
            volume[rows] = volumes_from_flow(when, flow[rows])
    for rows in events:
        if not volume[rows].any():
            raise table.error(int(rows[0]), column, "this event has no runoff in any sample. Remove it.")
    return volume


def _seconds(table: Table, column: int, events: list[np.ndarray], date_order: str) -> tuple[np.ndarray, bool]:
    """The samples' times, and whether they are times of day."""
    texts = [tidy(text).casefold() for text in table.texts(column, required=True)]
    if any(":" in text or "时" in text for text in texts):
        if all(not clock_seconds(text)[0] for text in texts):
            return read_clock(table, column).astype(float), True
        days, seconds = read_times(table, column, date_order)
        return moments(days, seconds).astype(float), False
    # Only the ratios of the intervals matter, so the unit of a plain number does not.
    elapsed = table.numbers(column, required=True)
    could_be_clock = all(re.fullmatch(r"[012]?\d[0-5]\d", text) and int(text) <= 2400 for text in texts)
    if not could_be_clock or re.search("min|sec|elapsed|分|秒|历时", table.keys[column]):
        return elapsed, False
    clock = read_clock(table, column).astype(float)
    if any(text.startswith("0") for text in texts):
        note("The column {column} is read as times of day, such as 0850.", column=table.headers[column])
        return clock, True
    # Samples tend to be evenly spaced, so the more even reading is the likelier.
    uneven = [sum(_unevenness(values[rows]) for rows in events) for values in (elapsed, clock)]
    # Elapsed time starts near zero.
    starts_late = all(elapsed[rows].min() > 2 * np.ptp(elapsed[rows]) for rows in events)
    if starts_late or uneven[1] < uneven[0] - 1e-9:
        warn(
            "The column {column} is read as times of day, so 150 is 1:50. If it holds elapsed time, name it minutes.",
            column=table.headers[column],
        )
        return clock, True
    warn(
        "The column {column} is read as elapsed time. If it holds times of day, write them as 8:50.",
        column=table.headers[column],
    )
    return elapsed, False


def _unevenness(times: np.ndarray) -> float:
    gaps = np.abs(np.diff(times))
    return float(gaps.std() / gaps.mean()) if gaps.any() else 0.0


def _across_midnight(seconds: np.ndarray) -> np.ndarray:
    """A time of day that falls back by over twelve hours from the row before is on the next day."""
    return seconds + 86400 * np.append(0, np.cumsum(np.diff(seconds) < -43200))

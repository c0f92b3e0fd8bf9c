"""Runoff samples, and tables of EMCs, as data frames with concentrations in mg/L."""

from __future__ import annotations

import math
import re
from typing import Any

import numpy as np

from ..dependencies import pandas
from ..errors import InputError
from ..journal import note, warn
from ..language import listing, tr
from ..methods.emc import SITE_KEYS, volumes_from_flow
from ..methods.pollutants import LABELS, pollutant_key
from .dates import clock_seconds, read_clock, read_times
from .legend import emc_columns
from .table import Table, code_key, tidy

BELOW_LIMIT_SHARE = {"half": 0.5, "zero": 0.0, "limit": 1.0}
_COLUMNS = {
    "site": ("site", "station", "点位", "采样点"),
    "zone": ("zone", "功能区"),
    "surface": ("surface", "下垫面"),
    "event": ("event", "场次", "date", "日期"),
    "time": ("time", "datetime", "时间", "minutes", "minute", "time_min"),
    "volume": ("volume", "volume_m3", "volume_l", "径流量", "体积"),
    "flow": ("flow", "flow_m3s", "flow_ls", "流量"),
    "rain_mm": ("rain_mm", "rain", "rainfall", "rainfall_mm", "sampled_rain_mm", "降雨量"),
    "area_ha": ("area_ha", "zone_area_ha", "zone_area", "面积"),
}
HEADER_MARKS = (*(name for names in _COLUMNS.values() for name in names), "pollutant", "emc_tn", "emc_mgl")
_MG_L_IN = {"mgl": 1.0, "ugl": 1e-3, "μgl": 1e-3, "ngl": 1e-6, "gl": 1e3, "gm3": 1.0}
_SURFACE_NAMES = {
    "roads": "road", "street": "road", "道路": "road", "路面": "road", "roofs": "roof", "屋面": "roof", "屋顶": "roof",
    "green space": "green", "绿地": "green",
}  # fmt: skip
_NOT_DETECTED = ("nd", "n.d.", "n.d", "bdl", "<dl", "<lod", "未检出")


def surface_key(text: str) -> str:
    return _SURFACE_NAMES.get(code_key(text), code_key(text))


def read_samples(table: Table, below_limit: str, date_order: str) -> tuple[Any, list[str]]:
    """One row a sample, with its site, event, volume and concentrations; and the pollutants' keys."""
    columns = {name: table.find(*names) for name, names in _COLUMNS.items()}
    frame = _sites(table, columns)
    frame["event"] = table.texts(table.require(*_COLUMNS["event"]), required=True)
    frame["rain_mm"] = table.numbers(columns["rain_mm"], positive=True)
    is_long = table.find("pollutant", "parameter") is not None
    concentrations = (
        _long_form(table, below_limit) if is_long else _wide_form(table, set(columns.values()), below_limit)
    )
    if not concentrations:
        raise InputError(
            tr(
                "{table} has no concentration column. Name each after its pollutant and unit, such as TN (mg/L).",
                table=table.name,
            )
        )
    series = [frame[key] for key in (*SITE_KEYS, "event")] + (
        [np.array(table.texts(table.find("pollutant", "parameter")))] if is_long else []
    )
    events = list(frame.groupby(series, sort=False).indices.values())
    frame["volume"] = _volumes(table, columns, events, date_order)
    _check_rain(table, frame, columns["rain_mm"])
    return frame.assign(**concentrations), list(concentrations)


def _sites(table: Table, columns: dict[str, int | None]) -> Any:
    def one_spelling(column: int | None) -> list[str]:
        first: dict[str, str] = {}
        return [first.setdefault(code_key(text), text) for text in table.texts(column, required=True)]

    frame = pandas().DataFrame(
        {
            "site": one_spelling(columns["site"]),
            "zone": one_spelling(columns["zone"]),
            "surface": [surface_key(text) for text in one_spelling(columns["surface"])],
            "area_ha": table.numbers(columns["area_ha"], positive=True),
        }
    )
    without_area = frame.groupby(["surface", "zone"])["area_ha"].transform("max").isna().to_numpy()
    if columns["area_ha"] is not None and without_area.any() and not without_area.all():
        raise table.error(
            int(without_area.argmax()),
            columns["area_ha"],
            tr("this zone has no area, though others do. Give it for all or for none."),
        )
    return frame


def _check_rain(table: Table, frame: Any, column: int | None) -> None:
    rain = frame.groupby([*SITE_KEYS, "event"])["rain_mm"]
    differs = (rain.transform("max") > frame["rain_mm"]).to_numpy()
    # Rain noted at one site holds for the same event at the others.
    frame["rain_mm"] = rain.transform("max").fillna(frame.groupby("event")["rain_mm"].transform("mean"))
    lacking = frame["rain_mm"].isna().to_numpy()
    if column is None or lacking.all():
        warn(tr("{table} has no rain_mm column, so events count equally instead of by their rain.", table=table.name))
    elif differs.any():
        raise table.error(
            int(differs.argmax()),
            column,
            tr("this event has more than one rain depth. Give the event's total, once or on every row."),
        )
    elif lacking.any():
        raise table.error(
            int(lacking.argmax()), column, tr("this event has no rain depth, though others do. Fill it in.")
        )


def _volumes(table: Table, columns: dict[str, int | None], events: list[np.ndarray], date_order: str) -> np.ndarray:
    def starting_with(name: str) -> int | None:
        found = columns[name]
        return (
            found
            if found is not None
            else next((at for at, key in enumerate(table.keys) if key.startswith(_COLUMNS[name])), None)
        )

    column = starting_with("volume")
    if column is not None:
        volume = table.numbers(column, 0, required=True)
    else:
        column = starting_with("flow")
        if column is None:
            raise InputError(
                tr("{table} needs a volume column, or flow and time columns, to weight its samples.", table=table.name)
            )
        flow = table.numbers(column, 0, required=True)
        time = starting_with("time")
        time = table.require("time") if time is None else time
        seconds, volume = _seconds(table, time, date_order), np.empty(len(table))
        note(tr("Each sample's flow is taken to last halfway to the samples before and after it."))
        for rows in events:
            moments = _across_midnight(seconds[rows])
            if np.unique(moments).size < rows.size:
                raise table.error(int(rows[-1]), time, tr("two samples of this event have the same time. Correct one."))
            volume[rows] = volumes_from_flow(moments, flow[rows])
    for rows in events:
        if not volume[rows].any():
            raise table.error(int(rows[0]), column, tr("this event has no runoff in any sample. Remove it."))
    return volume


def _seconds(table: Table, column: int, date_order: str) -> np.ndarray:
    texts = [tidy(text).casefold() for text in table.texts(column, required=True)]
    if not any(":" in text or "时" in text for text in texts):
        # Only the ratios of the intervals matter, so the unit of a plain number does not.
        return table.numbers(column) * 86400.0
    if all(not clock_seconds(text)[0] for text in texts):
        return read_clock(table, column).astype(float)
    days, seconds = read_times(table, column, date_order)
    return days * 86400.0 + seconds


def _across_midnight(seconds: np.ndarray) -> np.ndarray:
    """Times of day with a gap of over twelve hours belong to an event that ran past midnight."""
    ordered = np.sort(seconds)
    gaps = np.diff(ordered)
    if ordered[-1] >= 86400 or not gaps.size or gaps.max() <= 43200:
        return seconds
    return np.where(seconds <= ordered[gaps.argmax()], seconds + 86400, seconds)


def _unit_factor(table: Table, row: int, column: int, unit: str) -> float:
    key = re.sub(r"[\W_]+", "", tidy(unit).casefold()).removesuffix("1")
    if key not in _MG_L_IN:
        raise table.error(row, column, tr("“{unit}” is not a known unit. Use mg/L or µg/L.", unit=unit))
    return _MG_L_IN[key]


def _wide_form(table: Table, taken: set[int | None], below_limit: str) -> dict[str, np.ndarray]:
    found: dict[str, np.ndarray] = {}
    ignored = []
    unit_column = table.find("unit", "units", "单位")
    structural = tuple(name for key in ("volume", "flow", "time") for name in _COLUMNS[key])
    for column, header in enumerate(table.headers):
        if column in taken or column == unit_column or table.keys[column].startswith((*structural, "fid")):
            continue
        header = re.sub(r"(?i)^emc_", "", tidy(header))
        parts = re.fullmatch(r"(.+?)[\s/]*[(\[](.+)[)\]]|(.+?)[_\s]+(\w*g[_/]?l|\w+/\w+|pp[mb])", header, re.IGNORECASE)
        name, unit = (parts.group(1) or parts.group(3), parts.group(2) or parts.group(4)) if parts else (header, "")
        key = pollutant_key(name)
        if key not in LABELS and not re.search(r"(?i)g\W?_?l", unit):
            ignored.append(table.headers[column])
            continue
        if key in found:
            raise InputError(
                tr("{table} has two columns named {column}. Remove or rename one.", table=table.name, column=name)
            )
        if unit:
            factor: Any = _unit_factor(table, 0, column, unit)
        elif unit_column is not None:
            factor = np.array(
                [_unit_factor(table, row, unit_column, text) for row, text in enumerate(table.texts(unit_column))]
            )
        else:
            factor = 1.0
            note(tr("The column {column} names no unit and is taken as mg/L.", column=header))
        found[key] = _concentrations(table, column, np.arange(len(table)), factor, below_limit)
    if any(ignored):
        warn(
            tr(
                "Columns of {table} that are not used: {columns}.",
                table=table.name,
                columns=listing(filter(None, ignored)),
            )
        )
    return found


def _long_form(table: Table, below_limit: str) -> dict[str, np.ndarray]:
    keys = np.array([pollutant_key(text) for text in table.texts(table.find("pollutant", "parameter"), required=True)])
    column, unit = table.require("value", "concentration", "result"), table.require("unit", "units")
    factor = np.array([_unit_factor(table, row, unit, text) for row, text in enumerate(table.texts(unit))])
    return {
        key: _concentrations(table, column, np.flatnonzero(keys == key), factor, below_limit)
        for key in dict.fromkeys(keys.tolist())
    }


def _concentrations(
    table: Table, column: int, rows: np.ndarray, factor: np.ndarray | float, below_limit: str
) -> np.ndarray:
    values, limits = np.full(len(table), np.nan), np.full(len(table), np.nan)
    undetected = []
    texts = table.texts(column)
    for row in rows.tolist():
        text = tidy(texts[row]).casefold()
        # Chinese laboratories write a detection limit with an L after it.
        limit = re.fullmatch(r"[<≤]=?\s*(.+)|([\d.,]+)\s*l", text)
        if text in _NOT_DETECTED:
            undetected.append(row)
        elif limit:
            limits[row] = table.parse(limit.group(1) or limit.group(2), row, column)
        else:
            values[row] = table.number(row, column, 0)
    values, limits = values * factor, limits * factor
    stated = np.isfinite(limits)
    limits[undetected] = limits[stated].min() if stated.any() else 0
    if np.isfinite(limits).any():
        note(
            tr(
                "A value such as <0.01 counts as {share} times that limit. ND takes the lowest limit stated for its pollutant, or 0 if none is.",
                share=f"{BELOW_LIMIT_SHARE[below_limit]:g}",
            )
        )
    return np.where(np.isfinite(limits), limits * BELOW_LIMIT_SHARE[below_limit], values)


def read_emc_table(table: Table) -> tuple[Any, list[str]]:
    """The output of `emc`, or a list of pollutants with one EMC each, as rows of site, zone, surface and EMCs."""
    if table.find("pollutant") is not None:
        emc = by_pollutant(table, "emc_mgl", "emc", "value")
        return pandas().DataFrame([{"site": "", "zone": "", "surface": "", "area_ha": math.nan, **emc}]), list(emc)
    columns = emc_columns(table)
    if not columns:
        raise InputError(
            tr("{table} has no column such as emc_tn. Give the table that nonpoint:emc writes.", table=table.name)
        )
    keys: dict[str, int | None] = {name: table.find(*_COLUMNS[name]) for name in (*SITE_KEYS, "area_ha")}
    keys = {name: column if column is not None and any(table.texts(column)) else None for name, column in keys.items()}
    return _sites(table, keys).assign(**{key: table.numbers(column, 0) for key, column in columns.items()}), list(
        columns
    )


def by_pollutant(table: Table, *value_columns: str) -> dict[str, float]:
    """A table with one row a pollutant."""
    values = table.numbers(table.require(*value_columns), 0, required=True).tolist()
    return {
        pollutant_key(name): values[row]
        for name, row in table.unique_rows(table.require("pollutant", "parameter"), values).items()
    }


def parse_concentrations(text: str | None, parameter: str) -> dict[str, float]:
    """From a parameter written as `TN=15.96, TP=0.799`."""
    found = {}
    for part in filter(None, (part.strip() for part in re.split("[,;]", tidy(text or "")))):
        pair = re.fullmatch(r"(.*\w)\s*[=:]\s*(\d+\.?\d*|\.\d+)", part)
        if pair is None:
            raise InputError(
                tr(
                    "{parameter}: “{value}” is not understood. Write mg/L as TN=2.5, TP=0.3.",
                    parameter=parameter,
                    value=part,
                )
            )
        found[pollutant_key(pair.group(1))] = float(pair.group(2))
    return found

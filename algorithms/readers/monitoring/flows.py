"""Monthly, daily or finer flows, for one station or several."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import tidy
from ...methods.calibration.flow_record import FlowRecord, daily_means, days_in, months_since_1970
from ...tables.table import Table
from ..agencies import header_marks, numbers_among_codes
from ..series.readings import ColumnSettings, Series, Subject
from ..series.stations import STATION_NAMES, find_station_column, match_station, rows_by_station, station_key
from ..series.times import DATE_MARKS, calendar_columns, read_moments
from .concentrations import UNIT_COLUMNS
from .units import (
    FLOW,
    FLOW_NAMES,
    flow_column_by_unit,
    flow_unit_of,
    name_and_unit,
    named_flow_column,
    unit_in_title,
    unit_named,
)

FLOW_MARKS = (*DATE_MARKS, *STATION_NAMES, *FLOW_NAMES, "flow_m3s", "流量(m3/s)", *header_marks("flows"))

FLOWS = Subject("flows", STATION_NAMES, date_setting="FLOW_DATE_FIELD", station_setting="FLOW_STATION_FIELD")

FLOW_UNIT_CHOICES = ("m3s", "ls", "cfs", "m3h", "m3d", "mld")

_MISSING_CODES = [
    float(f"{'9' * nines}.{'9' * decimals}") for nines in range(3, 8) for decimals in range(nines == 3, 4)
]


def without_codes(values: np.ndarray, where: str) -> np.ndarray:
    """NaN for negative values, and for codes such as 9999 and 999.9. A great river can have such a value, but then it has others like it."""
    coded = np.isin(values, _MISSING_CODES)
    missing = (values < 0) | (coded & (values > 2 * np.max(values, where=~coded & (values > 0), initial=0)))
    if missing.any():
        warn(
            "{place}: values such as {value} are taken as missing: {count}.",
            place=where,
            value=f"{values[missing][0]:g}",
            count=int(missing.sum()),
        )
    return np.where(missing, np.nan, values)


@dataclass(frozen=True)
class GaugedFlows:
    records: dict[str, FlowRecord | None]  # by station
    names_stations: bool


class _Flows:
    def __init__(self, series: Series, settings: ColumnSettings, unit: str | None) -> None:
        """`unit` is the user's."""
        self._table, self._title, self._chosen_unit = series.table, series.title, unit
        self.dates = read_moments(series.table, settings, FLOWS)
        self._times, first_days = self.dates.moments, self.dates.days.astype("datetime64[D]")
        # Archives date a month's mean to its first day.
        self._by_month = self.dates.by_month or (
            np.unique(first_days).size > 2 and (first_days == first_days.astype("datetime64[M]")).all()
        )
        self._unit = series.table.find(*UNIT_COLUMNS)
        self.used = {self._unit, *self.dates.columns, *calendar_columns(series.table)}

    def _sizes(self, column: int, in_header: float | None) -> np.ndarray | float:
        table = self._table
        chosen = unit_named(self._chosen_unit or "")
        if self._unit is not None:
            texts = table.texts(self._unit)
            units = {
                text: unit.size if (unit := unit_named(text)) and unit.quantity == FLOW else None for text in set(texts)
            }
            for row, (text, value) in enumerate(zip(texts, table.texts(column))):
                if value and (units[text] is None or in_header not in (None, units[text])):
                    raise table.error(
                        row, self._unit, "this is not a unit of flow, or not the header's. Use m3/s, L/s, m3/d or cfs."
                    )
            stated: Any = np.array([units[text] for text in texts], float)
        elif in_header is None and chosen is None and (titled := unit_in_title(self._title, FLOW)):
            note("The column {column} takes its unit from the title.", column=table.headers[column])
            stated = titled.size
        else:
            stated = in_header
        if chosen is not None and stated is not None and np.any(np.abs(stated / chosen.size - 1) > 1e-6):
            raise InputError(
                "{table} states another unit than [FLOW_UNIT], which is {unit}. Leave that empty.",
                table=table.name,
                unit=self._chosen_unit,
            )
        if stated is None and chosen is None:
            if bracket := re.search(r"[(\[]([^)\]]*[/\d][^)\]]*|mm|c?m|ft)[)\]]|_(mm)", tidy(table.names[column])):
                raise table.error(
                    0,
                    column,
                    "“{unit}” is not a known unit of flow. Convert it, or set [FLOW_UNIT].",
                    unit=bracket[1] or bracket[2],
                )
            note("The column {column} names no unit and is taken as m³/s.", column=table.headers[column])
        return stated if stated is not None else chosen.size if chosen else 1.0

    def values(self, column: int, in_header: float | None, stations: Iterable[np.ndarray]) -> np.ndarray:
        """m³/s. `in_header` is the size of the unit that the header states, and `stations` are each one's rows."""
        table = self._table
        self.used.add(column)
        sizes, values = self._sizes(column, in_header), numbers_among_codes(table, column, FLOWS.key)
        # Station by station, since a code at a brook may be a real flow at a great river.
        for rows in stations:
            values[rows] = without_codes(values[rows], f"{table.name}, {table.headers[column]}")
        return values * sizes

    def record(self, column: int, flow: np.ndarray, rows: np.ndarray) -> FlowRecord | None:
        """From one station's `rows`."""
        table, rows = self._table, rows[np.isfinite(flow[rows])]
        rows = rows[np.argsort(self._times[rows], kind="stable")]
        repeats = np.append(False, np.diff(self._times[rows]) == 0)[: rows.size]
        if (differs := repeats & (flow[rows] != np.roll(flow[rows], 1))).any():
            at = int(differs.argmax())
            problem = tr(
                "this time has another flow in {place}. Keep one, add a time column, or name the stations' column in [FLOW_STATION_FIELD].",
                place=table.place(int(rows[at - 1])),
            )
            raise table.error(int(rows[at]), column, problem)
        rows = rows[~repeats]
        if not flow[rows].any():
            return None
        if not self._by_month:
            return daily_means(self._times[rows], flow[rows])
        warn(
            "{table} has monthly flows, which hide floods. Loads that are estimated from them will be too low.",
            table=table.name,
        )
        firsts = self.dates.days[rows]
        lengths = days_in(months_since_1970(firsts))
        return FlowRecord(
            np.concatenate([first + np.arange(count) for first, count in zip(firsts, lengths)]),
            np.repeat(flow[rows], lengths),
            by_month=True,
        )


def _columns_by_station(table: Table, names: Sequence[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    known = {station_key(name): name for name in names}
    for column, header in enumerate(table.headers):
        bare = name_and_unit(header)[0] if flow_unit_of(header) else header
        key = match_station(header, known) or match_station(bare, known) if header else None
        if key is not None and found.setdefault(known[key], column) != column:
            raise InputError(
                "{table} has two columns named {column}. Remove or rename one.", table=table.name, column=known[key]
            )
    return found


def _unnamed_flow_column(series: Series, taken: Collection[int | None]) -> int:
    """By its unit, or as the one column of a table that names no quantity at all."""
    table = series.table
    column = flow_column_by_unit(table)
    column = table.find("value") if column is None else column
    others = [at for at in range(len(table.headers)) if at not in taken]
    if column is None and len(others) == 1 and table.headers[0] == "1":
        column = others[0]
    is_level = re.search(r"(?i)水位|level|stage|height|cota|nivel", series.title) and not unit_in_title(
        series.title, FLOW
    )
    if column is None or is_level:
        raise InputError(
            "{table} has no flow column. Give it in [FLOW_FIELD], or name one after each station. Its columns are: {columns}.",
            table=table.name,
            columns=series.title if column is not None else listing(table.headers, 40),
        )
    return column


def _by_gauge(
    table: Table, station: int | None, names: Sequence[str], unsampled: Sequence[str] | None
) -> dict[str, np.ndarray]:
    """The rows of each station that is used."""
    gauges = {
        station_key(name): (name, rows) for name, rows in rows_by_station(table.texts(station, required=True)).items()
    }
    keys = {name: key for name in names if (key := match_station(name, gauges))}
    if len(gauges) == len(names) == 1 and not keys:
        ((key, (gauge, _)),) = gauges.items()
        if station is not None:
            warn("The flows of {gauge} are taken as those of {station}.", gauge=gauge, station=names[0])
        keys = {names[0]: key}
    taken = set(keys.values())
    if unsampled is None:
        keys |= {name or "1": key for key, (name, _) in gauges.items() if key not in taken}
    else:
        keys |= {name: key for name in unsampled if (key := match_station(name, gauges)) and key not in taken}
    if not keys:
        raise InputError(
            "{table} names none of the sampled stations: {stations}. Give their names in a station column of both tables.",
            table=table.name,
            stations=listing(names),
        )
    taken = set(keys.values())
    if others := [name for key, (name, _) in gauges.items() if key not in taken]:
        warn(
            "These stations of {table} have no samples and no place, so their flows are not used: {stations}.",
            table=table.name,
            stations=listing(others),
        )
    return {name: gauges[key][1] for name, key in keys.items()}


def read_flows(
    series: Series, settings: ColumnSettings, unit: str | None, names: Sequence[str], placed: Sequence[str]
) -> GaugedFlows:
    """For the stations that are sampled (`names`) or `placed`; or for all, if none is sampled.

    The table has a station column, a column for each station, or one station.
    """
    table, settings = series.table, settings.for_series(series)
    flows = _Flows(series, settings, unit)
    column = table.chosen(settings.value) if settings.value else named_flow_column(table)
    # Columns that are numbered for want of a header name no station.
    wide = {} if column is not None or table.headers[0] == "1" else _columns_by_station(table, [*placed, *names])
    if wide:
        every = np.arange(len(table))
        found = {
            name: flows.record(own, flows.values(own, flow_unit_of(table.names[own]), [every]), every)
            for name, own in wide.items()
        }
        table.warn_of_unused(flows.used)
        return GaugedFlows(found, True)
    column = _unnamed_flow_column(series, flows.used) if column is None else column
    station = find_station_column(table, flows.dates.moments // 60, {*flows.used, column}, settings.station, FLOWS)
    gauges = _by_gauge(table, station, names, placed if names else None)
    values = flows.values(column, flow_unit_of(table.names[column]), gauges.values())
    table.warn_of_unused({*flows.used, station})
    return GaugedFlows({name: flows.record(column, values, rows) for name, rows in gauges.items()}, station is not None)

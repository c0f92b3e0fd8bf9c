"""Monthly, daily or finer flows, for one station or several."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import header_key, tidy
from ...methods.calibration.estimators import FlowRecord, daily_means
from ...tables.dates import moments
from ...tables.table import Table, match_code
from ...tables.units import FLOW_NAMES, FLOW_UNITS, flow_column
from ..calibration.stations import STATION_NAMES, rows_by_station, station_key
from .times import DATE_MARKS, read_moments, read_months, time_columns

FLOW_MARKS = (*DATE_MARKS, *STATION_NAMES, *FLOW_NAMES, "flow_m3s", "流量(m3/s)")
_MISSING_CODES = [
    float(f"{'9' * nines}.{'9' * decimals}") for nines in range(3, 8) for decimals in range(nines == 3, 4)
]
_WITH_UNIT = re.compile(r"(.+?)(?:\s*[(\[](.+)[)\]]|_(\w+))")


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


def _unit_size(text: str) -> float | None:
    return FLOW_UNITS.get(header_key(text).removesuffix("1"))


class _Flows:
    def __init__(self, table: Table, date_order: str) -> None:
        self._table, self._months = table, read_months(table)
        self._times = (
            moments(*read_moments(table, date_order))
            if self._months is None
            else moments(self._months, np.zeros(1, int))
        )
        self._unit = table.find("unit", "units", "单位")
        self.used = {self._unit, *time_columns(table)}

    def values(self, column: int, size: float | None, stations: Iterable[np.ndarray]) -> np.ndarray:
        """m³/s. `size` is that of the unit which the header states, and `stations` are each one's rows."""
        table = self._table
        self.used.add(column)
        sizes = (
            [_unit_size(text) for text in table.texts(self._unit, required=True)]
            if self._unit is not None
            else [size or 1.0]
        )
        for row, own in enumerate(sizes):
            if own is None or (size and own != size):
                raise table.error(
                    row, self._unit or 0, "this is not a unit of flow, or not the header's. Use m3/s, L/s, m3/d or cfs."
                )
        if size is None and self._unit is None:
            note("The column {column} names no unit and is taken as m³/s.", column=table.headers[column])
        values = table.numbers(column)
        # Station by station, since a code at a brook may be a real flow at a great river.
        for rows in stations:
            values[rows] = without_codes(values[rows], f"{table.name}, {table.headers[column]}")
        return values * np.array(sizes, float)

    def record(self, column: int, flow: np.ndarray, rows: np.ndarray) -> FlowRecord | None:
        """From one station's `rows`."""
        table, rows = self._table, rows[np.isfinite(flow[rows])]
        rows = rows[np.argsort(self._times[rows], kind="stable")]
        repeats = np.append(False, np.diff(self._times[rows]) == 0)[: rows.size]
        if (differs := repeats & (flow[rows] != np.roll(flow[rows], 1))).any():
            at = int(differs.argmax())
            problem = tr(
                "this time has another flow in {place}. Keep one, or add a station or time column.",
                place=table.place(int(rows[at - 1])),
            )
            raise table.error(int(rows[at]), column, problem)
        rows = rows[~repeats]
        if not flow[rows].any():
            return None
        if self._months is not None:
            warn(
                "{table} has monthly flows, which hide floods. Loads that rise with flow will be too low.",
                table=table.name,
            )
            first = self._months[rows].astype("datetime64[D]")
            lengths = ((first.astype("datetime64[M]") + np.timedelta64(1, "M")).astype("datetime64[D]") - first).astype(
                int
            )
            return FlowRecord(
                np.concatenate([day + np.arange(count) for day, count in zip(self._months[rows], lengths)]),
                np.repeat(flow[rows], lengths),
            )
        return daily_means(self._times[rows], flow[rows])


def _columns_by_station(table: Table, names: Sequence[str]) -> dict[str, tuple[int, float | None]]:
    found: dict[str, tuple[int, float | None]] = {}
    known = {station_key(name): name for name in names}
    for column, header in enumerate(table.headers):
        parts = _WITH_UNIT.fullmatch(tidy(header))
        size = _unit_size(parts.group(2) or parts.group(3)) if parts and station_key(header) not in known else None
        if (name := known.get(station_key(parts.group(1) if parts and size else header))) is not None:
            if name in found:
                raise InputError(
                    "{table} has two columns named {column}. Remove or rename one.", table=table.name, column=name
                )
            found[name] = column, size
    if not found:
        raise InputError(
            "{table} has no flow column. Name it flow_m3s, flow_ls or flow_cfs, or name one after each station. Its columns are: {columns}.",
            table=table.name,
            columns=listing(table.headers, 40),
        )
    return found


def _by_gauge(
    table: Table, station: int | None, names: Sequence[str], unsampled: Sequence[str] | None
) -> dict[str, np.ndarray]:
    """The rows of each station that is used."""
    gauges = {
        station_key(name): (name, rows) for name, rows in rows_by_station(table.texts(station, required=True)).items()
    }
    keys = {name: key for name in names if (key := match_code(station_key(name), gauges))}
    if len(gauges) == len(names) == 1 and not keys:
        ((key, (gauge, _)),) = gauges.items()
        if station is not None:
            warn("The flows of {gauge} are taken as those of {station}.", gauge=gauge, station=names[0])
        keys = {names[0]: key}
    taken = set(keys.values())
    if unsampled is None:
        keys |= {name or "1": key for key, (name, _) in gauges.items() if key not in taken}
    else:
        keys |= {name: key for name in unsampled if (key := match_code(station_key(name), gauges)) and key not in taken}
    if not keys:
        raise InputError(
            "{table} names none of the sampled stations: {stations}. Give their names in a station column of both tables.",
            table=table.name,
            stations=listing(names),
        )
    taken = set(keys.values())
    if others := [name for key, (name, _) in gauges.items() if key not in taken]:
        warn(
            "These stations of {table} have no samples and are not in [STATIONS], so their flows are not used: {stations}.",
            table=table.name,
            stations=listing(others),
        )
    return {name: gauges[key][1] for name, key in keys.items()}


def read_flows(
    table: Table, names: Sequence[str], placed: Sequence[str], date_order: str
) -> dict[str, FlowRecord | None]:
    """For the stations that are sampled (`names`) or `placed`; or for all, if none is sampled.

    The table has a station column, a column for each station, or one station.
    """
    flows, station = _Flows(table, date_order), table.find(*STATION_NAMES)
    column, size = flow_column(table, assumes=False)
    if column is None:
        every = np.arange(len(table))
        found = {
            name: flows.record(own, flows.values(own, stated, [every]), every)
            for name, (own, stated) in _columns_by_station(table, [*placed, *names]).items()
        }
    else:
        gauges = _by_gauge(table, station, names, placed if names else None)
        values = flows.values(column, size or None, gauges.values())
        found = {name: flows.record(column, values, rows) for name, rows in gauges.items()}
    table.warn_of_unused({*flows.used, station})
    return found

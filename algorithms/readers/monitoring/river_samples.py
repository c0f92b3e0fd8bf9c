"""River samples by station."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import header_key, tidy, typed_list
from ...methods.calibration.gaugings import Gauging
from ...methods.loads.pollutants import LABELS, label_of, named, pollutant_key
from ...tables.files import TableFile
from ...tables.table import Table
from ..agencies import column_meanings, header_marks, numbers_among_codes, term_for, terms
from ..calibration.stations import GROUP_NAMES, STATION_MARKS
from ..series.layouts import read_series
from ..series.readings import ColumnSettings, Series, Subject
from ..series.stations import STATION_NAMES, find_station_column
from ..series.times import DATE_MARKS, calendar_columns, date_columns, read_dates
from .concentrations import ConcentrationReader, Measured
from .flows import FLOWS, without_codes
from .sample_sheets import read_sample_sheets
from .station_places import StationRows, place_columns
from .units import CONCENTRATION, FLOW, LOAD, Unit, flow_column, name_and_unit, unit_in_title, without_basis

SAMPLE_MARKS = (
    *DATE_MARKS,
    *STATION_NAMES,
    "pollutant",
    "tn",
    "tp",
    "tn_mgl",
    "tp_mgl",
    "总氮",
    "总磷",
    *header_marks("samples"),
)

SAMPLES = Subject("samples", STATION_NAMES)

_FAR_ABOVE_THE_REST = 200

# A table with fewer columns than this costs little to read whole.
_MANY_COLUMNS = 30


@dataclass(frozen=True)
class SampleSettings:
    columns: ColumnSettings
    pollutant: str | None
    unit: str | None
    below_limit: str

    @property
    def names(self) -> list[str]:
        """Of every column that the user has named."""
        settings = self.columns.date, self.columns.station, self.columns.value, self.pollutant, self.unit
        return [part.rpartition("=")[2] for setting in settings if setting for part in (setting, *typed_list(setting))]


@dataclass(frozen=True)
class Sampled:
    gaugings: list[Gauging]  # without flow records
    stations: StationRows


def sample_series(source: TableFile | Table, settings: SampleSettings) -> Series:
    """Of a portal's export, only the columns that mean something here."""
    headers = source.first_line() if isinstance(source, TableFile) else []
    meanings = column_meanings(headers, SAMPLES.key)
    is_export = len(headers) > _MANY_COLUMNS and {"pollutant", "value"} <= set(meanings.values())
    if isinstance(source, TableFile) and is_export and not any(name.isdecimal() for name in settings.names):
        own = set(map(header_key, (*settings.names, *STATION_MARKS, *GROUP_NAMES, "date", "lat")))
        source.keep_only(
            [column for column, header in enumerate(headers) if column in meanings or header_key(header) in own]
        )
    if isinstance(source, TableFile) and source.sheets:
        return read_sample_sheets(source, SAMPLES, settings.columns.station)
    return read_series(source, SAMPLES, settings.columns.station)


def _with_named_columns(series: Series, settings: SampleSettings) -> Table:
    """VALUE_FIELD names the long form's values, or pairs each pollutant with its column, as in TN=Nges."""
    table, value = series.table, settings.columns.value or ""
    chosen = {"pollutant": settings.pollutant, "unit": settings.unit}
    meanings = {table.chosen(setting): name for name, setting in chosen.items() if setting and not series.reshaped}
    if "=" in value and table.find(value) is None:
        for pair in typed_list(value):
            pollutant, _, setting = (part.strip() for part in pair.partition("="))
            column = table.chosen(setting or pollutant)
            header = tidy(table.headers[column])
            name = name_and_unit(header)[0]
            unit = header[len(name) :] if header.startswith(name) and not name_and_unit(pollutant)[1] else ""
            meanings[column] = pollutant + unit
    elif value:
        column = table.chosen(value)
        name = name_and_unit(table.headers[column])[0]
        meanings[column] = "value" + tidy(table.headers[column])[len(name) :]
    elif series.reshaped and table.find("pollutant") is None:
        meanings[table.require("value")] = _pollutant_in_title(series)
    return table.with_meanings(meanings)


def _pollutant_in_title(series: Series) -> str:
    """As a header, for a matrix of one pollutant."""
    text = tidy(series.title)
    words = re.findall(r"[A-Za-z][A-Za-z\d-]*", text)
    phrases = [
        " ".join(words[start : start + length]) for length in (3, 2, 1) for start in range(len(words) - length + 1)
    ]
    phrases += [
        text[start : start + length]
        for length in range(7, 1, -1)
        for start in range(len(text))
        if re.fullmatch("[\u4e00-\u9fff]{2,}", text[start : start + length])
    ]
    name = next(
        (
            phrase
            for phrase in phrases
            if phrase != "as" and (term_for("name", phrase) or pollutant_key(phrase) in LABELS)
        ),
        None,
    )
    if name is None:
        raise InputError(
            "{table} names no pollutant. Write it in a title above the values, or set [VALUE_FIELD] like TN=value.",
            table=series.table.name,
        )
    unit, basis = unit_in_title(text, CONCENTRATION, LOAD), without_basis(text)[1]
    written = next(
        (row["term"].split("|")[0] for row in terms("unit") if unit == Unit(row["means"], float(row["size"]))), ""
    )
    return name + f" ({written})" * bool(written) + f" as {basis}" * bool(basis)


def _screened(table: Table, key: str, values: np.ndarray) -> np.ndarray:
    values = without_codes(values, f"{table.name}, {label_of(key)}")
    if (values > 0).any() and (far := values > _FAR_ABOVE_THE_REST * np.median(values[values > 0])).any():
        places = listing(map(table.place, np.flatnonzero(far).tolist()))
        warn(
            "In {table}, {pollutant} is over 200 times its median in: {places}. It is used; check its unit.",
            table=table.name,
            pollutant=label_of(key),
            places=places,
        )
    return values


def _measurements(
    series: Series, table: Table, taken: set[int | None], below_limit: str
) -> tuple[Measured, set[int | None]]:
    measured, used = ConcentrationReader(table, below_limit, of_river=True, title=series.title).read(taken)
    measured = {group: values for group, values in measured.items() if np.isfinite(values).any()}
    keys = {key for _, key in measured}
    if not keys - {FLOW}:
        raise InputError(
            "{table} has no concentration column. Name each like TN (mg/L), or set [VALUE_FIELD] like TN=column. For a row for each pollutant, set [POLLUTANT_FIELD]. Its columns are: {columns}.",
            table=table.name,
            columns=listing(table.headers, 40),
        )
    if "ssc" in keys and not keys & {"tss", "ss"}:
        note("Suspended sediment stands for TSS.")
        measured = {(quantity, "tss" if key == "ssc" else key): values for (quantity, key), values in measured.items()}
    return {
        (quantity, key): _screened(table, key, values)
        if quantity == CONCENTRATION
        else without_codes(values, table.name)
        for (quantity, key), values in measured.items()
    }, used


def _told_apart_by_region(table: Table, station: int | None) -> tuple[Table, int | None]:
    """China's national sections share names across provinces."""
    region = table.find("region")
    if station is None or region is None or region not in table.meanings:
        return table, station
    pairs = list(zip(table.texts(station), table.texts(region)))
    regions = Counter(name for name, own in set(pairs) if own)
    if max(regions.values(), default=0) < 2:
        return table, station
    note(
        "Stations of {table} that share a name are told apart by {column}.",
        table=table.name,
        column=table.headers[region],
    )
    return table.with_column("station", (f"{name} ({own})" if regions[name] > 1 else name for name, own in pairs)), len(
        table.headers
    )


def read_samples(series: Series, settings: SampleSettings) -> Sampled:
    table, columns = _with_named_columns(series, settings), settings.columns.for_series(series)
    dated_by, (flow, flow_unit) = date_columns(table, columns, SAMPLES), flow_column(table)
    taken = {
        *dated_by,
        *calendar_columns(table),
        *place_columns(table),
        flow,
        SAMPLES.station_column(table, columns.station),
    }
    measured, used = _measurements(series, table, taken, settings.below_limit)
    spot_flow = measured.pop((FLOW, FLOW), np.full(len(table), np.nan))
    if flow is not None:
        spot_flow = (
            without_codes(numbers_among_codes(table, flow, FLOWS.key), f"{table.name}, {table.headers[flow]}")
            * flow_unit
        )

    # A row that measures nothing, as while a station is serviced, may lack its date too.
    rows = np.flatnonzero(np.isfinite([spot_flow, *measured.values()]).any(axis=0))
    table = table.only_rows(rows.tolist())
    dates = read_dates(table, dated_by, columns, SAMPLES)
    station = find_station_column(table, dates.days, taken | used, columns.station, SAMPLES)
    table.warn_of_unused({*taken, *used, station, table.find("region")})
    stations = StationRows.of(*_told_apart_by_region(table, station))
    if dates.by_month and any(quantity == LOAD for quantity, _ in measured):
        raise InputError("{table} has loads by month. Give concentrations, or loads by day.", table=table.name)

    pollutants = {item.key: item for item in named(key for _, key in measured)}
    gaugings = []
    for name, own in stations.rows.items():
        mg_l, kg_a_day = (
            {pollutants[key]: values[rows[own]] for (held, key), values in measured.items() if held == quantity}
            for quantity in (CONCENTRATION, LOAD)
        )
        gaugings.append(Gauging(name, dates.days[own], mg_l, spot_flow[rows[own]], None, dates.by_month, kg_a_day))
    if series.reshaped:
        _refuse_parallel_records(table, gaugings)
    return Sampled(gaugings, stations)


def _refuse_parallel_records(table: Table, gaugings: Sequence[Gauging]) -> None:
    """A matrix has one value a day, so a second one is another station's."""
    for gauging in gaugings:
        for values in (*gauging.mg_l.values(), *gauging.kg_a_day.values()):
            if np.unique(days := gauging.days[np.isfinite(values)]).size < days.size:
                raise InputError(
                    "{table} gives a day more than once. If it holds several stations, name their column in [STATION_FIELD].",
                    table=table.name,
                )

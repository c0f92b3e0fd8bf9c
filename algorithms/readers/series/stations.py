"""Which station each row of samples, flows or temperatures is of."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

import numpy as np

from ...core.journal import warn
from ...core.language import listing
from ...core.numbers import split_by
from ...core.text import code_key
from ...tables.dates import is_date
from ...tables.table import Table, match_code
from .readings import Subject

STATION_NAMES = (
    "station", "station_id", "station_name", "station_no", "site", "site_id", "site_name", "site_no", "gauge", "gauge_id", "location", "section", "section_name",
    "MonitoringLocationIdentifier", "站点", "站点名称", "站名", "站码", "测站", "测站名称", "测站编码", "断面", "断面名称", "监测断面",
    "点位", "点位名称", "采样点", "监测点", "name", "名称",
)  # fmt: skip


def station_key(name: str) -> str:
    """Names match whatever their case and spacing."""
    return " ".join(code_key(name).split())


def rows_by_station(written: Sequence[str]) -> dict[str, np.ndarray]:
    """The rows of each, under the name as it is first written."""
    first: dict[str, str] = {}
    spelling = {text: first.setdefault(station_key(text), text) for text in dict.fromkeys(written)}
    number = {name: at for at, name in enumerate(first.values())}
    groups = split_by(np.array([number[spelling[text]] for text in written]), np.arange(len(written)))
    return dict(zip(number, (rows for _, rows in groups)))


# As in USGS-04193500, which the Water Quality Portal writes for the gauge 04193500.
_AGENCY_PREFIX = re.compile(r"^[a-z]\w*-(?=\d{5,}$)")

_NOT_A_STATION = re.compile(
    "depth|repl|dupl|layer|bank|method|flag|qual|status|remark|comment|深|垂线|平行|岸|类别|备注"
)


def match_station(name: str, known: Collection[str]) -> str | None:
    """The key among `known` that stands for the same station, with or without leading zeros and an agency's prefix."""
    key = station_key(name)
    if (found := match_code(key, known)) is not None:
        return found
    if _AGENCY_PREFIX.match(key):
        return match_code(_AGENCY_PREFIX.sub("", key), known)
    alike = (
        [other for other in known if _AGENCY_PREFIX.sub("", other).lstrip("0") == key.lstrip("0")]
        if key.isdecimal()
        else []
    )
    return alike[0] if len(alike) == 1 else None


def find_station_column(
    table: Table, days: np.ndarray, taken: Collection[int | None], setting: str | None, subject: Subject
) -> int | None:
    """By the setting or its name; or else as a column that splits the rows into records of the same days."""
    named = subject.station_column(table, setting)
    if named is not None or setting is not None:
        return named
    day_count, doubtful = np.unique(days).size, []
    for column, key in enumerate(table.keys):
        if column in taken or not key or _NOT_A_STATION.search(key):
            continue
        names, station = np.unique(table.texts(column), return_inverse=True)
        if names.size < 2 or "" in names or any(":" in name or is_date(name) for name in names[:3]):
            continue
        stations_a_day = np.unique(days * names.size + station).size / day_count
        are_codes = all(name.isdecimal() for name in names)
        are_words = all(re.search(r"[^\W\deE]", name) for name in names)
        if (are_codes or are_words) and stations_a_day >= max(1.5, names.size / 2) and (day_count > 1 or are_words):
            warn(
                "The column {column} of {table} is taken to name the station. If it does not, set [{parameter}] to none.",
                column=table.headers[column],
                table=table.name,
                parameter=subject.station_setting,
            )
            return column
        if names.size <= len(table) / 2 and (are_words or (are_codes and min(map(len, names)) > 4)):
            doubtful.append(table.headers[column])
    if doubtful:
        warn(
            "All rows of {table} are taken to be of one station. If one of these columns names several, give it in [{parameter}]: {columns}.",
            table=table.name,
            parameter=subject.station_setting,
            columns=listing(doubtful),
        )
    return None

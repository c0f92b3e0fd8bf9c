"""A series of temperatures, in a table of its own or beside the rain."""

from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ...readers.series.layouts import read_series
from ...readers.series.readings import ColumnSettings
from ...readers.weather import temperature
from ...readers.weather.series import RAIN
from ...readers.weather.temperature import TEMPERATURE_MARKS, Temperatures, columns_beside_rain, read_temperatures
from ...tables.files import TableFile
from ...tables.table import Table
from ..framework.job import Job
from ..framework.parameters import Parameter, advanced
from .rain import DATE_ORDER, STATION_FIELD, rain_columns

TEMP_OPTIONS = TEMP_SERIES, TEMP_FIELD, TEMP_DATE_FIELD, TEMP_UNIT = advanced(
    Parameter(
        "TEMP_SERIES",
        "table",
        tr("Temperature series"),
        tr(
            "Air temperatures, laid out like a rain series, if that has no column such as temp_c. They come before the mean temperature."
        ),
        optional=True,
    ),
    Parameter(
        "TEMP_FIELD",
        "text",
        tr("Temperature column"),
        tr(
            "Its name or position, where it is not found by itself. The highest and the lowest, with a comma between, are averaged."
        ),
        optional=True,
    ),
    Parameter(
        "TEMP_DATE_FIELD",
        "text",
        tr("Date column of the temperatures"),
        tr("Its name or position, where it is not found by itself."),
        optional=True,
    ),
    Parameter(
        "TEMP_UNIT",
        "choice",
        tr("Unit of the temperatures"),
        tr("For a column that states none. If not set, that is taken as °C."),
        optional=True,
        choices=tuple(temperature.UNITS),
    ),
)


def read_temperature_series(job: Job, rain_file: TableFile | Table | None) -> Temperatures | None:
    """From their own table, or else from the rain's, if that has them."""
    column = job[TEMP_FIELD]
    if job.has(TEMP_SERIES):
        named = [name for name in (job[TEMP_DATE_FIELD], column) if name and not name.isdecimal()]
        source = job.file_or_table(TEMP_SERIES, (*TEMPERATURE_MARKS, *named))
        settings = ColumnSettings(date=job[TEMP_DATE_FIELD], value=column, date_order=job[DATE_ORDER])
        return read_temperatures(source, settings, job[TEMP_UNIT])
    if rain_file is None:
        return None
    layout = read_series(rain_file, RAIN, job[STATION_FIELD])
    found = [] if layout.reshaped else columns_beside_rain(layout.table)
    if not found and (layout.reshaped or not column):
        return None
    settings = replace(rain_columns(job), value=column or ",".join(str(position + 1) for position in found))
    return read_temperatures(layout.table, settings, job[TEMP_UNIT])

"""A storm or a series, and the raster that scales it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.journal import note, warn
from ...core.language import figure, tr
from ...gis.grid import Grid
from ...methods.runoff.depths import Rain
from ...methods.runoff.rainfall import Readings, check_annual_rain, daily_record
from ...methods.runoff.scs import MOISTURE_CLASSES, Rules
from ...readers.rain.columns import HEADER_MARKS, ColumnSettings
from ...readers.rain.depths import HUGE_STORM_MM, MM_IN
from ...readers.rain.raster import read_rain_raster
from ...readers.rain.series import read_rain
from ..framework.choice_labels import choice_label
from ..framework.job import Job
from ..groups.rain import (
    BLANK_RAIN,
    DATE_FIELD,
    DATE_ORDER,
    IA_RATIO,
    MIN_RAIN,
    MOISTURE,
    RAIN_BANDS,
    RAIN_DEPTH,
    RAIN_FIELD,
    RAIN_RASTER,
    RAIN_RASTER_UNIT,
    RAIN_SERIES,
    RAIN_UNIT,
    SEASON_END,
    SEASON_START,
    STATION_FIELD,
    TIME_FIELD,
)


def read_readings(job: Job) -> Readings:
    names = job[DATE_FIELD], job[TIME_FIELD], job[STATION_FIELD], job[RAIN_FIELD]
    source = job.file_or_table(RAIN_SERIES, (*HEADER_MARKS, *(name for name in names if name and not name.isdecimal())))
    return read_rain(source, job[RAIN_UNIT], ColumnSettings(*names, job[DATE_ORDER]), job[BLANK_RAIN])


def read_rules(job: Job) -> Rules:
    rules = Rules(job[IA_RATIO], job[MIN_RAIN], (job[SEASON_START], job[SEASON_END]))
    return replace(rules, storm_moisture=MOISTURE_CLASSES.index(job[MOISTURE])) if job.declares(MOISTURE) else rules


def read_gauge(job: Job) -> Rain:
    """The storm or the series, which need no grid."""
    rules = read_rules(job)
    if job.has(RAIN_SERIES):
        note(
            tr(
                "The growing season runs from month {first} to month {last}.",
                first=rules.season[0],
                last=rules.season[1],
            )
        )
        return Rain(rules, record=daily_record(read_readings(job)))
    depth = job[RAIN_DEPTH] * MM_IN[job[RAIN_UNIT]]
    if not job.has(RAIN_RASTER):
        _describe_storm(job, depth)
    return Rain(rules, depth)


def _describe_storm(job: Job, depth: float) -> None:
    moisture = choice_label(MOISTURE.name, job[MOISTURE])
    text = tr("Runoff is for one storm of {rain} mm. Soil moisture: {moisture}.", rain=figure(depth), moisture=moisture)
    note(text)
    job.circumstances.append(text)
    if depth > HUGE_STORM_MM:
        warn(
            tr(
                "{rain} mm is a great deal for one storm. Check RAIN_UNIT; a year's rain needs a RAIN_SERIES.",
                rain=figure(depth),
            )
        )


def with_pattern(job: Job, rain: Rain, grid: Grid, study: np.ndarray) -> Rain:
    if not job.has(RAIN_RASTER):
        return rain
    raster, gauge = job.raster(RAIN_RASTER, all_bands=True), rain.record.mean_rain if rain.record else None
    pattern = read_rain_raster(raster, grid, study, job[RAIN_RASTER_UNIT], job[RAIN_UNIT], job[RAIN_BANDS], gauge)
    mean = float(np.nanmean(pattern, dtype=np.float64))
    if rain.record is None:
        _describe_storm(job, mean)
    else:
        note(tr("{layer} is taken as mean annual rain, {rain} mm on average.", layer=raster.name, rain=figure(mean)))
        check_annual_rain(mean)
    return replace(rain, pattern=pattern)

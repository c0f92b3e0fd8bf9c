"""The report of `emc`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.language import figure, tr
from ...core.numbers import Columns
from ...methods.loads.monitoring import SITE_KEYS, weighted_means
from ...methods.loads.pollutants import Pollutant
from ..fields import Aliases, emc_field
from .charts import bar_chart
from .report import Report

_MOST_CHARTED_EVENTS = 24


def emc_report(
    events: Any, pooled: Any, by_site: Columns, pollutants: Sequence[Pollutant], limits: dict[str, float]
) -> Report:
    report = Report(tr("Event mean concentrations (EMC)"), Aliases(pollutants=pollutants))
    found = [
        tr(
            "Samples: {samples}. Events: {events}. Sites: {sites}.",
            samples=events["samples"].sum(),
            events=events["event"].nunique(),
            sites=by_site["site"].size,
        )
    ]
    for pollutant in pollutants:
        values, limit = pooled[pollutant.key], limits.get(pollutant.key, np.inf)
        if values.max() > limit:
            found.append(
                tr(
                    "The highest mean of {pollutant} by surface is {value} mg/L ({surface}), {multiple} times its limit.",
                    pollutant=pollutant.label, value=figure(values.max()), surface=values.idxmax() or tr("all land"), multiple=figure(values.max() / limit),
                )
            )  # fmt: skip
    report.findings(found)
    report.heading(tr("EMC by site"))
    report.table(by_site, [*SITE_KEYS, "events", *map(emc_field, pollutants)], most=100)
    keys = [pollutant.key for pollutant in pollutants]
    by_event = weighted_means(events.assign(weight=1.0), ["event", "surface"], keys, "weight")
    names = list(dict.fromkeys(events["event"]))[:_MOST_CHARTED_EVENTS]
    for pollutant in pollutants:
        report.heading(pollutant.label)
        title = tr("{pollutant} EMC (mg/L)", pollutant=pollutant.label)
        level = (limits[pollutant.key], tr("Limit")) if pollutant.key in limits else None
        table = by_event[pollutant.key].unstack().reindex(names)
        report.figure(
            bar_chart(names, {surface: table[surface].to_numpy(float) for surface in pooled.index}, title, level=level),
            tr("By event, as the mean of each surface's sites."),
        )
        report.figure(
            bar_chart(list(pooled.index), {"": pooled[pollutant.key].to_numpy(float)}, title, level=level),
            tr("By surface, weighted by rain."),
        )
    return report

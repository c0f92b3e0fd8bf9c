"""The report of `assess`."""

from __future__ import annotations

import numpy as np

from ...core.language import area_text, figure, listing, tr
from ...core.numbers import Columns
from ...gis.site import Site
from ...gis.writing.vector_files import Rows
from ...methods.loads.storm import Loads, by_land_use
from ...methods.ppi.assessment import Assessment, RunoffAndLoads
from ...methods.ppi.segments import Ranking
from ..fields import PERIODS, Aliases
from ..styles import palette
from ..styles.rasters import from_zero, ppi_ramp
from ..styles.vectors import ranked_segments
from .charts import bar_chart, scatter_chart
from .maps import MapLayer, map_figure, most_telling
from .report import Report

_LISTED = 20
_MOST_DRAWN_KEYS = 500

PPI_LIMITS = (
    tr("PPI is a relative index without a unit. It ranks places; it does not predict water quality."),
    tr(
        "The land-cover scores, the slope rule and the distance constant are recalled by a model and not checked against their papers."
    ),
)
LOAD_LIMITS = (
    tr("Loads are runoff times a typical concentration. They have no decay, no baseflow and no point sources."),
    tr("The built-in EMCs are screening values from the United States. Local samples can differ several times over."),
)


def assessment_report(result: Assessment, site: Site, unreached: float) -> Report:
    """`unreached` is the area that reaches no water, in m²."""
    pollution, storm, sources = result.pollution, result.storm, result.sources()
    segments = site.lines(site.network_columns() | result.segment_columns())
    ppi, runoff = site.thumbnail(pollution.grids.ppi), site.thumbnail(storm.runoff.depth)
    loads, period = storm.loads, storm.runoff.period
    report = Report(tr("Diffuse pollution assessment"), Aliases(pollutants=list(loads.emc)))
    columns = segments.columns
    key = np.flatnonzero(columns["is_key"])
    key = key[np.argsort(np.ma.filled(columns["rank"], 0)[key])]
    report.findings(_findings(segments, key, sources, storm, site.basin.area, unreached))

    report.heading(tr("Maps"))
    last_labelled = int(columns["rank"][key[:_LISTED][-1]]) if key.size else 0
    importance = columns["run_up_m3"].copy()
    importance[key[:_MOST_DRAWN_KEYS]] = np.inf
    rivers = MapLayer(
        tr("River segments"),
        most_telling(segments, importance),
        ranked_segments(pollution.ranking.breaks, last_labelled),
    )
    report.figure(
        map_figure(
            [rivers, MapLayer(tr("Potential pollution index (PPI)"), ppi, ppi_ramp(pollution.weights))], site.relief
        ),
        tr("Potential pollution and river segments. The leading key segments carry their ids; grey land has no PPI."),
    )
    title = tr("Runoff (mm), {period}", period=PERIODS[period])
    report.figure(
        map_figure([MapLayer(title, runoff, from_zero(runoff.values, palette.WATER, "mm"))], site.relief),
        title,
    )

    report.heading(tr("Key segments"))
    report.paragraph(
        tr(
            "R-PPI is the mean PPI of the land that drains straight to a segment. A key segment has an R-PPI above {threshold} "
            "and more than an equal share of the PPI sum.",
            threshold=figure(pollution.ranking.threshold),
        )
    )
    if key.size:
        report.table(
            columns, ["rank", "seg_id", "r_ppi", "ppi_class", "share_pct", "area_m2", "top_source"], key, _LISTED
        )
        _segment_charts(report, segments, key[:_LISTED], pollution.ranking)
        report.heading(tr("Sources in the key segments"))
        report.table(sources, ["name", "area_m2", "area_pct", "ppi_sum", "share_pct", "ppi_m2", "key_source"])

    report.heading(tr("Runoff and loads, {period}", period=PERIODS[period]))
    names = [
        "name",
        "area_ha",
        "runoff_mm",
        "run_coef",
        "runoff_m3",
        *(f"{pollutant.stem}_kg" for pollutant in loads.emc),
    ]
    report.table(by_land_use(loads, pollution.land), names)
    report.heading(tr("Water and mass balance"))
    _balance(report, loads, segments)
    return report


def _findings(
    segments: Rows, key: np.ndarray, sources: Columns, storm: RunoffAndLoads, area: float, unreached: float
) -> list[str]:
    columns = segments.columns
    found = [
        tr(
            "The study area of {area} has {length} km of river in {count} segments.",
            area=area_text(area),
            length=figure(columns["length_m"].sum() / 1000),
            count=len(segments),
        )
    ]
    if key.size:
        found.append(
            tr(
                "{count} key segments receive {share}% of the potential pollution that reaches a river. Look first at segments {ids}.",
                count=key.size,
                share=figure(float(columns["share_pct"][key].sum()), 2),
                ids=listing(columns["seg_id"][key[:5]]),
            )
        )
    else:
        found.append(tr("No segment stands out as key."))
    leading = np.flatnonzero(sources["key_source"])[:4]
    if leading.size:
        parts = (f"{sources['name'][row]} ({figure(sources['share_pct'][row], 2)}%)" for row in leading)
        found.append(tr("Their key sources, by share of their PPI, are: {sources}.", sources=listing(parts)))
    amounts = [tr("{volume} m³ of water", volume=figure(storm.loads.volume.total()))]
    amounts += [f"{figure(storm.loads.total(pollutant))} kg {pollutant.label}" for pollutant in storm.loads.emc]
    found.append(tr("Runoff {period}: {amounts}.", period=PERIODS[storm.runoff.period], amounts="; ".join(amounts)))
    if unreached:
        found.append(
            tr(
                "{area} ({share}%) reaches no river and is not ranked.",
                area=area_text(unreached),
                share=figure(100 * unreached / area, 2),
            )
        )
    return found


def _segment_charts(report: Report, segments: Rows, leading: np.ndarray, ranking: Ranking) -> None:
    columns = segments.columns
    share, r_ppi = columns["share_pct"], columns["r_ppi"]
    equal_share = (100 / np.isfinite(share).sum(), tr("Equal share"))
    labels = [str(number) for number in columns["seg_id"][leading]]
    report.figure(
        bar_chart(labels, {"": share[leading]}, tr("Share of PPI (%)"), tr("Segment"), equal_share),
        tr("Shares of the leading key segments."),
    )
    others, key = np.isfinite(share) & ~columns["is_key"], columns["is_key"]
    groups = {tr("Other segments"): (share[others], r_ppi[others]), tr("Key segments"): (share[key], r_ppi[key])}
    report.figure(
        scatter_chart(groups, tr("Share of PPI (%)"), tr("R-PPI"), level=(ranking.threshold, tr("Threshold"))),
        tr("Key segments are high in both share and R-PPI."),
    )


def _balance(report: Report, loads: Loads, segments: Rows) -> None:
    columns = segments.columns
    outlets = np.ma.getmaskarray(columns["down_id"])
    quantities = [(tr("Runoff (m³)"), loads.volume, "run_up_m3")]
    quantities += [
        (f"{pollutant.label} (kg)", loads.kilograms(pollutant), f"{pollutant.stem}_up_kg") for pollutant in loads.emc
    ]
    rain = float(loads.rain_volume.sum())
    report.paragraph(
        tr(
            "Of {rain} m³ of effective rain, {kept} m³ soaks in or is held, and the rest runs off.",
            rain=figure(rain),
            kept=figure(rain - loads.volume.total()),
        )
    )
    report.grid(
        ["", tr("From all land"), tr("Reaching no river"), tr("Entering segments"), tr("Leaving at outlets")],
        [
            (
                label,
                sums.total(),
                float(sums.outside.sum()),
                float(sums.in_groups.sum()),
                float(columns[name][outlets].sum()),
            )
            for label, sums, name in quantities
        ],
    )

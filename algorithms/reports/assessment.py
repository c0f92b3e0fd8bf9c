"""The report of `assess`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..core.language import figure, listing, tr
from ..display.fields import PERIODS, Aliases
from ..display.styles import palette
from ..display.styles.rasters import from_zero, ppi_ramp
from ..display.styles.vectors import ranked_segments
from ..gis.site import Site
from ..gis.writing.vector_files import Rows
from ..grids.blocks import mean_within
from ..methods.loads.storm import Loads, by_land_use
from ..methods.ppi.segments import Ranking
from ..methods.runoff.depths import Rain
from ..models import assessment
from .amounts import amount, area, mass, volume
from .basin import about_the_rivers, add_basin
from .findings import Findings
from .land_coefficients import add_land_coefficients
from .maps import MapLayer, most_telling
from .parts import LEFT_OUT, RANKING
from .pictures import BarChart, Level, ScatterChart
from .report import Report

_LISTED = 20
# More would hide the map under their casings.
_MOST_CASED = 100
_DRAWN_FIELDS = ("ppi_class", "is_key", "key_rank")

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


def assessment_report(result: assessment.Result, site: Site) -> Report:
    pollution, storm, sources = result.pollution, result.storm, result.sources()
    segments = site.lines(site.network_columns() | result.segment_columns())
    ppi, runoff = site.thumbnail(pollution.ppi), site.thumbnail(storm.runoff.depth)
    loads, period = storm.loads, storm.runoff.period
    report = Report(
        tr("Diffuse pollution assessment"), (*PPI_LIMITS, *LOAD_LIMITS), Aliases(pollutants=list(loads.emc)), LEFT_OUT
    )
    columns = segments.columns
    key = _key_rows(columns)

    report.heading(tr("Potential pollution"), RANKING)
    importance = columns["run_up_m3"].copy()
    importance[key[:_MOST_CASED]] = np.inf
    rivers = MapLayer(
        tr("River segments"),
        most_telling(replace(segments, columns={name: columns[name] for name in _DRAWN_FIELDS}), importance),
        ranked_segments(pollution.ranking.breaks, _LISTED, _MOST_CASED if key.size > _MOST_CASED else None),
    )
    report.map(
        [rivers, MapLayer(tr("Potential pollution index (PPI)"), ppi, ppi_ramp(pollution.weights))],
        site,
        tr("Potential pollution and river segments. The leading key segments carry their ranks; grey land has no PPI."),
    )
    title = tr("Runoff (mm), {period}", period=PERIODS[period])
    report.chapter = LEFT_OUT
    caption = tr("The depth of runoff, {period}.", period=PERIODS[period])
    report.map([MapLayer(title, runoff, from_zero(runoff.values, palette.WATER, "mm"))], site, caption)

    report.heading(tr("Key segments"), RANKING)
    report.paragraph(
        tr(
            "R-PPI is the mean PPI of the land that drains straight to a segment. A key segment has an R-PPI above {threshold} "
            "and more than an equal share of the PPI sum.",
            threshold=figure(pollution.ranking.threshold),
        )
    )
    if key.size:
        report.table(
            columns,
            [
                "key_rank",
                *["river"] * ("river" in columns),
                "seg_id",
                "r_ppi",
                "ppi_class",
                "share_pct",
                "area_m2",
                "max_source",
                "top_source",
            ],
            key,
            _LISTED,
        )
        report.chapter = LEFT_OUT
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
    land = by_land_use(loads, pollution.land)
    report.table(land, names, title=tr("Runoff by land use"))
    add_basin(report, site, land["name"], 1e4 * land["area_ha"])
    report.heading(tr("Water and mass balance"))
    _balance(report, loads, segments)
    add_land_coefficients(report, storm.land.classes, list(loads.emc))
    return report


def _key_rows(columns: Mapping[str, np.ndarray]) -> np.ndarray:
    key = np.flatnonzero(columns["is_key"])
    return key[np.argsort(np.ma.filled(columns["key_rank"], 0)[key])]


def _about_key_segments(
    result: assessment.Result, site: Site, columns: Mapping[str, np.ndarray]
) -> tuple[list[str], list[str]]:
    """Answers and details."""
    key, sources = _key_rows(columns), result.sources()
    if not key.size:
        nearest = result.pollution.ranking.nearest_to_key()[:3] + 1
        return [tr("No segment stands out as key, by being above the mean in both share and R-PPI.")], [
            tr("In the layer of segments, these ids come nearest: {ids}.", ids=listing(nearest))
        ]
    answers = [
        tr(
            "{count} key {count|segment receives|segments receive} {share}% of the potential pollution that reaches a river.",
            count=key.size,
            share=figure(float(columns["share_pct"][key].sum()), 2),
        )
    ]
    if names := [
        name for name in dict.fromkeys(site.name_at(number - 1) for number in columns["seg_id"][key].tolist()) if name
    ]:
        answers.append(tr("They lie on: {rivers}.", rivers=listing(names, 5)))
    if (leading := np.flatnonzero(sources["key_source"])[:4]).size:
        parts = (f"{sources['name'][row]} ({figure(sources['share_pct'][row], 2)}%)" for row in leading)
        answers.append(tr("Their key sources, by share of their PPI, are: {sources}.", sources=listing(parts)))
    ids = listing(columns["seg_id"][key[:5]])
    return answers, [
        tr("The map numbers the key segments by rank, and in their layer the first have the ids {ids}.", ids=ids)
    ]


def assessment_findings(result: assessment.Result, site: Site, rain: Rain, unreached: float) -> Findings:
    """`unreached` is the area that reaches no water, in m²."""
    columns, loads = site.of_segments(site.network_columns() | result.pollution.ranking.columns()), result.storm.loads
    answers, details = _about_key_segments(result, site, columns)
    answers.append(about_the_rivers(site))
    amounts = [tr("{volume} of water", volume=volume(loads.volume.total()))]
    amounts += [f"{mass(loads.total(pollutant), 0)} {pollutant.label}" for pollutant in loads.emc]
    if rain.record is not None:
        answers.append(tr("Runoff {period}: {amounts}.", period=PERIODS[rain.period], amounts="; ".join(amounts)))
    else:
        depth = rain.depth if rain.pattern is None else mean_within(rain.pattern)
        answers.append(
            tr("One storm of {rain} washes off: {amounts}.", rain=amount("depth", depth), amounts="; ".join(amounts))
        )
    if unreached:
        share = figure(100 * unreached / site.basin.area, 2)
        answers.append(tr("{area} ({share}%) reaches no river and is not ranked.", area=area(unreached), share=share))
    return Findings(answers, details)


def _segment_charts(report: Report, segments: Rows, leading: np.ndarray, ranking: Ranking) -> None:
    columns = segments.columns
    share, r_ppi = columns["share_pct"], columns["r_ppi"]
    equal_share = Level(100 / np.isfinite(share).sum(), tr("Equal share"))
    labels = [str(number) for number in columns["key_rank"][leading]]
    report.figure(
        BarChart(labels, {"": share[leading]}, tr("Share of PPI (%)"), tr("Rank among key segments"), equal_share),
        tr("Shares of the leading key segments."),
    )
    others, key = np.isfinite(share) & ~columns["is_key"], columns["is_key"]
    groups = {tr("Other segments"): (share[others], r_ppi[others]), tr("Key segments"): (share[key], r_ppi[key])}
    report.figure(
        ScatterChart(groups, tr("Share of PPI (%)"), tr("R-PPI"), level=Level(ranking.threshold, tr("Threshold"))),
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
            "Of {rain} of effective rain, {kept} soaks in or is held, and the rest runs off.",
            rain=volume(rain),
            kept=volume(rain - loads.volume.total()),
        )
    )
    report.grid_by_rows(
        ["", tr("From all land"), tr("Reaching no river"), tr("Entering segments"), tr("Leaving at outlets")],
        [
            (
                label,
                [
                    sums.total(),
                    float(sums.outside.sum()),
                    float(sums.in_groups.sum()),
                    float(columns[name][outlets].sum()),
                ],
            )
            for label, sums, name in quantities
        ],
        tr("Balance of storm runoff"),
    )

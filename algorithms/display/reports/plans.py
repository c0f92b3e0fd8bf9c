"""The reports of `compare`, `reduction`, `buffers` and `allocate`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.language import figure, listing, tr
from ...core.numbers import Columns
from ...gis.preview import Thumbnail
from ...gis.writing.outputs import Style
from ...gis.writing.vector_files import Rows
from ...methods.loads.pollutants import Pollutant
from ..fields import PERIODS, Aliases
from ..styles.rasters import change_ramp
from .charts import bar_chart, scatter_chart
from .maps import MapLayer, map_figure, most_telling
from .report import Report

_LISTED = 20
REDUCTION_LIMITS = (
    tr("A cut stands for better management that lowers LCI. It does not say which practice achieves it."),
)
ALLOCATION_LIMITS = (
    tr("The allowance is only the non-point share of the work. A reach can meet it and still be over its capacity."),
    tr("The wash-off and capacity equations are rebuilt from the text and tables of one study of one town."),
)


def _signed(value: float) -> str:
    return f"+{figure(value)}" if value > 0 else figure(value)


def comparison_report(
    segments: Rows,
    style: Style,
    plans: Columns,
    change: Thumbnail,
    relief: Thumbnail,
    pollutants: Sequence[Pollutant],
    period: str,
) -> Report:
    report = Report(tr("Comparison with the baseline"), Aliases(pollutants=pollutants))
    columns = segments.columns
    moved = np.flatnonzero(np.nan_to_num(columns["d_r_ppi"]) != 0)
    amounts = [tr("{volume} m³ of water", volume=_signed(plans["d_run_m3"][0]))]
    amounts += [f"{_signed(plans[f'd_{pollutant.stem}_kg'][0])} kg {pollutant.label}" for pollutant in pollutants]
    found = [
        tr(
            "The PPI sum changes by {percent}%, and R-PPI changes in {count} of {total} segments.",
            percent=_signed(plans["d_ppi_pct"][0]),
            count=moved.size,
            total=len(segments),
        ),
        tr(
            "Segments that move to a lower class: {better}; to a higher class: {worse}.",
            better=plans["better"][0],
            worse=plans["worse"][0],
        ),
        tr(
            "Key segments go from {before} to {after}.",
            before=int(columns["is_key_0"].sum()),
            after=plans["key_count"][0],
        ),
        tr("Change in runoff {period}: {amounts}.", period=PERIODS[period], amounts="; ".join(amounts)),
    ]
    if plans["plan"].size > 1:
        found.insert(
            0,
            tr(
                "Of {count} plans, “{plan}” leaves the lowest PPI sum. The figures and the map are for that plan.",
                count=plans["plan"].size,
                plan=plans["plan"][0],
            ),
        )
    report.findings(found)
    report.heading(tr("Maps"))
    layers = [
        MapLayer(tr("Change in R-PPI"), most_telling(segments, np.abs(columns["d_ppi_sum"])), style),
        MapLayer(tr("Change in PPI"), change, change_ramp(change.values)),
    ]
    report.figure(map_figure(layers, relief), tr("Blue is better than the baseline and red is worse."))
    report.heading(tr("Plans"))
    report.table(plans, [name for name in plans if name != "period"])
    if moved.size:
        report.heading(tr("Segments that change most"))
        names = [
            "seg_id",
            "r_ppi_0",
            "r_ppi_1",
            "class_0",
            "class_1",
            "d_run_m3",
            *(f"d_{pollutant.stem}_kg" for pollutant in pollutants),
        ]
        report.table(columns, names, moved[np.argsort(-np.abs(columns["d_ppi_sum"][moved]))], _LISTED)
    return report


def reduction_report(
    segments: Rows, style: Style, rivers: MapLayer, cuts: Columns, target: float, relief: Thumbnail
) -> Report:
    report = Report(tr("Cuts to reach the target"))
    columns = segments.columns
    over = np.flatnonzero(columns["delta_q"] > 0)
    over = over[np.argsort(-columns["delta_q"][over])]
    short = np.flatnonzero(columns["shortfall"] > 0)
    by_source = {name: float(cuts["cut"][cuts["name"] == name].sum()) for name in dict.fromkeys(cuts["name"].tolist())}
    found = [
        tr(
            "{count} of the {total} chosen segments are above the target R-PPI of {target}.",
            count=over.size,
            total=len(segments),
            target=figure(target),
        )
    ]
    if over.size:
        found.append(
            tr(
                "Their PPI sum must fall by {needed}. Cutting key sources gives {cut}.",
                needed=figure(columns["delta_q"].sum()),
                cut=figure(columns["cut"].sum()),
            )
        )
    if by_source:
        found.append(
            tr(
                "The largest cuts fall on: {sources}.",
                sources=listing(sorted(by_source, key=lambda name: -by_source[name])[:4]),
            )
        )
    if short.size:
        found.append(
            tr("These segments cannot reach the target by cuts alone: {ids}.", ids=listing(columns["seg_id"][short]))
        )
    report.findings(found)
    report.heading(tr("Maps"))
    report.figure(
        map_figure(
            [MapLayer(tr("Cut needed (ΔQ)"), most_telling(segments, columns["delta_q"]), style), rivers], relief
        ),
        tr("The chosen segments, by the fall in PPI sum that each needs."),
    )
    if over.size:
        report.heading(tr("Segments above the target"))
        leading = over[:_LISTED]
        series = {tr("R-PPI before"): columns["r_ppi_0"][leading], tr("R-PPI after"): columns["r_ppi_1"][leading]}
        labels = [str(number) for number in columns["seg_id"][leading]]
        report.figure(
            bar_chart(labels, series, tr("R-PPI"), tr("Segment"), (target, tr("Target R-PPI"))),
            tr("R-PPI before and after the cuts."),
        )
        report.table(columns, rows=over)
    if by_source:
        report.heading(tr("Sources to cut"))
        report.table(cuts, ["seg_id", "step", "name", "area_m2", "cut", "cut_pct", "lci_0", "lci_1"], most=60)
    return report


def strips_report(finding: str, strips: Columns, curve: Columns, chosen: tuple[float, float], in_money: bool) -> Report:
    """`chosen` is the cost and the gain in percent of the strips that the budget buys."""
    report = Report(tr("Riparian strips"))
    report.findings([finding])
    lines = {
        tr("Best strips first"): (np.append(0, curve["cost"]), np.append(0, curve["gain_pct"])),
        tr("Chosen"): (np.array(chosen[:1]), np.array(chosen[1:])),
    }
    budget_title = tr("Cost") if in_money else tr("Area (ha)")
    report.figure(
        scatter_chart(lines, budget_title, tr("Fall in PPI sum (%)"), joined=True), tr("Benefit against budget")
    )
    report.table(strips)
    return report


def allocation_report(cells: Rows, style: Style, by_zone: Columns, by_reach: Columns, with_measures: bool) -> Report:
    report = Report(tr("Urban load allocation"))
    found = []
    for row, reach in enumerate(by_reach["reach"]):
        allowance, margin, excess = (float(by_reach[name][row]) for name in ("allow_t", "margin_t", "excess_t"))
        parts = [
            tr("{reach} must cut its non-point load by {amount} t a year.", reach=reach, amount=figure(-allowance))
            if allowance < 0
            else tr("{reach} has room for {amount} t a year more.", reach=reach, amount=figure(allowance))
        ]
        if with_measures and allowance < 0:
            parts.append(
                tr("The measures meet this, with {amount} t to spare.", amount=figure(margin))
                if margin >= 0
                else tr("The measures fall {amount} t short.", amount=figure(-margin))
            )
        if by_reach["over_load"][row]:
            parts.append(tr("The cut is larger than the whole non-point load."))
        if excess > 0:
            parts.append(tr("The river is still {amount} t over its usable capacity.", amount=figure(excess)))
        found.append(" ".join(parts))
    report.findings(found)
    if cells.geometries is not None:
        report.heading(tr("Maps"))
        report.figure(
            map_figure([MapLayer(tr("Sediment (kg/d)"), cells, style)]),
            tr("Street dirt that each cell must remove, or may add, on a rain day."),
        )
    report.heading(tr("Reaches"))
    report.table(by_reach)
    report.heading(tr("Allocation by reach and zone"))
    report.table(by_zone, most=200)
    return report

"""The report of `allocate`."""

from __future__ import annotations

from ..core.language import figure, tr
from ..core.numbers import Columns
from ..display.styles.vectors import cut_or_allowance
from ..gis.features import Features
from ..gis.writing.vector_files import Rows
from ..models.urban.allocation import Result as Allocation
from .maps import MapLayer, map_figure
from .report import Report

ALLOCATION_LIMITS = (
    tr("The allowance is only the non-point share of the work. A reach can meet it and still be over its capacity."),
    tr("The wash-off and capacity equations are rebuilt from the text and tables of one study of one town."),
)


def _titled(title: str, pollutant: str) -> str:
    return tr("{title}: {pollutant}", title=title, pollutant=pollutant) if pollutant else title


def _verdicts(by_reach: Columns, with_measures: bool) -> list[str]:
    found = []
    for row, reach in enumerate(by_reach["reach"]):
        allowance, excess = (float(by_reach[name][row]) for name in ("allow_t", "excess_t"))
        parts = [
            tr("{reach} must cut its non-point load by {amount} t a year.", reach=reach, amount=figure(-allowance))
            if allowance < 0
            else tr("{reach} has room for {amount} t a year more.", reach=reach, amount=figure(allowance))
        ]
        if with_measures and allowance < 0:
            margin = float(by_reach["margin_t"][row])
            parts.append(
                tr("The measures meet this, with {amount} t to spare.", amount=figure(margin))
                if margin >= 0
                else tr("The measures fall {amount} t short.", amount=figure(-margin))
            )
        if -allowance > by_reach["nps_t"][row]:
            parts.append(tr("The cut is larger than the whole non-point load."))
        if excess > 0:
            parts.append(tr("The river is still {amount} t over its usable capacity.", amount=figure(excess)))
        found.append(" ".join(parts))
    return found


def _opening(pollutant: str, doubt: str | None) -> list[str]:
    return [
        *filter(None, [doubt]),
        tr("All loads are of {pollutant}.", pollutant=pollutant)
        if pollutant
        else tr("The inputs do not name the pollutant. Name it in [POLLUTANT]."),
    ]


def capacity_findings(by_reach: Columns, pollutant: str, doubt: str | None) -> list[str]:
    return [*_opening(pollutant, doubt), *_verdicts(by_reach, False)]


def allocation_findings(result: Allocation, pollutant: str, doubt: str | None) -> list[str]:
    return [
        *_opening(pollutant, doubt),
        *filter(None, [result.mismatch]),
        *_verdicts(result.by_reach, result.with_measures),
    ]


def capacity_report(by_reach: Columns, pollutant: str) -> Report:
    report = Report(_titled(tr("River capacity and allowance"), pollutant), ALLOCATION_LIMITS)
    report.heading(tr("Reaches"))
    report.table(by_reach, [name for name in by_reach if name != "pollutant"], most=200)
    return report


def allocation_report(result: Allocation, blocks: Features, shown: str, pollutant: str) -> Report:
    """`shown` is the field to map."""
    report, by_reach = Report(_titled(tr("Urban load allocation"), pollutant), ALLOCATION_LIMITS), result.by_reach
    cells, style = Rows.added_to(blocks, result.by_cell), cut_or_allowance(shown, result.by_cell[shown], "kg/d")
    if cells.geometries is not None:
        report.heading(tr("Maps"))
        title, caption = (
            (tr("Sediment (kg/d)"), tr("Street dirt that each cell must remove, or may add, on a rain day."))
            if shown == "sed_kgd"
            else (f"{pollutant} (kg/d)", tr("The load that each place must remove, or may add, in a day."))
        )
        report.figure(map_figure([MapLayer(title, cells, style)]), caption)
    report.heading(tr("Reaches"))
    report.table(by_reach)
    report.heading(tr("Allocation by reach and zone"))
    report.table(result.by_zone, most=200)
    return report

"""The report of `allocate`."""

from __future__ import annotations

from ...core.language import figure, tr
from ...gis.features import Features
from ...gis.writing.vector_files import Rows
from ...methods.urban.allocation import Allocation
from ..styles.plans import cut_or_allowance
from .maps import MapLayer, map_figure
from .report import Report

ALLOCATION_LIMITS = (
    tr("The allowance is only the non-point share of the work. A reach can meet it and still be over its capacity."),
    tr("The wash-off and capacity equations are rebuilt from the text and tables of one study of one town."),
)


def allocation_report(result: Allocation, blocks: Features) -> Report:
    report, by_reach = Report(tr("Urban load allocation")), result.by_reach
    cells, style = Rows.added_to(blocks, result.by_cell), cut_or_allowance("sed_kgd", result.by_cell["sed_kgd"], "kg/d")
    found = []
    for row, reach in enumerate(by_reach["reach"]):
        allowance, margin, excess = (float(by_reach[name][row]) for name in ("allow_t", "margin_t", "excess_t"))
        parts = [
            tr("{reach} must cut its non-point load by {amount} t a year.", reach=reach, amount=figure(-allowance))
            if allowance < 0
            else tr("{reach} has room for {amount} t a year more.", reach=reach, amount=figure(allowance))
        ]
        if result.with_measures and allowance < 0:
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
    report.table(result.by_zone, most=200)
    return report

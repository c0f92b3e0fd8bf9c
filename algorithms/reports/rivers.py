"""The report of `riverloads`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.language import tr
from ..core.numbers import Columns, ratio, to_figures
from ..display.fields import river_aliases
from ..display.styles.loads import by_limit, critical_classes, soil_loss_classes
from ..gis.site import Site
from ..gis.writing.vector_files import Rows
from ..methods.rivers.pathways import PATHWAY_LABELS
from ..methods.rivers.places import critical_areas, shared_key_segments
from ..methods.rivers.result import RiverResult
from ..methods.rivers.tables import basin_sources
from .charts import bar_chart
from .maps import MapLayer, map_figure, most_telling
from .report import Report
from .river_coefficients import add_coefficients
from .river_findings import river_findings

RIVER_LIMITS = (
    tr("A yearly flow-weighted mean is not a compliance test: standards apply to single samples, often at low flow."),
    tr("Gullies, banks and landslides are not modelled, and rivers neither store nor scour sediment."),
    tr("Storm EMCs of N and P hold some particles, so eroded soil counts a little twice."),
    tr("Baseflow stands for all slow flow, drains included. Withdrawals, irrigation and transfers are not modelled."),
)


def _rounded(columns: Columns, result: RiverResult) -> Columns:
    digits = {item.stem: result.figures(item) for item in result.emissions.pollutants}
    return {
        name: to_figures(values, digits.get(name.partition("_")[0], 2)) if values.dtype.kind == "f" else values
        for name, values in columns.items()
    }


def _maps(
    report: Report,
    result: RiverResult,
    site: Site,
    segments: Rows,
    load: np.ndarray,
    critical: Sequence[tuple[float, float]],
) -> None:
    first = result.emissions.pollutants[0]
    style = by_limit(result.mapped, result.standard, segments.columns[f"{result.mapped.stem}_mgl"])
    rivers = MapLayer(tr("Rivers by concentration"), most_telling(segments, segments.columns["up_km2"]), style)
    title = tr("{pollutant} that reaches the mouth", pollutant=first.label)
    report.heading(tr("Maps"))
    report.figure(
        map_figure([rivers, MapLayer(title, site.thumbnail(load), critical_classes(critical))], site.relief),
        tr("Critical areas, and the rivers' yearly mean concentration."),
    )
    report.figure(
        map_figure([MapLayer(tr("Soil loss"), site.thumbnail(result.soil_loss), soil_loss_classes())], site.relief),
        tr("Soil loss in a mean year, in the classes of SL 190-2007."),
    )


def _beside_ppi(report: Report, result: RiverResult) -> None:
    if result.key_by_ppi is not None and result.key_by_ppi.any():
        report.paragraph(
            tr(
                "The key segments by R-PPI and those that receive most {pollutant} have {shared} of {count} in common. PPI ignores rain, erosion and the inventory.",
                count=int(result.key_by_ppi.sum()),
                shared=shared_key_segments(result.key_by_ppi, result.loads.entering[:, 1]),
                pollutant=result.emissions.pollutants[0].label,
            )
        )


def _shares(report: Report, result: RiverResult) -> None:
    ledger, sources = result.loads.ledger, _rounded(basin_sources(result.loads, result.standard), result)
    stems = [item.stem for item in ledger.pollutants]
    report.heading(tr("Shares by source and pathway"))
    series = {item.label: sources[f"{item.stem}_pct"][:10] for item in ledger.pollutants[:2]}
    report.figure(
        bar_chart(sources["name"][:10].tolist(), series, tr("Share of the load (%)")),
        tr("The leading sources, in the order of their equal-standard load."),
    )
    report.table(sources, ["name", *(f"{stem}_kg" for stem in stems), "eq_pct"])
    by_pathway = ledger.summed(ledger.pathway, len(PATHWAY_LABELS))
    shares = to_figures(100 * ratio(by_pathway, result.loads.total), 2).tolist()
    report.grid(
        [tr("Pathway"), f"{tr('Water')} (%)", *(f"{item.label} (%)" for item in ledger.pollutants)],
        [(label, *row) for label, row, own in zip(PATHWAY_LABELS.values(), shares, by_pathway) if own.any()],
    )


def _cuts(report: Report, result: RiverResult, columns: Columns) -> None:
    mouth, rows = int(result.sub_basins.outlets[0]), []
    for item in result.emissions.pollutants:
        if (limit := result.standard.binding(item.key)) is not None:
            concentration, load, cut = (
                columns[name][mouth] for name in (f"{item.stem}_mgl", f"{item.stem}_up_kg", item.cut_field)
            )
            figures = to_figures(
                np.array([concentration, load, limit * result.loads.flow[mouth] / 1000, cut, 100 * cut / (load or 1)]),
                result.figures(item),
            )
            rows.append((item.label, float(limit), *figures.tolist()))
    if rows:
        report.heading(tr("The cut needed at the main mouth"))
        report.grid(
            [
                tr("Pollutant"),
                tr("Limit (mg/L)"),
                tr("Mean (mg/L)"),
                tr("Load (kg)"),
                tr("Allowable (kg)"),
                tr("Cut (kg)"),
                tr("Cut (%)"),
            ],
            rows,
        )


def _balance(report: Report, result: RiverResult) -> None:
    loads, digits = result.loads, [2, *map(result.figures, result.emissions.pollutants)]
    labels = [tr("Water (m³)"), *(f"{item.label} (kg)" for item in loads.ledger.pollutants)]
    retained = [(0.0, 0.0), *(passage.retained(own) for passage, own in zip(loads.passages, loads.entering.T[1:]))]
    figures = np.column_stack(
        [loads.total, retained, loads.leaving[loads.channels.is_mouth].sum(axis=0), loads.unrouted]
    )
    report.heading(tr("Water and mass balance"))
    report.grid_by_rows(
        [
            "",
            tr("Entering"),
            tr("Kept by rivers"),
            tr("Kept by lakes"),
            tr("Leaving at outlets"),
            tr("Reaching no river"),
        ],
        [(label, to_figures(row, own).tolist()) for label, row, own in zip(labels, figures, digits)],
    )
    report.paragraph(tr("The rows add up before they are rounded."))


def river_report(result: RiverResult, site: Site, columns: Columns) -> Report:
    """`columns` are the segments'."""
    pollutants = result.emissions.pollutants
    report = Report(tr("River loads in a mean year"), river_aliases(pollutants, ""))
    load = result.mouth_grid(0, site.basin.segment)
    critical = critical_areas(load)
    report.findings(river_findings(result, columns, critical, site.basin.area))
    _maps(report, result, site, site.lines(columns), load, critical)
    _beside_ppi(report, result)
    _shares(report, result)
    report.heading(tr("Sub-basins"))
    parts = result.sub_basin_columns()
    names = [
        "sub_id",
        "seg_id",
        "area_km2",
        *(f"{item.stem}_{name}" for item in pollutants[:2] for name in ("kg", "kgha", "top")),
    ]
    report.table(_rounded(parts, result), names, np.argsort(-parts[f"{pollutants[0].stem}_kg"], kind="stable"))
    _cuts(report, result, columns)
    _balance(report, result)
    add_coefficients(report, result)
    return report

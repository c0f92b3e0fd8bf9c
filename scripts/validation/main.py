"""Prints the figures for measured rivers, and redraws the plots."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication

from ...algorithms.methods.calibration.skill import Skill
from ...algorithms.reports.page import svg_of
from ...algorithms.reports.pictures import AgreementChart, LineChart, Panel
from ...plugin import NonpointPlugin
from . import daily, erie, midwest, thinning
from .daily_basins import daily_basins
from .runs import column

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"


def show(name: str, panels: Sequence[Panel]) -> None:
    (IMAGES / f"{name}.svg").write_text(svg_of(AgreementChart(panels)) + "\n", encoding="utf-8")
    for panel in panels:
        ratios = panel.modelled / panel.measured
        print(
            f"{name}, {panel.title}: median {np.median(ratios):.2f}, from {ratios.min():.2f} to {ratios.max():.2f}, "
            f"{np.mean(np.abs(np.log2(ratios)) <= 1):.0%} of {ratios.size} within a factor of 2"
        )


def show_fit(name: str, results: dict[str, Any], stations: Path) -> list[Panel]:
    """Beside SPARROW's, on all of its stations."""
    measured, hectares = column(results["FIT"], "tn_obs"), 100 * column(results["FIT"], "area_km2")
    versions = {
        label: column(results["FIT"], f"tn_{key}")
        for key, label in (("prior", "Uncalibrated"), ("fit", "Fitted"), ("held", "Held out"))
    }
    skills = {label: Skill.of(measured, kg, hectares) for label, kg in versions.items()}
    skills["SPARROW"] = Skill.of(*(column(stations, field) for field in ("tn_kg", "sparrow_tn", "area_km2")))
    print(f"{name}: {measured.size} stations; the intervals hold {results['COVERAGE_PCT']:.0f}%")
    for label, skill in skills.items():
        print(f"  {label}: NSE {skill.nse:.3f}, {skill.within_2:.0f}% within a factor of 2, bias {skill.bias:+.0f}%")
    return [Panel(label, "kg/ha", measured / hectares, kg / hectares) for label, kg in versions.items()]


def draw(name: str, chart: LineChart) -> None:
    (IMAGES / f"{name}.svg").write_text(svg_of(chart) + "\n", encoding="utf-8")


def validate_daily(data: Path, folder: Path, peers: Path) -> None:
    """`peers` holds the other models' flows, from peers/run."""
    for key, river in daily.LOADED_RIVERS.items():
        for fits_flow in (False, True):
            for stem, loads in daily.held_out_loads(daily_basins(data)[key], folder / key, fits_flow).items():
                print(
                    f"{river}, {stem}, flow fitted: {fits_flow}: monthly NSE {loads.nse:.3f}, factor {loads.factor:.2f}"
                )
                draw(f"{key}_{stem}", loads.chart(f"{river}, {stem.upper()}"))
    scores = daily.flow_scores(data, folder, peers)
    print(*daily.flow_lines(scores, data), sep="\n")
    draw("flow_daily", daily.flow_chart(scores, 0, "NSE of daily flow"))
    draw("flow_monthly", daily.flow_chart(scores, 1, "NSE of monthly flow"))


def validate(data: Path, folder: Path) -> None:
    show("erie", erie.with_defaults(data / "erie", folder))
    show_fit("erie", erie.calibrated(data / "erie", folder), data / "erie" / "stations.geojson")
    for covariates in ("", midwest.SPARROW_COVARIATES, midwest.COVARIATES):
        results = midwest.calibrated(data / "midwest", folder, covariates)
        panels = show_fit(f"midwest ({covariates})", results, data / "midwest" / "stations.csv")
    show("midwest", panels)
    print(*thinning.table_rows(data, 200), sep="\n")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = NonpointPlugin()
    plugin.initProcessing()
    with tempfile.TemporaryDirectory() as scratch:
        data, peers = (Path(path).absolute() for path in sys.argv[1:3])
        validate(data, Path(scratch))
        validate_daily(data / "daily", Path(scratch), peers)
    plugin.unload()
    application.exitQgis()

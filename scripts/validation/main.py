"""Prints the figures for measured rivers, and redraws the plots."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication

from ...algorithms.display.reports.agreement import Panel, agreement_chart
from ...plugin import NonpointPlugin
from . import erie

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"


def show(name: str, panels: Sequence[Panel]) -> None:
    (IMAGES / f"{name}.svg").write_text(agreement_chart(panels) + "\n", encoding="utf-8")
    for panel in panels:
        ratios = panel.modelled / panel.measured
        print(
            f"{name}, {panel.title}: median {np.median(ratios):.2f}, from {ratios.min():.2f} to {ratios.max():.2f}, "
            f"{np.mean(np.abs(np.log2(ratios)) <= 1):.0%} of {ratios.size} within a factor of 2"
        )


def validate(data: Path, folder: Path) -> None:
    show("erie", erie.with_defaults(data / "erie", folder))


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = NonpointPlugin()
    plugin.initProcessing()
    with tempfile.TemporaryDirectory() as scratch:
        validate(Path(sys.argv[1]).absolute(), Path(scratch))
    plugin.unload()
    application.exitQgis()

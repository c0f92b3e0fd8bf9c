"""A layout or an atlas as one PDF file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis, QgsFeedback, QgsLayoutExporter, QgsPrintLayout

from ...core import journal
from ...core.errors import InputError
from ...gis.integrity import cut_short

_MAP_DPI, _ATLAS_DPI = 200, 110


def write_pdf(layout: QgsPrintLayout, path: Path) -> None:
    settings, is_atlas = QgsLayoutExporter.PdfExportSettings(), layout.atlas().enabled()
    settings.dpi = _ATLAS_DPI if is_atlas else _MAP_DPI
    settings.appendGeoreference = settings.exportMetadata = False
    # So that the words can be searched and copied.
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    if is_atlas:
        feedback = QgsFeedback()

        def after_page(percent: float) -> None:
            journal.advance(percent)
            if journal.current().cancelled():
                feedback.cancel()

        feedback.progressChanged.connect(after_page)
        outcome = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)[0]
    else:
        outcome = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
    journal.checkpoint()
    # Qt does not notice a full disk.
    if outcome != QgsLayoutExporter.ExportResult.Success or not path.read_bytes().rstrip().endswith(b"%%EOF"):
        raise InputError(cut_short(path.name))

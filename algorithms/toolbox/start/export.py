from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.journal import note, stage, warn
from ...core.language import labelled, listing, tr
from ...core.stages import Stage
from ...display.layouts.atlas import atlas_layout, outline_of_page, page_ids
from ...display.layouts.maps import MapSheet, landmarks_in, map_layout, relief_of, sheets_of
from ...display.layouts.printing import write_pdf
from ...display.unit_systems import SI
from ...gis.features import POLYGON, file_of
from ...gis.landmarks import Landmarks
from ...gis.preview import Thumbnail
from ...gis.writing.marks import RunMark
from ...gis.writing.workbook import write_workbook
from ...reports.document.composing import document_of
from ...reports.document.odt import write_odt
from ...reports.document.pdf import write_document_pdf
from ...reports.maps import Relief, map_figure
from ...reports.pictures import MapPicture
from ...reports.saved import SavedReport, captions_of, landmarks_of, read_report, reports_beside
from ...reports.workbook import workbook_sheets
from ..framework import findings
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter
from ..inputs import terrain
from ..inputs.study import STUDY

LAYERS = Parameter(
    "LAYERS",
    "maps",
    tr("Layers to map"),
    tr("Topmost first. The layers of one run share a page, and any others appear on every page."),
    optional=True,
)
DEM = terrain.DEM.but(optional=True, help=tr("For the shaded relief."))
PAGES = Parameter(
    "PAGES",
    "polygons",
    tr("Polygons of the atlas"),
    tr("Catchments give a page for each key segment. Sub-basins, or any polygons, give one each."),
    optional=True,
)
REPORTS = Parameter(
    "REPORTS",
    "files",
    tr("Reports"),
    tr(
        "The HTML files of those runs. They make the document and the workbook, and their findings go under the maps. If empty, those beside the layers."
    ),
    optional=True,
)
MOST_PAGES = Parameter(
    "MOST_PAGES",
    "integer",
    tr("Most pages of the atlas"),
    tr("The first by rank are printed."),
    100,
    lowest=1,
    advanced=True,
)
UNITS = findings.UNITS.but(
    default=None, optional=True, advanced=False,
    help=tr("For the document, the workbook and the findings under the maps. If not set, those of the first report."),
)  # fmt: skip
DOCUMENT = Output(
    "DOCUMENT", "odt", tr("Document"), tr("The whole study as one text, to edit in LibreOffice, Word or WPS.")
)
DOCUMENT_PDF = Output("DOCUMENT_PDF", "pdf", tr("Document as a PDF"), tr("The same, ready to send."))
MAPS = Output("MAPS", "pdf", tr("Maps"), tr("An A4 page for each run."))
ATLAS = Output(
    "ATLAS",
    "pdf",
    tr("Atlas"),
    tr(
        "An A4 page for each key segment or sub-basin. With a plan among the layers, a sub-basin's page lists its measures."
    ),
)
TABLES = Output(
    "TABLES",
    "xlsx",
    tr("Tables"),
    tr("A list of its sheets, and then the reports' findings and tables, with every digit."),
)
MAP_COUNT = Headline("MAP_COUNT", tr("Pages of maps"))
PAGE_COUNT = Headline("PAGE_COUNT", tr("Pages of the atlas"))
SHEET_COUNT = Headline("SHEET_COUNT", tr("Sheets of tables"))


class Export(Algorithm):
    key = "export"
    title = tr("Export the report, maps and tables")
    section = "start"
    summary = (
        tr("Gathers a study's reports into one editable document and its PDF, and their tables into one workbook."),
        tr("It also prints the results over shaded relief, with an atlas."),
        tr("Each layer is drawn as you have styled it."),
    )
    inputs = (STUDY, LAYERS, DEM, PAGES, REPORTS, UNITS, MOST_PAGES)
    results = (DOCUMENT, DOCUMENT_PDF, MAPS, ATLAS, TABLES)
    headlines = (MAP_COUNT, PAGE_COUNT, SHEET_COUNT)

    def flags(self) -> Any:
        """A layout is a scene of Qt's, which only the main thread may draw."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def compute(self, job: Job) -> dict[Headline, Any]:
        layers = job.drawn_layers(LAYERS)
        reports = (
            [read_report(Path(path)) for path in job[REPORTS]] if job.has(REPORTS) else _own_reports(sheets_of(layers))
        )
        possible = _possible(job, {LAYERS: bool(sheets_of(layers)), PAGES: job.has(PAGES), REPORTS: bool(reports)})
        system = _system(job, reports)
        reports = [report.in_units(system) for report in reports]
        found: dict[Headline, Any] = {}
        if MAPS in possible or ATLAS in possible:
            folder = Path(QgsProcessingUtils.generateTempFilename("landmarks")).parent
            found |= _print_maps(job, possible, sheets_of(layers, landmarks_in(folder, landmarks_of(reports))), reports)
        if DOCUMENT in possible or DOCUMENT_PDF in possible:
            stage(Stage.REPORTING)
            study = job.study_name or reports[0].original.study
            document = document_of(reports, system, study, _overview(job, landmarks_of(reports)))
            for output, write in ((DOCUMENT, write_odt), (DOCUMENT_PDF, write_document_pdf)):
                if output in possible:
                    write(job.outputs.file(output.name), document)
        if TABLES in possible:
            tables = workbook_sheets(reports, system)
            # The list of sheets is number 0 and is not counted, so that scripts still find “1 Findings”.
            write_workbook(job.outputs.file(TABLES.name), tables, first_number=0)
            found[SHEET_COUNT] = len(tables) - 1
        return found


def _possible(job: Job, present: Mapping[Parameter, bool]) -> list[Output]:
    """The outputs that are wanted and have what they need."""
    needs = {DOCUMENT: [REPORTS], DOCUMENT_PDF: [REPORTS], MAPS: [LAYERS], ATLAS: [LAYERS, PAGES], TABLES: [REPORTS]}
    possible = [output for output in filter(job.wants, needs) if all(present[item] for item in needs[output])]
    if not possible:
        raise InputError(
            "There is nothing to export. The document and the tables need [REPORTS], the maps need [LAYERS], and the atlas also needs [PAGES]."
        )
    for output in filter(job.wants, needs):
        if output not in possible:
            missing = listing(labelled(item.name) for item in needs[output] if not present[item])
            warn("[{output}] is not written, since it needs {names}.", output=output.name, names=missing)
    return possible


def _system(job: Job, reports: Sequence[SavedReport]) -> str:
    system = str(job[UNITS] or (reports[0].original.units if reports else SI))
    earlier = [report.heading for report in reports if not report.original.algorithm]
    if earlier and (system != SI or job.wants(DOCUMENT) or job.wants(DOCUMENT_PDF)):
        warn(
            "These reports are from an earlier Nonpoint, so they give only their tables, and findings in SI units: {names}. Run their steps again for the rest.",
            names=listing(earlier),
        )
    basins = {str(report.original.landmarks.outline) for report in reports if report.original.landmarks}
    if len(basins) > 1:
        warn("The reports are of different study areas, so their figures may contradict one another. Check [REPORTS].")
    return system


def _print_maps(
    job: Job, possible: Sequence[Output], sheets: Sequence[MapSheet], reports: Sequence[SavedReport]
) -> dict[Headline, Any]:
    found: dict[Headline, Any] = {}
    project, study, relief = QgsProject(), job.study_name, _relief(job)
    project.setTransformContext(job.transforms)
    if sheets and all(sheet.crs.ellipsoidAcronym() for sheet in sheets):
        # Without an ellipsoid, a scale bar takes map units for true lengths.
        project.setCrs(sheets[0].crs, adjustEllipsoid=True)
    if ATLAS in possible:
        pages = outline_of_page(_pages(job))
        ids = page_ids(pages, job[MOST_PAGES])
        found[PAGE_COUNT] = len(ids)
    if MAPS in possible:
        stage(Stage.PRINTING)
        write_pdf(map_layout(project, sheets, relief, study, captions_of(reports)), job.outputs.file(MAPS.name))
        found[MAP_COUNT] = len(sheets)
    if found.get(PAGE_COUNT):
        stage(Stage.PRINTING_ATLAS)
        write_pdf(atlas_layout(project, sheets, relief, study, pages, ids), job.outputs.file(ATLAS.name))
    return found


def _overview(job: Job, landmarks: Landmarks | None) -> MapPicture | None:
    if landmarks is None:
        return None
    relief = Relief(Thumbnail.of_raster(job.raster(DEM), landmarks.extent())) if job.has(DEM) else None
    return map_figure([], relief, landmarks=landmarks)


def _own_reports(sheets: Sequence[MapSheet]) -> list[SavedReport]:
    files = [file for sheet in sheets for layer in sheet.own if (file := file_of(layer)[0])]
    found = reports_beside(files, [sheet.mark.token for sheet in sheets if sheet.mark])
    if found:
        note("These reports lie beside the layers, and are used: {names}.", names=listing(one.title for one in found))
    return found


def _relief(job: Job) -> QgsRasterLayer | None:
    if not job.has(DEM):
        note("The maps have no relief, since no DEM is given.")
        return None
    job.raster(DEM)
    return relief_of(job.drawn_layers(DEM)[0])


def _pages(job: Job) -> QgsVectorLayer:
    features = job.features(PAGES)
    features.shapes(POLYGON, features.crs)
    layer = job.drawn_layers(PAGES)[0]
    if len(features.table) == layer.featureCount():
        return layer
    # Only some features were asked for.
    part = layer.materialize(QgsFeatureRequest().setFilterFids(list(features.table.row_numbers)))
    if mark := RunMark.of(layer):
        mark.put_on(part, layer.name())
    return part

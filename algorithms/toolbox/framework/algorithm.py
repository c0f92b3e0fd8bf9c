"""What every algorithm shares: declaration, help, validation, and a run that either finishes or leaves nothing."""

from __future__ import annotations

import gc
import threading
from collections.abc import Sequence
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...core import journal
from ...core.errors import Cancelled, InputError
from ...core.language import tr, with_labels
from ...core.stages import Stage
from ...gis.crs import crs_cache_cleared
from ...gis.wrappers import layer_ids, plain_value
from ...gis.writing.project_layers import loaded_files, reopen_layers
from ...readers import builtin
from .findings import FINDINGS, STUDY_NAME, UNITS, findings_of
from .input_names import InputNames
from .job import Job
from .parameters import ENCODING, LAYER_KINDS, TABLE_KINDS, Headline, Output, Parameter, required_error
from .studies import study_of
from .values import resolve_values

ICON = str(builtin.RESOURCES / "icon.svg")
_REQUIRED_OF_A_STUDY = ("DEM", "LANDUSE")
# Numbered, since the toolbox sorts its groups by name.
GROUPS = {
    key: f"{number}. {name}"
    for number, (key, name) in enumerate(
        (
            ("start", tr("Start here")),
            ("prepare", tr("Prepare")),
            ("pollution", tr("Potential pollution")),
            ("runoff", tr("Runoff and loads")),
            ("calibrate", tr("Measured rivers")),
            ("plan", tr("Plan")),
            ("urban", tr("Urban")),
            ("models", tr("Models")),
        ),
        1,
    )
}
HELP_SCHEME = "nonpoint"


def tags_of(key: str) -> list[str]:
    """In both languages, whichever QGIS speaks."""
    own = [row for row in builtin.rows("tags") if {key, "*"} & set(row["algorithms"].split())]
    return list(
        dict.fromkeys(tag for row in own for column in ("english", "chinese") for tag in row[column].split(";"))
    )


def _ctrl_c_listener() -> Callable[[], None] | None:
    """qgis_process hears Ctrl-C through Qt's events, and itself looks at them only when the progress bar moves."""
    return QgsApplication.processEvents if QgsApplication.platform() == "qgis_process" else None


def _close_layers(context: QgsProcessingContext, but: set[str]) -> None:
    """QGIS keeps a refused run's traceback, and with it the context. On Windows, its files could then not be mended."""
    gc.collect()
    store = context.temporaryLayerStore()
    store.removeMapLayersById([layer_id for layer_id in store.mapLayers() if layer_id not in but])


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares the attributes below and implements `compute`."""

    key: ClassVar[str]  # its id, which never changes once released
    title: ClassVar[str]
    section: ClassVar[str]
    summary: ClassVar[Sequence[str]]  # paragraphs
    inputs: ClassVar[Sequence[Parameter]]
    from_study: ClassVar[Sequence[Parameter]] = ()  # further inputs, which only its study can give
    results: ClassVar[Sequence[Output]]
    headlines: ClassVar[Sequence[Headline]] = ()
    every_input: ClassVar[InputNames] = InputNames()

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.headlines = (*cls.headlines, FINDINGS)
        if any(item.kind in TABLE_KINDS for item in cls.inputs) and ENCODING not in cls.inputs:
            cls.inputs = (*cls.inputs, ENCODING)
        if any(output.kind in ("html", "pdf") for output in cls.results):
            declared = {item.name for item in cls.inputs}
            cls.inputs = (*cls.inputs, *(item for item in (STUDY_NAME, UNITS) if item.name not in declared))
        Algorithm.every_input.so_far |= {item.name for item in cls.inputs}

    def __init__(self) -> None:
        super().__init__()
        self._loaded: dict[Path, str] = {}
        self._layer_ids: dict[str, str] = {}
        self._written: list[Path] = []

    def compute(self, job: Job) -> dict[Headline, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.title

    def group(self) -> str:
        return GROUPS[self.section]

    def groupId(self) -> str:
        return self.section

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def tags(self) -> list[str]:
        return tags_of(self.key)

    def helpUrl(self) -> str:
        """The desktop opens these in the manual."""
        return f"{HELP_SCHEME}:reference.md#{self.key}"

    def shortDescription(self) -> str:
        return self.summary[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.summary)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        takes_study = any(parameter.kind == "study" for parameter in self.inputs)
        for parameter in self.inputs:
            self.addParameter(parameter.definition(takes_study and parameter.name in _REQUIRED_OF_A_STUDY))
        for output in self.results:
            self.addParameter(output.definition())
            if output.kind == "html":
                # The Results Viewer lists a report under this.
                self.outputDefinition(output.name).setDescription(f"{output.label}: {self.title}")
        for headline in self.headlines:
            self.addOutput(
                (QgsProcessingOutputString if headline.is_text else QgsProcessingOutputNumber)(
                    headline.name, headline.label
                )
            )

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Layers are left to the run, which reads files that QGIS cannot and says more about the rest."""
        try:
            # The run says it all again, so nothing is logged here.
            with journal.recording(QgsProcessingFeedback(False)):
                resolve_values(self, parameters, context)
            for output in self.results:
                if not output.optional and plain_value(parameters.get(output.name), context) is None:
                    raise required_error(output)
        except InputError as error:
            return False, with_labels(str(error), self.labels())
        return True, ""

    @classmethod
    def all_inputs(cls) -> list[Parameter]:
        declared = {item.name for item in cls.inputs}
        return [*cls.inputs, *(item for item in cls.from_study if item.name not in declared)]

    @classmethod
    def labels(cls) -> dict[str, str]:
        """By id. Where an input and an output share one, it is the input's."""
        return {item.name: item.label for items in (cls.results, cls.all_inputs()) for item in items}

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        self._loaded = loaded_files(context.project())
        sources = [parameters.get(item.name) for item in self.inputs if item.kind in LAYER_KINDS]
        # A damaged study is refused when the run reads it.
        with suppress(InputError):
            study = study_of(parameters, self.inputs, context, self.every_input)
            sources += [layer.source for layers in study.layers.values() for layer in layers] if study else []
        self._layer_ids = layer_ids(sources, context)
        return True

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        if threading.current_thread() is threading.main_thread():
            reopen_layers(context.project(), self._written)
        return {}

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        held_before = set(context.temporaryLayerStore().mapLayers())
        with journal.recording(feedback, _ctrl_c_listener(), self.labels()), crs_cache_cleared():
            try:
                return self._run(Job(self, parameters, context, self._layer_ids))
            except InputError as error:
                message = str(error)
            except Cancelled:
                message = tr("Cancelled. Nothing was written.")
            except OSError as error:
                message = tr(
                    "{path} cannot be read or written: {reason}. Check the free space and your rights to it.",
                    path=error.filename or tr("A file"),
                    reason=error.strerror or error,
                )
            except MemoryError:
                message = tr("Memory ran out. Set a larger [CELL_SIZE], clip the inputs, or close other programs.")
            message = journal.current().qualified(message)
        _close_layers(context, held_before)
        # Raised outside the handlers, so that no chain of tracebacks reaches the user.
        raise QgsProcessingException(with_labels(message, self.labels()))

    def _run(self, job: Job) -> dict[str, Any]:
        try:
            job.check_destinations(self._loaded)
            journal.stage(Stage.READING)
            with job.at_end:
                found = self.compute(job)
            job.save_study()
            told = findings_of(job.findings, found, job.written()).reworded(job.for_the_user)
            findings = told.leading
            files = job.outputs.commit(findings)
            self._written = job.outputs.files_written
        finally:
            job.outputs.discard()
        journal.finish()
        journal.conclude([*told.further, *told.caveats[1:]])
        if not job.outputs.arrive_in_project:
            journal.conclude(findings)
        # NaN is not valid JSON, and NumPy's numbers are not valid Qt values.
        numbers = {
            item.name: value.item() if hasattr(value, "item") else value
            for item, value in found.items()
            if value == value
        }
        return {
            **dict.fromkeys(item.name for item in self.headlines),
            **numbers,
            **files,
            FINDINGS.name: "\n".join(findings),
        }

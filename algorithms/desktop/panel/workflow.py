"""Which algorithms a step runs, with what, and what becomes of their results."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import processing
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.errors import InputError
from ...core.language import tr
from ...toolbox.framework.findings import FINDINGS
from ...toolbox.groups.rain import COLUMN_OPTIONS, RAIN_SERIES, RAIN_UNIT
from .deliverables import export_inputs
from .runner import Ending, Runner
from .steps import ASSESS, CALIBRATE, EXPORT, LOADS, STATIONS, UNCALIBRATED, Step, Work
from .study import NAME, Result, Study, Values
from .values import as_held, parameters_of

# The panel supplies these itself.
_NOT_HELD = ("STUDY", NAME, "SEGMENTS", "LEDGER")


def new_run_folder(folder: Path, key: str) -> Path:
    """Each run has its own, so none replaces a file that is open or was sent to someone."""
    numbers = [int(found[1]) for path in folder.glob("*-*") if (found := re.match(r"(\d{2,4})-[a-z]+$", path.name))]
    return folder / f"{max(numbers, default=0) + 1:02d}-{key}"


class Workflow(QObject):
    began = pyqtSignal(str)  # the step's key
    ended = pyqtSignal(str, str)  # the step's key, and any error

    def __init__(self, study: Study, window: QWidget) -> None:
        super().__init__(window)
        self._study, self.runner = study, Runner(window)
        self._queue: deque[tuple[Step, Work]] = deque()
        self._dialogs: list[Any] = []

    def works_of(self, step: Step) -> list[Work]:
        if step.work is not CALIBRATE:
            return [step.work]
        return [*[STATIONS] * bool(self._study.get("calibrate", "SAMPLES")), UNCALIBRATED, CALIBRATE, LOADS]

    def run(self, steps: Sequence[Step]) -> None:
        self._queue = deque((step, work) for step in steps for work in self.works_of(step))
        self._next()

    def _next(self) -> None:
        step, work = self._queue.popleft()
        try:
            if step.work is CALIBRATE and not any(
                self._study.get("calibrate", name) for name in ("STATIONS", "SAMPLES")
            ):
                raise InputError(
                    tr("There is nothing to calibrate against. Give stations that hold their loads, or river samples.")
                )
            parameters = self._parameters(work)
        except InputError as error:
            self._queue.clear()
            self.ended.emit(step.key, str(error))
            return
        self.began.emit(step.key)
        self.runner.start(
            work.algorithm.key, parameters, partial(self._finish, step, work, self._study.inputs_of(work))
        )

    def _finish(self, step: Step, work: Work, inputs: dict[str, Values], ending: Ending) -> None:
        if ending.outputs is None:
            self._queue.clear()
            self.ended.emit(step.key, ending.error or tr("The run failed. See View ▸ Panels ▸ Log Messages."))
            return
        self._record(work, ending.outputs, ending.warnings, inputs)
        if self._queue:
            self._next()
        else:
            self.ended.emit(step.key, "")

    def _record(self, work: Work, outputs: Mapping[str, Any], warnings: list[str], inputs: dict[str, Values]) -> None:
        written = {item.name: outputs.get(item.name) for item in work.algorithm.results}
        files = {
            name: {"path": path}
            for name, path in written.items()
            if isinstance(path, str) and Path(path.partition("|")[0]).is_file()
        }
        self._study.record(work, Result(files, outputs[FINDINGS.name].splitlines(), warnings, inputs))
        if work is CALIBRATE and "FACTORS" in files:
            self._study.put("loads", FACTORS=[files["FACTORS"]])

    def _parameters(self, work: Work) -> Values:
        folder = self._study.folder
        if folder is None or not folder.is_absolute():
            raise InputError(tr("Choose a folder for the results, under Data."))
        parameters, own = parameters_of(self._study, work, folder), new_run_folder(folder, work.key)
        parameters |= dict.fromkeys(item.name for item in work.algorithm.results if item.name not in parameters)
        parameters |= {name: str(own / file) for name, file in work.kept.items()}
        for name, file in work.shown.items():
            parameters[name] = QgsProcessingOutputLayerDefinition(str(own / file), QgsProject.instance())
        return parameters | self._taken_over(work)

    def _taken_over(self, work: Work) -> Values:
        """From the results of earlier runs."""
        study = self._study
        if work is UNCALIBRATED:
            return {"USE_FACTORS": False}
        if work is EXPORT:
            return export_inputs(study)
        if work is not CALIBRATE:
            return {}
        is_plain = study.is_current(LOADS) and not study.get("loads", "FACTORS")
        prior = study.results.get(LOADS.key if is_plain and not self._queue else UNCALIBRATED.key)
        taken = {name: prior.path(name) for name in ("SEGMENTS", "LEDGER")} if prior else {}
        if study.get("calibrate", "SAMPLES") and study.is_current(STATIONS):
            taken["STATIONS"] = study.results[STATIONS.key].path("OUTPUT")
        return taken

    def open_dialog(self, work: Work) -> Any:
        """Filled in. If it is run, the study takes over its settings and results."""
        has_folder = self._study.folder is not None
        given = self._parameters(work) if has_folder else parameters_of(self._study, work)
        # A dialog would otherwise start on some layer of the project.
        unset = dict.fromkeys(item.name for item in work.algorithm.inputs if item.default is None)
        dialog = self.show_dialog(work.algorithm.key, unset | given)
        dialog.algorithmFinished.connect(partial(self._adopt, work, dialog, given))
        return dialog

    def show_dialog(self, key: str, parameters: Values) -> Any:
        dialog = processing.createAlgorithmDialog(f"nonpoint:{key}", parameters)
        self._dialogs = [*(other for other in self._dialogs if not sip.isdeleted(other)), dialog]
        dialog.show()
        return dialog

    def _adopt(self, work: Work, dialog: Any, shown: Values, succeeded: bool, outputs: Mapping[str, Any]) -> None:
        if not succeeded:
            return
        used = dialog.createProcessingParameters()
        for item in work.algorithm.inputs if work is not EXPORT else ():
            held = as_held(item, used.get(item.name))
            if item.name not in _NOT_HELD and held != as_held(item, shown.get(item.name)):
                self._study.put(work.scope_of(item.name), **{item.name: held})
        if (
            work is ASSESS
            and self._study.get("assess", RAIN_SERIES.name)
            and not self._study.get("loads", RAIN_SERIES.name)
        ):
            rain = (RAIN_SERIES, RAIN_UNIT, *COLUMN_OPTIONS)
            self._study.put("loads", **{item.name: self._study.get("assess", item.name) for item in rain})
        # With a study file, the panel does not know all that the run used.
        self._record(work, outputs, [], {} if used.get("STUDY") else self._study.inputs_of(work))
        self.ended.emit(work.key, "")

    def shut_down(self) -> None:
        self.runner.stop()
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                with suppress(TypeError):
                    dialog.algorithmFinished.disconnect()
                dialog.close()

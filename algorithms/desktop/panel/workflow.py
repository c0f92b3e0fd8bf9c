"""Which algorithms a step runs, with what, and what becomes of their results."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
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
from ...gis.compat import show_algorithm_dialog
from ...gis.writing.project_layers import layer_from
from ...reports.saved import read_report
from ...toolbox.framework.findings import FINDINGS
from ...toolbox.inputs.rain import COLUMN_OPTIONS, RAIN_SERIES, RAIN_UNIT
from .deliverables import export_inputs, loaded_or_path, plan_digest
from .rollback import BeforeCalibration
from .runner import Ending, Runner
from .steps import ASSESS, CALIBRATE, DRAFT, EDITED, EXPORT, LOADS, PLAN, STATIONS, UNCALIBRATED, Step, Work
from .study import NAME, Result, Study, Values
from .values import as_held, held_layer, parameters_of, point_path

# The panel supplies these itself.
_NOT_HELD = ("STUDY", NAME, "SEGMENTS", "LEDGER", "SCHEDULER")


def new_run_folder(folder: Path, key: str, promised: Sequence[Path]) -> Path:
    """`promised` are those that an open dialog may yet write."""
    matches = (re.match(r"(\d{2,4})-[a-z]+$", path.name) for path in (*folder.glob("*-*"), *promised))
    return folder / f"{max((int(found[1]) for found in matches if found), default=0) + 1:02d}-{key}"


def _is_open(dialog: Any) -> bool:
    return not sip.isdeleted(dialog) and dialog.isVisible()


class Workflow(QObject):
    began = pyqtSignal(str)  # the step's key
    drafted = pyqtSignal(object)  # the land-use table
    ended = pyqtSignal(str, str)  # the step's key, and any error

    def __init__(self, study: Study, window: QWidget) -> None:
        super().__init__(window)
        self._study, self.runner = study, Runner(window)
        self._queue: deque[tuple[Step, Work]] = deque()
        self._dialogs: list[Any] = []
        self._promised: list[Path] = []
        self._before: BeforeCalibration | None = None

    def works_of(self, step: Step) -> list[Work]:
        if step.work is not CALIBRATE:
            return [step.work]
        return [*[STATIONS] * self._has_records(), UNCALIBRATED, CALIBRATE, LOADS]

    def _has_records(self) -> bool:
        return any(self._study.get("calibrate", name) for name in ("SAMPLES", "FLOWS"))

    def run(self, steps: Sequence[Step]) -> None:
        self._queue = deque((step, work) for step in steps for work in self.works_of(step))
        self._next()

    def _next(self) -> None:
        step, work = self._queue.popleft()
        if step.work is CALIBRATE and self._before is None:
            self._before = BeforeCalibration(self._study)
        try:
            if step.work is CALIBRATE and not (self._study.get("calibrate", "STATIONS") or self._has_records()):
                raise InputError(
                    tr(
                        "There is nothing to calibrate against. Give stations that hold their loads, or river samples or flows."
                    )
                )
            parameters = self._parameters(work)
        except InputError as error:
            self._fail(step, str(error))
            return
        self.began.emit(step.key)
        self.runner.start(
            work.algorithm.key, parameters, partial(self._finish, step, work, self._study.inputs_of(work))
        )

    def _finish(self, step: Step, work: Work, inputs: dict[str, Values], ending: Ending) -> None:
        if ending.outputs is None:
            self._fail(step, ending.error or tr("The run failed. See View ▸ Panels ▸ Log Messages."))
            return
        self._record(work, ending.outputs, ending.warnings, inputs)
        if work is LOADS:
            self._before = None
        if self._queue:
            self._next()
        else:
            self.ended.emit(step.key, "")

    def _fail(self, step: Step, error: str) -> None:
        self._queue.clear()
        if self._before is not None:
            if self._before.restore():
                error = f"{error}\n{tr('The study is as it was before this calibration.')}"
            self._before = None
        self.ended.emit(step.key, error)

    def _record(self, work: Work, outputs: Mapping[str, Any], warnings: list[str], inputs: dict[str, Values]) -> None:
        written = {item.name: outputs.get(item.name) for item in work.algorithm.results}
        files = {
            name: {"path": path}
            for name, path in written.items()
            if isinstance(path, str) and Path(path.partition("|")[0]).is_file()
        }
        findings = outputs[FINDINGS.name].splitlines()
        result = Result(files, findings, [text for text in warnings if text not in findings], inputs)
        plan = (self._study.results[PLAN.key] if work is EDITED else result).path("PLAN")
        self._study.record(work, replace(result, plan_digest=plan_digest(plan)) if plan else result)
        if work is DRAFT and (table := layer_from(QgsProject.instance(), files["OUTPUT"]["path"])) is not None:
            self._study.put("data", LANDUSE_TABLE=[held_layer(table)])
            self.drafted.emit(table)
        if work is CALIBRATE and "FACTORS" in files:
            self._study.put("loads", FACTORS=[files["FACTORS"]])

    def _parameters(self, work: Work) -> Values:
        folder = self._study.folder
        if folder is None or not folder.is_absolute():
            raise InputError(tr("Choose a folder for the results, under Data."))
        parameters = parameters_of(self._study, work, folder) | self._taken_over(work)
        skipped = dict.fromkeys(item.name for item in work.algorithm.results)
        return skipped | self._destinations(work, folder) | parameters

    def _destinations(self, work: Work, folder: Path) -> Values:
        """In a new folder, so that no run replaces a file that is open or was sent to someone."""
        promised = [own for own in self._promised if own.parent == folder] if any(map(_is_open, self._dialogs)) else []
        own = new_run_folder(folder, work.key, promised)
        self._promised = [*promised, own]
        project = QgsProject.instance()
        shown = {
            name: QgsProcessingOutputLayerDefinition(str(own / file), project) for name, file in work.shown.items()
        }
        return {name: str(own / file) for name, file in work.kept.items()} | shown

    def _taken_over(self, work: Work) -> Values:
        """From the results of earlier runs."""
        study = self._study
        if work is UNCALIBRATED:
            return {"USE_FACTORS": False}
        if work is EDITED:
            return {"PLAN": [loaded_or_path(study.results[PLAN.key].path("PLAN") or "")]}
        if work is EXPORT:
            return export_inputs(study)
        if work is not CALIBRATE:
            return {}
        is_plain = study.is_current(LOADS) and not study.get("loads", "FACTORS") and not self._queue
        prior = (
            study.results[LOADS.key]
            if is_plain
            else study.results[UNCALIBRATED.key]
            if study.is_current(UNCALIBRATED)
            else None
        )
        taken = {name: prior.path(name) for name in ("SEGMENTS", "LEDGER")} if prior else {}
        if self._has_records() and study.is_current(STATIONS):
            taken["STATIONS"] = study.results[STATIONS.key].path("OUTPUT")
        return taken

    def open_dialog(self, work: Work) -> Any:
        """Filled in. If it is run, the study takes over its settings and results."""
        given = parameters_of(self._study, work) if self._study.folder is None else self._parameters(work)
        if work is CALIBRATE and "LEDGER" not in given:
            raise InputError(
                tr("The full dialog needs uncalibrated loads of today's inputs. Run this step once first.")
            )
        # A dialog would otherwise start on some layer of the project.
        unset = dict.fromkeys(item.name for item in work.algorithm.inputs if item.default is None)
        dialog = processing.createAlgorithmDialog(f"nonpoint:{work.algorithm.key}", unset | given)
        self._dialogs = [*(other for other in self._dialogs if not sip.isdeleted(other)), dialog]
        show_algorithm_dialog(dialog)
        dialog.algorithmFinished.connect(partial(self._adopt, work, dialog))
        return dialog

    def _adopt(self, work: Work, dialog: Any, succeeded: bool, outputs: Mapping[str, Any]) -> None:
        if not succeeded:
            return
        study, used, taken = (
            self._study,
            dialog.createProcessingParameters(),
            self._taken_over(work) if work is CALIBRATE else {},
        )
        for item in work.algorithm.inputs:
            held, now = as_held(item, used.get(item.name)), study.get(work.scope_of(item.name), item.name)
            if item.name in taken or item.name in _NOT_HELD or work is EXPORT:
                continue
            # A clicked outlet reaches the dialog as a file.
            if not (isinstance(now, dict) and study.folder and held == [{"path": str(point_path(now, study.folder))}]):
                study.put(work.scope_of(item.name), **{item.name: held})
        if (
            work is ASSESS
            and self._study.get("assess", RAIN_SERIES.name)
            and not self._study.get("loads", RAIN_SERIES.name)
        ):
            rain = (RAIN_SERIES, RAIN_UNIT, *COLUMN_OPTIONS)
            self._study.put("loads", **{item.name: self._study.get("assess", item.name) for item in rain})
        # With a study file, or other results than the study's own, the panel does not know what the run used.
        names = [name for name in ("SEGMENTS", "LEDGER", "STATIONS") if name in taken or name in _NOT_HELD] * (
            work is CALIBRATE
        )
        is_known = not used.get("STUDY") and all(
            as_held(work.parameter(name), used.get(name)) == as_held(work.parameter(name), taken.get(name))
            for name in names
        )
        warnings = []
        with suppress(InputError):
            warnings = read_report(Path(outputs.get("REPORT") or "")).warnings
        self._record(work, outputs, warnings, study.inputs_of(work) if is_known else {})
        if study.folder is not None:
            dialog.setParameters(self._destinations(work, study.folder))
        self.ended.emit(work.key, "")

    def close_dialogs(self) -> None:
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.algorithmFinished.disconnect()
                dialog.close()
        self._dialogs = []

    def shut_down(self) -> None:
        self.runner.stop()
        self.close_dialogs()

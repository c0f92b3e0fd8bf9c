"""Runs one algorithm in the background, and says how it ended."""

from __future__ import annotations

import time
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...core.language import tr
from ...gis.writing.project_layers import load_results


class _Feedback(QgsProcessingFeedback):
    stage_changed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.stage_changed.emit(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.errors.append(text)


@dataclass(frozen=True)
class Ending:
    """`outputs` is None if the run failed or was cancelled."""

    outputs: Mapping[str, Any] | None
    warnings: list[str]
    error: str
    is_cancelled: bool


class Runner(QObject):
    started = pyqtSignal()
    progressed = pyqtSignal(float)
    stage_changed = pyqtSignal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._running: tuple[Any, Any, _Feedback, Callable[[Ending], None]] | None = None
        self._task: QgsProcessingAlgRunnerTask | None = None
        self.parameters: Mapping[str, Any] = {}

    @property
    def is_busy(self) -> bool:
        return self._running is not None

    def start(self, key: str, parameters: Mapping[str, Any], ended: Callable[[Ending], None]) -> None:
        algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById(f"nonpoint:{key}"), _Feedback()
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        context.setFeedback(feedback)
        # The task only borrows these.
        self._running, self.parameters = (algorithm, context, feedback, ended), parameters
        feedback.progressChanged.connect(self.progressed)
        feedback.stage_changed.connect(self.stage_changed)
        self.started.emit()
        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            self._run_here(algorithm, context, feedback)
            return
        self._task = QgsProcessingAlgRunnerTask(algorithm, dict(parameters), context, feedback)
        self._task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def _run_here(self, algorithm: Any, context: Any, feedback: _Feedback) -> None:
        """The dialog is modal, so that no layer goes while it is being drawn."""
        dialog = QProgressDialog(algorithm.displayName(), tr("Cancel"), 0, 101, self._window)
        dialog.setWindowTitle("Nonpoint")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumDuration(0)
        dialog.canceled.connect(feedback.cancel)
        feedback.stage_changed.connect(dialog.setLabelText)
        feedback.progressChanged.connect(lambda percent: dialog.setValue(int(percent)))
        dialog.show()
        QCoreApplication.processEvents()
        outputs, succeeded = algorithm.run(dict(self.parameters), context, feedback)
        feedback.progressChanged.disconnect()
        dialog.reset()
        dialog.deleteLater()
        self._finish(succeeded, outputs)

    def _finish(self, succeeded: bool, outputs: Mapping[str, Any]) -> None:
        if self._running is None:
            return
        _, context, feedback, ended = self._running
        succeeded = succeeded and not feedback.isCanceled()
        if succeeded:
            load_results(context, feedback)
        self._running, self._task, self.parameters = None, None, {}
        error = tr("Cancelled.") if feedback.isCanceled() else "\n".join(feedback.errors)
        ended(Ending(outputs if succeeded else None, feedback.warnings, error, feedback.isCanceled()))

    def reads_any(self, layer_ids: Collection[str]) -> bool:
        given = [part for value in self.parameters.values() for part in (value if isinstance(value, list) else [value])]
        sources = (
            part.source.staticValue() if isinstance(part, QgsProcessingFeatureSourceDefinition) else part
            for part in given
        )
        return any(isinstance(source, str) and source in layer_ids for source in sources)

    def cancel(self) -> None:
        if self._running is not None:
            self._running[2].cancel()

    def stop(self) -> None:
        """Returns only once the run has let go of its layers."""
        self.cancel()
        while self._task is not None:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(0.01)

"""The panel's inputs and results, kept in the project.

A value is a number, a text or a flag; a list of layers, each {"id", "name"} or {"path"}; or a clicked {"point", "crs"}.
"""

from __future__ import annotations

import copy
import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.language import tr
from .steps import EDITED, EXPORT, PLAN, REPORTED, Work

Values = dict[str, Any]
VERSION = 1
_ENTRY = ("Nonpoint", "study")
# No result depends on these.
NAME, FOLDER = "STUDY_NAME", "FOLDER"
_CALIBRATED_FROM = ("data", "loads", "calibrate")
# What a calibration leaves in the study, and by the key of a work, those of them that are made after it.
FITTED = ("FLOW_FIT", "FACTORS")
_FITTED_LATER = {"stations": FITTED, "flowfit": FITTED, "uncalibrated": ("FACTORS",), "calibrate": ("FACTORS",)}


@dataclass(frozen=True)
class Result:
    files: dict[str, dict[str, str]]  # by output, as {"path"}
    findings: list[str]
    warnings: list[str]
    inputs: dict[str, Values]  # by scope, as they were
    plan_digest: str = ""  # of the plan's features, as they were priced

    def path(self, output: str) -> str | None:
        return self.files.get(output, {}).get("path")


def _with_paths(content: Any, change: Callable[[str], str]) -> Any:
    if isinstance(content, list):
        return [_with_paths(item, change) for item in content]
    if not isinstance(content, dict):
        return content
    return {key: change(value) if key == "path" else _with_paths(value, change) for key, value in content.items()}


class Study(QObject):
    changed = pyqtSignal()

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self.values: dict[str, Values] = {}
        self.results: dict[str, Result] = {}
        self.suggested: list[str] = []  # names in the data that the panel has filled in
        self.unreadable = ""

    def get(self, scope: str, name: str) -> Any:
        return self.values.get(scope, {}).get(name)

    def put(self, scope: str, **values: Any) -> None:
        """None removes a value."""
        merged = self.values.get(scope, {}) | values
        self.values[scope] = {name: value for name, value in merged.items() if value is not None}
        self._note_change()

    def record(self, work: Work, result: Result) -> None:
        self.results[work.key] = result
        self._note_change()

    @property
    def name(self) -> str:
        return str(self.get("study", NAME) or (self.folder.name if self.folder else ""))

    @property
    def folder(self) -> Path | None:
        held = self.get("study", FOLDER)
        return Path(held["path"]) if held else None

    @property
    def is_daily(self) -> bool:
        return bool(self.get("loads", "WATER_MODEL") == "daily")

    def inputs_of(self, work: Work) -> dict[str, Values]:
        """A copy of all that its result depends on."""
        scopes = _CALIBRATED_FROM if work.key in ("calibrate", "stations", "flowfit") else work.scopes
        inputs = {scope: copy.deepcopy(self.values.get(scope, {})) for scope in scopes}
        # A plan of release 0.2.0 knew no sections, and stays current without any.
        if not inputs.get("sections", True):
            del inputs["sections"]
        for name in _FITTED_LATER.get(work.key, ()):
            inputs["loads"].pop(name, None)
        if work is EDITED and PLAN.key in self.results:
            inputs["results"] = copy.deepcopy(self.results[PLAN.key].files)
        if work is EXPORT:
            inputs["results"] = {
                one.key: copy.deepcopy(self.results[one.key].files) for one in REPORTED if self.is_current(one)
            }
        return inputs

    def is_current(self, work: Work) -> bool:
        return work.key in self.results and self.results[work.key].inputs == self.inputs_of(work)

    def _note_change(self) -> None:
        self.unreadable = ""
        self.save()
        self.changed.emit()

    def save(self) -> None:
        """Also as the project is written, since paths are kept relative to it."""
        if self.values and not self.unreadable:
            results = {key: asdict(result) for key, result in self.results.items()}
            content = {"version": VERSION, "values": self.values, "results": results, "suggested": self.suggested}
            self._project.writeEntry(
                *_ENTRY, json.dumps(_with_paths(content, self._project.writePath), ensure_ascii=False)
            )

    def load(self) -> None:
        self.values, self.results, self.suggested, self.unreadable = {}, {}, [], ""
        if text := self._project.readEntry(*_ENTRY)[0]:
            try:
                content = _with_paths(json.loads(text), lambda path: str(Path(self._project.readPath(path))))
                if content["version"] > VERSION:
                    self.unreadable = tr(
                        "This project's study comes from a later Nonpoint. Update the plugin; a change here would replace it."
                    )
                else:
                    results = {key: Result(**result) for key, result in content["results"].items()}
                    self.values = dict(content["values"])
                    self.results = results
                    self.suggested = list(content["suggested"])
            except (ValueError, TypeError, KeyError, AttributeError):
                self.unreadable = tr(
                    "This project's study is damaged. Pick its inputs again; the results on disk are untouched."
                )
        self.changed.emit()

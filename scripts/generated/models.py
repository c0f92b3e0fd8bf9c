"""The shipped models. Write them with the oldest supported QGIS, so that every version opens them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from ...algorithms.provider import ALGORITHMS
from ...algorithms.toolbox.framework.parameters import Parameter

_BY_NAME = {algorithm().name(): algorithm for algorithm in ALGORITHMS}
_SOURCE = QgsProcessingModelChildParameterSource
_LAND = ("LANDUSE", "LANDUSE_FIELD", "SCHEME", "LANDUSE_TABLE", "OVERLAY", "OVERLAY_FIELD")
_SOIL = ("SOIL", "SOIL_FIELD", "SOIL_DEFAULT")


def _link_to(parameter: Parameter) -> str:
    """When an input is edited, QGIS 3.44 renames it after its label and leaves plain links at the old name.

    So a step asks for both names. `parameter` passes a value as it was given; the variables draw the link.
    """
    edited = re.sub(r"^\d+", "", re.sub(r"[^\s\w]", "", parameter.label.lower().strip(), flags=re.ASCII)).replace(
        " ", "_"
    )
    return f"coalesce(parameter('{parameter.name}'), parameter('{edited}'), @{parameter.name}, @{edited})"


class Model:
    def __init__(self, title: str) -> None:
        self.algorithm = QgsProcessingModelAlgorithm(title, "Nonpoint")
        self._steps = 0

    def step(
        self,
        name: str,
        asked: Sequence[str] = (),
        linked: Mapping[str, str] | None = None,
        shown: Mapping[str, str] | None = None,
        fixed: Mapping[str, Any] | None = None,
        called: tuple[str, str] | None = None,
    ) -> Model:
        """`asked` become the model's inputs, `linked` take "step:OUTPUT", and `shown` names its outputs.

        `called` is the id and title of a step whose algorithm occurs twice.
        """
        declared = _BY_NAME[name]
        step, title = called or (name, declared.title)
        takes_study = "STUDY" in asked
        child = QgsProcessingModelChildAlgorithm(f"nonpoint:{name}")
        child.setChildId(step)
        child.setDescription(title)
        child.setPosition(QPointF(560 + 130 * self._steps, 80 + 170 * self._steps))
        for parameter in (item for item in declared.inputs if item.name in asked):
            if self.algorithm.parameterDefinition(parameter.name) is None:
                component = QgsProcessingModelParameter(parameter.name)
                component.setPosition(QPointF(130, 50 + 60 * len(self.algorithm.parameterComponents())))
                # Once edited, a field input loses its layer and an optional choice cannot be left empty. So they are typed.
                is_typed = parameter.kind == "field" or (parameter.kind == "choice" and parameter.optional)
                help_text = f"{parameter.help} {', '.join(parameter.choices)}".strip()
                definition = (parameter.but(kind="text", help=help_text) if is_typed else parameter).definition(
                    takes_study
                )
                # It names this copy of the plugin.
                definition.setMetadata({})
                self.algorithm.addModelParameter(definition, component)
            child.addParameterSources(parameter.name, [_SOURCE.fromExpression(_link_to(parameter))])
        for parameter_name, source in (linked or {}).items():
            child.addParameterSources(parameter_name, [_SOURCE.fromChildOutput(*source.split(":"))])
        for parameter_name, value in (fixed or {}).items():
            child.addParameterSources(parameter_name, [_SOURCE.fromStaticValue(value)])
        outputs = {}
        for number, (output_name, label) in enumerate((shown or {}).items()):
            output = outputs[label] = QgsProcessingModelOutput(label, label)
            output.setChildId(step)
            # A later step cannot read an output that the user skipped.
            output.setMandatory(output_name in ("OUTPUT", "PPI", "CATCHMENTS", "FACTORS"))
            output.setChildOutputName(output_name)
            output.setPosition(child.position() + QPointF(330, 45 * number))
        child.setModelOutputs(outputs)
        self.algorithm.addChildAlgorithm(child)
        self.algorithm.updateDestinationParameters()
        self.algorithm.setParameterOrder(
            [
                definition.name()
                for definition in self.algorithm.parameterDefinitions()
                if not definition.isDestination()
            ]
        )
        self._steps += 1
        return self


def write_all(folder: Path) -> None:
    scored = {"PPI": "ppi:PPI", "CATCHMENTS": "riversegments:CATCHMENTS"}
    basin = (
        "STUDY",
        "DEM",
        *_LAND,
        *_SOIL,
        "STREAM_AREA",
        "SEGMENT_LENGTH",
        "RAIN_SERIES",
        "ANNUAL_RAIN",
        "MEAN_TEMP",
        "INVENTORY",
        "LAKES",
    )
    models = {
        "calibrated_loads": Model("Calibrated river loads")
        .step("riverloads", basin, fixed={"USE_FACTORS": False}, called=("uncalibrated", "Uncalibrated river loads"))
        .step(
            "calibrate",
            ("STATIONS", "SNAP_DISTANCE"),
            {name: f"uncalibrated:{name}" for name in ("SEGMENTS", "LEDGER")},
            {"FACTORS": "Factors", "FIT": "Fit", "REPORT": "Calibration"},
        )
        .step(
            "riverloads",
            basin,
            {"FACTORS": "calibrate:FACTORS"},
            {"SEGMENTS": "Rivers", "CRITICAL_AREAS": "Critical", "REPORT": "Report", "SAVE_STUDY": "Study"},
        ),
        "assessment": Model("Assessment step by step")
        .step("riversegments", ("DEM", "STREAM_AREA", "SEGMENT_LENGTH"), shown={"CATCHMENTS": "Catchments"})
        .step("ppi", ("DEM", "STREAM_AREA", *_LAND, *_SOIL), shown={"PPI": "PPI"})
        .step("rppi", _LAND, scored | {"SEGMENTS": "riversegments:SEGMENTS"}, {"OUTPUT": "Segments"})
        .step("keysources", _LAND, scored | {"SEGMENTS": "rppi:OUTPUT"}, {"SOURCES": "Sources"}),
        "runoff_to_loads": Model("Runoff to loads")
        .step("curvenumber", (*_LAND, *_SOIL, "DEM"))
        .step(
            "runoff",
            ("RAIN_DEPTH", "RAIN_SERIES", "RAIN_UNIT"),
            {"CURVE_NUMBER": "curvenumber:OUTPUT"},
            {"OUTPUT": "Runoff"},
        )
        .step("loads", (*_LAND, "POLLUTANTS"), {"RUNOFF": "runoff:OUTPUT"}, {"LOADS": "Loads", "LOAD_TABLE": "Table"}),
        "urban_load_control": Model("Urban load control")
        .step(
            "washoff",
            (
                "ZONING",
                "ZONING_FIELD",
                "ZONE_TABLE",
                "POLLUTANT",
                "GRID_SIZE",
                "SEWERS",
                "SEWERS_FIELD",
                "RAIN_CLASSES",
            ),
            shown={"OUTPUT": "Washoff"},
        )
        .step(
            "capacity",
            ("REACHES", "TARGET_PARAMETER"),
            {"CELLS": "washoff:OUTPUT", "HOURS": "washoff:HOURS"},
            {"OUTPUT": "Capacity"},
        )
        .step(
            "allocate",
            ("MEASURES",),
            {"CELLS": "washoff:OUTPUT", "REACHES": "capacity:OUTPUT", "RAIN_DAYS": "washoff:RAIN_DAYS"},
            {"OUTPUT": "Allocation", "BY_REACH": "Attainment", "REPORT": "Report"},
        ),
    }
    for name, model in models.items():
        if not model.algorithm.toFile(str(folder / f"{name}.model3")):
            raise OSError(f"{name}.model3 cannot be written")

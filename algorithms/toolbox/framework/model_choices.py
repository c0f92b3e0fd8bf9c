"""A model's Enum input hands a step the position of its option, not the option."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsExpression, QgsProcessingContext, QgsProcessingModelAlgorithm

from ...core.journal import note, warn
from .parameters import Parameter


def _linked_options(path: str, algorithm_id: str, parameter: str) -> list[list[str]]:
    """The options of each Enum input that the saved model wires to this parameter."""
    model = QgsProcessingModelAlgorithm()
    if not Path(path).is_file() or not model.fromFile(path):
        return []
    linked = {
        name
        for step in model.childAlgorithms().values()
        if step.algorithmId() == algorithm_id
        for source in step.parameterSources().get(parameter, ())
        for name in (source.parameterName(), *QgsExpression(source.expression()).referencedVariables())
    }
    return [item.options() for item in model.parameterDefinitions() if item.name() in linked and item.type() == "enum"]


def choice_from_model(algorithm_id: str, parameter: Parameter, value: Any, context: QgsProcessingContext) -> Any:
    """The choice that a position stands for inside a model; any other value as it is."""
    scope = context.expressionContext()
    if not scope.hasVariable("model_name") or not str(value).isdecimal():
        return value
    position = int(value)
    # qgis_process does not tell a model its own path.
    paths = [
        scope.variable("model_path"),
        *(argument for argument in QgsApplication.arguments() if argument.endswith(".model3")),
    ]
    offered = _linked_options(str(next(filter(None, paths), "")), algorithm_id, parameter.name)
    named = {options[position] for options in offered if position < len(options)}
    if len(named) == 1 and (option := named.pop()).casefold() in map(str.casefold, parameter.choices):
        note("[{parameter}] is “{choice}”, as the model's input names it.", parameter=parameter.name, choice=option)
        return option
    if position >= len(parameter.choices):
        return value
    warn(
        "The model gives [{parameter}] as position {position}, which is “{choice}”. If you meant another, name the input's options as the choices are named, and save the model.",
        parameter=parameter.name,
        position=position,
        choice=parameter.choices[position],
    )
    return parameter.choices[position]

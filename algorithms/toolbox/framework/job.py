"""One run of one algorithm: its checked values, its inputs and its outputs."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsVectorLayer

from ...core import journal
from ...core.language import listing, tr
from ...display.fields import Aliases, set_aliases
from ...display.reports.report import Report, RunFacts
from ...display.styles.vectors import map_tip
from ...gis.features import Features
from ...gis.grid import Grid
from ...gis.origins import Origin, origins_of
from ...gis.rasters import Raster
from ...gis.sources import Sources
from ...gis.versions import versions
from ...gis.wrappers import plain_value
from ...gis.writing.outputs import Outputs, Style
from ...gis.writing.vector_files import Rows
from ...readers.coded import Map
from ...tables.files import TableFile
from ...tables.table import Table, as_text
from .command import command_line
from .parameters import LAYER_KINDS, Output, Parameter
from .studies import StudyWriter
from .values import resolve_values

_TIP_FIELDS = (
    "seg_id", "rank", "r_ppi", "share_pct", "top_source", "d_r_ppi", "delta_q", "shortfall", "p_key", "gain",
    "zone", "reach", "load_kga", "allow_t", "excess_t", "allow_kgd", "sed_kgd",
    "sub_id", "up_km2", "flow_m3s", "tn_up_kg", "tn_mgl", "tp_mgl", "tn_kgha", "tp_kgha",
)  # fmt: skip


class Job:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, given: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._context = algorithm, context
        self._resolved = resolve_values(algorithm, given, context)
        self._given, self._values = self._resolved.raw, self._resolved.checked
        self.outputs = Outputs(algorithm, given, context)
        self._sources = Sources(algorithm, self._given, context, self.outputs)
        self.transforms = context.transformContext()
        unknown = [name for name in given if algorithm.parameterDefinition(name) is None]
        if unknown:
            journal.warn(
                tr("These are not parameters of this algorithm and have no effect: {names}.", names=listing(unknown))
            )

    def __getitem__(self, parameter: Parameter) -> Any:
        """None where it is not set. Asking for one that the algorithm does not declare is a fault."""
        return self._values[parameter.name]

    def declares(self, parameter: Parameter) -> bool:
        return parameter.name in self._values

    def has(self, parameter: Parameter) -> bool:
        return self[parameter] is not None

    def check_destinations(self, loaded: Mapping[Path, str]) -> None:
        """Before any work: none may destroy an input or another output, and each must be writable."""
        self.outputs.resolve()
        for item in self._algorithm.inputs:
            if item.kind in LAYER_KINDS and self.has(item):
                for source in self._sources.each(item.name):
                    source.protect(item.name)
            elif item.kind == "study" and self.has(item):
                # A study may be saved over itself, but nothing else may replace it.
                self.outputs.protect(
                    [Origin(Path(self[item]))], item.name, but=[output.name for output in self._study_outputs()]
                )
        for name, layers in self._resolved.study.layers.items() if self._resolved.study else ():
            self.outputs.protect((origin for layer in layers for origin in origins_of(layer.source)), f"STUDY ({name})")
        self.outputs.prepare(loaded)

    def _study_outputs(self) -> list[Output]:
        return [output for output in self._algorithm.results if output.kind == "study" and self.wants(output)]

    def save_study(self) -> None:
        for output in self._study_outputs():
            StudyWriter(output, self.outputs, self._sources, self.transforms).save(
                self._algorithm.inputs, self._values, self._resolved.study
            )

    def raster(self, parameter: Parameter, all_bands: bool = False) -> Raster:
        return self._sources.raster(parameter.name, all_bands)

    def features(self, parameter: Parameter) -> Features:
        return self._sources.features(parameter.name)

    def map(self, parameter: Parameter) -> Map:
        return self._sources.map(parameter.name)

    def table(self, parameter: Parameter, expected: Sequence[str]) -> Table:
        """`expected` column names tell a file's header from any title above it."""
        return self._sources.table(parameter.name, expected)

    def file_or_table(self, parameter: Parameter, expected: Sequence[str]) -> TableFile | Table:
        return self._sources.file_or_table(parameter.name, expected)

    def optional_table(self, parameter: Parameter, expected: Sequence[str]) -> Table | None:
        return self.table(parameter, expected) if self.has(parameter) else None

    def features_or_table(self, parameter: Parameter, expected: Sequence[str]) -> Features:
        return self._sources.features_or_table(parameter.name, expected)

    def each_layer(self, parameter: Parameter, expected: Sequence[str]) -> list[Features]:
        return [source.features_or_table(parameter.name, expected) for source in self._sources.each(parameter.name)]

    def map_or_table(self, parameter: Parameter, expected: Sequence[str]) -> Map:
        return self._sources.map_or_table(parameter.name, expected)

    def wants(self, output: Output) -> bool:
        return self.outputs.wanted(output.name)

    def write_raster(
        self,
        output: Output,
        grid: Grid,
        values: np.ndarray | Callable[[], np.ndarray],
        style: Style,
        title: str = "",
        metadata: Mapping[str, str] | None = None,
    ) -> None:
        """Does nothing for an output that was skipped; pass a function for values that cost time."""
        if self.wants(output):
            title = title or output.label
            band = values if callable(values) else lambda: values
            self.outputs.raster(output.name, grid, {title: band}, title, style, metadata, output.ticked)

    def write_rows(
        self,
        output: Output,
        rows: Rows,
        style: Style | None = None,
        aliases: Aliases | None = None,
        title: str = "",
        form: Style | None = None,
    ) -> None:
        """`style` is for a layer on the map, and `form` for a plain table too."""
        names, known = list(rows.columns), (aliases or Aliases()).by_field()
        labels = rows.own_aliases() | {name: known[name] for name in names}

        def dress(layer: QgsVectorLayer) -> None:
            set_aliases(layer, labels)
            if form:
                form(layer)
            if style and layer.isSpatial():
                style(layer)
                map_tip(layer, [name for name in _TIP_FIELDS if name in names])

        if self.wants(output):
            self.outputs.vector(output.name, rows, title or output.label, dress)

    def write_report(self, output: Output, report: Report, limits: Sequence[str]) -> None:
        self.outputs.text(output.name, report.finish(self._facts(), limits))

    def _facts(self) -> RunFacts:
        inputs: list[tuple[str, str, str]] = []
        settings: list[tuple[str, str, str]] = []
        arguments = []
        for item in filter(self.has, self._algorithm.inputs):
            is_layer = item.kind in LAYER_KINDS
            texts = (
                [source.source_text(item.name) for source in self._sources.each(item.name)]
                if is_layer
                else [as_text(self[item])]
            )
            for value in map(str.lower, texts) if item.kind == "flag" else texts:
                (inputs if is_layer else settings).append((item.label, item.name, value))
                if self[item] != item.default and item.name not in self._resolved.from_study:
                    arguments.append(f"{item.name}={value}")
        for output in filter(self.wants, self._algorithm.results):
            arguments.append(f"{output.name}={plain_value(self._given[output.name], self._context)}")
        command = command_line(self._algorithm.id(), arguments, sys.platform == "win32")
        log = journal.current()
        return RunFacts(inputs, settings, log.notes, log.warnings, versions(), command)

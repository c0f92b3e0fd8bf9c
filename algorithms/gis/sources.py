"""From a Processing parameter's value to a raster, features or a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.journal import warn
from ..core.language import layer_title
from ..tables.files import SHEET_SUFFIXES, TEXT_SUFFIXES, TableFile
from ..tables.table import Table
from .features import Features, features_of_table, file_of, is_untouched, read_features
from .origins import Origin, origins_of
from .rasters import Raster
from .shapefile_text import chosen_encoding
from .workbooks import read_sheets
from .wrappers import layer_apart, plain_value
from .writing.marks import RunMark
from .writing.outputs import Outputs

_HINTS = QgsProcessingUtils.LayerHint


class Sources:
    """Opens a run's inputs, and keeps its outputs from overwriting them."""

    def __init__(
        self,
        values: Mapping[str, Any],
        context: QgsProcessingContext,
        outputs: Outputs,
        ids: Mapping[str, str],
        encoding: str | None,
    ) -> None:
        """`ids` are from `layer_ids`. An `encoding` holds for every text file and shapefile that has none set in QGIS."""
        self._encoding = encoding
        self._ids = ids
        self._values, self._context, self._outputs = values, context, outputs

    def each(self, parameter: str) -> list[Sources]:
        """The same, once for each layer of a parameter that may hold several."""
        given = self._values.get(parameter)
        value = plain_value(given, self._context)
        parts = value if isinstance(value, (list, tuple)) else [given]
        return [
            Sources({parameter: part}, self._context, self._outputs, self._ids, self._encoding)
            for part in parts
            if plain_value(part, self._context) is not None
        ]

    def protect(self, parameter: str) -> None:
        """Whether or not the run goes on to open it."""
        value = plain_value(self._values.get(parameter), self._context)
        layer = self._loaded(value)
        name = layer_title(parameter, layer.name() if layer is not None else Path(str(value)).name)
        self._outputs.protect(origins_of(str(value) if layer is None else layer), name)

    def raster(self, parameter: str, all_bands: bool = False) -> Raster:
        layer, name = self._layer(parameter, _HINTS.Raster)
        if not isinstance(layer, QgsRasterLayer):
            raise InputError("{layer} must be a raster. Choose another layer.", layer=name)
        raster = Raster(layer, name, self._context.transformContext())
        self._outputs.protect((Origin(Path(file)) for file in raster.files if not file.lower().endswith(".gpkg")), name)
        if raster.band_count > 1 and not all_bands:
            warn("{layer} has several bands; the first is used.", layer=name)
        return raster

    def features(self, parameter: str) -> Features:
        layer, name = self._layer(parameter, _HINTS.Vector)
        if not isinstance(layer, QgsVectorLayer):
            raise InputError("{layer} must be a vector layer or a table. Choose another layer.", layer=name)
        value = self._values[parameter]
        source = QgsProcessingParameters.parameterAsSource(
            QgsProcessingParameterFeatureSource(parameter),
            {parameter: value if isinstance(value, QgsProcessingFeatureSourceDefinition) else layer},
            self._context,
        )
        return read_features(source, layer, name, self._context.transformContext(), self._encoding)

    def map(self, parameter: str) -> Raster | Features:
        layer, _ = self._layer(parameter, _HINTS.UnknownType)
        return self.raster(parameter) if isinstance(layer, QgsRasterLayer) else self.features(parameter)

    def file_or_table(self, parameter: str, expected: Sequence[str]) -> TableFile | Table:
        """For a reader that knows layouts without a plain header."""
        return self._table_file(parameter, expected) or self.features(parameter).table

    def file_or_features(self, parameter: str, expected: Sequence[str]) -> TableFile | Features:
        return self._table_file(parameter, expected) or self.features(parameter)

    def table(self, parameter: str, expected: Sequence[str]) -> Table:
        found = self.file_or_table(parameter, expected)
        return found.table() if isinstance(found, TableFile) else found

    def features_or_table(self, parameter: str, expected: Sequence[str]) -> Features:
        file = self._table_file(parameter, expected)
        return features_of_table(file.table(), self._context.transformContext()) if file else self.features(parameter)

    def map_or_table(self, parameter: str, expected: Sequence[str]) -> Raster | Features:
        file = self._table_file(parameter, expected)
        return features_of_table(file.table(), self._context.transformContext()) if file else self.map(parameter)

    def drawn_layer(self, parameter: str) -> QgsMapLayer:
        """With its style."""
        value = plain_value(self._values.get(parameter), self._context)
        layer = self._layer(parameter, _HINTS.UnknownType)[0]
        if isinstance(value, (str, Path)) and layer.project() is None and layer.providerType() != "memory":
            # Processing opens a file without its style.
            layer.loadDefaultStyle()
            layer.setName(RunMark.title_of(layer) or layer.name())
        return layer

    def whole_source(self, parameter: str) -> QgsMapLayer | str | None:
        """The loaded layer or the path; None where only some of its features are asked for."""
        given = self._values.get(parameter)
        if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
            given.selectedFeaturesOnly or given.featureLimit >= 0 or getattr(given, "filterExpression", "")
        ):
            return None
        value = plain_value(given, self._context)
        layer = self._loaded(value)
        return str(value) if layer is None else layer

    def source_text(self, parameter: str) -> str:
        """The value as a command line would give it."""
        value = plain_value(self._values.get(parameter), self._context)
        layer = self._loaded(value)
        return (
            str(value) if layer is None else layer.name() if layer.providerType() == "memory" else layer.publicSource()
        )

    def _loaded(self, value: Any) -> QgsMapLayer | None:
        if value is None or isinstance(value, QgsMapLayer):
            return value
        text, project = str(value), self._context.project()
        layer = None if project is None else project.mapLayer(self._ids.get(text, ""))
        return layer_apart(text, self._context, False) if layer is None else layer

    def _layer(self, parameter: str, hint: Any) -> tuple[QgsMapLayer, str]:
        value = plain_value(self._values.get(parameter), self._context)
        layer = self._loaded(value)
        for attempt in (hint, _HINTS.UnknownType):
            if layer is None:
                layer = layer_apart(str(value), self._context, True, attempt)
        if layer is None or not layer.isValid():
            shown = value.source() if isinstance(value, QgsMapLayer) else value
            raise InputError(
                "[{parameter}]: {value} cannot be opened. Check the path, and that QGIS can load it.",
                parameter=parameter,
                value=shown,
            )
        name = layer_title(parameter, layer.name())
        self._outputs.protect(origins_of(layer), name)
        return layer, name

    def _table_file(self, parameter: str, expected: Sequence[str]) -> TableFile | None:
        """Text files and spreadsheets are read here, not by QGIS, unless the user has filtered or edited them."""
        layer = self.whole_source(parameter)
        if isinstance(layer, str):
            location, _, inner = layer.partition("|layername=")
            path, sheet = Path(location), inner or None
        elif isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" and is_untouched(layer):
            file, sheet = file_of(layer)
            path = file or Path()
        else:
            return None
        if path.suffix.lower() not in (*TEXT_SUFFIXES, *SHEET_SUFFIXES) or not path.is_file():
            return None
        name = layer_title(parameter, path.name)
        chosen = None if isinstance(layer, str) else chosen_encoding(layer)
        return TableFile(path, name, expected, sheet, read_sheets, chosen or self._encoding)

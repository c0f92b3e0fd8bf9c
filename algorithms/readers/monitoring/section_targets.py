"""Each section's target: a class of GB 3838, limits of its own, or both."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ...core.journal import note, warn
from ...core.language import listing, tr
from ...core.text import tidy
from ...methods.loads.monitoring import QUALITY_CLASSES
from ...methods.loads.pollutants import LABELS, pollutant_key, with_solids_synonym
from ...methods.sections.section import SectionTarget
from ...tables.table import BLANKS, Table
from ..builtin import quality_limits
from .load_columns import columns_ending_in, load_columns

TARGET = "target"
_TARGETS = (
    TARGET,
    "target_class",
    "class",
    "水质目标",
    "目标水质",
    "考核目标",
    "目标类别",
    "水质目标类别",
    "目标",
    "功能类别",
)
_DESIGN_FLOWS = ("design", "design_flow", "7Q10", "设计流量")
FLOW_UNITS = {"": 1.0, "m3s": 1.0, "m3/s": 1.0, "cms": 1.0, "cfs": 0.3048**3}
# A later word comes before an earlier one. Units are in mg/L.
_LIMIT_WORDS = ("", "target", "criterion", "standard", "limit", "目标", "标准", "限值")
_UNITS = {"": 1.0, "mgl": 1.0, "ugl": 0.001, "μgl": 0.001}
_TARGET_LIKE = re.compile(r"(?i)limit|criteri|target|design|flow|目标|限值|流量")
_WATER_BODIES = ("water_body", "type", "水体类型", "断面类型", "类型")
_OTHER_NUMERALS = dict(zip("12345一二三四五", QUALITY_CLASSES * 2))


@dataclass(frozen=True)
class WrittenTarget:
    """As a row gives it, before it is known whether the section lies in a lake."""

    quality_class: str | None
    limits: dict[str, float]
    design_flow: float | None = None
    is_lake: bool = False

    def or_else(self, usual: WrittenTarget) -> WrittenTarget:
        """The study's class and limits serve a section that has neither."""
        own = self if self.quality_class or self.limits else usual
        return replace(own, design_flow=self.design_flow, is_lake=self.is_lake or usual.is_lake)

    def for_water(self, is_lake: bool) -> SectionTarget:
        """GB 3838 grades TN only in lakes, and is stricter on their TP."""
        is_lake |= self.is_lake
        classes = {key: found for key in LABELS if (found := quality_limits(key, is_lake)) and (is_lake or key != "tn")}
        limits = {}
        if self.quality_class is not None:
            limits = {key: own[QUALITY_CLASSES.index(self.quality_class)] for key, own in classes.items()}
        return SectionTarget(limits | with_solids_synonym(self.limits), classes, self.quality_class, self.design_flow)


def _quality_class(table: Table, row: int, column: int, text: str) -> str | None:
    if text.casefold() in BLANKS:
        return None
    name = re.sub(r"(?i)class|地表水|水质|[类级\s]|\.0$", "", tidy(text)).upper()
    if (name := _OTHER_NUMERALS.get(name, name)) not in QUALITY_CLASSES:
        problem = tr(
            "“{value}” is no class of GB 3838. Write one of {classes}; or leave it empty, and give a limit in a column such as tp_mgl.",
            value=text,
            classes=listing(QUALITY_CLASSES),
        )
        raise table.error(row, column, problem)
    return name


def _limits(table: Table, carried: Collection[str]) -> tuple[dict[str, np.ndarray], list[int]]:
    """mg/L by pollutant key, and the columns that are accounted for."""
    is_measured = bool(load_columns(table, carried) or columns_ending_in(table, "n", also=carried))
    limits, used = {}, []
    for word, (unit, size) in product(_LIMIT_WORDS, _UNITS.items()):
        for key, column in columns_ending_in(table, word + unit, also=carried).items() if word + unit else ():
            used.append(column)
            if word or not is_measured:
                limits[key] = size * table.numbers(column, positive=True)
            else:
                note("{table} holds measured loads, so its concentrations are not taken as limits.", table=table.name)
    return limits, list(range(len(table.headers))) if is_measured else used


def _design_flows(table: Table) -> tuple[np.ndarray, int | None]:
    """m³/s, and their column."""
    for name, (unit, size) in product(_DESIGN_FLOWS, FLOW_UNITS.items()):
        if (column := table.find(f"{name} {unit}")) is not None:
            return size * table.numbers(column, positive=True), column
    return table.numbers(None), None


def _warn_of_unread_figures(table: Table, used: Collection[int | None]) -> None:
    """A column that names a pollutant or a flow was most likely meant as a target."""
    unread = [
        header
        for column, header in enumerate(table.headers)
        if column not in used
        and (
            _TARGET_LIKE.search(header) or any(pollutant_key(word) in LABELS for word in re.split(r"[\s_(（]+", header))
        )
    ]
    if unread:
        warn(
            "These columns of {table} are not used: {columns}. Name a limit as tp_mgl or tp_ugl, and a design flow as design_m3s or design_cfs.",
            table=table.name,
            columns=listing(unread),
        )


def read_targets(table: Table, carried: Collection[str]) -> list[WrittenTarget]:
    """One for each row. `carried` are the keys of the study's pollutants."""
    column = table.find(*_TARGETS)
    classes = [_quality_class(table, row, column or 0, text) for row, text in enumerate(table.texts(column))]
    (limits, used), (flows, flow_column) = _limits(table, carried), _design_flows(table)
    _warn_of_unread_figures(table, [*used, column, flow_column])
    bodies = table.texts(table.find(*_WATER_BODIES))
    return [
        WrittenTarget(
            quality_class=classes[row],
            limits={key: float(own[row]) for key, own in limits.items() if not math.isnan(own[row])},
            design_flow=None if math.isnan(flows[row]) else float(flows[row]),
            is_lake=bool(re.search("(?i)lake|reservoir|湖|库", bodies[row])),
        )
        for row in range(len(table))
    ]

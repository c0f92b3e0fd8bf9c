"""Measured concentrations, in a column for each pollutant or in a row for each."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import listing
from ...core.text import header_key, tidy
from ...methods.loads.pollutants import LABELS
from ...tables.table import Table
from ..agencies import term_for
from ..series.readings import unnamed_column
from .analytes import is_known, river_key, runoff_key, with_fractions
from .detection import QUALIFIER_COLUMNS, ValueColumns, is_below, qualifier_columns
from .units import (
    CONCENTRATION,
    FLOW,
    MOLES,
    Unit,
    has_element,
    name_and_unit,
    size_for,
    unit_in_title,
    unit_named,
    without_basis,
)

POLLUTANT_COLUMNS, UNIT_COLUMNS = ("pollutant", "parameter"), ("unit", "units", "单位")

_VALUE_COLUMNS = ("value", "concentration", "result")

_FRACTION_COLUMNS = ("fraction", "sample_fraction", "ResultSampleFractionText", "形态")

_LIMIT_WORDS = ("detectionlimit", "limit", "mdl", "lod", "dl", "rl", "检出限")

# What looks like a unit of concentration, known or not.
_WITH_SOME_UNIT = re.compile(
    r"(?i)(.+?)[\s/_]*(?:[(\[]([^()\[\]]*(?:/|·|l|ppm|ppb)[^()\[\]]*)[)\]]|(?<=[\s/_])([a-zμ]*g[_/·\s]?l(?:-1)?|[a-zμ]+/\w+))"
)

_MG_L = Unit(CONCENTRATION, 1.0)

# By quantity and pollutant key, an entry for each row of the table: mg/L, kg a day or m³/s.
Measured = dict[tuple[str, str], np.ndarray]


def _unknown_unit(table: Table, row: int, column: int, unit: str) -> InputError:
    return table.error(row, column, "“{unit}” is not a known unit. Use mg/L or µg/L.", unit=unit)


def unit_factor(table: Table, row: int, column: int, written: str) -> float:
    unit = unit_named(written)
    if unit is None or unit.quantity != CONCENTRATION:
        raise _unknown_unit(table, row, column, written)
    return unit.size


def _quantity(unit: Unit) -> str:
    return CONCENTRATION if unit.quantity == MOLES else unit.quantity


class _Analysis(NamedTuple):
    """What the rows of the long form differ in, besides their values."""

    name: str
    fraction: str
    unit: str
    limit_unit: str
    speciation: str
    code: str


@dataclass(frozen=True)
class ConcentrationReader:
    """Samples `of_river` come from agencies: they have other names, codes for gaps, daily loads, and rows that are no concentration."""

    table: Table
    below_limit: str
    of_river: bool = False
    title: str = ""

    @property
    def is_long(self) -> bool:
        return self.table.find(*POLLUTANT_COLUMNS) is not None

    def read(self, taken: Collection[int | None]) -> tuple[Measured, set[int | None]]:
        """The values, and the columns that gave them. Those `taken` hold something else."""
        return self._long_form() if self.is_long else self._wide_form(taken)

    def _key(self, name: str, basis: str, fraction: str = "") -> str:
        return (river_key if self.of_river else runoff_key)(name, basis, fraction)

    def _suits(self, key: str, unit: Unit | None) -> bool:
        if unit is None or unit.quantity == CONCENTRATION:
            return unit is not None
        if unit.quantity == MOLES:
            return has_element(key)
        return self.of_river and is_known(key) and (key == FLOW) == (unit.quantity == FLOW)

    def _wide_form(self, taken: Collection[int | None]) -> tuple[Measured, set[int | None]]:
        table, found = self.table, Measured()
        unit_column = table.find(*UNIT_COLUMNS)
        qualifiers = [column for column in qualifier_columns(table) if column not in taken]
        named = {
            column: name_and_unit(re.sub(r"(?i)^emc_", "", name))
            for column, name in enumerate(table.names)
            if name and column not in (*taken, unit_column, *qualifiers)
        }
        limits = {column: name for column, (name, _) in named.items() if self._limit_of(name) is not None}
        pollutants = {}
        for column, (name, unit) in named.items():
            unknown = None if unit else _WITH_SOME_UNIT.fullmatch(name)
            key = (
                self._key(unknown[1] if unknown else name, without_basis(table.names[column])[1])
                if column not in limits
                else ""
            )
            is_named = key in LABELS or (self.of_river and is_known(key) and key != FLOW)
            if unknown and is_named:
                raise _unknown_unit(table, 0, column, unknown[2] or unknown[3])
            if key and key != FLOW and (self._suits(key, unit) or (unit is None and is_named)):
                pollutants[column] = key

        used: set[int | None] = {unit_column, *pollutants}
        for column, key in pollutants.items():
            name, unit = named[column]
            quantity, size = self._sizes(column, key, unit, unit_column)
            if (quantity, key) in found:
                raise InputError(
                    "{table} has two columns named {column}. Remove or rename one.", table=table.name, column=name
                )
            is_alone = self.of_river and len(pollutants) == 1
            marks = [other for other in qualifiers if is_alone or self._is_about(other, name)]
            limit = next(
                (
                    other
                    for other, own in limits.items()
                    if self._limit_of(own) in (header_key(name), "" if len(pollutants) == 1 else None)
                ),
                None,
            )
            limit_unit = None if limit is None else named[limit][1]
            limit_size = (
                size_for(key, limit_unit, without_basis(table.names[column])[1])
                if limit_unit and self._suits(key, limit_unit)
                else size
            )
            used |= {*marks, limit}
            found[quantity, key] = ValueColumns(table, column, marks, limit, self.of_river).read(
                np.arange(len(table)), size, limit_size, self.below_limit
            )
        for column in qualifiers if found else ():
            row = next((row for row, text in enumerate(table.texts(column)) if is_below(text)), None)
            if column not in used and row is not None:
                raise table.error(
                    row,
                    column,
                    "it is not clear which value this mark is for. Name the column after its pollutant, as in TN_flag, or write <0.01 in the value's own cell.",
                )
        return found, used

    @staticmethod
    def _limit_of(name: str) -> str | None:
        """For a column of detection limits, such as TP_MDL: the key of the name before that word."""
        key = header_key(name)
        return next(
            (
                key.removesuffix(word)
                for word in _LIMIT_WORDS
                if key.endswith(word) and (len(word) > 2 or re.search(r"[\W_]..$", name))
            ),
            None,
        )

    def _is_about(self, qualifier: int, name: str) -> bool:
        words = re.split(r"[\W_]+", tidy(self.table.names[qualifier]).casefold())
        return header_key(name) in words or self.table.keys[qualifier] in (
            header_key(name + word) for word in QUALIFIER_COLUMNS
        )

    def _sizes(
        self, column: int, key: str, unit: Unit | None, unit_column: int | None
    ) -> tuple[str, np.ndarray | float]:
        """A wide column's quantity, and what converts its values."""
        table = self.table
        if unit is None and unit_column is not None:
            sizes = [
                size_for(key, Unit(CONCENTRATION, unit_factor(table, row, unit_column, text)), without_basis(text)[1])
                for row, text in enumerate(table.texts(unit_column))
            ]
            return CONCENTRATION, np.array(sizes)
        if unit is None and (unit := unit_in_title(self.title, CONCENTRATION)):
            note("The column {column} takes its unit from the title.", column=table.headers[column])
        if unit is None:
            note("The column {column} names no unit and is taken as mg/L.", column=table.headers[column])
        return _quantity(unit or _MG_L), size_for(key, unit or _MG_L, without_basis(table.names[column])[1])

    @cached_property
    def _described_by(self) -> list[int | None]:
        """The long form's columns, in the order of `_Analysis`."""
        names = (
            POLLUTANT_COLUMNS,
            _FRACTION_COLUMNS,
            UNIT_COLUMNS,
            ["detection limit unit"],
            ["speciation"],
            ["parameter code"],
        )
        return [self.table.find(*own) for own in names]

    @cached_property
    def _analyses(self) -> tuple[list[_Analysis], np.ndarray]:
        """The distinct ones, and each row's position among them."""
        self.table.texts(self._described_by[0], required=not self.of_river)
        positions: dict[tuple[str, ...], int] = {}
        of_row = [
            positions.setdefault(texts, len(positions)) for texts in zip(*map(self.table.texts, self._described_by))
        ]
        return [_Analysis(*texts) for texts in positions], np.array(of_row)

    @staticmethod
    def _basis(analysis: _Analysis, unit: str) -> str:
        stated = (
            without_basis(text)[1]
            for text in (unit, f"as {analysis.speciation.casefold().removeprefix('as ')}", analysis.name)
        )
        code = analysis.code.zfill(5)
        return next(filter(None, stated), code if term_for("basis", code) else "")

    @cached_property
    def _keys(self) -> list[str]:
        """Of each analysis. An agency's export holds hundreds of substances, and those that are not known get none."""
        is_export = self.of_river and self._described_by[0] in self.table.meanings
        analyses, keys = self._analyses[0], []
        for analysis in analyses:
            name = name_and_unit(analysis.name)[0] if not analysis.unit else analysis.name
            key = self._key(name, self._basis(analysis, analysis.unit or analysis.limit_unit), analysis.fraction)
            keys.append("" if is_export and not is_known(key) else key)
        return with_fractions(
            keys, [analysis.fraction if key else "" for analysis, key in zip(analyses, keys)], self.of_river
        )

    def keys_of_rows(self) -> np.ndarray:
        """Each row's pollutant, in the long form."""
        return np.array(self._keys)[self._analyses[1]]

    def _value_column(self) -> int:
        table = self.table
        with_unit = (
            column for column, name in enumerate(table.names) if header_key(name_and_unit(name)[0]) in _VALUE_COLUMNS
        )
        column = next(with_unit, None) if (named := table.find(*_VALUE_COLUMNS)) is None else named
        if column is None and self.of_river:
            raise unnamed_column(table, "VALUE_FIELD")
        return table.require(*_VALUE_COLUMNS) if column is None else column

    def _long_form(self) -> tuple[Measured, set[int | None]]:
        table, (analyses, of_row), value = self.table, self._analyses, self._value_column()
        unit_column, for_all = (
            self._described_by[2],
            name_and_unit(table.names[value])[1] or unit_in_title(self.title, CONCENTRATION),
        )
        size, limit_size = np.ones((2, len(analyses)))
        groups: dict[tuple[str, str], list[int]] = {}
        unsuited, ignored = [], []
        for at, (analysis, key) in enumerate(zip(analyses, self._keys)):
            # A non-detect has no value, and so may have only its limit's unit.
            written, of_limit = analysis.unit or analysis.limit_unit, analysis.limit_unit or analysis.unit
            unit = unit_named(written) if written else name_and_unit(analysis.name)[1] or for_all
            if key and unit is not None and self._suits(key, unit):
                limit_unit = unit_named(of_limit) or unit
                size[at] = size_for(key, unit, self._basis(analysis, written))
                is_alike = self._suits(key, limit_unit) and _quantity(limit_unit) == _quantity(unit)
                limit_size[at] = (
                    size_for(key, limit_unit, self._basis(analysis, of_limit) or self._basis(analysis, written))
                    if is_alike
                    else np.nan
                )
                groups.setdefault((_quantity(unit), key), []).append(at)
            elif is_known(key) or not self.of_river:
                unsuited.append(at)
            else:
                ignored.append(analysis.name)
        if unsuited and (not self.of_river or not groups):
            if unit_column is None:
                raise (
                    unnamed_column(table, "UNIT_FIELD")
                    if self.of_river
                    else table.error(0, value, "it has no unit. Add a unit column.")
                )
            raise _unknown_unit(table, int((of_row == unsuited[0]).argmax()), unit_column, analyses[unsuited[0]].unit)
        if unsuited:
            warn(
                "These in {table} have no unit of concentration, and are left out: {names}.",
                table=table.name,
                names=listing(dict.fromkeys(f"{analyses[at].name} ({analyses[at].unit or '–'})" for at in unsuited)),
            )
        if not groups:
            raise InputError(
                "{table} has no concentration of a known pollutant. It measures: {names}. Export nutrients or solids too.",
                table=table.name,
                names=listing(dict.fromkeys(ignored), 30),
            )
        if ignored:
            note(
                "These in {table} are no concentration of a known pollutant, and are left out: {names}.",
                table=table.name,
                names=listing(dict.fromkeys(ignored), 30),
            )

        marks = [column for column in qualifier_columns(table) if column != value]
        limit = next((column for column, key in enumerate(table.keys) if key in _LIMIT_WORDS), None)
        columns, found = ValueColumns(table, value, marks, limit, self.of_river), Measured()
        for group, positions in groups.items():
            rows = np.flatnonzero(np.isin(of_row, positions))
            found[group] = columns.read(rows, size[of_row[rows]], limit_size[of_row[rows]], self.below_limit)
        return found, {*self._described_by, value, *marks, limit, *map(table.find, ("qualifier", "detection flag"))}

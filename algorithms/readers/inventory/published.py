"""Censuses and discharge reports as agencies publish them, brought to the inventory's own form."""

from __future__ import annotations

from dataclasses import replace
from itertools import repeat

import numpy as np

from ...core.journal import note
from ...core.language import listing
from ...gis.features import Features
from ...methods.loads.pollutants import LABELS, pollutant_key
from ..agencies import term_for, with_our_names
from ..monitoring.load_columns import LOAD_UNITS
from ..monitoring.units import without_basis
from ..places import has_places
from .amounts import FLOW_COLUMN, LABEL_COLUMNS
from .repeats import YEAR_COLUMNS

_LOAD_COLUMNS = {"load" + ending: size for endings, size in LOAD_UNITS for ending in endings}

# These tell one outfall's rows from another's.
_IDENTITY = (*LABEL_COLUMNS, *YEAR_COLUMNS, "outfall", "outfall number", "lon", "lat")


def as_inventory(layer: Features) -> Features:
    table = with_our_names(layer.table, "inventory")
    # All the agencies that are known here are American.
    layer = replace(layer, table=replace(table, commas_group=bool(table.meanings)))
    pollutant = table.find("pollutant", "parameter")
    load = next((column for column, key in enumerate(table.keys) if key in _LOAD_COLUMNS), None)
    return layer if pollutant is None or load is None else _with_a_row_an_outfall(layer, pollutant, load)


def _with_a_row_an_outfall(layer: Features, pollutant: int, load: int) -> Features:
    """From a row for each pollutant, each of which repeats the outfall's flow."""
    table = layer.table
    identity = [table.texts(table.find(name)) for name in _IDENTITY]
    places = [bytes(shape.asWkb()) for shape in layer.geometries] if has_places(layer) else repeat(b"")
    numbers: dict[tuple[object, ...], int] = {}
    outfall = np.array([numbers.setdefault(key, len(numbers)) for key in zip(places, *identity)])
    first_rows = np.unique(outfall, return_index=True)[1].tolist()

    def sums(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
        known = rows & np.isfinite(values)
        return np.where(np.bincount(outfall, known) > 0, np.bincount(outfall, np.where(known, values, 0)), np.nan)

    names = table.texts(pollutant)
    keys = {
        name: known["means"]
        if (known := term_for("name", without_basis(name)[0]) or term_for("name", name))
        else pollutant_key(name)
        for name in set(names)
    }
    if others := sorted(name for name, key in keys.items() if key not in LABELS):
        note(
            "These in {table} are no known pollutant, and are left out: {names}.",
            table=table.name,
            names=listing(others),
        )
    rows_of = {key: np.array([keys[name] == key for name in names]) for key in LABELS if key in keys.values()}
    kg = table.numbers(load, 0) * _LOAD_COLUMNS[table.keys[load]]
    merged = table.only_rows(first_rows).with_meanings({pollutant: "", load: ""})
    for key, rows in rows_of.items():
        merged = merged.with_column(f"{key}_kg", sums(kg, rows).tolist())
    flow = next((column for column, key in enumerate(table.keys) if FLOW_COLUMN.fullmatch(key)), None)
    if flow is not None and rows_of:
        water = np.fmax.reduce([sums(table.numbers(flow, 0), rows) for rows in rows_of.values()])
        merged = merged.with_column(table.names[flow], water.tolist())
    note(
        "{table} has a row for each pollutant. Those of one outfall and year are joined, and its flow counts once.",
        table=table.name,
    )
    return replace(
        layer, table=merged, geometries=[layer.geometries[row] for row in first_rows] if has_places(layer) else []
    )

"""The townships' statistics, laid out as a yearbook prints them."""

from __future__ import annotations

from ..gis.writing.workbook import Sheet

TOWNSHIPS = ("Lower valley", "West hills", "East hills", "Headwaters")
COUNTS = {
    "people": [2100, 900, 1200, 300],
    "pigs": [1500, 700, 900, 150],
    "cattle": [60, 140, 90, 210],
}
_GROWTH = 1.04


def yearbook() -> Sheet:
    """Its last year has the figures of the townships' own layer."""
    rows = [
        ["Township", "Year", "Rural population", "Pigs sold", "Cattle"],
        ["", "", "(persons)", "(head)", "(head)"],
    ]
    for year, times in (("2023", 1 / _GROWTH), ("2024", 1)):
        counts = [[round(value * times) for value in own] for own in COUNTS.values()]
        rows.append(["Total", year, *(str(sum(own)) for own in counts)])
        rows += [[name, year, *map(str, own)] for name, *own in zip(TOWNSHIPS, *counts)]
    return Sheet("Townships (synthetic)", rows)

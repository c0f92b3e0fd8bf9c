"""Figures that tests share, with or without QGIS."""

import csv
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
PAPERS = ROOT / "tests" / "papers"
# Sides rise 3 m a cell and the floor falls 0.3 m a cell, so hillsides drain straight across.
VALLEY = (100 + 3 * np.abs(np.arange(7) - 3) - 0.3 * np.arange(6)[:, None]).astype(np.float32)
VALLEY_LAND = np.tile(np.array([9, 9, 9, 6, 6, 6, 6], np.uint8), (6, 1))


def printed(name):
    def number(text):
        try:
            return float(text)
        except ValueError:
            return text

    with (PAPERS / f"{name}.csv").open(encoding="utf-8") as file:
        return [{key: number(value) for key, value in row.items()} for row in csv.DictReader(file)]

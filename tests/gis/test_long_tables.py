"""A long table is written in quicker ways, and must be the same as one that QGIS writes row by row."""

import csv
import io
from pathlib import Path

import numpy as np
import pytest
from nonpoint.algorithms.gis.writing import vector_files
from nonpoint.algorithms.gis.writing.vector_files import Rows, write_vector
from qgis.core import QgsCoordinateTransformContext
from support import rows

COUNT = 5000
TEXTS = [
    None,
    "",
    "水田",
    "011",
    "1.5",
    "-3",
    "1e5",
    "1e",
    "3 km",
    "a,b",
    "a;b",
    'a "b"',
    "a\nb",
    "=1+1",
    "-x",
    " a",
    ".",
]


def seeded_table():
    generator = np.random.default_rng(1)
    real = generator.normal(size=COUNT) * 10.0 ** generator.integers(-25, 25, COUNT)
    real[:4] = np.nan, np.inf, 0, 12
    return Rows(
        {
            "real": real,
            "single": real.astype(np.float32),
            "whole": np.ma.masked_less(generator.integers(-9, 10**6, COUNT), 1000),
            "flag": generator.random(COUNT) < 0.5,
            "text": np.resize(np.array(TEXTS, object), COUNT),
            "word": np.resize(np.array(["storm", "7"]), COUNT),
            "day": np.datetime64("1999-12-25") + np.arange(COUNT),
        }
    )


def written_both_ways(monkeypatch, suffix, *options):
    paths = Path(f"quick.{suffix}").absolute(), Path(f"slow.{suffix}").absolute()
    for path, many in zip(paths, (COUNT, COUNT + 1)):
        monkeypatch.setattr(vector_files, "_MANY_ROWS", many)
        write_vector(path, seeded_table(), QgsCoordinateTransformContext(), *options)
    return paths


@pytest.mark.parametrize("encoding", ["UTF-8", "GBK"])
def test_a_long_csv_has_the_cells_that_gdal_writes(monkeypatch, encoding):
    quick, slow = written_both_ways(monkeypatch, "csv", encoding, True)
    # What is quoted beyond need differs between versions of GDAL.
    ours, gdals = (list(csv.reader(io.StringIO(path.read_text(encoding)))) for path in (quick, slow))
    assert (len(ours), ours) == (COUNT + 1, gdals)
    assert b',"011",' in quick.read_bytes()
    assert quick.with_suffix(".csvt").read_text() == slow.with_suffix(".csvt").read_text()


def test_a_geopackage_in_large_pages_has_the_same_rows(monkeypatch):
    quick, slow = written_both_ways(monkeypatch, "gpkg")
    assert rows(quick) == rows(slow)

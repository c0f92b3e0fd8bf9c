"""What must hold on any basin, tried on seeded random ones."""

from collections import Counter

import numpy as np
import pytest
from qgis.core import QgsGeometry
from random_basins import random_basin
from support import TEMP, assert_same_rows, at, box, layer, raster, run, text_file

pytestmark = pytest.mark.parametrize("seed", range(4))
STEMS = ("tn", "tp", "nh3n", "cod", "tss")
WHOLE = box(0, 0, 34, 30)


def tiling(generator):
    """Rectangles and triangles whose edges run through the centres of cells."""
    columns, rows = (np.sort([0, *generator.choice(size, 3, False) + 0.5, size]) for size in (34, 30))
    for left, right in zip(columns, columns[1:]):
        for top, bottom in zip(rows, rows[1:]):
            for corner in ((right, top), (left, bottom)):
                yield f"POLYGON(({at(left, top)}, {at(*corner)}, {at(right, bottom)}, {at(left, top)}))"


def test_zones_that_tile_the_basin_add_up_to_it(seed):
    zones = layer("Polygon", list(tiling(np.random.default_rng(seed))))
    result = run("riverloads", random_basin(seed), ZONES=zones, ZONE_LOADS=TEMP)
    for field, whole in (("tn_kg", "TN_KG"), ("water_m3", "WATER_M3"), ("area_km2", "AREA_KM2")):
        assert sum(value or 0 for value in result.column("ZONE_LOADS", field)) == pytest.approx(result[whole], rel=1e-6)


def test_ammonia_never_exceeds_total_nitrogen(seed):
    generator, inputs = np.random.default_rng(seed), random_basin(seed)
    first = run("riverloads", inputs, SEGMENTS="segments.gpkg", LEDGER="ledger.gpkg", SAVE_STUDY="basin")
    gauged = sorted(first.rows("SEGMENTS"), key=lambda row: -row["up_km2"])[:12]
    lines = [
        f"{row['seg_id']},{row['seg_id']},{row['tn_up_kg'] * generator.uniform(0.2, 1)},{row['nh3n_up_kg'] * generator.uniform(3, 9)}"
        for row in gauged
    ]
    stations = text_file("stations.csv", "\n".join(["station,seg_id,tn_kg,nh3n_kg", *lines]))
    fit = run(
        "calibrate", SEGMENTS=first["SEGMENTS"], LEDGER=first["LEDGER"], STATIONS=stations, FACTORS="f.csv", OUTPUT=TEMP
    )
    edited = text_file(
        "g.csv", "pollutant,kind,name,value\nTN,land,,0.1\nNH3-N,land,,9\nNH3-N,source,people,4\nTN,lake,,5\n"
    )
    tables = [(fit.rows(), "up_kg")]
    for factors in (None, fit["FACTORS"], edited):
        result = run("riverloads", STUDY=first["SAVE_STUDY"], FACTORS=factors, SEGMENTS=TEMP, LEDGER=TEMP)
        tables += [(result.rows("SEGMENTS"), "up_kg"), (result.rows("LEDGER"), "kg")]
    for rows, field in tables:
        assert [row for row in rows if row[f"nh3n_{field}"] > row[f"tn_{field}"] * (1 + 1e-5)] == []


def test_no_practice_removes_more_than_its_pathways_carry(seed):
    inputs, generator = random_basin(seed) | {"LAKES": None, "RETENTION_AREA": 100}, np.random.default_rng(seed)
    ledger = run("riverloads", inputs, LEDGER=TEMP).rows("LEDGER")
    pathways = generator.choice(["storm", "baseflow", "eroded"], generator.integers(1, 3), False).tolist()
    header = "practice,kind,suits,acts_on,tn_pct,tp_pct,tss_pct,cod_pct,upkeep\n"
    library = text_file("own.csv", f"{header}all,field,cropland,{' '.join(pathways)},100,100,100,100,1\n")
    for practice, acts_on in (("all", pathways), ("no_till", ["storm", "eroded"])):
        plan = layer("Polygon", [WHOLE], practice=[practice])
        (summary,) = run("practices", inputs, PLAN=[plan], PRACTICE_TABLE=library, SUMMARY=TEMP).rows("SUMMARY")
        carried = Counter()
        for row in ledger:
            if row["source"] == "cropland" and row["pathway"] in acts_on and row["seg_id"]:
                carried.update({stem: row[f"{stem}_kg"] for stem in STEMS})
        assert summary["d_tp_kg"] < 0
        assert [stem for stem in STEMS if -summary[f"d_{stem}_kg"] > carried[stem] * (1 + 1e-5)] == []


def test_splitting_or_merging_features_changes_nothing(seed):
    generator = np.random.default_rng(seed)
    corners = [(left + generator.integers(3), top + generator.integers(3)) for left in (1, 13, 24) for top in (2, 17)]
    wholes = [box(left, top, left + 7, top + 9) for left, top in corners]
    halves = [
        box(left, top + start, left + 7, top + end) for left, top in corners for start, end in ((0, 4.5), (4.5, 9))
    ]

    def merged(shapes):
        return [QgsGeometry.collectGeometry([QgsGeometry.fromWkt(shape) for shape in shapes]).asWkt()]

    def results(lakes, fields, woods):
        inputs = random_basin(seed) | {"LAKES": layer("MultiPolygon", lakes)}
        names = ["no_till"] * len(fields) + ["cover_crop"] * len(fields) + ["cropland_to_forest"] * len(woods)
        plan = layer("MultiPolygon", [*fields, *fields, *woods], practice=names)
        result = run("practices", inputs, PLAN=[plan], SEGMENTS=TEMP, SUMMARY=TEMP)
        return result.rows("SEGMENTS"), result.rows("SUMMARY")

    expected = results(wholes[:2], wholes[2:4], wholes[4:])
    split = halves[:4], halves[4:8], halves[8:]
    for shapes in (split, [merged(wholes[start : start + 2]) for start in (0, 2, 4)]):
        for found, wanted in zip(results(*shapes), expected):
            assert_same_rows(found, wanted, rel=1e-5)


def test_a_saved_study_gives_its_runs_results(seed):
    """Each run changes some settings of the last one's study, and is saved over it."""
    generator, inputs = np.random.default_rng(seed), random_basin(seed)
    factors = text_file("factors.csv", "pollutant,kind,name,value\nTN,land,,2\n")
    rain = raster("rain.tif", generator.uniform(60, 90, (30, 34)).astype(np.float32))
    changes = {
        "assess": [
            {"RAIN_DEPTH": 50},
            {"RAIN_DEPTH": 3, "RAIN_UNIT": "inch"},
            {"RAIN_RASTER": rain, "RAIN_UNIT": "mm"},
        ],
        "riverloads": [
            {"FACTORS": factors, "USE_FACTORS": False},
            {"RAIN_RASTER": rain, "RAIN_RASTER_UNIT": "cm"},
            {"RETENTION_AREA": 100, "PET": 700},
        ],
    }
    study = run("riverloads", inputs, SAVE_STUDY="basin")["SAVE_STUDY"]
    last = {}
    for name in ["assess", "riverloads"] * 2:
        last[name] = run(name, changes[name][generator.integers(3)], STUDY=study, SAVE_STUDY=study)["TN_KG"]
        assert {algorithm: run(algorithm, STUDY=study)["TN_KG"] for algorithm in last} == last

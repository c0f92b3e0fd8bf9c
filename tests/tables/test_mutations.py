"""Seeded damage to tables, dates, series and inventories always ends in a result or a clear error."""

import math
import random
from pathlib import Path

import numpy as np
import pytest
from known import ROOT
from qgis.core import QgsProcessingException
from support import TEMP, raster, run

FAULTS = ROOT / "tests" / "faults"
LATER = FAULTS / "0.2.0"
ODD_CELLS = [
    "", " ", "-", "--", "NaN", "inf", "-inf", "1e999", "1e-400", "-1", "0", "99999999999999999999", "<", "<0", "²", "٣", "①", "1,5", "1.2.3", '"',
    "2021-02-30", "0000-00-00", "31/12/99", "2021-13", "9999-12-31", "1800-01-01", "25:61", "20210101 99", "2021年", "Total", "=1+1", "\0", "合计", "mm",
    "{0}", "1 2", "12",
]  # fmt: skip
SAMPLES = {
    **{name: ("runoff", "RAIN_SERIES", file) for name, file in ((file.parent.name, file) for file in sorted(FAULTS.glob("rain-*/rain.*"))) if file.suffix != ".xlsx"},
    **{file.parent.name: ("emc", "SAMPLES", file) for file in sorted(FAULTS.glob("emc-*/samples.csv"))},
    **{name: ("stationloads", "SAMPLES", LATER / f"samples-{name}" / "samples.csv") for name in ("wqp", "wqp3", "ea", "cnemc-year-apart", "nondetect-blank", "unit-after-comma")},
    **{name: ("stationloads", "FLOWS", next((LATER / f"flows-{name}").glob("flows.*"))) for name in ("nwis-rdb", "grdc", "hydat", "nrfa", "hubeau", "yearbook-matrix")},
    "discharges": ("riverloads", "INVENTORY", LATER / "inventory-dmr-pounds" / "dmr.csv"),
    "yearbook": ("riverloads", "INVENTORY", LATER / "inventory-yearbook" / "sources.csv"),
    "areas": ("loads", "AREAS", FAULTS / "area-header-multiplier" / "areas.csv"),
    "land use": ("loads", "LANDUSE_TABLE", FAULTS / "canal-reverses-river" / "t.csv"),
    "soil": ("soilgroups", "SOIL", FAULTS / "hwsd-table" / "hwsd.csv"),
    "tn loads": ("extendlci", "LANDUSE_TABLE", ROOT / "resources" / "example" / "tn_loads.csv"),
}  # fmt: skip
TRIES = 40


def mutated(data, generator):
    lines = data.split(b"\n")[:40]
    for _ in range(generator.randint(1, 3)):
        at = min(generator.randrange(len(lines)), generator.randrange(len(lines)))
        separator = next((mark for mark in (b";", b"\t", b",") if mark in lines[at]), b" ")
        cells, kind = lines[at].split(separator), generator.randrange(9)
        column, odd = generator.randrange(len(cells)), generator.choice(ODD_CELLS).encode()
        if kind < 4:
            lines[at] = separator.join([*cells[:column], odd, *cells[column + 1 :]])
        elif kind == 4:
            lines[1:] = [
                separator.join([*(row := line.split(separator))[:column], odd, *row[column + 1 :]])
                for line in lines[1:]
            ]
        elif kind == 5:
            lines = [separator.join((row := line.split(separator))[:column] + row[column + 1 :]) for line in lines]
        elif kind == 6:
            lines.insert(generator.randrange(len(lines)), lines[at])
        elif kind == 7:
            lines = (
                lines[at:]
                if generator.random() < 0.5
                else [*lines[:at], lines[at][: generator.randrange(len(lines[at]) + 1)]]
            )
        else:
            lines[at] = bytes(generator.randrange(256) if generator.random() < 0.1 else byte for byte in lines[at])
    return b"\n".join(lines)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_result_or_a_clear_error(name):
    algorithm, parameter, file = SAMPLES[name]
    others = {
        "RAIN_SERIES": {
            "CURVE_NUMBER": raster("cn.tif", np.float32([[80]])),
            "RAIN_UNIT": "tenth_mm" if "v3" in name else "mm",
        },
        "SOIL": {"METHOD": "sand_clay"},
        "INVENTORY": {
            "DEM": LATER / "valley" / "dem.tif",
            "LANDUSE": LATER / "valley" / "lu.tif",
            "SCHEME": "worldcover",
            "SOIL_DEFAULT": "B",
            "ANNUAL_RAIN": 800,
            "WATER_YIELD": 300,
        },
    }.get(parameter, {})
    if name == "land use":
        others = {"LANDUSE": raster("land.tif", np.uint8([[1, 2, 3]])), "SOIL_DEFAULT": "B"}
    generator, path = random.Random(name), Path(f"mutated{file.suffix}").absolute()
    for _ in range(TRIES):
        path.write_bytes(mutated(file.read_bytes(), generator))
        try:
            output = {"loads": "LOAD_TABLE", "riverloads": "SOURCE_LOADS"}.get(algorithm, "OUTPUT")
            result = run(
                algorithm, others | {parameter: [str(path)] if parameter == "INVENTORY" else path, output: TEMP}
            )
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), (str(error)[-900:], path.read_bytes()[:300])
            assert any(word in str(error) for word in (parameter, "EMC")), str(error)
        else:
            assert all(math.isfinite(value) for value in result.values() if isinstance(value, float))

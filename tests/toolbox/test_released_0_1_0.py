"""What release 0.1.0 offered still works, and what it computed still holds."""

import hashlib
import json
import zipfile

import pytest
from frozen import assert_names_remain, assert_same_output
from known import ROOT
from nonpoint.algorithms.display.fields import declared_fields
from qgis.core import QgsProcessingModelAlgorithm
from support import TEMP, assert_same_rows, rows, run

RELEASE = ROOT / "tests" / "released" / "0.1.0"
INTERFACE, RUNS = (json.loads((RELEASE / f"{name}.json").read_text(encoding="utf-8")) for name in ("interface", "runs"))


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with zipfile.ZipFile(RELEASE / "files.zip") as archive:
        archive.extractall(folder)
    return folder


def inputs_of(name, folder):
    return {key: folder / value if "/" in str(value) else value for key, value in RUNS[name]["inputs"].items()}


def test_the_frozen_files_are_untouched():
    data = b"".join(file.read_bytes() for file in sorted(RELEASE.iterdir()))
    assert hashlib.sha256(data).hexdigest() == "3827be41c10020437c4319a1fbcb518486822bf37e9fde714629295993c874d2"


@pytest.mark.parametrize("name", INTERFACE)
def test_released_names_remain(name):
    assert_names_remain(name, INTERFACE[name])


@pytest.mark.parametrize("name", RUNS)
def test_released_results_hold_from_released_files(name, stored):
    outputs = {key: stored / path for key, path in RUNS[name]["outputs"].items()}
    result = run(name, inputs_of(name, stored), **{key: path.name for key, path in outputs.items()})
    # 0.1.0 left TSS_KG empty where the pollutant was called SS.
    assert_same_rows([{key: value for key, value in RUNS[name]["headlines"].items() if value is not None}], [result])
    for key, path in outputs.items():
        assert_same_output(result[key], path)


def test_the_example_keeps_its_released_files(stored, example_folder):
    files = [file for file in (stored / "example").iterdir() if file.suffix in (".tif", ".gpkg", ".csv")]
    assert len(files) == 16
    for file in files:
        if file.name != "texture.csv":
            assert_same_output(example_folder / file.name, file)


@pytest.mark.parametrize("folder", [RELEASE, ROOT / "resources" / "models"], ids=["released", "shipped"])
@pytest.mark.parametrize(
    ("name", "like", "output", "frozen", "fields"),
    [
        ("assessment", ["ppi"], "rppi:Segments", "assess_SEGMENTS", ["seg_id", "r_ppi", "is_key", "top_source"]),
        ("runoff_to_loads", ["assess"], "loads:Table", "assess_LOAD_TABLE", None),
        ("urban_load_control", ["allocate", "capacity", "washoff"], "washoff:Washoff", "washoff_OUTPUT", None),
    ],
)
def test_models_run_with_the_released_names(stored, folder, name, like, output, frozen, fields):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / f"{name}.model3"))
    inputs = {key: value for step in like for key, value in inputs_of(step, stored).items() if key != "CELLS"}
    result = run(model, inputs | {item.name(): TEMP for item in model.destinationParameterDefinitions()})
    assert_same_rows(rows(stored / "results" / f"{frozen}.gpkg"), result.rows(output), fields)


def test_the_examples_fields_lie_in_their_declared_ranges(stored):
    declared = {
        item.of(stem): item for item in declared_fields().values() for stem in ("tn", "tp", "tss", "ss", "cod", "zn")
    }
    for file in (stored / "results").glob("*.gpkg"):
        for row in rows(file):
            numbers = {
                name: value for name, value in row.items() if name in declared and isinstance(value, (int, float))
            }
            assert [
                name
                for name, value in numbers.items()
                if not declared[name].lowest <= round(value, 6) <= declared[name].highest
            ] == [], file.name

"""What users' models and scripts depend on: names, help, the modeler and qgis_process."""

import json
import os
from pathlib import Path

import pytest
from known import ROOT
from nonpoint.algorithms.provider import ALGORITHMS
from nonpoint.algorithms.reports.saved import read_report
from nonpoint.algorithms.toolbox.framework import parameters
from nonpoint.scripts.generated import interface, reference
from nonpoint.scripts.generated.models import Model
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingUtils,
    QgsRasterFileWriter,
    QgsSettings,
)
from support import TEMP, Feedback, assert_same_rows, grid, qgis_process, run, run_headless, segments_of

RECORD = json.loads((ROOT / "tests" / "interface.json").read_text(encoding="utf-8"))
MODELS = ROOT / "resources" / "models"


def test_ids_parameters_choices_outputs_and_fields_are_as_recorded(tmp_path):
    """Released names never change. Record additions with `scripts/generate interface reference`."""
    assert set(RECORD) == {algorithm().name() for algorithm in ALGORITHMS}
    assert interface.current(tmp_path) == RECORD


def test_field_names_fit_a_shapefile():
    assert max(len(name) for entry in RECORD.values() for fields in entry["fields"].values() for name in fields) <= 10


def test_the_reference_is_up_to_date():
    assert (ROOT / "docs" / "reference.md").read_text(encoding="utf-8") == reference.page(RECORD), (
        "run scripts/generate reference"
    )


def test_every_algorithm_works_as_a_child_with_temporary_outputs(tmp_path):
    results, context = {}, QgsProcessingContext()
    declared = {algorithm().name(): algorithm for algorithm in ALGORITHMS}
    for name, inputs in interface.example_runs(tmp_path / "example", results):
        outputs = [
            item.name
            for item in declared[name].results
            if item.name not in inputs and not item.name.endswith("_RASTER")
        ]
        model = Model(name).step(name, shown={output: output for output in outputs}, fixed=inputs).algorithm
        destinations = {definition.name(): TEMP for definition in model.destinationParameterDefinitions()}
        found = model.run(destinations, context, Feedback(), catchExceptions=False)[0]
        results[name] = dict(zip(sorted(outputs), (found[key] for key in sorted(destinations, key=str.upper))))
        for value in results[name].values():
            assert Path(value).exists() or isinstance(
                QgsProcessingUtils.mapLayerFromString(value, context), QgsMapLayer
            ), name
    assert len(results) == len(ALGORITHMS)


def shipped(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODELS / f"{name}.model3"))
    return model


def test_the_watershed_models_equal_assess(example):
    steps = run(
        shipped("assessment"), example | dict.fromkeys(("rppi:Segments", "ppi:PPI", "riversegments:Catchments"), TEMP)
    )
    assert_same_rows(steps.rows("rppi:Segments"), segments_of(example))
    rain = {"RAIN_SERIES": Path(example["DEM"]).with_name("rain.csv")}
    loads = run(shipped("runoff_to_loads"), example | rain | {"loads:Table": TEMP, "runoff:Runoff": TEMP})
    assert_same_rows(loads.rows("loads:Table"), run("assess", example | rain, LOAD_TABLE=TEMP).rows("LOAD_TABLE"))


def test_the_urban_model_runs_headless_on_the_example_town(example_folder):
    files = {
        "ZONING": "town_zoning.gpkg",
        "ZONE_TABLE": "town_zones.csv",
        "SEWERS": "town_sewers.gpkg",
        "REACHES": "town_reaches.gpkg",
        "MEASURES": "town_measures.csv",
    }
    outputs = {
        "washoff:Washoff": "washoff.gpkg",
        "capacity:Capacity": "capacity.gpkg",
        "allocate:Allocation": "cells.gpkg",
    }
    result = run_headless(
        example_folder / "urban_load_control.model3",
        {name: example_folder / file for name, file in files.items()} | outputs,
    )
    for reach in result.rows("capacity:Capacity"):
        daily = sum(cell["allow_kgd"] for cell in result.rows("allocate:Allocation") if cell["reach"] == reach["reach"])
        assert daily * 45.2 / 1000 == pytest.approx(reach["allow_t"])


def test_every_parameter_has_help_and_qgis_process_prints_it():
    for algorithm in ALGORITHMS:
        assert all(item.help and item.label for item in (*algorithm.inputs, *algorithm.results)), algorithm
    printed = qgis_process("help", "nonpoint:assess").stdout
    assert [item.name for item in (*ALGORITHMS[0].inputs, *ALGORITHMS[0].results) if item.help not in printed] == []


@pytest.mark.parametrize(("change", "words"), [("SCHEME=nlcd", "its codes fit: ccap"), ("RAIN_DEPTH=-1", "RAIN_DEPTH")])
def test_a_headless_failure_exits_non_zero_with_a_readable_message(valley, change, words):
    arguments = [f"{name}={value}" for name, value in valley.items() if not change.startswith(name)]
    done = qgis_process("run", "nonpoint:assess", "--", *arguments, change, "PPI=ppi.tif")
    assert (done.returncode, Path("ppi.tif").exists()) == (1, False)
    assert words in done.stderr
    assert "Traceback" not in done.stderr + done.stdout


def test_a_misspelt_parameter_is_reported(valley):
    assert "no effect: RAIN_DEPHT" in run("assess", valley, RAIN_DEPHT=100).warnings


def model_with_enum(options):
    model = (
        Model("enum").step("curvenumber", ("LANDUSE",), shown={"OUTPUT": "CN"}, fixed={"SOIL_DEFAULT": "B"}).algorithm
    )
    model.addModelParameter(
        QgsProcessingParameterEnum("scheme", "Scheme", options), QgsProcessingModelParameter("scheme")
    )
    model.childAlgorithm("curvenumber").addParameterSources(
        "SCHEME", [QgsProcessingModelChildParameterSource.fromModelParameter("scheme")]
    )
    return model


def test_an_enum_input_wired_to_a_choice(valley):
    unsaved = model_with_enum(["Mine", "NOAA"])
    inputs = {"LANDUSE": valley["LANDUSE"], unsaved.destinationParameterDefinitions()[0].name(): "cn.tif"}
    assert "position 1, which is “ccap”" in run(unsaved, inputs, scheme=1).warnings
    assert grid("cn.tif")[0].tolist() == [60] * 3 + [78] * 4
    Path("cn.tif").unlink()
    model_with_enum(["ccap", "nlcd"]).toFile("own.model3")
    run_headless(Path("own.model3").absolute(), inputs, scheme=0)
    assert grid("cn.tif")[0, 0] == 60


@pytest.mark.parametrize("suffix", ["vrt", "xyz", "gpkg"])
def test_temporary_rasters_whatever_the_default_format(valley, suffix):
    settings, key = QgsSettings(), "Processing/Configuration/"
    formats = QgsRasterFileWriter.supportedFormatExtensions()
    # QGIS 3.22 stores a position and later versions the extension.
    settings.setValue(f"{key}DefaultOutputRasterLayerExt", formats.index(suffix) if suffix in formats else 1)
    settings.setValue("qgis/configuration/default-output-raster-ext", suffix)
    try:
        result = run("assess", valley, LOADS=TEMP)
    finally:
        settings.remove(f"{key}DefaultOutputRasterLayerExt")
        settings.remove("qgis/configuration/default-output-raster-ext")
    assert result["LOADS"].endswith(".tif")


def test_a_pandas_that_does_not_fit_numpy_is_named(example_folder):
    Path("broken/pandas").mkdir(parents=True)
    Path("broken/pandas/__init__.py").write_text("raise ValueError('numpy.dtype size changed')")
    path = os.pathsep.join([str(Path("broken").absolute()), os.environ["PYTHONPATH"]])
    done = qgis_process("run", "nonpoint:emc", "--", f"SAMPLES={example_folder / 'samples.csv'}", PYTHONPATH=path)
    assert "does not work with this QGIS's NumPy" in done.stderr
    assert "Traceback" not in done.stderr


def test_findings_are_the_same_with_and_without_a_report(tmp_path):
    results, declared = {}, {algorithm.key: algorithm for algorithm in ALGORITHMS}
    for name, inputs in interface.example_runs(tmp_path / "example", results):
        wanted = [item.name for item in declared[name].results if item.name not in inputs]
        outputs = {output: TEMP for output in wanted if not output.endswith("_RASTER")}
        results[name] = run(name, inputs | outputs)
        if "REPORT" in outputs:
            findings = run(name, inputs | outputs, REPORT=None)["FINDINGS"].splitlines()
            assert (
                findings
                == results[name]["FINDINGS"].splitlines()
                == read_report(Path(results[name]["REPORT"])).findings
            )
    assert "storm runoff alone" in results["compare"]["FINDINGS"]
    assert "not calibrated" in results["practices"]["FINDINGS"]


def test_pickers_and_the_panel_need_nothing_that_qgis_4_4_removes(monkeypatch):
    monkeypatch.setattr(parameters, "HAS_WIDGET_FACTORIES", True)
    wrapper = ALGORITHMS[0].inputs[4].definition().metadata()["widget_wrapper"]
    assert (wrapper["widget_type"], "class" in wrapper) == ("nonpoint_picker", False)
    sources = (file.read_text(encoding="utf-8") for file in (ROOT / "algorithms").rglob("*.py"))
    assert [text for text in sources if "from processing." in text] == []

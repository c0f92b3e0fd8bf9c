"""Each scenario beside a fresh run of its inputs."""

from pathlib import Path

import pytest
from example_studies import one, only, river_inputs, saved_study, total
from support import TEMP, geometries, layer, refusal, rows, run, text_file

STEMS = ("tn", "tp", "nh3n", "cod", "tss")
FACTORS = "pollutant,kind,name,value\n,water,,0.9\ntn,land,,1.4\ntp,source,pig,0.5\ntss,land,,0.6\n"


def changed_weather(folder, rain_pct, degrees):
    lines = (
        f"{row['date']},{float(row['rain_mm']) * (1 + rain_pct / 100)},{float(row['temp_c']) + degrees}"
        for row in rows(folder / "rain.csv")
    )
    return text_file("changed.csv", "\n".join(["date,rain_mm,temp_c", *lines]))


def townships(folder, pigs=1.0, cattle=1.0, people=1.0):
    source = folder / "townships.gpkg"
    times = {"pigs": pigs, "cattle": cattle, "people": people}
    counts = {name: [row[name] * factor for row in rows(source)] for name, factor in times.items()}
    return layer("MultiPolygon", [shape.asWkt() for shape in geometries(source)], epsg=32650, **counts)


def assert_equal_to_fresh(found, name, fresh):
    segments, summary = only(found.rows("SEGMENTS"), scenario=name), one(found.rows("SUMMARY"), scenario=name)
    mouths = only(fresh, down_id=None)
    assert summary["water_m3"] == pytest.approx(total(mouths, "flow_m3s") * 365.25 * 86400, rel=1e-4)
    for stem in STEMS:
        field = f"{stem}_up_kg"
        assert [row[field] for row in segments] == pytest.approx([row[field] for row in fresh], rel=0.001)
        assert summary[f"{stem}_kg"] == pytest.approx(total(mouths, field), rel=1e-4)
        assert summary[f"d_{stem}_pct"] == pytest.approx(
            100 * (summary[f"{stem}_kg"] / summary[f"{stem}_kg_0"] - 1), abs=1e-4
        )


@pytest.mark.parametrize("model", ["annual", "daily"])
def test_each_scenario_equals_a_fresh_run(model, example, example_folder):
    own = {"INVENTORY": [townships(example_folder)], "STATISTICS": None, "OVERLAY": None, "OVERLAY_FIELD": None}
    inputs = river_inputs(example, example_folder, WATER_MODEL=model, FACTORS=text_file("f.csv", FACTORS), **own)
    changes = "scenario,rain_pct,temp_c,livestock,pig_pct,population\nClimate,15,2,,,\nHerds,,,-50,20,10\nOrchards to forest,-10,,,,\n"
    found = run(
        "scenarios", STUDY=saved_study(inputs), CHANGES=text_file("c.csv", changes), SUMMARY=TEMP, SEGMENTS=TEMP, REPORT=TEMP,
        SCENARIO_OVERLAY=str(example_folder / "plans.gpkg"), PLAN_FIELD="plan", SCENARIO_OVERLAY_FIELD="class",
    )  # fmt: skip
    assert found["SCENARIO_COUNT"] == len(found.rows("SUMMARY")) == 5

    def fresh(**changed):
        return run("riverloads", inputs | changed, SEGMENTS=TEMP).rows("SEGMENTS")

    def overlay(plan):
        return {"OVERLAY": f"{example_folder / 'plans.gpkg'}|subset=plan = '{plan}'", "OVERLAY_FIELD": "class"}

    assert_equal_to_fresh(found, "Climate", fresh(RAIN_SERIES=changed_weather(example_folder, 15, 2)))
    assert_equal_to_fresh(found, "Herds", fresh(INVENTORY=[townships(example_folder, 1.2, 0.5, 1.1)]))
    assert_equal_to_fresh(found, "Second resort", fresh(**overlay("Second resort")))
    drier = changed_weather(example_folder, -10, 0)
    assert_equal_to_fresh(found, "Orchards to forest", fresh(RAIN_SERIES=drier, **overlay("Orchards to forest")))


def test_annual_rain_alone_follows_a_climate(valley):
    inputs = valley | {"ANNUAL_RAIN": 1000, "MEAN_TEMP": 12}
    changes = text_file("c.csv", "情景,降水(%),气温,备注\n暖湿,+20%,3,RCP 4.5\n", "utf-8-sig")
    found = run("scenarios", STUDY=saved_study(inputs), CHANGES=changes, SUMMARY=TEMP, SEGMENTS=TEMP)
    fresh = run("riverloads", inputs, ANNUAL_RAIN=1200, MEAN_TEMP=15, SEGMENTS=TEMP).rows("SEGMENTS")
    assert_equal_to_fresh(found, "暖湿", fresh)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("scenario,rain_pct\nA,10\n", "cannot follow it"),
        ("scenario,geese_and_swans\nA,10\n", "change nothing known: geese_and_swans"),
        ("scenario,pig\nA,-150\n", "-150"),
        ("scenario,pig\nA,1\nA,2\n", "is also in row 2"),
        ("scenario,fert_pct\nA,-20\n", "changes the fertiliser"),
    ],
)
def test_a_change_that_cannot_be_run_is_named(valley, table, words):
    study = saved_study(valley | {"ANNUAL_RAIN": 1000, "WATER_YIELD": 400})
    assert words in refusal("scenarios", STUDY=study, CHANGES=text_file("c.csv", table))


def test_doubtful_changes_are_named(valley):
    study = saved_study(valley | {"ANNUAL_RAIN": 1000, "WATER_YIELD": 400})
    log = run("scenarios", STUDY=study, CHANGES=text_file("c.csv", "scenario,pig\nA,-0.2\n")).log
    assert "its largest change is only 0.2%" in log
    assert "A changes sources that the study does not have: pig" in log
    assert "There is no scenario" in refusal("scenarios", STUDY=study)


def test_a_changed_ledger_takes_the_fitted_factors(example, example_folder):
    inputs = river_inputs(example, example_folder, INVENTORY=[townships(example_folder)], STATISTICS=None)
    changes = {
        "INVENTORY": [townships(example_folder, pigs=0.3)],
        "RAIN_SERIES": changed_weather(example_folder, 10, 0),
    }
    today, changed = (run("riverloads", own, SEGMENTS=TEMP, LEDGER=TEMP) for own in (inputs, inputs | changes))
    fit = run(
        "calibrate", SEGMENTS=today["SEGMENTS"], LEDGER=today["LEDGER"], SCENARIO_LEDGER=changed["LEDGER"],
        STATIONS=str(example_folder / "stations.gpkg"), FACTORS=Path("factors.csv").absolute(), OUTPUT=TEMP,
    )  # fmt: skip
    fresh = run("riverloads", inputs | changes, FACTORS=fit["FACTORS"], SEGMENTS=TEMP).rows("SEGMENTS")
    for stem in ("tn", "tp"):
        found = [row[f"{stem}_kg_1"] for row in fit.rows()]
        assert found == pytest.approx([row[f"{stem}_up_kg"] for row in fresh], rel=0.005)
    assert "Under the changed ledger" in fit["FINDINGS"]


def test_a_studys_reaches_have_the_capacity_that_just_meets_the_limit(example, example_folder):
    study = saved_study(river_inputs(example, example_folder, LAKES=None))
    basins = run("riverloads", STUDY=study, SUBBASINS=TEMP).rows("SUBBASINS")
    reaches = run("capacity", STUDY=study, POLLUTANT="TP", TARGET=0.01, OUTPUT=TEMP).rows()
    # Every reach is above this limit, and nothing is retained, so each may send the limit times its own water.
    assert [row["capacity_t"] for row in reaches] == pytest.approx([0.01 * row["water_m3"] / 1e6 for row in basins])
    assert [row["point_t"] + row["nps_t"] for row in reaches] == pytest.approx([row["tp_kg"] / 1000 for row in basins])
    assert total(reaches, "point_t") == pytest.approx(200 * 0.5 * 365.25 / 1e6)
    assert "either REACHES or STUDY" in refusal("capacity", OUTPUT=TEMP)

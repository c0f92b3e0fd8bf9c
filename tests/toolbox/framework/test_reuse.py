"""The routed basin is kept beside a study, and trusted only while it is whole and its inputs are unchanged."""

import os
import shutil
import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from known import VALLEY
from nonpoint.algorithms.core import journal, language
from nonpoint.algorithms.core.stages import Stage
from nonpoint.algorithms.grids.scratch import Scratch
from nonpoint.algorithms.terrain.routing import route_by_area
from nonpoint.algorithms.toolbox.framework.reuse import keys
from nonpoint.algorithms.toolbox.framework.reuse.archive import read_archive, write_archive
from nonpoint.algorithms.toolbox.framework.reuse.kept_steps import KeptSteps
from nonpoint.algorithms.toolbox.framework.reuse.plain_data import NotPlain, rebuilt
from support import TEMP, Feedback, box, geometries, layer, line, raster, refusal, run, saved

KEPT, FILES = Path("basin.routed"), ["paths.zip", "routing.zip", "segments.zip"]
ROUTING, SEGMENTS, PATHS = (stage.value[0] for stage in (Stage.FILLING, Stage.SEGMENTING, Stage.TRACING))


def assessed(inputs=(), **parameters):
    """With all that it gave as `values`, and the slow steps that it `computed`."""
    feedback = Feedback()
    result = run("assess", inputs, feedback, SEGMENTS=TEMP, PPI=TEMP, **parameters)
    shapes = [shape.asWkt() for shape in geometries(result["SEGMENTS"])]
    result.values = result.rows("SEGMENTS"), shapes, result.grid("PPI").tobytes(), result["FINDINGS"], result.warnings
    result.computed = [stage for stage in (ROUTING, SEGMENTS, PATHS) if stage in feedback.stages]
    return result


def again(**parameters):
    return assessed(STUDY="basin.nonpoint", **parameters)


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture
def first(valley):
    return assessed(valley, SAVE_STUDY=Path("basin.nonpoint").absolute())


def test_a_second_run_routes_nothing_and_gives_the_same(example):
    first, second = assessed(example, SAVE_STUDY=Path("basin.nonpoint").absolute()), again()
    assert (first.computed, second.computed) == ([ROUTING, SEGMENTS, PATHS], [])
    assert ("is reused" in first.log, "is reused" in second.log) == (False, True)
    assert second.values == first.values
    loads = {"ANNUAL_RAIN": 900, "MEAN_TEMP": 12, "SEGMENTS": TEMP}
    reused = run("riverloads", loads, STUDY="basin.nonpoint")
    assert "is reused" in reused.log
    assert reused.rows("SEGMENTS") == run("riverloads", example | loads).rows("SEGMENTS")


def test_the_slopes_of_erosion_are_kept_until_what_decides_them_changes(example, example_folder):
    loads = {"ANNUAL_RAIN": 900, "MEAN_TEMP": 12, "SEGMENTS": TEMP}
    run("riverloads", example | loads, SAVE_STUDY=Path("basin.nonpoint").absolute())
    for change, is_kept in (
        ({}, True),
        ({"LAKES": example_folder / "reservoir.gpkg", "ANNUAL_RAIN": 700}, True),
        ({"COEFFICIENTS": "slope_length=20"}, False),
    ):
        before = (KEPT / "slopes.zip").stat().st_ino
        reused = run("riverloads", loads | change, STUDY="basin.nonpoint")
        assert ((KEPT / "slopes.zip").stat().st_ino == before) == is_kept
        assert reused.rows("SEGMENTS") == run("riverloads", example | loads | change).rows("SEGMENTS")


def test_the_outlines_of_catchments_are_kept_until_the_segments_change(valley):
    run("assess", valley, CATCHMENTS=TEMP, SAVE_STUDY=Path("basin.nonpoint").absolute())
    for change, is_kept in (({}, True), ({"SEGMENT_LENGTH": 60}, False)):
        before = (KEPT / "outlines.zip").stat().st_ino
        results = (run("assess", given | change, CATCHMENTS=TEMP) for given in ({"STUDY": "basin.nonpoint"}, valley))
        reused, fresh = ([shape.asWkt() for shape in geometries(one["CATCHMENTS"])] for one in results)
        assert (reused, (KEPT / "outlines.zip").stat().st_ino == before) == (fresh, is_kept)


def test_each_way_of_routing_is_reused_and_warns_again(valley):
    rivers = saved(layer("LineString", [line((3.5, 0.5), (3.5, 5.5))]), "rivers.gpkg")
    directions = run(
        "riversegments", DEM=valley["DEM"], STREAM_AREA=0.005, SEGMENTS=TEMP, DIRECTIONS=Path("d8.tif").absolute()
    )
    for more in ({"STREAM_AREA": 0.0005}, {"RIVERS": rivers}, {"FLOW_DIRECTIONS": directions["DIRECTIONS"]}):
        first, second = assessed(valley | more, SAVE_STUDY=Path("basin.nonpoint").absolute()), again()
        assert ("every cell is a river" in second.warnings) == ("STREAM_AREA" in more)
        assert (second.computed, second.values) == ([], first.values)


@pytest.mark.parametrize(
    ("change", "computed"),
    [
        (lambda: {"RAIN_DEPTH": 80}, []),
        (lambda: {"DECAY_LENGTH": 100}, [PATHS]),
        (lambda: {"SEGMENT_LENGTH": 60}, [SEGMENTS, PATHS]),
        (lambda: {"BOUNDARY": layer("Polygon", [box(0, 0, 7, 4)])}, [SEGMENTS, PATHS]),
        (lambda: {"STREAM_AREA": 0.01}, [ROUTING, SEGMENTS, PATHS]),
    ],
)
def test_a_change_computes_again_what_depends_on_it(valley, first, change, computed):
    changed = again(**change())
    assert (changed.computed, changed.values) == (computed, assessed(valley | change()).values)
    assert names_in(KEPT) == FILES


def test_new_heights_are_noticed_in_a_file_of_the_same_size_and_time(valley, first):
    before = os.stat(valley["DEM"])
    raster("dem.tif", VALLEY[::-1])
    os.utime(valley["DEM"], ns=(before.st_atime_ns, before.st_mtime_ns))
    assert again().values == assessed(valley).values != first.values


def test_other_code_routes_again(first, monkeypatch):
    monkeypatch.setattr(keys, "code_version", lambda: "another")
    assert again().computed == [ROUTING, SEGMENTS, PATHS]


def flipped(path):
    with zipfile.ZipFile(path) as archive:
        stored = max((archive.read(name) for name in archive.namelist() if name.isdecimal()), key=len)
    content = bytearray(path.read_bytes())
    content[content.index(stored) + len(stored) // 2] ^= 1
    return bytes(content)


@pytest.mark.parametrize(
    "damaged",
    [flipped, lambda path: path.read_bytes()[:-30], lambda path: b"", lambda path: (KEPT / "paths.zip").read_bytes()],
)
def test_a_damaged_or_foreign_copy_is_replaced(first, damaged):
    (KEPT / "routing.zip").write_bytes(damaged(KEPT / "routing.zip"))
    mended = again()
    assert (mended.computed, mended.values) == ([ROUTING], first.values)
    assert again().computed == []


def test_a_place_that_cannot_be_written_only_loses_the_saving(first):
    shutil.rmtree(KEPT)
    KEPT.write_text("in the way")
    result = again()
    assert (result.values, "cannot be kept" in result.log, KEPT.read_text()) == (first.values, True, "in the way")


def test_the_last_room_on_a_disk_is_left_to_the_outputs(first, monkeypatch):
    shutil.rmtree(KEPT)
    nearly_full = shutil.disk_usage(".")._replace(free=50e6)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: nearly_full)
    result = again()
    assert (result.values, "No space" in result.log, KEPT.exists()) == (first.values, True, False)


def test_a_failed_run_leaves_nothing(valley):
    far = layer("Point", ["POINT(500000 4100000)"])
    assert "SNAP_DISTANCE" in refusal("assess", valley, OUTLET=far, SAVE_STUDY=Path("new/basin.nonpoint").absolute())
    assert not Path("new").exists()


@pytest.mark.parametrize(("variable", "value"), [("NONPOINT_TILE", "4"), ("NONPOINT_REUSE", "0")])
def test_nothing_is_kept_in_tiles_or_when_turned_off(valley, monkeypatch, variable, value):
    monkeypatch.setenv(variable, value)
    assessed(valley, SAVE_STUDY=Path("basin.nonpoint").absolute())
    assert not KEPT.exists()


def test_runs_into_the_panels_folders_share_one_copy(valley):
    Path("nonpoint.routed").mkdir()
    assessed(valley, SAVE_STUDY=Path("01-assess/study.nonpoint").absolute())
    assert "is reused" in run("assess", valley, SEGMENTS=Path("02-assess/segments.gpkg").absolute()).log
    assert names_in(Path("01-assess")) == ["study.nonpoint"]


def routing_of(heights):
    return partial(route_by_area, heights.astype(np.float32), (30.0, 30.0), 4500.0)


def test_runs_at_once_leave_one_whole_copy_and_clear_what_a_killed_one_left():
    KEPT.mkdir()
    (KEPT / ".old.unfinished").touch()
    os.utime(KEPT / ".old.unfinished", (0, 0))
    with KeptSteps([KEPT]) as one, KeptSteps([KEPT]) as other:
        routed = one.result("routing", routing_of(VALLEY))
        other.result("routing", routing_of(VALLEY[::-1]))
    assert names_in(KEPT) == ["routing.zip"]
    with journal.recording() as log, KeptSteps([KEPT]) as later:
        np.testing.assert_array_equal(later.result("routing", routing_of(VALLEY)).flow.receiver, routed.flow.receiver)
    assert any("is reused" in text for text in log.notes)


def test_a_key_covers_everything_or_is_refused(tmp_path):
    routed, values = routing_of(VALLEY)(), np.zeros(4, np.int32)
    arguments = [1, 1.0, True, "1", None, np.float32(1), [1], (1,), {"a": 1}, values, values.reshape(2, 2)]
    arguments += [values.view(np.float32), routed, replace(routed, river=routed.river[1:])]
    assert len({keys.key_of(partial(route_by_area, value), {}) for value in arguments}) == len(arguments)
    unhashable = [lambda: 1, Path(), object(), np.array([None]), np.ma.masked_equal(values, 0), {1}, language.tr]
    for value in (*unhashable, Scratch(tmp_path, 4).constant((2, 2), 0, bool)):
        with pytest.raises(NotPlain):
            keys.key_of(partial(route_by_area, value), {})


@pytest.mark.parametrize(
    "tree",
    [
        ["function", ["terrain.routing", "route_by_area"]],
        ["object", ["terrain.routing", "InputError", ["dict", []]]],
        ["object", ["core.journal", "Journal", ["dict", []]]],
    ],
)
def test_only_the_sciences_records_are_read_back(tree):
    with pytest.raises(NotPlain):
        rebuilt(tree, [], {})


def test_arrays_come_back_bit_for_bit_and_those_with_a_pattern_take_less_room():
    random, extremes = np.random.default_rng(0), np.array([-(2**31), 2**31 - 1], np.int32)
    neighbours = np.arange(40000, dtype=np.int32) + random.integers(-200, 200, 40000, np.int32)
    neighbours[[0, 7]] = extremes
    patterned = [neighbours, extremes.repeat(20000).reshape(200, 200), random.random((201, 199)) < 0.5]
    plain = [random.integers(0, 2**40, 2000), np.array([np.nan, -0.0]), np.empty((0, 2), int), np.array(True)]
    plain += [np.array(["河", "ab"]), np.arange(12.0).reshape(3, 4).T, np.arange(9.0)[::2], np.array(2.5)]
    for arrays in (plain, patterned):
        with Path("arrays.zip").open("wb") as file:
            write_archive(file, "key", None, arrays)
        found = read_archive(Path("arrays.zip"), "key")[1]
        assert [(one.dtype, one.shape, one.tobytes(), one.flags.writeable) for one in found] == [
            (one.dtype, one.shape, one.tobytes(), True) for one in arrays
        ]
    assert Path("arrays.zip").stat().st_size < 90000

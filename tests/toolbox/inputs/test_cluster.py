"""A real Dask scheduler and its workers, all on loopback."""

import json
import operator
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np
import pytest
from distributed import Client
from nonpoint.algorithms.grids.cluster import Cluster, batches
from support import Feedback, assert_same_rows, qgis_process, refusal, run, text_file

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def started(*arguments, before=""):
    """Without the plugin on its path, as on a cluster."""
    code = f"{before}\nfrom dask.__main__ import main\nmain()"
    process = subprocess.Popen(
        [sys.executable, "-c", code, *arguments, *LOCAL], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        yield process
    finally:
        process.kill()
        process.wait()


@contextmanager
def cluster(workers, before=""):
    file = Path("scheduler.json").absolute()
    with ExitStack() as stack:
        stack.enter_context(started("scheduler", "--port", "0", "--scheduler-file", file))
        client = stack.enter_context(Client(scheduler_file=str(file), timeout=120, set_as_default=False))
        address, options = client.scheduler.address, ("--nthreads", "1", "--no-nanny", "--local-directory", "workers")
        processes = [stack.enter_context(started("worker", address, *options, before=before)) for _ in range(workers)]
        if workers:
            client.wait_for_workers(workers, timeout=120)
        yield address, processes, client


def tasks_done(client):
    return sorted(client.run(lambda dask_worker: dask_worker.state.executed_count).values())


OUTPUTS = {"SEGMENTS": "out/segments.gpkg", "PPI": "out/ppi.tif"}


@pytest.mark.parametrize("threads", [0, 1, 2, 32])
@pytest.mark.parametrize("tiles", [1, 35, 2400])
def test_batches_hold_every_call_once_and_shrink_to_one(tiles, threads):
    calls = [(number,) for number in range(tiles)]
    found = list(batches(calls, threads))
    sizes = [len(batch) for batch in found]
    assert [call for batch in found for call in batch] == calls
    assert sizes == sorted(sizes, reverse=True)
    assert set(sizes[-max(threads, 1) :]) == {1}
    assert (sizes[0] == 8) == (tiles >= 22 * max(threads, 1))


def test_results_come_in_order_and_a_tasks_error_comes_back():
    with cluster(2) as (address, _, _), Cluster(address, Path().absolute()) as executor:
        assert executor.run(operator.mul, [(number, 2) for number in range(60)]) == list(range(0, 120, 2))
        with pytest.raises(ZeroDivisionError):
            executor.run(operator.truediv, [(1, number - 40) for number in range(60)])


def test_two_workers_give_the_local_result_also_when_one_is_killed(example, monkeypatch):
    local = run("assess", example, SEGMENTS="local.gpkg", PPI="local.tif")
    monkeypatch.setenv("NONPOINT_TILE", "64")

    class Killing(Feedback):
        def setProgressText(self, text):
            if text == "Accumulating flow":
                # It dies on its next task, so that this is lost with it.
                client.run(
                    lambda: setattr(
                        sys.modules["nonpoint.algorithms.grids.cluster"], "serve", lambda *_: os.kill(os.getpid(), 9)
                    ),
                    workers=[min(client.nthreads())],
                )

    with cluster(2) as (address, workers, client):
        for feedback, survivors in ((Feedback(), 2), (Killing(), 1)):
            found = run("assess", example | OUTPUTS, feedback, SCHEDULER=address, SAVE_STUDY="basin.nonpoint")
            assert_same_rows(local.rows("SEGMENTS"), found.rows("SEGMENTS"))
            np.testing.assert_allclose(found.grid("PPI"), local.grid("PPI"), rtol=1e-6)
            assert sum(worker.poll() is None for worker in workers) == survivors
            assert min(tasks_done(client)) > 10
    assert list(Path().rglob(".nonpoint*")) == []
    assert "SCHEDULER" not in Path("basin.nonpoint").read_text(encoding="utf-8")


@pytest.mark.parametrize("absent", [("qgis",), ("qgis", "osgeo")], ids=["with GDAL", "without GDAL"])
def test_workers_read_and_write_only_if_they_have_gdal(example, monkeypatch, absent):
    inputs = example | {"ANNUAL_RAIN": 700, "MEAN_TEMP": 9, "LOADS": "loads.tif", "SEGMENTS": "segments.gpkg"}
    local = run("riverloads", inputs, LOADS="local.tif", SEGMENTS="local.gpkg")
    monkeypatch.setenv("NONPOINT_TILE", "256")
    with cluster(1, f"import sys; sys.modules.update(dict.fromkeys({absent}))") as (address, _, client):
        found = run("riverloads", inputs, SCHEDULER=address)
        (used,) = client.run(
            lambda: [name.rpartition(".")[2] for name in list(sys.modules) if ".gis.tasks." in name]
        ).values()
    assert_same_rows(local.rows("SEGMENTS"), found.rows("SEGMENTS"))
    np.testing.assert_allclose(found.grid("LOADS"), local.grid("LOADS"), rtol=3e-6)
    assert ({"reading", "burning", "compressing"} <= set(used)) == ("osgeo" not in absent)
    assert ("dem.tif is read on this machine" in found.log) == ("osgeo" in absent)


def test_losing_every_worker_or_cancelling_leaves_nothing(example, monkeypatch):
    monkeypatch.setenv("NONPOINT_TILE", "64")
    monkeypatch.setattr("nonpoint.algorithms.grids.cluster._SECONDS_WITHOUT_WORKERS", 1)

    class Midway(Feedback):
        def setProgressText(self, text):
            if text == "Accumulating flow":
                act(self)

    with cluster(1) as (address, workers, _):
        for act, words in ((Feedback.cancel, "Cancelled"), (lambda _: workers[0].kill(), "no worker is left")):  # noqa: B007
            assert words in refusal("assess", example | OUTPUTS, feedback=Midway(), SCHEDULER=address)
            assert [*Path().rglob(".nonpoint*"), *Path().glob("out")] == []
        time.sleep(0.5)
        assert "has no workers" in refusal("assess", example, SCHEDULER=address)


def test_a_worker_that_cannot_see_the_files(valley):
    blind = """
import pathlib
real = pathlib.Path.open
pathlib.Path.open = lambda path, *given, **more: real(pathlib.Path("absent") if ".nonpoint-" in str(path) else path, *given, **more)
"""
    with cluster(1, blind) as (address, _, _):
        assert "cannot read and write in" in refusal("assess", valley, SCHEDULER=address)


def test_an_address_that_is_wrong_or_unanswered(valley, monkeypatch):
    monkeypatch.setattr("nonpoint.algorithms.grids.cluster._CONNECT_SECONDS", 1)
    assert "is not an address" in refusal("assess", valley, SCHEDULER="my cluster")
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        assert "no Dask scheduler answers" in refusal(
            "assess", valley, SCHEDULER=f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        )


def test_a_study_never_names_a_scheduler(valley):
    run("assess", valley, SAVE_STUDY="basin.nonpoint")
    study = json.loads(Path("basin.nonpoint").read_text(encoding="utf-8"))
    study["settings"]["SCHEDULER"] = "not an address"
    assert run("assess", STUDY=text_file("basin.nonpoint", json.dumps(study)))["SEGMENT_COUNT"] == 2


@pytest.mark.parametrize(("more", "code"), [((), 0), (("SCHEDULER=tcp://127.0.0.1:1",), 1)])
def test_dask_is_needed_only_with_a_scheduler(valley, more, code):
    Path("hidden").mkdir()
    for name in ("dask", "distributed"):
        text_file(f"hidden/{name}.py", f"raise ModuleNotFoundError('No module', name='{name}')\n")
    path = os.pathsep.join([str(Path("hidden").absolute()), os.environ["PYTHONPATH"]])
    done = qgis_process(
        "run",
        "nonpoint:riversegments",
        "--",
        f"DEM={valley['DEM']}",
        "STREAM_AREA=0.005",
        *more,
        PYTHONPATH=path,
        NONPOINT_TILE="4",
    )
    assert (done.returncode, "needs the Python package distributed" in done.stderr) == (code, bool(code))


def test_a_silent_scheduler_neither_blocks_cancel_nor_waits_for_ever(valley, monkeypatch):
    class Freezing(Feedback):
        def pushInfo(self, text):
            if "The tiles run on" in text:
                os.kill(scheduler, signal.SIGSTOP)

    with socket.create_server(("127.0.0.1", 0)) as silent:
        feedback, held_open = Feedback(), []
        monkeypatch.setattr("nonpoint.algorithms.grids.cluster._CONNECT_SECONDS", 10**4)
        threading.Thread(target=lambda: (held_open.append(silent.accept()), feedback.cancel()), daemon=True).start()
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        assert "Cancelled" in refusal("assess", valley, feedback=feedback, SCHEDULER=address)
    held_open[0][0].close()
    monkeypatch.setattr("nonpoint.algorithms.grids.cluster._SECONDS_FOR_AN_ANSWER", 3)
    with cluster(1) as (address, _, client):
        scheduler = client.run_on_scheduler(os.getpid)
        try:
            assert "silent for 3 s" in refusal("assess", valley, feedback=Freezing(), SCHEDULER=address)
        finally:
            os.kill(scheduler, signal.SIGCONT)


def test_a_worker_on_another_python_is_named(valley):
    older = """
import distributed.versions as versions
real = versions.get_system_info
versions.get_system_info = lambda: real() | {"python": "3.8.20.final.0"}
"""
    with cluster(1, older) as (address, _, _):
        assert "(3.8). Start them with Python 3." in refusal("assess", valley, SCHEDULER=address)

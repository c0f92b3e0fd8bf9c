import threading
import time

import pytest
from nonpoint.algorithms.grids.meanwhile import meanwhile


@pytest.mark.parametrize("threads", [1, 2])
def test_each_work_comes_before_its_sequel_which_stays_on_the_callers_thread(monkeypatch, threads):
    monkeypatch.setenv("NONPOINT_THREADS", str(threads))
    ran = {}

    def step(name):
        return lambda: ran.update({name: threading.current_thread()})

    with meanwhile() as start:
        start(step("work"), step("then"))
        while not ran:
            time.sleep(0.01)
    assert list(ran) == ["work", "then"]
    assert ran["then"] is threading.current_thread()
    assert (ran["work"] is ran["then"]) == (threads == 1)


def test_at_the_end_the_caller_takes_the_work_that_still_waits(monkeypatch):
    monkeypatch.setenv("NONPOINT_THREADS", "2")
    began, second_is_done, waits, sequels = threading.Event(), threading.Event(), [], []

    def first():
        began.set()
        waits.append(second_is_done.wait(30))

    with meanwhile() as start:
        start(first, lambda: sequels.append(1))
        start(second_is_done.set, lambda: sequels.append(2))
        began.wait()
    assert (waits, sequels) == ([True], [1, 2])


def test_a_failure_on_the_other_thread_reaches_the_caller(monkeypatch):
    monkeypatch.setenv("NONPOINT_THREADS", "2")
    sequels = []
    with pytest.raises(ZeroDivisionError), meanwhile() as start:
        start(lambda: 1 / 0, lambda: sequels.append(1))
    assert not sequels


def test_no_work_outlives_a_failure_of_the_caller(monkeypatch):
    monkeypatch.setenv("NONPOINT_THREADS", "2")
    began, done = threading.Event(), []

    def slow():
        began.set()
        time.sleep(0.1)
        done.append("slow")

    def fail_midway():
        with meanwhile() as start:
            start(slow, lambda: done.append("sequel"))
            began.wait()
            raise KeyError

    with pytest.raises(KeyError):
        fail_midway()
    assert done == ["slow"]

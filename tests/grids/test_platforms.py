"""What differs on macOS and Windows, as far as it can be shown here."""

import os
import sys

import pytest
from nonpoint.algorithms.core import free_memory as memory
from nonpoint.algorithms.grids.scratch import Scratch


@pytest.mark.skipif(sys.platform == "win32", reason="Windows says how much is free")
def test_without_linuxs_figures_not_all_memory_is_free(monkeypatch):
    monkeypatch.setattr(memory, "_number_in", lambda *_: None)
    assert 0 < memory.available_bytes() < os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")


def test_a_new_scratch_grid_reads_as_zeros_without_being_written(tmp_path, monkeypatch):
    """On Windows, `truncate` writes every byte."""
    opened, real = [], type(tmp_path).open

    class Watched:
        def __init__(self, file):
            self._file = file

        def __getattr__(self, name):
            opened.append(name)
            return getattr(self._file, name)

        def __enter__(self):
            return self

        def __exit__(self, *_):
            self._file.close()

    monkeypatch.setattr(type(tmp_path), "open", lambda *given, **more: Watched(real(*given, **more)))
    grid = Scratch(tmp_path, 64).zeros((10**8,), "float32")
    (file,) = tmp_path.iterdir()
    assert (file.stat().st_size, "truncate" in opened) == (4 * 10**8, False)
    assert getattr(file.stat(), "st_blocks", 0) < 1000
    assert not grid[10**8 - 50 :].any()

"""A stored grid gives what NumPy gives, or refuses."""

import gc
import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from nonpoint.algorithms.grids import blocks
from nonpoint.algorithms.grids.members import Labelled, listed_in
from nonpoint.algorithms.grids.on_demand import on_demand
from nonpoint.algorithms.grids.painting import paint
from nonpoint.algorithms.grids.scratch import Scratch, Threads
from nonpoint.algorithms.grids.tile import Tiling
from stored_grids import in_memory, on_disk


def seeded(seed, folder, executor=None):
    """A flat array with gaps, and the same on disk. The last seeds' tiles hold several blocks."""
    random = np.random.default_rng(seed)
    side, longest = (int(random.integers(3, 12)), 30) if seed < 6 else (400, 700)
    shape = tuple(random.integers(longest // 2 + 1, longest, 2).tolist())
    values = random.random(shape[0] * shape[1]).astype(np.float32)
    values[::7] = np.nan
    return values, on_disk(values, Scratch(folder, side, executor), shape)


def changed(grid, cells):
    """Every way to change a grid. What was derived earlier keeps its values, and a view follows."""
    earlier, view, copy = grid * 2, grid.ravel(), grid.copy()
    grid[grid < 0.2] = 5
    grid[cells] = np.arange(cells.size)
    grid[cells[:1]] = -1
    for step in range(9):
        grid += np.where(np.isnan(grid) | (grid > step), 1, copy)
    flags = (grid > 3).view(np.uint8)
    return grid, earlier, view, copy, flags, (flags * 3).astype(np.int32), ~(grid == grid)


@pytest.mark.parametrize("seed", range(8))
def test_arithmetic_and_changes_are_numpys(seed, tmp_path):
    values, stored = seeded(seed, tmp_path)
    cells = np.random.default_rng(seed).permutation(values.size)[: values.size * 2 // 3]
    for wanted, found in zip(changed(values, cells), changed(stored, cells)):
        assert found.dtype == wanted.dtype
        np.testing.assert_array_equal(in_memory(found), wanted)
        np.testing.assert_array_equal(found[cells], wanted[cells])
        np.testing.assert_array_equal(found[int(cells[1])], wanted[cells[1]])
        assert (found.any(), np.count_nonzero(found)) == (wanted.any(), np.count_nonzero(wanted))


@pytest.mark.parametrize("seed", range(8))
def test_a_grid_on_demand_is_its_formula_whether_read_by_blocks_or_at_cells(seed, tmp_path):
    values, stored = seeded(seed, tmp_path)
    wanted, cells = np.sqrt(values.astype(np.float64) + 1), np.random.default_rng(seed).integers(0, values.size, 50)
    for grid, whole in ((values, np.asarray), (stored, in_memory)):
        found = on_demand(lambda part: np.sqrt(part.astype(np.float64) + 1), np.float32, grid)
        assert (found.dtype, found[cells].dtype, found.size) == (np.float32, np.float32, values.size)
        np.testing.assert_array_equal(found[cells], wanted[cells].astype(np.float32))
        np.testing.assert_array_equal(
            whole(blocks.cellwise(np.negative, np.float32, found)), -wanted.astype(np.float32)
        )


@pytest.mark.parametrize("seed", range(8))
def test_tallies_are_numpys(seed, tmp_path):
    values, stored = seeded(seed, tmp_path)
    shape, known = (stored.tiling.rows, stored.tiling.columns), ~np.isnan(values)
    group, table = (np.nan_to_num(values) * 9).astype(np.uint8), np.arange(9.0) ** 2
    sums = np.bincount(group, np.nan_to_num(values), 12)
    rows, columns = np.arange(1, shape[0], 3), np.arange(2, shape[1])
    for grid in (values, stored):
        own = blocks.cellwise(lambda part: np.nan_to_num(part) * 9, np.uint8, grid)

        def terms(block, grid=grid, own=own):
            return own[block], [np.nan_to_num(grid[block])]

        np.testing.assert_allclose(blocks.grouped_sums(terms, grid, 12)[0], sums, rtol=1e-12)
        keys, (by_key,) = blocks.sums_by_key(terms, grid)
        np.testing.assert_allclose(by_key, sums[keys], rtol=1e-12)
        np.testing.assert_array_equal(keys, np.unique(group))
        for groups in (12, 200):
            counts = np.bincount(group[values > 0.3], minlength=groups)
            np.testing.assert_array_equal(blocks.count_by(own, groups, grid > 0.3), counts)
        np.testing.assert_array_equal(blocks.distinct(own), np.unique(group))
        np.testing.assert_array_equal(blocks.indices(grid > 0.5), np.flatnonzero(values > 0.5))
        assert blocks.extremes(grid) == (values[known].min(), values[known].max())
        assert blocks.extremes(grid, own == 3) == (values[group == 3].min(), values[group == 3].max())
        assert blocks.mean_within(grid, own < 5) == pytest.approx(values[known & (group < 5)].mean(dtype=float))
        squares = blocks.look_up(table, own) + blocks.by_cell_number(np.negative, np.int64, grid)
        wanted = (table[group] - np.arange(values.size)).reshape(shape)
        np.testing.assert_array_equal(blocks.crossings(squares, shape, rows, columns), wanted[1::3, 2:])
        assert blocks.known_sum(grid) == pytest.approx(sums.sum())
        totals = np.zeros((1, 11, 2))
        for batch in listed_in(own) if grid is values else [Labelled(own)]:
            batch.add_sums(totals, lambda cells, grid=grid: (1, [grid[cells]]))
            for listed in batch.in_lists():
                listed.add_sums(totals, lambda cells, grid=grid: (0, [grid[cells]]))
        np.testing.assert_allclose(totals[0], np.column_stack([sums[1:]] * 2), rtol=1e-12)


@pytest.mark.parametrize(
    "misuse",
    [
        np.asarray, np.unique, np.flatnonzero, np.nanmean, np.sum, np.max, np.fmax.reduce, np.cumsum, np.where, list, bool,
        lambda grid: np.count_nonzero(grid, axis=0),
        lambda grid: grid.any(axis=0),
        lambda grid: np.nan_to_num(grid, nan=5),
        lambda grid: np.add(grid, 1, where=False),
        lambda grid: grid @ grid,
        lambda grid: grid[2:5],
        lambda grid: grid[grid > 0],
        lambda grid: grid + np.ones(grid.size),
        lambda grid: grid.reshape(1, grid.size),
        lambda grid: grid.view(np.uint8),
        lambda grid: np.add(grid, 0.5, out=grid > 0),
        lambda grid: grid.reshape(grid.tiling.rows, grid.tiling.columns)[0],
    ],
)  # fmt: skip
def test_what_could_differ_from_numpy_is_refused(misuse, tmp_path):
    with pytest.raises(TypeError):
        misuse(seeded(1, tmp_path)[1])


class Twice(Threads):
    """As when workers are lost. It notes the files that each task makes."""

    def __init__(self, folder):
        self.folder, self.made = folder, []

    def run(self, task, calls):
        for arguments in calls:
            before = {name: (self.folder / name).read_bytes() for name in os.listdir(self.folder)}
            task(*arguments)
            assert {name: (self.folder / name).read_bytes() for name in before} == before
            self.made.append(set(os.listdir(self.folder)) - set(before))
        return super().run(task, calls)


def test_a_task_writes_only_new_files_and_may_run_twice(tmp_path, monkeypatch):
    monkeypatch.setattr(Scratch, "_clear", lambda _: None)
    executor = Twice(tmp_path)
    values, stored = seeded(2, tmp_path, executor)
    for grid in (values, stored):
        blocks.map_blocks(lambda block, grid=grid: [grid[block] + 1], grid)
        grid[np.array([0, grid.size - 1])] = 7
    np.testing.assert_array_equal(in_memory(stored), values)
    assert [len(names) for names in executor.made] == [1] * (len(stored.tiling.tiles()) + 2)


def test_files_go_with_their_last_holder(tmp_path):
    values, stored = seeded(3, tmp_path)
    scratch, derived = stored.scratch, stored + 1
    del stored
    gc.collect()
    assert np.count_nonzero(derived > 1.5) == np.count_nonzero(values + 1 > 1.5)
    del derived
    scratch.run(print, [])
    assert list(tmp_path.iterdir()) == []


def test_a_tile_that_is_cut_short_is_an_error(tmp_path):
    stored = seeded(4, tmp_path)[1]
    next(tmp_path.iterdir()).write_bytes(b"")
    with pytest.raises(OSError, match=tmp_path.name):
        stored.any()


@pytest.mark.parametrize("seed", range(12))
def test_any_windows_fill_any_tiles(seed, tmp_path):
    random = np.random.default_rng(seed)
    rows, columns, height, width, side = random.integers(2, (40, 40, 20, 50, 15)).tolist()
    wanted = random.random((rows, columns))

    def painter(windows):
        return ((window.read(wanted), window) for window in windows)

    windows, stored = Tiling(rows, columns, height, width), Scratch(tmp_path, side).constant(wanted.shape, 0, float)
    for canvas, read in ((np.zeros(wanted.shape), np.asarray), (stored, in_memory)):
        assert set(paint(canvas, windows, lambda window: window, painter)) == set(windows.tiles())
        np.testing.assert_array_equal(read(canvas), wanted)


def test_reading_a_formula_leaves_another_threads_handling_of_errors_alone(tmp_path):
    """Before NumPy 2, a thread that sets the default handling undoes that of the others."""
    doubled = seeded(0, tmp_path)[1] * 2
    with np.errstate(invalid="ignore"), ThreadPoolExecutor(1) as pool:
        pool.submit(in_memory, doubled).result()
        assert np.isnan(np.zeros(1) / np.zeros(1))

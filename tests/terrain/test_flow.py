"""The flow engine against plain loops, on seeded random terrain with pits, flats and voids."""

import heapq

import numpy as np
import pytest
from known import VALLEY
from nonpoint.algorithms.terrain import flow as engine
from nonpoint.algorithms.terrain import order
from nonpoint.algorithms.terrain import routing as watershed
from nonpoint.algorithms.terrain.network import strahler_orders

NO_OUTLETS = np.empty(0, np.int32)


def random_dem(seed):
    generator = np.random.default_rng(seed)
    shape = tuple(generator.integers(1 if seed % 7 == 0 else 12, 42, 2))
    dem = generator.normal(0, 4, shape) + generator.choice([0, 0.4]) * np.arange(shape[1])
    dem = (dem / generator.choice([1, 4, 12])).round() if seed % 3 else dem
    dem[generator.random(shape) < generator.choice([0, 0.04, 0.35])] = np.nan
    dem[: seed % 4, : seed % 9] = np.nan
    dem[-1, -1] = 1
    return dem.astype(np.float32)


def around(cell, shape):
    steps = [(down, across) for down in (-1, 0, 1) for across in (-1, 0, 1) if down or across]
    return [
        (cell[0] + down, cell[1] + across)
        for down, across in steps
        if 0 <= cell[0] + down < shape[0] and 0 <= cell[1] + across < shape[1]
    ]


def priority_flood(dem):
    """Also returns the nodata that is open to the edge."""
    height = np.pad(dem.astype(float), 1, constant_values=np.nan)
    outside, stack = {(0, 0)}, [(0, 0)]
    while stack:
        for cell in around(stack.pop(), height.shape):
            if np.isnan(height[cell]) and cell not in outside:
                outside.add(cell)
                stack.append(cell)
    level = np.full(height.shape, np.nan)
    queue, seen = [(-np.inf, cell) for cell in sorted(outside)], set(outside)
    while queue:
        water, here = heapq.heappop(queue)
        for cell in around(here, height.shape):
            if cell not in seen:
                seen.add(cell)
                level[cell] = np.fmax(water, height[cell])
                heapq.heappush(queue, (level[cell], cell))
    return level[1:-1, 1:-1], np.isnan(level)


def path_from(cell, receiver):
    path = [cell]
    while receiver[path[-1]] != path[-1]:
        path.append(receiver[path[-1]])
        assert len(path) <= receiver.size, "a cycle"
    return path


@pytest.mark.parametrize("seed", range(30))
def test_fill_and_directions_equal_plain_loops(seed):
    dem, (width, height) = random_dem(seed), (30.0, (30.0, 12.0)[seed % 2])
    filled, direction = engine.fill_and_direct(dem, width, height)
    expected, outside = priority_flood(dem)
    np.testing.assert_array_equal(filled, expected)
    receiver = engine.receivers(direction, dem.shape[1])
    for cell in map(tuple, np.argwhere(np.isfinite(expected))):
        slopes = {
            other: (expected[cell] - expected[other])
            / np.hypot((other[0] - cell[0]) * height, (other[1] - cell[1]) * width)
            for other in around(cell, dem.shape)
            if np.isfinite(expected[other])
        }
        target = np.unravel_index(receiver[np.ravel_multi_index(cell, dem.shape)], dem.shape)
        if target == cell:
            assert outside[cell[0] : cell[0] + 3, cell[1] : cell[1] + 3].any(), "an outlet away from the edge"
        assert slopes.get(target, 0) == pytest.approx(max([0, *slopes.values()]), rel=1e-5)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("in_strips", [False, True])
def test_sweeps_equal_walking_every_path(seed, in_strips, monkeypatch):
    if in_strips:
        for name, cells in {"BAND_CELLS": 25, "_CARRY_OVER": 3, "_NARROW": 2}.items():
            monkeypatch.setattr(order, name, cells)
    dem = random_dem(seed)
    land = np.isfinite(dem).ravel()
    flow = engine.Flow(engine.receivers(engine.fill_and_direct(dem, 30, 20)[1], dem.shape[1]))
    generator = np.random.default_rng(seed)
    stop, values = generator.random(dem.size) < 0.1, generator.random(dem.size)
    upstream, first, along, passed = (np.zeros(dem.size) for _ in range(4))
    for cell in range(dem.size):
        path = path_from(cell, flow.receiver)
        upstream[path] += land[cell]
        end = next((position for position, other in enumerate(path) if stop[other]), len(path) - 1)
        first[cell], along[cell] = (path[end] + 1) * stop[path[end]], values[path[:end]].sum()
        passed[path[: end + 1]] += values[cell]
    np.testing.assert_array_equal(flow.accumulate(land), upstream)
    assert upstream[flow.ends()].sum() == land.sum()
    np.testing.assert_array_equal(flow.first_met(np.arange(1, dem.size + 1) * stop), first)
    summed, carried = values.copy(), flow.accumulate(values, ~stop)
    flow.sum_along_paths(stop, [summed])
    np.testing.assert_allclose(summed, along)
    np.testing.assert_allclose(carried, passed)


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 5, 6, 8, 9])
def test_segments_cover_the_rivers_once_and_join_end_to_start(seed):
    routing = watershed.route_by_area(random_dem(seed), (30.0, 20.0), 3 * 600)
    network, segment = watershed.segments_and_catchments(routing, 70, NO_OUTLETS)
    np.testing.assert_array_equal(np.sort(network.cells), routing.river)
    own = dict(zip(network.cells.tolist(), network.segment_of_cells().tolist()))
    for cell in range(segment.size):
        assert segment[cell] == next(
            (own[other] for other in path_from(cell, routing.flow.receiver) if other in own), 0
        )
    joined = network.down_id > 0
    np.testing.assert_array_equal(
        network.end_points[joined], network.points[network.first[network.down_id[joined] - 1]]
    )
    assert network.length.min() > 0


def test_a_link_splits_into_equal_pieces_without_a_sliver():
    dem = (100 + 3 * np.abs(np.arange(3) - 1) - 0.1 * np.arange(103)[:, None]).astype(np.float32)
    network, _ = watershed.segments_and_catchments(watershed.route_by_area(dem, (10.0, 10.0), 300), 500, NO_OUTLETS)
    assert network.length.tolist() == [510, 515]


def test_strahler_order_rises_only_where_equal_orders_meet():
    assert strahler_orders(np.array([3, 3, 5, 5, 9, 8, 8, 9, 0])).tolist() == [1, 1, 2, 1, 2, 1, 1, 2, 3]


def test_a_void_across_the_valley_does_not_swallow_the_river():
    dem = VALLEY.copy()
    dem[2, 2:5] = np.nan
    routing = watershed.route_by_area(dem, (30.0, 30.0), 4500)
    assert routing.flow.accumulate(routing.land).reshape(dem.shape)[-1, 3] == 39


def test_a_flat_drains_to_its_outlet_down_the_middle():
    dem = np.full((12, 9), 10, np.float32)
    dem[1:-1, 1:-1], dem[-1, 4] = 5, 4
    receiver = engine.receivers(engine.fill_and_direct(dem, 1, 1)[1], 9)
    assert [cell % 9 for cell in path_from(10, receiver)] == [1, 2, 3, 4, 4, 4, 4, 4, 4, 4, 4]


@pytest.mark.parametrize("fall", [0, 0.01])
def test_one_long_thin_channel_carries_everything(fall):
    dem = np.full((41, 41), 100, np.float32)
    path = []
    for turn, row in enumerate(range(1, 40, 2)):
        columns = list(range(1, 40))[:: -1 if turn % 2 else 1]
        path += [(row, column) for column in columns] + [(row + 1, columns[-1])]
    for position, cell in enumerate(path):
        dem[cell] = 50 - fall * position
    flow = engine.Flow(engine.receivers(engine.fill_and_direct(dem, 1, 1)[1], 41))
    assert flow.accumulate(np.ones(dem.size, bool)).reshape(dem.shape)[path[-1]] == dem.size


def test_threads_do_not_change_the_result(monkeypatch):
    results = []
    for threads in ("1", "3"):
        monkeypatch.setenv("NONPOINT_THREADS", threads)
        results.append(
            watershed.segments_and_catchments(
                watershed.route_by_area(random_dem(4), (30.0, 30.0), 4500), 70, NO_OUTLETS
            )[1]
        )
    np.testing.assert_array_equal(*results)


@pytest.mark.parametrize("seed", range(8))
def test_sweeps_keep_their_type_take_a_pass_fraction_and_stop_nan(seed):
    dem, generator = random_dem(seed), np.random.default_rng(seed)
    flow = engine.Flow(engine.receivers(engine.fill_and_direct(dem, 30, 20)[1], dem.shape[1]))
    values, passing = generator.random(dem.size), generator.choice([0, 0.5, 0.9, 1], dem.size)
    values[generator.random(dem.size) < 0.02] = np.nan
    expected, along = np.zeros(dem.size), np.zeros(dem.size)
    for cell in range(dem.size):
        carried, path = values[cell], path_from(cell, flow.receiver)
        end = next((at for at, other in enumerate(path) if not passing[other]), len(path) - 1)
        along[cell] = values[path[:end]].sum()
        for other in path[: end + 1]:
            expected[other] += carried
            carried *= passing[other]
    np.testing.assert_allclose(flow.accumulate(values, passing), expected)
    flow.sum_along_paths(passing == 0, [summed := values.copy()])
    np.testing.assert_allclose(summed, along)
    assert [flow.accumulate(np.ones(dem.size, kind)).dtype for kind in (np.float32, np.int64, bool)] == [
        np.float32,
        np.int64,
        np.int32,
    ]


@pytest.mark.parametrize("seed", range(1, 41))
def test_any_mapped_lines_give_a_network_without_cycles_that_keeps_every_cell(seed):
    dem, generator = random_dem(seed if seed % 7 else seed + 43) * 3, np.random.default_rng(seed)
    on_line = np.zeros(dem.shape, bool)
    on_line[-1, -4:], dem[-1, -4:] = True, 1
    for _ in range(generator.integers(1, 7)):
        ends = generator.random((2, 2)) * (np.array(dem.shape) - 1)
        on_line[tuple(np.linspace(*ends, 90).round().astype(int).T)] = True
    outlets = generator.random((seed % 3, 2)) * dem.shape[::-1]
    routing, rivers = watershed.route_to_mapped_rivers(dem, (30.0, 20.0), on_line.ravel(), "lines", outlets)
    receiver, is_river = routing.flow.receiver, routing.river_mask()
    for cell in range(dem.size):
        path_from(cell, receiver)
    assert on_line.ravel()[routing.river].all()
    assert is_river[receiver[routing.river]].all(), "a river leaves its lines"
    assert np.count_nonzero(receiver[routing.river] == routing.river) == rivers.mouths
    assert routing.flow.accumulate(routing.land)[routing.flow.ends()].sum() == np.isfinite(dem).sum()
    down, across = np.subtract(np.divmod(receiver, dem.shape[1]), np.divmod(np.arange(dem.size), dem.shape[1]))
    np.testing.assert_allclose(routing.step_lengths(), np.hypot(30 * across, 20 * down), rtol=1e-6)
    network, segment = watershed.segments_and_catchments(routing, 70, NO_OUTLETS)
    assert sorted(network.cells) == routing.river.tolist()
    assert ((segment > 0) == watershed.upstream_of(routing, routing.river)).all()


@pytest.mark.parametrize("seed", range(6))
def test_strides_along_straight_ditches_change_no_direction(seed, monkeypatch):
    random, dem = np.random.default_rng(seed), np.full((150, 150), 9, np.float32)
    for line in random.integers(1, 149, 3):
        dem[line, 1:-1] = dem[1:-1, line] = 1
    dem[np.arange(149), np.arange(149)] = 1
    direction = engine.fill_and_direct(dem, 30, 20)[1]
    monkeypatch.setattr("nonpoint.algorithms.terrain.flats._STRAIGHT", 10**9)
    np.testing.assert_array_equal(direction, engine.fill_and_direct(dem, 30, 20)[1])

"""The flow within one tile, and its part of each sweep.

Water that leaves the tile goes to a ghost cell and on to a sink, one of each for every exit. A ghost holds what lies beyond.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...grids.stored import Stored, TileBlock
from ...grids.tile import Tile
from ...grids.values import Files
from ..flow import Flow, receivers
from ..frame import offsets
from ..order import Order, peel
from ..pointer_jumping import jump_to_roots


@dataclass(frozen=True)
class ThroughPaths:
    """The few cells of a tile that water from other tiles can reach. They alone tell those tiles what lies downstream."""

    tile: Tile
    cells: np.ndarray  # the tile's own numbers, rising, so ghosts and sinks come last
    flow: Flow  # between positions in `cells`
    entries: np.ndarray  # as such positions

    @property
    def real(self) -> np.ndarray:
        """The cells without the ghosts and sinks."""
        return self.cells[self.cells < self.tile.size]

    def read(self, grid: Stored) -> np.ndarray:
        """Their values, with zeros for the ghosts and sinks."""
        values, real = np.zeros(self.cells.size, grid.dtype), self.real
        values[: real.size] = grid[TileBlock(self.tile, real)]
        return values


@dataclass(frozen=True)
class LocalFlow:
    """`rerouted` has two rows: cells that do not follow their direction, and where they drain to, as the grid's numbers."""

    tile: Tile
    directions: Stored
    rerouted: np.ndarray
    saved: Files  # holds the cells of its levels and of its trunk, and then its through-paths' cells and parents
    sizes: np.ndarray  # of those
    entries: np.ndarray  # its own numbers of the cell that each exit of another tile drains to
    exits: int

    def graph(self) -> tuple[np.ndarray, np.ndarray]:
        """The receivers, ghosts and sinks included, and the grid's number of the cell beyond each exit."""
        tile, direction = self.tile, self.tile.read(self.directions).ravel()
        receiver = receivers(direction, tile.shape[1])
        edge = tile.edge()
        edge = edge[~np.isin(edge, tile.own(self.rerouted[0]))]
        cells = np.append(edge, tile.own(self.rerouted[0]))
        targets = np.append(
            tile.in_grid(edge) + np.array([*offsets(tile.columns), 0])[direction[edge]], self.rerouted[1]
        )
        inside = tile.own(targets)
        leaves = inside < 0
        ghosts = tile.size + np.arange(np.count_nonzero(leaves), dtype=np.int32)
        inside[leaves] = ghosts
        receiver[cells] = inside
        return np.concatenate([receiver, ghosts + ghosts.size, ghosts + ghosts.size]).astype(
            np.int32, copy=False
        ), targets[leaves]

    @property
    def ghosts(self) -> slice:
        """Their numbers."""
        return slice(self.tile.size, self.tile.size + self.exits)

    def as_flow(self) -> Flow:
        """Of all its cells."""
        order = self.saved.take(self.tile, slice(0, int(self.sizes[:-2].sum())))
        *levels, trunk = np.split(order, np.cumsum(self.sizes[:-3]))
        return Flow(self.graph()[0], Order([], levels, trunk))

    def through_paths(self) -> ThroughPaths:
        """As `survey` saved them."""
        saved = self.saved.take(self.tile, slice(int(self.sizes[:-2].sum()), int(self.sizes.sum())))
        cells, parent = np.split(saved, 2)
        return ThroughPaths(
            self.tile, cells, Flow(parent, Order([], [], np.arange(cells.size))), cells.searchsorted(self.entries)
        )

    def read(self, grid: Stored, flow: Flow, dtype: type | None = None) -> np.ndarray:
        """Its part of a grid, with zeros for the ghosts and sinks."""
        values = np.zeros(flow.receiver.size, dtype or grid.dtype)
        values[: self.tile.size] = self.tile.read(grid).ravel()
        return values

    def write(self, grid: Stored, values: np.ndarray) -> None:
        """Without the ghosts and sinks."""
        self.tile.write(grid, values[: self.tile.size])


def _below(cells: np.ndarray, receiver: np.ndarray, levels: list[np.ndarray], trunk: np.ndarray) -> np.ndarray:
    """The cells on the paths from these. The whole trunk is taken, since it has no levels to sweep."""
    is_reached = np.zeros(receiver.size, bool)
    is_reached[cells] = is_reached[trunk] = is_reached[receiver[trunk]] = True
    for level in levels:
        is_reached[receiver.take(level.compress(is_reached.take(level)))] = True
    return np.flatnonzero(is_reached)


def survey(local: LocalFlow, candidates: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Saves the order and the through-paths from the own cells `candidates`.

    Returns their sizes, the cell beyond each exit, and the exit that each candidate reaches, or -1.
    """
    receiver, beyond = local.graph()
    order = peel(receiver)
    levels, trunk = order.levels(), order.trunk
    through = _below(candidates, receiver, levels, trunk)
    parent = through.searchsorted(receiver[through]).astype(np.int32)
    parts = [*levels, trunk, through, parent]
    with local.saved.writing(local.tile) as append:
        append(np.concatenate(parts, dtype=np.int32))
    reached = through[jump_to_roots(parent)[through.searchsorted(candidates)]] - local.tile.size - beyond.size
    return np.array([part.size for part in parts]), beyond, np.maximum(reached, -1)


def accumulate_within(local: LocalFlow, grid: Stored, within: Stored) -> np.ndarray:
    """Writes what the tile's own cells give, and returns what leaves by each exit."""
    flow = local.as_flow()
    total = flow.accumulate(local.read(grid, flow, within.dtype.type))
    local.write(within, total)
    return total[local.ghosts].copy()


def add_inflow(local: LocalFlow, within: Stored, inflow: np.ndarray, result: Stored) -> None:
    """`inflow` is what arrives at each entry."""
    through, total = local.through_paths(), local.tile.read(within).ravel()
    arriving = through.flow.accumulate(np.bincount(through.entries, inflow, through.cells.size).astype(np.float64))
    real = through.real
    total[real] = total[real] + arriving[: real.size]
    local.write(result, total)


def labels_at_entries(local: LocalFlow, grid: Stored) -> np.ndarray:
    """The first that each entry's path meets in this tile."""
    through = local.through_paths()
    return through.flow.first_met(through.read(grid))[through.entries]


def write_first_met(local: LocalFlow, grid: Stored, beyond: np.ndarray, result: Stored) -> None:
    """`beyond` has the label beyond each exit."""
    flow = local.as_flow()
    label = local.read(grid, flow)
    label[local.ghosts] = beyond
    local.write(result, flow.first_met(label))


def sums_at_entries(local: LocalFlow, stop: Stored, grids: list[Stored]) -> tuple[np.ndarray, list[np.ndarray]]:
    """Whether each entry's path stops in this tile, and its sums as far as the tile goes."""
    through = local.through_paths()
    stops, sums = through.read(stop), [through.read(grid) for grid in grids]
    through.flow.sum_along_paths(stops, sums)
    return through.flow.first_met(stops.view(np.uint8))[through.entries] > 0, [own[through.entries] for own in sums]


def write_sums(
    local: LocalFlow, stop: Stored, grids: list[Stored], beyond: list[np.ndarray], results: list[Stored]
) -> None:
    """`beyond` has each grid's sum from beyond each exit."""
    flow = local.as_flow()
    stops = local.read(stop, flow)
    for grid, rest, result in zip(grids, beyond, results):
        sums = local.read(grid, flow)
        sums[local.ghosts] = rest
        flow.sum_along_paths(stops, [sums])
        local.write(result, sums)

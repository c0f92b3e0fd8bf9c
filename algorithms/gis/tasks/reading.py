"""Windows of a raster band on the analysis grid, with every spelling of nodata turned to NaN before it can be interpolated."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...grids.threads import thread_count
from ..gdal_calls import checked, gdal_calls, until_cancelled
from .datasets import Transform, array_dataset, to_map

_ABSURD = 1e30
# Of a much finer raster, this many samples along each side of a cell are enough.
_MOST_SAMPLES = 4
LATTICE_SIDE = 17


class Window(NamedTuple):
    """A part of the analysis grid."""

    shape: tuple[int, int]
    transform: Transform
    pixels: np.ndarray  # the source's (column, row) of a lattice of points over it; the first is its top left


@dataclass(frozen=True)
class Warp:
    """From a source's CRS to the grid's."""

    operation: str | None  # for PROJ
    source_wkt: str | None  # without an operation
    grid_wkt: str | None
    turns: tuple[int, ...]  # degrees by which a source that crosses 180° is laid down again

    def onto(self, window: Window, source: np.ndarray, transform: Transform, method: str) -> np.ndarray:
        values = np.full(window.shape, np.nan, source.dtype)
        target = array_dataset(values, window.transform, self.grid_wkt)
        # Where longitudes jump, as after a datum shift, GDAL misjudges which part of the source it needs.
        whole_source = [f"SOURCE_EXTRA={max(source.shape)}"] if len(self.turns) > 1 else []
        options = gdal.WarpOptions(
            resampleAlg=method,
            srcNodata="nan",
            dstNodata="nan",
            # A fixed kernel size keeps tiles from differing along their seams.
            warpOptions=["XSCALE=1", "YSCALE=1", f"NUM_THREADS={thread_count()}", *whole_source],
            errorThreshold=0.01,
            warpMemoryLimit=512,
            coordinateOperation=self.operation,
        )
        for turn in self.turns:
            placed = array_dataset(source, (transform[0] + turn, *transform[1:]), self.source_wkt)
            if not gdal.Warp(target, placed, options=options):
                raise RuntimeError(gdal.GetLastErrorMsg())
        target.FlushCache()
        return values


def open_dataset(path: str) -> Any:
    """Without overviews, which are often averaged and would blend classes."""
    return checked(gdal.OpenEx(path, gdal.OF_RASTER, open_options=["OVERVIEW_LEVEL=NONE"]))


@dataclass(frozen=True)
class Source:
    """A band, as the user has set it up."""

    path: str
    number: int
    transform: Transform
    nodata: float | None
    user_nodata: Sequence[tuple[float, float]]  # ranges of values
    unreadable: str  # the message for a failure


class Reader:
    """Of one thread. It keeps which of the `undeclared` values it has met."""

    def __init__(self, source: Source, dtype: Any, undeclared: Sequence[float]) -> None:
        self._source, self._dtype, self._undeclared = source, np.dtype(dtype), undeclared
        self._dataset = open_dataset(source.path)
        self._band = checked(self._dataset.GetRasterBand(source.number))
        self._size = self._dataset.RasterXSize, self._dataset.RasterYSize
        self.met: set[float] = set()

    def forget_blocks(self) -> None:
        """GDAL would keep a second copy of everything read."""
        self._dataset.FlushCache()

    def copied(self, window: Window) -> np.ndarray:
        """Of a window whose cells are the source's own."""
        rows, columns = window.shape
        column, row = window.pixels[0].round().astype(int).tolist()
        left, top = max(column, 0), max(row, 0)
        right, bottom = min(column + columns, self._size[0]), min(row + rows, self._size[1])
        box = (left, top, right - left, bottom - top)
        if box[2:] == (columns, rows):
            return self.cells(box, box[2:])
        values = np.full(window.shape, np.nan, self._dtype)
        if left < right and top < bottom:
            values[top - row : bottom - row, left - column : right - column] = self.cells(box, box[2:])
        return values

    def resampled(self, window: Window, warp: Warp, blend: bool) -> np.ndarray:
        pixels, (rows, columns) = window.pixels, window.shape
        if not pixels.size:
            return np.full(window.shape, np.nan, self._dtype)
        spread = np.ptp(pixels, axis=0)
        margin = 2 + spread / 100
        left, top = np.maximum(np.floor(pixels.min(axis=0) - margin), 0).astype(int).tolist()
        right, bottom = np.minimum(np.ceil(pixels.max(axis=0) + margin), self._size).astype(int).tolist()
        if left >= right or top >= bottom:
            return np.full(window.shape, np.nan, self._dtype)
        # Source cells along one side of a grid cell.
        is_whole = len(pixels) == LATTICE_SIDE**2
        sides = pixels[[LATTICE_SIDE - 1, -LATTICE_SIDE]] - pixels[0] if is_whole else np.diag(spread)
        fineness = math.sqrt(abs(np.linalg.det(sides)) / (rows * columns))
        skip = max(1, int(fineness / _MOST_SAMPLES))
        box = (left, top, right - left, bottom - top)
        size = (math.ceil(box[2] / skip), math.ceil(box[3] / skip))
        across, down, own = box[2] / size[0], box[3] / size[1], self._source.transform
        x, y = to_map(own, np.array([[left, top]]))[0]
        transform = (x, own[1] * across, own[2] * down, y, own[4] * across, own[5] * down)
        source = self.cells(box, size)
        values = warp.onto(window, source, transform, "near")
        on_centres = np.abs(pixels[0] - pixels[0].round()).max() < 1e-6 and np.allclose(
            np.abs(sides).sum(axis=1), (columns, rows)
        )
        if blend and not on_centres:
            blended = warp.onto(window, source, transform, "average" if fineness > 1.5 else "bilinear")
            # The nearest cell decides what is land, so that coasts neither grow nor shrink.
            np.copyto(values, blended, where=np.isfinite(values) & np.isfinite(blended))
        return values

    def cells(self, box: tuple[int, ...], size: tuple[int, ...]) -> np.ndarray:
        """The source's own (left, top, width, height), in so many columns and rows."""
        band, nodata, dtype = self._band, self._source.nodata, self._dtype
        raw = checked(band.ReadAsArray(*box, *size, callback=until_cancelled()))
        missing = np.zeros(raw.shape, bool)
        scale, offset = band.GetScale() or 1, band.GetOffset() or 0
        with np.errstate(over="ignore", invalid="ignore"):
            if nodata is not None:
                missing |= raw == (np.float32(nodata) if raw.dtype == np.float32 else nodata)
            if not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
                missing |= checked(band.GetMaskBand().ReadAsArray(*box, *size)) == 0
            lowest, highest = np.fmin.reduce(raw, axis=None), np.fmax.reduce(raw, axis=None)
            for value in self._undeclared:
                if lowest <= value <= highest and value != nodata and (found := raw == value).any():
                    self.met.add(value)
                    missing |= found
            scaled = raw if (scale, offset) == (1, 0) else raw.astype(np.float64) * scale + offset
            values = scaled.astype(dtype, copy=False)
            if raw.dtype.kind == "f":
                missing |= (values > _ABSURD) | (values < -_ABSURD)
            for low, high in self._source.user_nodata:
                # An open end of a range is NaN.
                missing |= ~((values < dtype.type(low)) | (values > dtype.type(high)))
        values[missing] = np.nan
        return values


def read_windows(
    source: Source, dtype: Any, undeclared: Sequence[float], warp: Warp | None, blend: bool, windows: Sequence[Window]
) -> Iterator[tuple[np.ndarray, set[float]]]:
    """A painter, whose tallies are the `undeclared` values that it met. Without a `warp`, cells are copied."""
    with gdal_calls(source.unreadable):
        reader = Reader(source, dtype, undeclared)
    for window, following in zip(windows, [*windows[1:], None]):
        with gdal_calls(source.unreadable):
            values = reader.copied(window) if warp is None else reader.resampled(window, warp, blend)
            if following is None or following.transform[3] != window.transform[3]:
                reader.forget_blocks()
        yield values, reader.met


def footprint_windows(
    outline: Transform, warp: Warp, failure: str, windows: Sequence[Window]
) -> Iterator[tuple[np.ndarray, None]]:
    """A painter of the cells within a raster of 2 × 2 cells."""
    for window in windows:
        with gdal_calls(failure):
            inside = np.isfinite(warp.onto(window, np.ones((2, 2), np.float32), outline, "near"))
        yield inside, None

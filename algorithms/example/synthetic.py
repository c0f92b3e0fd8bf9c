"""A seeded mountain watershed, with land use, soil and rain. All of it is invented."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..terrain.flow import Flow, fill_and_direct, receivers
from ..terrain.frame import step_lengths
from ..terrain.slope import horn_slope

SHAPE, CELL = (420, 380), 20.0
FOREST, CONIFER, SHRUB, GRASS, ORCHARD, CROPLAND, VILLAGE, WATER, ROCK = range(1, 10)
_OUTLET_HEIGHT, _RELIEF = 240.0, 820.0


@dataclass(frozen=True)
class Landscape:
    heights: np.ndarray
    land_use: np.ndarray
    soil: np.ndarray
    sites: np.ndarray  # (row, column) of spots on the banks, from the outlet upwards


def smoothed(values: np.ndarray, radius: float) -> np.ndarray:
    """A Gaussian blur that wraps round the edges."""
    down, across = np.fft.fftfreq(values.shape[0], 1)[:, None], np.fft.rfftfreq(values.shape[1], 1)
    return np.fft.irfft2(
        np.fft.rfft2(values) * np.exp(-2 * (np.pi * radius) ** 2 * (down**2 + across**2)), values.shape
    )


def patches(generator: np.random.Generator, radius: float, shape: tuple[int, ...] = SHAPE) -> np.ndarray:
    """Smooth noise with a standard deviation of 1."""
    noise = smoothed(generator.standard_normal(shape), radius)
    return noise / noise.std()


def _route(heights: np.ndarray) -> tuple[Flow, np.ndarray, np.ndarray]:
    direction = fill_and_direct(heights.astype(np.float32), CELL, CELL)[1]
    flow = Flow(receivers(direction, SHAPE[1]))
    return flow, flow.accumulate(np.isfinite(heights).ravel()), step_lengths(CELL, CELL)[direction]


def _mountains(generator: np.random.Generator) -> np.ndarray:
    """Valleys carved by repeating the stream-power balance: slope falls as drainage area grows."""
    rows, columns = np.indices(SHAPE)
    down, across = rows / (SHAPE[0] - 1), columns / SHAPE[1] - 0.5
    half_width = 0.47 * np.sin(np.pi * np.clip((down - 0.04) / 0.99, 0, 1) ** 0.75) ** 0.8
    inside = np.abs(across) < half_width * (0.9 + 0.05 * patches(generator, 14)) - 0.005
    inside[-30:] |= np.abs(across[-30:]) < 0.03
    inside[:, :3] = inside[:, -3:] = False
    hardness = np.exp(0.18 * patches(generator, 25)).ravel()
    heights = np.hypot(1 - down, 1.4 * across) * 500 + 9 * patches(generator, 16) + 4 * patches(generator, 5)
    # A wall round the basin leaves water one way out, at the bottom.
    way_out = (rows == SHAPE[0] - 1) & (columns == SHAPE[1] // 2)
    wall = ~inside | ((rows == SHAPE[0] - 1) & ~way_out)
    for _ in range(14):
        flow, _, step = _route(np.where(wall, 1e4, heights + 1.2 * patches(generator, 2)))
        upstream = flow.accumulate(~wall.ravel())
        rise = step * hardness * (upstream + 25.0) ** -0.5
        flow.sum_along_paths(wall.ravel(), [rise])
        heights = rise.reshape(SHAPE) * _RELIEF / rise.max()
        heights = smoothed(heights * ~wall, 1.3) / np.maximum(smoothed(1.0 * ~wall, 1.3), 1e-3)
    return np.where(wall, np.nan, heights + _OUTLET_HEIGHT)


def _above_river(heights: np.ndarray, river_cells: int) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's height above the river that it drains to, and the drainage area in cells."""
    flow, upstream, _ = _route(heights)
    met = flow.first_met(np.where(upstream >= river_cells, np.arange(1, upstream.size + 1, dtype=np.int32), 0))
    above = np.where(met > 0, heights.ravel() - heights.ravel()[met - 1], _RELIEF)
    return np.maximum(np.nan_to_num(above, nan=_RELIEF), 0).reshape(SHAPE), upstream.reshape(SHAPE)


def landscape(seed: int) -> Landscape:
    generator = np.random.default_rng(seed)
    heights = _mountains(generator)
    # Flood plains: land close above the larger rivers is drawn down towards them.
    above = _above_river(heights, 2500)[0]
    heights = (heights - smoothed(0.85 * above * np.exp(-((above / 55) ** 2)), 1.0)).round(2).astype(np.float32)
    above, upstream = _above_river(heights, 2000)
    slope, level = horn_slope(heights, CELL, CELL).reshape(SHAPE), heights - _OUTLET_HEIGHT
    coarse, fine = patches(generator, 9), patches(generator, 3)
    sites = _bank_sites(generator, upstream, slope, above)
    rows, columns = np.indices(SHAPE)
    to_village = np.min(
        [np.hypot(rows - row, columns - column) / (9 - 0.4 * rank) for rank, (row, column) in enumerate(sites[::2])],
        axis=0,
    )
    rules = {
        WATER: upstream > 45000,
        VILLAGE: (to_village + 0.2 * fine < 1) & (slope < 16),
        CROPLAND: (above < 22 + 9 * coarse) & (slope < 15) & (level < 330),
        ORCHARD: (above < 55 + 22 * coarse) & (level < 300) & (coarse + 0.4 * fine > 0),
        ROCK: (level > 560) & (fine > 1.3),
        GRASS: level + 45 * coarse > 690,
        SHRUB: patches(generator, 11) + 0.3 * fine > 0.4,
        CONIFER: level + 70 * coarse > 470,
    }
    land = np.isfinite(heights)
    land_use = np.select(list(rules.values()), list(rules), FOREST) * land
    depth = smoothed(np.nan_to_num(level), 4) / 260 + 0.5 * patches(generator, 18)
    soil = np.where(smoothed(np.minimum(above, 40), 2) < 7, 1, np.digitize(depth, (1.0, 2.0)) + 2) * land
    return Landscape(heights, land_use.astype(np.uint8), soil.astype(np.int32), sites)


def _bank_sites(
    generator: np.random.Generator, upstream: np.ndarray, slope: np.ndarray, above: np.ndarray
) -> np.ndarray:
    near_river = smoothed(1.0 * (upstream > 3500), 3) > 0.02
    flat_enough = smoothed(np.nan_to_num(slope, nan=90), 2) < 14
    candidates = generator.permutation(np.argwhere(near_river & flat_enough & (above > 0.5) & (upstream < 500)))
    sites: list[np.ndarray] = []
    for site in candidates:
        if len(sites) < 12 and all(np.hypot(*(site - other)) > 32 for other in sites):
            sites.append(site)
    return np.array(sorted(sites, key=lambda site: -site[0]))


def erodibility(scene: Landscape) -> np.ndarray:
    """K in SI units: low on the gravelly valley floors, and highest on the loams above them."""
    return np.array([np.nan, 0.014, 0.034, 0.028, 0.022], np.float32)[scene.soil]


def upstream_cells(scene: Landscape) -> np.ndarray:
    return _route(scene.heights)[1]


def reservoir(scene: Landscape) -> np.ndarray:
    """Mask of the land that a dam on a large tributary floods."""
    flow, upstream, _ = _route(scene.heights)
    dam = int(np.abs(upstream - 14000).argmin())
    behind = flow.first_met((np.arange(upstream.size) == dam).astype(np.int32)) > 0
    return behind & (scene.heights.ravel() < scene.heights.flat[dam] + 22)


def townships(scene: Landscape) -> np.ndarray:
    """Each cell's township, from 1: that of the nearest of four centres."""
    rows, columns = np.indices(SHAPE)
    distances = [
        np.hypot(rows - row, columns - column) for row, column in ((340, 190), (190, 110), (210, 280), (70, 200))
    ]
    return ((np.argmin(distances, axis=0) + 1) * np.isfinite(scene.heights)).astype(np.int32).ravel()


def monsoon_rain(seed: int, first_year: int, years: int) -> tuple[np.ndarray, np.ndarray]:
    """Days and their rain in mm, with most of it in July and August."""
    generator = np.random.default_rng(seed)
    days = np.arange(np.datetime64(f"{first_year}-01-01"), np.datetime64(f"{first_year + years}-01-01"))
    summer = np.exp(-((((days - days.astype("datetime64[Y]")).astype(int) - 205) / 48) ** 2))
    wet = generator.random(days.size) < 0.11 + 0.36 * summer
    return days, (wet * generator.gamma(0.65, 5 + 21 * summer)).round(1)


def temperatures(seed: int, days: np.ndarray) -> np.ndarray:
    """Daily means in °C, around 9 with cold winters, and with warm and cold spells of some days."""
    noise = np.random.default_rng([seed, 1]).standard_normal(days.size)
    spells = np.convolve(noise, 0.7 ** np.arange(20), "same")
    day = (days - days.astype("datetime64[Y]")).astype(int)
    return (9 - 13 * np.cos(2 * np.pi * (day - 17) / 365.25) + 2 * spells).round(1)


def runoff_samples(seed: int) -> dict[str, np.ndarray]:
    """Five events at four sites, each with a first flush. Green space is not sampled."""
    generator = np.random.default_rng(seed)
    events = {"2024-05-28": 7.2, "2024-06-19": 12.5, "2024-07-12": 24.8, "2024-07-30": 16.0, "2024-08-21": 9.4}
    sites = (
        ("S1", "commercial", "road"),
        ("S2", "commercial", "roof"),
        ("S3", "residential", "road"),
        ("S4", "residential", "roof"),
    )
    typical = {"road": (5.5, 0.7, 420, 170, 120), "roof": (4.5, 0.2, 110, 110, 70)}
    rows = []
    for event, rain in events.items():
        for site, zone, surface in sites:
            strength = generator.lognormal(0, 0.25) * (1.15 if zone == "commercial" else 0.85)
            for minutes, flow in ((0, 0.2), (10, 1.0), (20, 0.8), (40, 0.4), (60, 0.1)):
                values = (
                    np.array(typical[surface])
                    * strength
                    * (0.45 + 1.3 * np.exp(-minutes / 18))
                    * generator.lognormal(0, 0.1, 5)
                )
                zinc = f"{values[4]:.0f}" if values[4] >= 30 else "<30"
                rows.append(
                    (
                        site,
                        zone,
                        surface,
                        event,
                        rain,
                        minutes,
                        round(flow * rain / 10, 3),
                        *values[:4].round(2).tolist(),
                        zinc,
                    )
                )
    headers = (
        "site",
        "zone",
        "surface",
        "event",
        "rain_mm",
        "minutes",
        "flow_ls",
        "TN (mg/L)",
        "TP (mg/L)",
        "SS (mg/L)",
        "COD (mg/L)",
        "Zn (µg/L)",
    )
    return {name: np.array(column) for name, column in zip(headers, zip(*rows))}

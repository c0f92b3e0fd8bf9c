"""A random network with known factors, and a plain loop that carries its loads."""

import math
from dataclasses import dataclass

import numpy as np
from support import text_file

SOURCES = {"crops": "storm", "forest": "eroded", "town": "point"}
YEAR = 365.25 * 86400


def table(name, **columns):
    lines = [",".join(columns), *(",".join(map(str, row)) for row in zip(*columns.values()))]
    return text_file(name, "\n".join(lines) + "\n")


@dataclass
class Network:
    """Rivers of 20 segments, with each one's mouth first. A station is on every fourth segment."""

    seed: int = 1
    count: int = 240

    def __post_init__(self):
        generator, place = np.random.default_rng(self.seed), np.arange(self.count) % 20
        self.down = np.where(place > 0, np.arange(self.count) - generator.integers(1, np.clip(place, 1, 5) + 1), -1)
        self.area, self.length = generator.uniform(2e7, 9e7, self.count), generator.uniform(1e4, 9e4, self.count)
        self.lake = generator.uniform(1e6, 8e6, self.count) * (generator.random(self.count) < 0.15)
        self.slope = generator.normal(5, 2, self.count)
        self.kg = generator.lognormal(8, 1.3, (3, self.count))
        self.upstream = self.area.copy()
        for row in np.flatnonzero(self.down >= 0)[::-1]:
            self.upstream[self.down[row]] += self.upstream[row]
        self.flow, self.gauged = 0.3 * self.upstream, np.arange(0, self.count, 4)

    def loads(self, land=1, river=1, lake=1, crops=1, forest=1, town=1, slope=1):
        z, above, leaving = (
            (self.slope - self.slope.mean()) / self.slope.std(),
            np.zeros(self.count),
            np.zeros(self.count),
        )
        for row in reversed(range(self.count)):
            own = land * slope ** z[row] * (crops * self.kg[0, row] + forest * self.kg[1, row]) + town * self.kg[2, row]
            flow, length = self.flow[row], self.length[row] * (self.upstream[row] >= 1e8)
            passing = math.exp(-river * 35 * 7.2 * math.sqrt(flow / YEAR) * length / flow)
            leaving[row] = (above[row] * passing + own * math.sqrt(passing)) / (1 + lake * 6.5 * self.lake[row] / flow)
            if self.down[row] >= 0:
                above[self.down[row]] += leaving[row]
        return leaving

    def tables(self):
        ids = np.arange(1, self.count + 1)
        segments = table(
            "segments.csv", seg_id=ids, down_id=[row + 1 or "" for row in self.down], length_m=self.length, area_m2=self.area,
            flow_m3s=self.flow / YEAR, lake_m2=self.lake, slope=self.slope,
        )  # fmt: skip
        ledger = table(
            "ledger.csv", seg_id=np.tile(ids, 3), source=np.repeat(list(SOURCES), self.count),
            pathway=np.repeat(list(SOURCES.values()), self.count), tn_kg=self.kg.ravel(),
        )  # fmt: skip
        return {"SEGMENTS": segments, "LEDGER": ledger}

    def stations(self, kg, at=None, **columns):
        at = self.gauged if at is None else np.array(at)
        return table(
            "stations.csv", station=[f"S{number}" for number in range(at.size)], seg_id=at + 1, tn_kg=kg, **columns
        )

"""The river model's inputs for the valley, from plain arrays: 42 cells of 0.09 ha of cropland in two equal catchments."""

from dataclasses import replace

import numpy as np
from known import VALLEY
from nonpoint.algorithms.methods.erosion.soil_loss import ErosionFactors
from nonpoint.algorithms.methods.land.classes import LandUse
from nonpoint.algorithms.methods.loads.pollutants import named
from nonpoint.algorithms.methods.practices.library import Practice
from nonpoint.algorithms.methods.rivers.inventory import Discharges, Inventory, Kind, Patch
from nonpoint.algorithms.methods.rivers.standard import Standard
from nonpoint.algorithms.methods.runoff.year import YearOfRain
from nonpoint.algorithms.models import rivers
from nonpoint.algorithms.readers import builtin
from nonpoint.algorithms.readers.coefficients import read_coefficients
from nonpoint.algorithms.terrain.basin import delineate
from nonpoint.algorithms.terrain.routing import route_by_area

(TN,) = named(["tn"])
COVER_CROP = Practice("cover", "Cover crop", "field", removal={"tn": (0.4, 0.5, 0.6)}, upkeep=100)


def everywhere(value, dtype=np.float32):
    return np.full(VALLEY.size, value, dtype)


def routed_valley():
    routing = route_by_area(VALLEY.copy(), (30.0, 30.0), 5000)
    return delineate(routing, VALLEY.copy(), everywhere(True, bool), 90, np.empty(0, np.int32))


def valley_inputs():
    """The land sends 12 kg of TN and 400 mm of water. An outfall near the mouth adds 10 kg in 1,000 m³."""
    cropland, forest = (builtin.classes()[key] for key in ("cropland", "forest"))
    classes = [replace(item, values={**item.values, "tn_kgha": kg}) for item, kg in ((cropland, 12), (forest, 1))]
    outfall = Patch(np.array([38], np.int32), Discharges(np.array([1000.0]), np.array([[10.0]]), np.zeros(1)))
    return rivers.Inputs(
        routed=routed_valley(),
        land=LandUse(everywhere(1, np.uint8), classes),
        soil=everywhere(2, np.uint8),
        rain=YearOfRain(everywhere(1000)),
        water=everywhere(400),
        erosion=ErosionFactors(everywhere(2000), everywhere(0.03), everywhere(0.2), None, False),
        pollutants=[TN],
        inventory=Inventory.of([Kind("outfall", "Outfalls")], [outfall], 1),
        coefficients=read_coefficients(None, None, None),
        standard=Standard({"tn": 2.0}, {}, frozenset({"tn"})),
        future=rivers.FutureLand({"forest": 1}),
    )

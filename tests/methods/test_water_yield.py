"""The water yield, against measured basins."""

import csv

import numpy as np
from nonpoint.algorithms.methods.runoff.annual import fu_yield


def test_fus_curve_on_camels(real_data):
    with (real_data / "camels" / "basins.csv").open() as file:
        rain, evaporation, flow = np.array([row[1:] for row in list(csv.reader(file))[1:]], float).T
    assert 1 - np.mean((fu_yield(rain, evaporation, 2.6) - flow) ** 2) / flow.var() >= 0.80

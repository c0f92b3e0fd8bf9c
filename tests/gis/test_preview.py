"""A report's throw-away layers are made in a background task, while the main thread runs its events."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
from nonpoint.algorithms.gis.preview import memory_copy
from nonpoint.algorithms.gis.writing.vector_files import POLYGONS, Rows
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication
from support import box


def test_late_news_of_a_dead_layer_does_not_kill_the_next_at_its_address():
    shape = bytes(QgsGeometry.fromWkt(box(0, 0, 1, 1)).asWkb())
    rows = Rows({"value": np.array([1.5])}, [shape], POLYGONS, QgsCoordinateReferenceSystem("EPSG:32650"))

    def second_batch():
        for _ in range(3):
            layers = None
            layers = [memory_copy(rows) for _ in range(20)]
        return layers, [layer.dataProvider() for layer in layers]

    with ThreadPoolExecutor(1) as worker:
        layers, providers = worker.submit(second_batch).result()
        QCoreApplication.processEvents()
        assert not any(map(sip.isdeleted, [*layers, *providers]))
        assert (next(layers[0].getFeatures())["value"], layers[0].crs().authid()) == (1.5, "EPSG:32650")
        worker.submit(providers.clear).result()
        worker.submit(layers.clear).result()

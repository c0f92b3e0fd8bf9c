"""What a run must leave alone while the main thread goes on drawing."""

import numpy as np
from known import VALLEY
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer
from support import TEMP, Feedback, box, layer, raster


def test_a_run_does_not_drop_the_projects_variables():
    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), Feedback()
    context.setProject(project)
    area = project.addMapLayer(layer("Polygon", [box(0, 3, 7, 6)]))
    given = {"DEM": raster("dem.tif", VALLEY.astype(np.float32)), "BOUNDARY": area.id(), "STREAM_AREA": 0.004}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("nonpoint:riversegments")
    given |= {"SEGMENTS": TEMP}
    assert algorithm.prepare(given, context, feedback)

    # A layer that comes in silently is missing from the variables until they are dropped and made anew.
    store, unseen = project.layerStore(), QgsVectorLayer("Point", "unseen", "memory")

    def is_dropped():
        return unseen.id() in project.createExpressionContextScope().variable("layer_ids")

    assert not is_dropped()
    store.blockSignals(True)
    store.addMapLayer(unseen)
    store.blockSignals(False)
    assert algorithm.runPrepared(given, context, feedback)["SEGMENT_COUNT"] > 0
    assert "outside BOUNDARY" in "".join(feedback.warnings)
    assert not is_dropped()
    algorithm.postProcess(context, feedback)
    QgsProcessingUtils.mapLayerFromString("unseen", context)
    assert is_dropped()

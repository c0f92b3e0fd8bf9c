"""Runs inside QGIS desktop: installs the ZIP, works the dialogs as a user would, and writes down what it saw."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QLabel

FOLDER = Path(os.environ["DESKTOP_TEST_FOLDER"])
iface, project, registry = qgis.utils.iface, QgsProject.instance(), QgsApplication.processingRegistry()
seen = {}


def wait(until=lambda: False, seconds=0.15):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and not until():
        QCoreApplication.processEvents()
        time.sleep(0.01)


def picture(widget, name):
    wait()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def named(name):
    return project.mapLayersByName(name)[0]


def close(dialog):
    dialog.close()
    dialog.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def open_dialog(name):
    dialog = processing.createAlgorithmDialog(f"nonpoint:{name}")
    dialog.resize(1000, 860)
    dialog.show()
    return dialog


def widget_of(panel, name):
    widget = panel.wrappers[name].wrappedWidget()
    # The binding hands the widget to Python, which would delete it.
    sip.transferto(widget, panel)
    return widget


def open_every_dialog():
    seen["dialogs"], seen["clipped"] = [], []
    # A dialog starts on the active layer, and a raster there crashes QGIS's own field picker.
    iface.setActiveLayer(named("landuse"))
    for algorithm in registry.providerById("nonpoint").algorithms():
        dialog = open_dialog(algorithm.name())
        picture(dialog, f"dialog_{algorithm.name()}")
        labels = [
            label for label in dialog.mainWidget().findChildren(QLabel) if label.isVisible() and not label.wordWrap()
        ]
        seen["clipped"] += [label.text() for label in labels if label.sizeHint().width() > label.width()]
        seen["dialogs"].append(algorithm.displayName())
        close(dialog)


def assess_in_the_background():
    dialog = open_dialog("assess")
    panel = dialog.mainWidget()
    seen["first_screen"] = [name for name in panel.wrappers if widget_of(panel, name).isVisible()]
    for name, source in (
        ("DEM", "dem"),
        ("LANDUSE", "landuse"),
        ("LANDUSE_TABLE", "landuse_table"),
        ("SOIL", "soil"),
        ("OVERLAY", "overlay"),
    ):
        panel.wrappers[name].setParameterValue(named(source).id(), panel.processing_context)
    picker = widget_of(panel, "SOIL_FIELD").findChild(QComboBox)
    seen["soil_fields"] = [picker.itemText(row) for row in range(picker.count())]
    picker.setCurrentText("group")
    picture(dialog, "assess_filled")
    dialog.runAlgorithm()
    seen["in_background"] = QgsApplication.taskManager().countActiveTasks()
    wait(lambda: dialog.results(), 120)
    wait(seconds=1)
    seen["segment_count"] = dialog.results().get("SEGMENT_COUNT")
    picture(dialog, "assess_log")
    close(dialog)
    results = [node.layer() for node in project.layerTreeRoot().findGroup("Nonpoint").children()]
    seen["layers"] = [layer.name() for layer in results]
    segments = results[0]
    seen["segments"] = [
        segments.labelsEnabled(),
        "r_ppi" in segments.mapTipTemplate(),
        segments.attributeDisplayName(segments.fields().indexOf("rank")),
    ]
    iface.mapCanvas().setExtent(named("dem").extent())
    iface.mapCanvas().refresh()
    wait(seconds=0.5)
    iface.mapCanvas().waitWhileRendering()
    picture(iface.mainWindow(), "canvas")


def run_a_batch():
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById("nonpoint:riversegments"), parent=iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    while panel.batchRowCount() < 2:
        panel.addRow()
    names = [definition.name() for definition in dialog.algorithm().parameterDefinitions()]
    for row, area in enumerate((0.5, 2)):
        panel.wrappers[row][names.index("DEM")].setParameterValue(named("dem").id(), panel.processing_context)
        panel.wrappers[row][names.index("STREAM_AREA")].setParameterValue(area, panel.processing_context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["SEGMENTS"]).setValue(
            str(FOLDER / f"batch{row}.gpkg")
        )
    picture(dialog, "batch")
    dialog.runAlgorithm()
    wait(lambda: (FOLDER / "batch1.gpkg").exists() and not QgsApplication.taskManager().countActiveTasks(), 60)
    wait(seconds=0.5)
    close(dialog)


def open_a_model():
    path = str(FOLDER / "example" / "assessment.model3")
    designer = ModelerDialog.create()
    designer.loadModel(path)
    designer.resize(1400, 900)
    designer.show()
    picture(designer, "model")
    step = ModelerParametersDialog(registry.createAlgorithmById("nonpoint:ppi"), designer.model(), "ppi")
    step.show()
    picture(step, "model_step")
    seen["model_step"] = step.createAlgorithm().parameterSources()["SOIL_FIELD"][0].parameterName()
    close(step)
    model = QgsProcessingModelAlgorithm()
    model.fromFile(path)
    model.setProvider(registry.providerById("model"))
    dialog = processing.createAlgorithmDialog(model)
    dialog.show()
    picture(dialog, "model_dialog")
    close(dialog)


def unload_and_reload():
    qgis.utils.unloadPlugin("nonpoint")
    seen["left_behind"] = [name for name in sys.modules if name.split(".")[0] == "nonpoint"]
    seen["left_behind"] += [provider.id() for provider in registry.providers() if provider.id() == "nonpoint"]
    seen["unloaded_text"] = QCoreApplication.translate("Nonpoint", "Rank")
    qgis.utils.loadPlugin("nonpoint")
    qgis.utils.startPlugin("nonpoint")
    seen["reloaded"] = len(registry.providerById("nonpoint").algorithms())


def main():
    try:
        iface.mainWindow().resize(1400, 950)
        seen["before_install"] = registry.providerById("nonpoint") is not None
        pyplugin_installer.instance().installFromZipFile(os.environ["DESKTOP_TEST_ZIP"])
        seen["installed_in"] = sys.modules["nonpoint"].__file__
        iface.addProject(processing.run("nonpoint:example", {"OUTPUT": str(FOLDER / "example")})["PROJECT"])
        for step in (open_every_dialog, assess_in_the_background, run_a_batch, open_a_model, unload_and_reload):
            step()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


faulthandler.enable()
# QGIS would show an error in a dialog, and wait there.
sys.excepthook = lambda *error: seen.setdefault("error", "".join(traceback.format_exception(*error)))
QTimer.singleShot(500, main)

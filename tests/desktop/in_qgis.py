"""What the scripts that run inside QGIS desktop share."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import pyplugin_installer
import qgis.utils
from qgis.core import NULL, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QTimer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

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


def run_groups():
    """The newest first."""
    return [group for group in project.layerTreeRoot().findGroups() if group.customProperty("nonpoint/group")]


def finish():
    (FOLDER / "seen.json").write_text(json.dumps(seen, default=lambda value: None if value == NULL else repr(value)))
    os._exit(0)


def start(*steps):
    """Installs the ZIP, takes the steps, and writes down what they saw."""

    def main():
        try:
            iface.mainWindow().resize(1400, 950)
            seen["before_install"] = registry.providerById("nonpoint") is not None
            pyplugin_installer.instance().installFromZipFile(os.environ["DESKTOP_TEST_ZIP"])
            seen["installed_in"] = sys.modules["nonpoint"].__file__
            for step in steps:
                step()
        except Exception:
            seen["error"] = traceback.format_exc()
        finish()

    def answer_questions():
        box = QApplication.activeModalWidget()
        if box is not None and box.objectName() == "QgsDatumTransformDialogBase":
            box.accept()
        elif isinstance(box, QMessageBox):
            seen["error"] = f"QGIS asks: {box.text()}\n{''.join(traceback.format_stack())}"
            finish()

    watch = QTimer(iface.mainWindow())
    watch.timeout.connect(answer_questions)
    watch.start(1000)
    faulthandler.enable()
    faulthandler.dump_traceback_later(int(os.environ.get("DESKTOP_TEST_SECONDS", "780")), exit=True)
    # QGIS would show an error in a dialog, and wait there.
    sys.excepthook = lambda *error: seen.setdefault("error", "".join(traceback.format_exception(*error)))
    QTimer.singleShot(500, main)

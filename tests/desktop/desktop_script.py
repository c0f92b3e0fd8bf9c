"""Runs inside QGIS desktop: installs the ZIP, works the dialogs as a user would, and writes down what it saw."""

import os
import sys

import processing
import qgis.utils
from in_qgis import FOLDER, close, iface, named, picture, project, registry, run_groups, seen, start, wait
from osgeo import gdal
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerGraphicItem import ModelerInputGraphicItem
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
)
from qgis.gui import QgsProcessingGui, QgsProcessingToolboxTreeView
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QModelIndex, QTimer
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QLabel, QMenu, QTextEdit, QToolButton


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


def run_in_dialog(name, **values):
    dialog = processing.createAlgorithmDialog(f"nonpoint:{name}", values)
    dialog.show()
    dialog.runAlgorithm()
    wait(lambda: dialog.results() or not QgsApplication.taskManager().countActiveTasks(), 120)
    wait(seconds=1)
    results, log = dialog.results(), dialog.findChild(QTextEdit, "txtLog").toPlainText()
    close(dialog)
    assert results, log
    return results


def loaded(file):
    return QgsProcessingOutputLayerDefinition(str(FOLDER / file), project)


def show_map(name, extent):
    canvas = iface.mapCanvas()
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(extent, extent.extent()))
    canvas.refresh()
    wait(seconds=0.7)
    canvas.waitWhileRendering()
    picture(iface.mainWindow(), name)
    return canvas.grab().toImage()


def write_and_open_the_example():
    iface.addProject(run_in_dialog("example", OUTPUT=str(FOLDER / "example"))["PROJECT"])


def run_in_degrees(turn):
    """The DEM lies in another UTM zone than the example, so that the run is the first to build that CRS."""
    dem = str(FOLDER / "degrees.tif")
    if turn == 1:
        gdal.Translate(
            dem, str(FOLDER / "example" / "dem.tif"), outputSRS="EPSG:4326", outputBounds=(104, 30.08, 104.08, 30)
        )
    results = run_in_dialog("riversegments", DEM=dem, SEGMENTS=loaded(f"degrees{turn}.shp"))
    seen.setdefault("in_degrees", []).append([results["SEGMENT_COUNT"], (FOLDER / f"degrees{turn}.prj").is_file()])


def pause_between_runs():
    """QGIS lets an idle worker thread go after 30 s."""
    run_in_degrees(1)
    wait(seconds=float(os.environ["DESKTOP_TEST_PAUSE"]))
    run_in_degrees(2)
    show_map("degrees", run_groups()[0].findLayers()[0].layer())
    clear_results()


def clear_results():
    for group in run_groups():
        project.removeMapLayers(group.findLayerIds())
        group.parent().removeChildNode(group)


def example_inputs():
    names = {"DEM": "dem", "LANDUSE": "landuse", "LANDUSE_TABLE": "landuse_table", "SOIL": "soil", "OVERLAY": "overlay"}
    return {parameter: named(name).id() for parameter, name in names.items()} | {
        "SOIL_FIELD": "group",
        "OVERLAY_FIELD": "class",
    }


def compare_plans():
    iface.mapCanvas().setExtent(named("dem").extent().buffered(50_000))
    plans = {"SCENARIO_OVERLAY": named("plans").id(), "SCENARIO_OVERLAY_FIELD": "class", "PLAN_FIELD": "plan"}
    seen["best_plan"] = run_in_dialog("compare", **example_inputs(), **plans)["BEST_PLAN"]
    seen["compare_zoom"] = [round(iface.mapCanvas().extent().height() / named("dem").extent().height(), 2)]
    seen["groups"] = [[group.name(), group.itemVisibilityChecked()] for group in run_groups()]
    show_map("compare", named("dem"))
    clear_results()


def river_loads_twice():
    """The second run takes all from the first one's study."""
    sources = {"INVENTORY": [named(name).id() for name in ("inventory", "townships")], "LAKES": named("reservoir").id()}
    climate, study = {"RAIN_SERIES": named("rain_table").id(), "MEAN_TEMP": 9}, str(FOLDER / "rivers.nonpoint")
    seen["river_tn"] = [
        run_in_dialog("riverloads", **example_inputs(), **sources, **climate, SAVE_STUDY=study)["TN_KG"]
    ]
    show_map("riverloads", named("dem"))
    clear_results()
    empty = dict.fromkeys(("DEM", "LANDUSE"))
    tables = {"SEGMENTS": str(FOLDER / "prior.gpkg"), "LEDGER": str(FOLDER / "ledger.csv")}
    seen["river_tn"].append(run_in_dialog("riverloads", STUDY=study, **empty, **tables)["TN_KG"])
    clear_results()
    measured = {"SAMPLES": "station_samples_table", "FLOWS": "station_flows_table", "STATIONS": "stations"}
    stations = run_in_dialog("stationloads", **{key: named(name).id() for key, name in measured.items()})["OUTPUT"]
    seen["stations"] = [run_in_dialog("calibrate", **tables, STATIONS=stations)["STATION_COUNT"] for _ in range(2)]
    show_map("calibrate", named("dem"))
    clear_results()
    for _ in range(2):
        planned = run_in_dialog("leastcost", STUDY=study, CUT="TP=30%")
        show_map("leastcost", named("dem"))
        seen.setdefault("plan_costs", []).append(planned["COST"])
    seen["plan_costs"].append(run_in_dialog("practices", STUDY=study, PLAN=[planned["PLAN"]])["COST"])
    show_map("practices", named("dem"))
    clear_results()


def rerun_to_the_same_files():
    """The third run writes the second's settings to new files, which is what the map should then have shown."""
    maps = []
    for turn, (name, area) in enumerate((("same", 0.1), ("same", 3), ("other", 3))):
        outputs = {
            "PPI": loaded(f"{name}.tif"),
            "SEGMENTS": loaded(f"{name}.gpkg"),
            "UNRANKED": None,
            "CATCHMENTS": None,
        }
        run_in_dialog("assess", **example_inputs(), **outputs, STREAM_AREA=area)
        maps.append(show_map(f"rerun{turn}", named("dem")))
        if turn:
            clear_results()
    seen["rerun"] = [maps[0] == maps[1], maps[1] == maps[2]]


def edit_the_models_inputs(designer):
    """Open each input, press OK, and run the model with whatever names QGIS has left."""
    labels = {item.name(): item.description() for item in designer.model().parameterDefinitions()}
    for name in list(designer.model().parameterComponents()):
        item = ModelerInputGraphicItem(designer.model().parameterComponent(name).clone(), designer.model())
        QTimer.singleShot(50, lambda: QApplication.activeModalWidget().accept())
        item.editComponent()
    designer.repaintModel()
    picture(designer, "model_edited")
    model = designer.model()
    by_label = {labels[name]: value for name, value in (example_inputs() | {"STREAM_AREA": 2, "SCHEME": 0}).items()}
    values = {item.name(): by_label.get(item.description()) for item in model.parameterDefinitions()}
    values |= {item.name(): "TEMPORARY_OUTPUT" for item in model.destinationParameterDefinitions()}
    results = processing.run(model, values)
    seen["edited_model_segments"] = next(value for name, value in results.items() if "egments" in name).featureCount()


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
    seen["findings"] = dialog.results()["FINDINGS"].splitlines()
    seen["log"] = [line for line in dialog.findChild(QTextEdit, "txtLog").toPlainText().splitlines() if line.strip()]
    picture(dialog, "assess_log")
    close(dialog)
    results = [node.layer() for node in run_groups()[0].children()]
    seen["ticked"] = [node.itemVisibilityChecked() for node in run_groups()[0].children() if node.layer().isSpatial()]
    seen["layers"] = [layer.name() for layer in results]
    segments = results[0]
    seen["segments"] = [
        segments.labelsEnabled(),
        "r_ppi" in segments.mapTipTemplate(),
        segments.attributeDisplayName(segments.fields().indexOf("rank")),
    ]
    show_map("canvas", named("dem"))


def use_the_pickers():
    segments = run_groups()[0].children()[0].layer()
    segments.selectByExpression("key_rank <= 2")
    seen["selected"] = ", ".join(map(str, sorted(feature["seg_id"] for feature in segments.selectedFeatures())))
    dialog = processing.createAlgorithmDialog("nonpoint:leastcost", {"RAIN_SERIES": named("rain_table").id()})
    dialog.show()
    panel = dialog.mainWidget()
    widget_of(panel, "SEGMENT_IDS").findChild(QToolButton).click()
    for name, ticks in (("RAIN_FIELD", ["rain_mm"]), ("POLLUTANTS", ["TP", "COD"])):
        menu = widget_of(panel, name).findChild(QMenu)
        for text in ticks:
            menu.aboutToShow.emit()
            next(action for action in menu.actions() if action.text() == text).trigger()
    for name, row in (("SCHEME", 1), ("OVERLAY_CLASS", 2)):
        box = widget_of(panel, name).findChild(QComboBox)
        box.setCurrentIndex(row)
        seen.setdefault("picker_labels", []).append(box.currentText())
    values = dialog.createProcessingParameters()
    seen["picked"] = [
        values[name]
        for name in ("SEGMENT_IDS", "RAIN_FIELD", "POLLUTANTS", "SCHEME", "OVERLAY_CLASS", "Z_UNIT", "DUAL_GROUPS")
    ]
    picture(dialog, "pickers")
    close(dialog)
    segments.removeSelection()


def use_the_picker_factory():
    """As QGIS 4.4 will. Earlier versions cannot call it themselves."""
    from nonpoint.algorithms.desktop.dialog_widgets import PickerFactory

    scheme, context = registry.algorithmById("nonpoint:assess").parameterDefinition("SCHEME"), QgsProcessingContext()
    wrapper = PickerFactory().createWidgetWrapper(scheme, QgsProcessingGui.WidgetType.Standard)
    widget = wrapper.createWrappedWidget(context)
    wrapper.setParameterValue("ccap", context)
    seen["from_factory"] = [wrapper.parameterValue(), widget.findChild(QComboBox).currentText()]


def run_a_shipped_model():
    clear_results()
    outputs = {name: loaded(file) for name, file in (("rppi:Segments", "model.gpkg"), ("ppi:PPI", "model.tif"))}
    run_in_dialog("model_assessment", **example_inputs(), **outputs)
    seen["model_groups"] = [[group.name(), len(group.children())] for group in run_groups()]
    clear_results()


def search_the_toolbox():
    view = QgsProcessingToolboxTreeView(None, registry)
    tree = view.model()

    def children(parent):
        return [tree.index(row, 0, parent) for row in range(tree.rowCount(parent))]

    def groups():
        return [group for top in children(QModelIndex()) if top.data() == "Nonpoint" for group in children(top)]

    seen["first_group"] = groups()[0].data()
    seen["found"] = {}
    for word in (
        "scenario",
        "sensitivity",
        "nitrogen",
        "water quality",
        "hydrology",
        "情景",
        "敏感性",
        "氮",
        "水质",
        "水文",
    ):
        view.setFilterString(word)
        seen["found"][word] = [view.algorithmForIndex(entry).name() for group in groups() for entry in children(group)]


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
    seen["model_step"] = step.createAlgorithm().parameterSources()["SOIL_FIELD"][0].expression()
    seen["model_choices"] = [box.itemText(1) for box in step.findChildren(QComboBox) if box.itemData(1) == "ccap"]
    close(step)
    edit_the_models_inputs(designer)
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


start(
    write_and_open_the_example, pause_between_runs, open_every_dialog, assess_in_the_background, use_the_pickers, use_the_picker_factory, compare_plans,
    river_loads_twice, rerun_to_the_same_files, run_a_batch, open_a_model, run_a_shipped_model, search_the_toolbox, unload_and_reload,
)  # fmt: skip

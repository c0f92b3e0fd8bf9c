"""Build inputs, run algorithms as users do, and read their outputs back."""

import json
import os
import re
import subprocess
from pathlib import Path

import application  # noqa: F401
import numpy as np
import processing
import pytest
from nonpoint.algorithms.provider import ALGORITHMS
from osgeo import gdal, gdal_array, osr
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

TEMP = "TEMPORARY_OUTPUT"
LEFT, TOP, EPSG = 500000.0, 4000000.0, 32650


_LABELS = "|".join(
    {
        re.escape(label)
        for algorithm in ALGORITHMS
        for items in (algorithm.inputs, algorithm.results)
        for label in (item.label for item in items)
    }
)


def by_ids(text):
    """A message without the labels that go with its parameters' ids."""
    return re.sub(rf"(?:(?:“(?:{_LABELS})”|(?:{_LABELS})) )?\[([A-Z][A-Z\d_]+)\]", r"\1", text)


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.stages = [], [], []

    def pushInfo(self, text):
        self.notes.append(by_ids(text))

    def pushWarning(self, text):
        self.warnings.append(by_ids(text))

    def setProgressText(self, text):
        self.stages.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(by_ids(text))


class Result(dict):
    def rows(self, name="OUTPUT"):
        return rows(self[name])

    def column(self, name, field):
        return [row[field] for row in self.rows(name)]

    def grid(self, name="OUTPUT", band=1):
        return grid(self[name], band)


def run(algorithm, inputs=(), feedback=None, **parameters):
    feedback = feedback or Feedback()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    given = {
        name: str(value) if isinstance(value, Path) else value for name, value in (dict(inputs) | parameters).items()
    }
    result = Result(
        processing.run(
            f"nonpoint:{algorithm}" if isinstance(algorithm, str) else algorithm,
            given,
            feedback=feedback,
            context=context,
        )
    )
    result.warnings = "\n".join(feedback.warnings)
    result.log = "\n".join(feedback.notes + feedback.warnings)
    return result


def refusal(algorithm, inputs=(), **parameters):
    """The message of a run that must fail, and fail cleanly."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, inputs, **parameters)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return by_ids(str(caught.value))


def qgis_process(*arguments, memory_cap=None, **environment):
    command = [os.environ["QGIS_PROCESS"], *map(str, arguments)]
    if memory_cap:
        command = ["bash", "-c", f'ulimit -v {int(memory_cap / 1024)}; exec "$@"', "bash", *command]
    return subprocess.run(
        command, capture_output=True, text=True, env=os.environ | environment, check=False, timeout=300
    )


def new_profile(settings="", plugin="nonpoint"):
    """The environment for a qgis_process with a profile of its own."""
    folder = Path("profile").absolute()
    file = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    file.parent.mkdir(parents=True)
    file.write_text(f"[PythonPlugins]\n{plugin}=true\n{settings}")
    return {"QGIS_CUSTOM_CONFIG_PATH": str(folder)}


def run_headless(algorithm, inputs=(), environment=(), **parameters):
    arguments = [f"{name}={value}" for name, value in (dict(inputs) | parameters).items()]
    done = qgis_process(
        "--json",
        "run",
        algorithm if "." in str(algorithm) else f"nonpoint:{algorithm}",
        "--",
        *arguments,
        **dict(environment),
    )
    assert done.returncode == 0, done.stderr + done.stdout
    return Result(json.loads(done.stdout)["results"])


def raster(name, values, cell=30.0, nodata=None, epsg=EPSG, transform=None, driver="GTiff"):
    source = gdal_array.OpenArray(np.ascontiguousarray(values))
    width, height = np.broadcast_to(cell, 2).tolist()
    source.SetGeoTransform(transform or (LEFT, width, 0, TOP, 0, -height))
    if epsg:
        source.SetProjection(wkt(epsg))
    if nodata is not None:
        source.GetRasterBand(1).SetNoDataValue(nodata)
    path = str(Path(name).absolute())
    gdal.GetDriverByName(driver).CreateCopy(path, source).FlushCache()
    return path


def wkt(epsg):
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    return reference.ExportToWkt()


def warped(source, name, **options):
    path = str(Path(name).absolute())
    gdal.Warp(path, str(source), **options).FlushCache()
    return path


def grid(path, band=1):
    dataset = gdal.Open(str(path))
    values = dataset.GetRasterBand(band).ReadAsArray().astype(float)
    return np.where(values == dataset.GetRasterBand(band).GetNoDataValue(), np.nan, values)


def at(column, row, cell=30):
    return f"{LEFT + column * cell} {TOP - row * cell}"


def box(left, top, right, bottom, cell=30):
    """WKT of a rectangle given in cells of the test grid."""
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return f"POLYGON(({', '.join(at(*corner, cell) for corner in corners)}))"


def line(*points, cell=30):
    return f"LINESTRING({', '.join(at(*point, cell) for point in points)})"


def layer(kind, geometries, /, epsg=EPSG, title="layer", **columns):
    def field_type(values):
        sample = next(value for value in [*values, ""] if value is not None)
        return (
            "string"
            if isinstance(sample, str)
            else "double"
            if any(isinstance(value, float) for value in values)
            else "integer"
        )

    fields = "".join(f"&field={name}:{field_type(values)}" for name, values in columns.items())
    made = QgsVectorLayer(f"{kind}?crs=EPSG:{epsg}{fields}", title, "memory")
    for position, geometry in enumerate(geometries):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values[position] for values in columns.values()])
        if geometry:
            feature.setGeometry(QgsGeometry.fromWkt(geometry))
        assert made.dataProvider().addFeature(feature)
    return made


def saved(source, name, encoding="UTF-8"):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(Path(name).suffix), encoding
    path = str(Path(name).absolute())
    assert (
        QgsVectorFileWriter.writeAsVectorFormatV3(source, path, QgsProject.instance().transformContext(), options)[0]
        == 0
    )
    return path


def text_file(name, text, encoding="utf-8"):
    Path(name).write_bytes(text.encode(encoding))
    return str(Path(name).absolute())


def opened(source):
    if isinstance(source, QgsVectorLayer):
        return source
    # QGIS shares open files by their path, and tests in different folders use the same names.
    return QgsVectorLayer(str(Path(source).absolute() if Path(source).is_file() else source), "", "ogr")


def rows(source):
    source = opened(source)
    assert source.isValid()
    return [
        {
            name: None if hasattr(value, "isNull") and value.isNull() else value
            for name, value in zip(source.fields().names(), feature.attributes())
            if name != "fid"
        }
        for feature in source.getFeatures()
    ]


def geometries(source):
    source = opened(source)
    return [feature.geometry() for feature in source.getFeatures()]


def segments_of(inputs, **changes):
    return run("assess", inputs, SEGMENTS=TEMP, **changes).rows("SEGMENTS")


def assert_same_rows(first, second, fields=None, rel=1e-6):
    assert len(first) == len(second) > 0
    for one, other in zip(first, second):
        names = fields or list(one)
        near = {
            name: pytest.approx(other[name], rel=rel, abs=1e-9)
            if isinstance(other[name], (int, float))
            else other[name]
            for name in names
        }
        assert {name: one[name] for name in names} == near

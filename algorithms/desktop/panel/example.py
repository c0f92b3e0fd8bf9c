"""The example as a study."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject

from ...core.language import tr
from .study import FOLDER, NAME, Study
from .values import held_layer


def new_example_folder() -> Path:
    """In the user's profile, and never one in which they may have worked."""
    parent = Path(QgsApplication.qgisSettingsDirPath(), "nonpoint")
    return next(folder for number in range(1, 10**6) if not (folder := parent / f"example{number}").exists())


def fill_in_example(study: Study, folder: Path) -> None:
    """Its project is open."""

    def layers(*names: str) -> list[dict[str, Any]]:
        return [held_layer(QgsProject.instance().mapLayersByName(name)[0]) for name in names]

    study.put("study", **{NAME: tr("Example (synthetic)"), FOLDER: {"path": str(folder / "results")}})
    study.put(
        "data", DEM=layers("dem"), LANDUSE=layers("landuse"), LANDUSE_TABLE=layers("landuse_table"), SOIL=layers("soil"),
        SOIL_FIELD="group", OVERLAY=layers("overlay"), OVERLAY_FIELD="class",
    )  # fmt: skip
    study.put(
        "loads", RAIN_SERIES=layers("rain_table"), WATER_MODEL="daily", INVENTORY=layers("inventory"),
        ZONES=layers("townships"), STATISTICS=[{"path": str(folder / "yearbook.xlsx")}],
        LAKES=layers("reservoir"), ERODIBILITY_RASTER=layers("erodibility"),
    )  # fmt: skip
    study.put(
        "calibrate",
        STATIONS=layers("stations"),
        SAMPLES=layers("station_samples_table"),
        FLOWS=layers("station_flows_table"),
    )
    study.put(
        "sections",
        SECTIONS=layers("sections"),
        SAMPLES=layers("section_samples_table"),
        FLOWS=layers("station_flows_table"),
    )
    study.put("plan", CUT="sections")

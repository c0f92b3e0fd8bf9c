from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...core.errors import InputError
from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...core.text import code_key, header_key
from ...display.styles import palette
from ...display.styles.rasters import categories
from ...display.styles.vectors import by_value
from ...gis.features import Features
from ...gis.rasters import Raster
from ...gis.writing.vector_files import Rows
from ...methods.land import soils
from ...methods.land.columns import SOIL_GROUPS
from ...readers import builtin
from ...readers.coded import code_column, report_coverage
from ...readers.results import read_result
from ...tables.table import BLANKS, out_of_range
from ..framework.algorithm import Algorithm
from ..framework.job import Job
from ..framework.parameters import Headline, Output, Parameter, advanced, field, required_error

_PERCENT_IN = {"percent": 1.0, "g_kg": 0.1, "fraction": 100.0}
_USUAL_FIELDS = {
    "texture": ("texture", "质地"),
    "sand_clay": ("sand", "t_sand", "sand1"),
    "conductivity": ("ksat", "k", "sol_k1"),
    "grain_size": ("d10", "d10_mm"),
}

SOIL = Parameter(
    "SOIL",
    "map",
    tr("Soil"),
    tr("Polygons, a table or a raster with the texture name, sand content, conductivity or grain size."),
)
METHOD = Parameter(
    "METHOD",
    "choice",
    tr("What the soil layer holds"),
    tr("A USDA texture name, sand with clay, saturated conductivity, or d10 in mm."),
    "texture",
    choices=tuple(_USUAL_FIELDS),
)
SOIL_FIELD = field("SOIL_FIELD", SOIL, tr("Texture, sand, conductivity or d10 field"), tr("For polygons or a table."))
CLAY_FIELD = field("CLAY_FIELD", SOIL, tr("Clay field"), tr("For polygons or a table."))
CLAY = Parameter("CLAY", "raster", tr("Clay raster"), tr("Goes with a raster of sand."), optional=True)
CONDUCTIVITY_UNIT = Parameter(
    "CONDUCTIVITY_UNIT",
    "choice",
    tr("Unit of conductivity"),
    tr("Must be stated: the usual units differ a millionfold."),
    optional=True,
    choices=tuple(soils.CONDUCTIVITY_UNITS),
)
CONTENT_UNIT, LIMITS, HAZEN_C = advanced(
    Parameter(
        "CONTENT_UNIT",
        "choice",
        tr("Unit of sand and clay"),
        tr("SoilGrids uses g_kg."),
        "percent",
        choices=tuple(_PERCENT_IN),
    ),
    Parameter(
        "LIMITS",
        "choice",
        tr("Conductivity limits"),
        tr("NRCS limits for soil deeper or shallower than 1 m, or four classes relative to this layer."),
        "deep",
        choices=(*soils.NRCS_LIMITS, "relative"),
    ),
    Parameter(
        "HAZEN_C",
        "number",
        tr("Hazen's coefficient"),
        tr("K in cm/s is this times the square of d10 in mm."),
        1.0,
        positive=True,
    ),
)
OUTPUT = Output(
    "OUTPUT", "layer", tr("Soil groups"), tr("For polygons or a table: the same rows with the group in hsg.")
)
OUTPUT_RASTER = Output("OUTPUT_RASTER", "raster", tr("Soil groups (raster)"), tr("For a raster: 1-4 for A-D."))
_COLOURS = dict(zip(SOIL_GROUPS, palette.POLLUTION[1:]))


class SoilGroups(Algorithm):
    key = "soilgroups"
    title = tr("Soil groups from soil properties")
    section = "prepare"
    summary = (
        tr("Derives hydrologic soil groups A-D from texture, sand and clay, conductivity or grain size."),
        tr(
            "Textures follow USDA TR-55, and conductivity the NRCS limits. Grain size gives conductivity by Hazen's formula."
        ),
    )
    inputs = (SOIL, METHOD, SOIL_FIELD, CLAY_FIELD, CLAY, CONDUCTIVITY_UNIT, CONTENT_UNIT, LIMITS, HAZEN_C)
    results = (OUTPUT, OUTPUT_RASTER)

    def compute(self, job: Job) -> dict[Headline, Any]:
        layer = job.map_or_table(SOIL, ("code", *filter(None, [job[SOIL_FIELD]]), *_USUAL_FIELDS[job[METHOD]]))
        needed = OUTPUT_RASTER if isinstance(layer, Raster) else OUTPUT
        if not job.wants(needed):
            raise required_error(needed)
        if isinstance(layer, Raster):
            _from_raster(job, layer)
        else:
            _from_features(job, layer)
        return {}


def _from_raster(job: Job, raster: Raster) -> None:
    if job[METHOD] == "texture":
        raise InputError(
            tr(
                "Products number their textures differently. Map the codes of {layer} to groups in a SOIL_TABLE, or choose another METHOD.",
                layer=raster.name,
            )
        )
    grid, values = read_result(raster)
    if job[METHOD] != "sand_clay":
        groups = _by_conductivity(job, values, raster.name)
    elif job.has(CLAY):
        clay_raster = job.raster(CLAY)
        clay = clay_raster.quantity(grid, blend=False)
        report_coverage(clay_raster.name, np.isfinite(clay), np.isfinite(values))
        groups = _by_sand_and_clay(job, values, clay, lambda _, problem: InputError(f"{raster.name}: {problem}"))
    else:
        raise required_error(CLAY)
    job.write_raster(OUTPUT_RASTER, grid, groups, categories(dict(enumerate(_COLOURS.items(), 1))))


def _from_features(job: Job, layer: Features) -> None:
    table = layer.table
    column = code_column(layer, job[SOIL_FIELD], SOIL_FIELD.name, _USUAL_FIELDS[job[METHOD]])
    if job[METHOD] == "texture":
        known = _texture_groups()
        texts = table.texts(column)
        for row, text in enumerate(texts):
            if code_key(text) not in BLANKS and header_key(text) not in known:
                names = listing(entry["texture"] for entry in builtin.rows("texture_groups"))
                raise table.error(
                    row, column, tr("“{value}” is not a USDA texture. Use one of: {names}.", value=text, names=names)
                )
        groups = np.array([known.get(header_key(text), 0) for text in texts])
    elif job[METHOD] == "sand_clay":
        clay = table.numbers(code_column(layer, job[CLAY_FIELD], CLAY_FIELD.name, ("clay", "t_clay", "clay1")))
        sand = table.numbers(column)
        # HWSD 2 writes the same negative code in both for water, rock and towns.
        not_soil = (sand < 0) & (sand == clay)
        sand[not_soil] = clay[not_soil] = np.nan
        groups = _by_sand_and_clay(job, sand, clay, lambda row, problem: table.error(row, column, problem))
    else:
        groups = _by_conductivity(job, table.numbers(column, 0), layer.name)
    if not groups.all():
        warn(
            tr(
                "Rows of {layer} without a value, which get no group: {count}.",
                layer=layer.name,
                count=int((groups == 0).sum()),
            )
        )
    job.write_rows(
        OUTPUT, Rows.added_to(layer, {"hsg": np.array([None, *SOIL_GROUPS], object)[groups]}), by_value("hsg", _COLOURS)
    )


def _texture_groups() -> dict[str, int]:
    note(tr("Textures take the groups of TR-55. It omits silt, which is taken as B."))
    return {
        header_key(name): SOIL_GROUPS.index(row["group"]) + 1
        for row in builtin.rows("texture_groups")
        for name in (row["texture"], *row["other_names"].split())
    }


def _by_sand_and_clay(
    job: Job, sand: np.ndarray, clay: np.ndarray, error: Callable[[int, str], InputError]
) -> np.ndarray:
    sand, clay = (values * _PERCENT_IN[job[CONTENT_UNIT]] for values in (sand, clay))
    least = np.fmin(sand, clay)
    if (least < 0).any():
        raise error(int((least < 0).argmax()), out_of_range(float(least[least < 0][0]), 0, 100))
    total = np.nan_to_num(sand + clay)
    worst = int(total.argmax())
    if not 10.1 < total[worst] <= 101:
        raise error(
            worst,
            tr(
                "sand and clay add up to {total}%. Check the values and CONTENT_UNIT.",
                total=figure(float(total[worst])),
            ),
        )
    # SoilGrids writes zeros for water and towns.
    names, position = soils.texture_names(np.where(total > 0, sand, np.nan), clay)
    known = _texture_groups()
    return np.array([0, *(known[header_key(name)] for name in names)], np.uint8)[position]


def _by_conductivity(job: Job, values: np.ndarray, name: str) -> np.ndarray:
    if job[METHOD] == "grain_size":
        conductivity = soils.hazen_conductivity(values, job[HAZEN_C])
    elif job.has(CONDUCTIVITY_UNIT):
        conductivity = values * soils.CONDUCTIVITY_UNITS[job[CONDUCTIVITY_UNIT]]
    else:
        raise required_error(CONDUCTIVITY_UNIT)
    positive = conductivity[conductivity > 0]
    if job[LIMITS] == "relative" and (not positive.size or positive.min() == positive.max()):
        raise InputError(
            tr(
                "{layer} has no range of values to divide into relative classes. Set LIMITS to deep or shallow.",
                layer=name,
            )
        )
    limits = soils.NRCS_LIMITS.get(job[LIMITS]) or soils.relative_limits(conductivity)
    note(
        tr("Groups C, B and A begin above these conductivities in µm/s: {limits}.", limits=listing(map(figure, limits)))
    )
    return soils.groups_from_conductivity(conductivity, limits)

"""What a download found, what its sources cannot show, and what local data would add most."""

from __future__ import annotations

import numpy as np

from ..core.language import figure, listing, tr
from ..display.styles import land
from ..downloads.folder import basin_rows
from ..downloads.result import DerivedSoil, Download
from ..downloads.weather import DailyWeather
from ..gis.preview import Thumbnail
from ..methods.land.columns import SOIL_GROUPS
from ..terrain.slope import horn_slope
from .amounts import amount, area
from .findings import Findings
from .maps import MapLayer, Relief, map_figure
from .parts import LEFT_OUT
from .report import Report

_CROPLAND, _BUILT = 40, 50
# All ours. Below this slope in degrees, the heights' errors outweigh the fall over many cells.
_FLAT, _MOSTLY = 1.5, 0.5
_MUCH_CROPLAND, _MUCH_BUILT = 0.2, 0.2


def _percent(share: float) -> str:
    return f"{figure(100 * share, 2)}%"


def _flat_share(found: Download) -> float:
    if found.heights is None:
        return 0.0
    slope = horn_slope(found.heights, *found.area.grid.cell_size)
    return float(np.mean(slope.ravel()[found.area.inside] < _FLAT))


def _of_cover(found: Download) -> str:
    names, leading = land.worldcover_names(), list(found.cover_shares().items())[:3]
    return tr(
        "The land cover of 2021 is mostly {classes}, and cannot tell paddies or vegetables from other crops, orchards or tea from woods and shrubs, or pasture from wild grass.",
        classes=listing(f"{names[code]} ({_percent(share)})" for code, share in leading),
    )


def _of_soil(soil: DerivedSoil) -> str:
    shares = soil.group_shares()
    return tr(
        "The soil groups are {groups}, from a modelled texture on 250 m, which cannot show thin soil, a high water table or drains.",
        groups=listing(
            f"{SOIL_GROUPS[at]} ({_percent(shares[at])})" for at in np.argsort(-shares).tolist() if shares[at] >= 0.005
        ),
    )


def _of_weather(weather: DailyWeather) -> str:
    first, last = (str(day)[:4] for day in weather.days[[0, -1]])
    return tr(
        "The weather of {first} to {last} has {rain} of rain a year and a mean of {celsius} °C, from a model on about 50 km that weakens storms and misses the rain that mountains add.",
        first=first,
        last=last,
        rain=amount("depth", weather.annual_rain),
        celsius=f"{weather.mean_celsius:.1f}",
    )


def _most_helpful(found: Download) -> str:
    """In order. No open source has the inventory, so it is always among them."""
    shares, inventory = found.cover_shares(), tr("counts of livestock, households and outfalls")
    is_urban = shares.get(_BUILT, 0) > _MUCH_BUILT
    wishes = [
        (_flat_share(found) > _MOSTLY, tr("mapped rivers and canals, since the land is flat")),
        (is_urban, inventory),
        (found.weather is not None, tr("a local rain gauge")),
        (shares.get(_CROPLAND, 0) > _MUCH_CROPLAND, tr("a land survey that tells the crops apart")),
        (not is_urban, inventory),
        (True, tr("river samples and flows to calibrate with")),
    ]
    return tr(
        "This local data would help most: {wishes}.", wishes="; ".join([text for holds, text in wishes if holds][:3])
    )


def download_findings(found: Download) -> Findings:
    sentences = [tr("The study area is {area}.", area=area(found.square_metres))]
    if found.heights is not None:
        sentences.append(
            tr(
                "The heights are on {metres} m and include trees and roofs, so they cannot show small streams, ditches, culverts or terraces.",
                metres=figure(found.area.grid.width),
            )
        )
    if found.cover is not None:
        sentences.append(_of_cover(found))
    if found.soil:
        sentences.append(_of_soil(found.soil))
    if found.weather:
        sentences.append(_of_weather(found.weather))
    return Findings([*sentences, _most_helpful(found)])


def _add_maps(report: Report, found: Download) -> None:
    grid, everywhere = found.area.grid, np.ones(found.area.grid.size, bool)
    relief = None if found.heights is None else Relief(Thumbnail.of(found.heights, grid, everywhere))
    divide = MapLayer(tr("Study area"), basin_rows(found), land.divide)
    cover = (
        []
        if found.cover is None
        else [MapLayer(tr("Land cover"), Thumbnail.of(found.cover, grid, everywhere), land.worldcover)]
    )
    report.heading(tr("Study area"))
    report.figure(map_figure([divide, *cover], relief), tr("Check this outline against a map that you trust."))
    if cover:
        names = land.worldcover_names()
        rows = [
            (names[code], share * found.square_metres / 1e6, 100 * share)
            for code, share in found.cover_shares().items()
        ]
        report.grid([tr("Land cover"), tr("Area (km²)"), tr("Share (%)")], rows, tr("Land cover"))


def _add_soil(report: Report, soil: DerivedSoil) -> None:
    topsoil = soil.topsoil
    report.heading(tr("Soil"))
    rows = []
    for number, (group, share) in enumerate(zip(SOIL_GROUPS, soil.group_shares().tolist()), 1):
        if share:
            own = topsoil.inside & (soil.groups == number)
            means = [
                float(values[own].mean()) for values in (topsoil.sand, topsoil.clay, topsoil.carbon, soil.erodibility)
            ]
            rows.append((group, 100 * share, *means))
    report.grid(
        [
            tr("Soil group"),
            tr("Share (%)"),
            tr("Sand (%)"),
            tr("Clay (%)"),
            tr("Organic carbon (%)"),
            "K (t·h/(MJ·mm))",
        ],
        rows,
    )
    report.paragraph(tr("These are means of the top 30 cm."))


def _add_weather(report: Report, weather: DailyWeather) -> None:
    report.heading(tr("Weather"))
    rows = [
        (cell.name, 100 * cell.share, cell.height, 365.25 * float(np.nanmean(cell.rain_mm)), float(np.nanmax(cell.rain_mm)), float(np.nanmean(cell.celsius)))
        for cell in weather.cells
    ]  # fmt: skip
    headers = [
        tr("Weather cell"),
        tr("Share (%)"),
        tr("Height (m)"),
        tr("Rain a year (mm)"),
        tr("Wettest day (mm)"),
        tr("Mean temperature (°C)"),
    ]
    report.grid(headers, rows)


def download_report(found: Download) -> Report:
    limits = [
        tr(
            "Every hollow is filled until it spills, so the basin is wrong in karst, in closed deserts and behind dykes."
        )
    ]
    report = Report(tr("Open data for the basin"), limits, chapter=LEFT_OUT)
    _add_maps(report, found)
    if found.soil:
        _add_soil(report, found.soil)
    if found.weather:
        _add_weather(report, found.weather)
    return report

"""A readable alias for every output field."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from qgis.core import QgsVectorLayer

from ..core.language import tr
from ..methods.loads.pollutants import Pollutant
from ..methods.runoff.rainfall import MEAN_YEAR, RECORD_TOTAL, STORM

PERIODS = {STORM: tr("per storm"), MEAN_YEAR: tr("per mean year"), RECORD_TOTAL: tr("total for the record")}

ALIASES = {
    "seg_id": tr("Segment"),
    "down_id": tr("Next segment downstream"),
    "strahler": tr("Strahler order"),
    "length_m": tr("Length (m)"),
    "river": tr("Mapped river"),
    "area_m2": tr("Area (m²)"),
    "area_ha": tr("Area (ha)"),
    "area_km2": tr("Area (km²)"),
    "area_pct": tr("Area (%)"),
    "cells": tr("Cells"),
    "ppi_sum": tr("PPI sum"),
    "r_ppi": tr("R-PPI"),
    "share_pct": tr("Share of PPI (%)"),
    "ppi_class": tr("R-PPI class"),
    "is_key": tr("Key segment"),
    "rank": tr("Rank"),
    "top_source": tr("Main source"),
    "period": tr("Period"),
    "code": tr("Code"),
    "name": tr("Name"),
    "ppi_m2": tr("PPI per m²"),
    "key_source": tr("Key source"),
    "class": tr("Built-in class"),
    "lci": tr("LCI"),
    "lci_sd": tr("Standard deviation of LCI"),
    **{f"cn_{group}": tr("Curve number on soil {group}", group=group.upper()) for group in "abcd"},
    **{f"rc_{group}": tr("Runoff coefficient on soil {group}", group=group.upper()) for group in "abcd"},
    "natural": tr("Natural cover"),
    "built": tr("Built land"),
    "hsg": tr("Hydrologic soil group"),
    "run_coef": tr("Runoff coefficient"),
    "date": tr("Date"),
    "year": tr("Year"),
    "rain_mm": tr("Rain (mm)"),
    "before_mm": tr("Rain of the five days before (mm)"),
    "moisture": tr("Moisture class"),
    "missing_d": tr("Missing days"),
    "used": tr("Used in the result"),
    "target": tr("Target R-PPI"),
    "delta_q": tr("Cut needed (ΔQ)"),
    "cut": tr("Cut in PPI sum"),
    "cut_pct": tr("Cut (%)"),
    "shortfall": tr("Shortfall"),
    "step": tr("Order of cutting"),
    "lci_0": tr("LCI before"),
    "lci_1": tr("LCI after"),
    "r_ppi_0": tr("R-PPI before"),
    "r_ppi_1": tr("R-PPI after"),
    "d_r_ppi": tr("Change in R-PPI"),
    "d_ppi_sum": tr("Change in PPI sum"),
    "d_ppi_pct": tr("Change in PPI sum (%)"),
    "class_0": tr("Class before"),
    "class_1": tr("Class after"),
    "is_key_0": tr("Key segment before"),
    "is_key_1": tr("Key segment after"),
    "plan": tr("Plan"),
    "key_count": tr("Key segments"),
    "better": tr("Segments in a lower class"),
    "worse": tr("Segments in a higher class"),
    "gain": tr("Fall in PPI sum"),
    "gain_pct": tr("Fall in PPI sum (%)"),
    "cost": tr("Cost"),
    "p_key": tr("Probability of being key"),
    "r_ppi_p05": tr("R-PPI, 5th percentile"),
    "r_ppi_p95": tr("R-PPI, 95th percentile"),
    "rank_p05": tr("Rank, 5th percentile"),
    "rank_p95": tr("Rank, 95th percentile"),
    "draw": tr("Draw"),
    "w_lci": tr("Weight of LCI"),
    "w_roi": tr("Weight of ROI"),
    "w_di": tr("Weight of DI"),
    "site": tr("Site"),
    "zone": tr("Zone"),
    "surface": tr("Surface"),
    "event": tr("Event"),
    "events": tr("Events"),
    "samples": tr("Samples"),
    "origin": tr("Source of the EMCs"),
    "road_ha": tr("Road (ha)"),
    "roof_ha": tr("Roof (ha)"),
    "green_ha": tr("Green space (ha)"),
    "cell_id": tr("Cell"),
    "reach": tr("Reach"),
    "pollutant": tr("Pollutant"),
    "buildup": tr("Build-up (t/km²/d)"),
    "content": tr("Pollutant content (kg/t)"),
    "psi": tr("Runoff coefficient ψ"),
    "grade": tr("Intensity grade"),
    "imperv": tr("Impervious share"),
    "load_kga": tr("Wash-off (kg/a)"),
    "window_h": tr("Hours of the window"),
    "rain_days": tr("Rain days a year"),
    "load_pct": tr("Share of wash-off (%)"),
    "from_mm_h": tr("From (mm/h)"),
    "k": tr("Share washed off"),
    "hours": tr("Hours of one event"),
    "capacity_t": tr("Capacity in the window (t)"),
    "usable_t": tr("Usable capacity (t)"),
    "point_t": tr("Point load in the window (t)"),
    "nps_t": tr("Non-point load (t)"),
    "allow_t": tr("Allowance; negative is a cut (t)"),
    "excess_t": tr("River still over capacity by (t)"),
    "allow_kgd": tr("Pollutant allowance; negative is a cut (kg/d)"),
    "sed_kgd": tr("Sediment allowance; negative is a cut (kg/d)"),
    "over_load": tr("Cut exceeds the load"),
    "removed_t": tr("Removed by measures (t)"),
    "margin_t": tr("Margin on the quota (t)"),
    "meets": tr("Meets its quota"),
}
# These are followed by the period, where there is one.
PERIODIC_ALIASES = {
    "runoff_mm": tr("Runoff (mm)"),
    "runoff_m3": tr("Runoff (m³)"),
    "run_up_m3": tr("Runoff with all upstream (m³)"),
    "d_run_m3": tr("Change in runoff (m³)"),
    "{}_kg": tr("{pollutant} load (kg)"),
    "{}_up_kg": tr("{pollutant} load with all upstream (kg)"),
    "{}_kgha": tr("{pollutant} export (kg/ha)"),
    "{}_raw": tr("{pollutant} load as generated (kg)"),
    "d_{}_kg": tr("Change in {pollutant} load (kg)"),
}
POLLUTANT_ALIASES = {
    "{}_mgl": tr("{pollutant} in runoff (mg/L)"),
    "{}_pct": tr("Share of {pollutant} (%)"),
    "{}_class": tr("GB 3838 class for {pollutant}"),
    "{}_ratio": tr("{pollutant} as a multiple of the limit"),
}


def emc_field(pollutant: Pollutant) -> str:
    """Named by the whole key, since other algorithms read the pollutant from it."""
    return f"emc_{pollutant.key}"


@dataclass(frozen=True)
class Aliases:
    period: str = ""
    pollutants: Sequence[Pollutant] = ()
    extra: Mapping[str, str] = field(default_factory=dict)

    def by_field(self) -> dict[str, str]:
        suffix = f", {PERIODS[self.period]}" if self.period else ""
        templates = {name: alias + suffix for name, alias in PERIODIC_ALIASES.items()} | POLLUTANT_ALIASES
        found = ALIASES | {name: alias for name, alias in templates.items() if "{}" not in name}
        for pollutant in self.pollutants:
            found |= {
                name.format(pollutant.stem): alias.format(pollutant=pollutant.label)
                for name, alias in templates.items()
                if "{}" in name
            }
            found[emc_field(pollutant)] = tr("{pollutant} EMC (mg/L)", pollutant=pollutant.label)
        return found | dict(self.extra)


def set_aliases(layer: QgsVectorLayer, aliases: Mapping[str, str]) -> None:
    for position, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(position, aliases[name])

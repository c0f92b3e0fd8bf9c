"""Which of the offered concentrations a land use or an urban surface takes. All are in mg/L, by pollutant key."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.journal import note, warn
from ...core.language import listing
from ..land.classes import LandClass, LandUse, surface_key
from ..land.columns import STORM_EMC
from .pollutants import Pollutant, choose_pollutants, with_solids_synonym

ALL_LAND = ""


def first_offered(
    for_all: Mapping[str, float],
    monitored: Mapping[str, float],
    own: Mapping[str, float],
    built_in: Mapping[str, float],
) -> dict[str, tuple[float, str]]:
    """Each pollutant's EMC and its origin. This is the one order of precedence: the first that has a value wins."""
    found: dict[str, tuple[float, str]] = {}
    for origin, offer in (("user", for_all), ("samples", monitored), ("user", own), ("default", built_in)):
        for key, value in with_solids_synonym(
            {key: value for key, value in offer.items() if not math.isnan(value)}
        ).items():
            found.setdefault(key, (value, origin))
    return found


@dataclass(frozen=True)
class Concentrations:
    """The user's EMCs beyond the land-use table."""

    asked: Sequence[str]
    for_all: dict[str, float]
    by_surface: dict[str, dict[str, float]]  # monitored

    def applied_to(self, land: LandUse) -> LandUse:
        """The land use with the EMC that each class takes."""
        matches = [self._surface_of(item) for item in land.classes]
        for surface in filter(None, self.by_surface):
            takers = [item.label for item, match in zip(land.classes, matches) if match == surface]
            if takers:
                note("The monitored EMCs of {surface} go to: {codes}.", surface=surface, codes=listing(takers))
            else:
                warn(
                    "No land use has the monitored surface {surface}. Name it in the surface column of the land-use table.",
                    surface=surface,
                )
        if ALL_LAND in self.by_surface:
            warn("[EMC_TABLE] names no surface, so its values go to all land, in place of the land-use table's.")
        return replace(land, classes=[self._applied(item, match) for item, match in zip(land.classes, matches)])

    def _applied(self, item: LandClass, surface: str) -> LandClass:
        held = item.by_pollutant(STORM_EMC)
        own = {key: value for key, value in held.items() if STORM_EMC.of(key) in item.given}
        taken = first_offered(self.for_all, self.by_surface.get(surface, {}), own, held)
        return item.with_values({STORM_EMC.of(key): value for key, (value, _) in taken.items()})

    def _surface_of(self, item: LandClass) -> str:
        keys = map(surface_key, (item.code, item.name, item.key, item.surface))
        return next((key for key in keys if key and key in self.by_surface), ALL_LAND)

    def pollutants(self, classes: Sequence[LandClass], in_table: Sequence[str]) -> list[Pollutant]:
        """Those that the run carries, given the classes as `applied_to` left them and the land-use table's pollutants."""
        measured = dict.fromkeys(key for values in (*self.by_surface.values(), self.for_all) for key in values)
        chosen = choose_pollutants(self.asked, in_table, list(measured), classes)
        if any(item.key for item in classes) and any(pollutant.key not in self.for_all for pollutant in chosen):
            note(
                "EMCs that you did not give are screening values: NOAA N-SPECT defaults, and US EPA NURP medians for COD."
            )
        return chosen

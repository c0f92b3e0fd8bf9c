"""Which of the offered concentrations a land use or surface takes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core.journal import note, warn
from ...core.language import listing, tr
from ..land.classes import LandClass, LandUse, surface_key
from .pollutants import Pollutant, choose_pollutants, with_solids_synonym


@dataclass(frozen=True)
class Concentrations:
    """The user's EMCs beyond the land-use table. The surface "" stands for all land."""

    asked: Sequence[str]
    for_all: dict[str, float]
    by_surface: dict[str, dict[str, float]]

    def applied_to(self, land: LandUse) -> LandUse:
        matches = [self._surface_of(item) for item in land.classes]
        for surface in filter(None, self.by_surface):
            takers = [item.label for item, match in zip(land.classes, matches) if match == surface]
            if takers:
                note(tr("The monitored EMCs of {surface} go to: {codes}.", surface=surface, codes=listing(takers)))
            else:
                warn(
                    tr(
                        "No land use has the monitored surface {surface}. Name it in the surface column of the land-use table.",
                        surface=surface,
                    )
                )
        if "" in self.by_surface:
            warn(tr("EMC_TABLE names no surface, so its values go to all land, in place of the land-use table's."))
        classes = [
            item.with_emc(with_solids_synonym(self.by_surface.get(match, {})) | with_solids_synonym(self.for_all))
            for item, match in zip(land.classes, matches)
        ]
        return replace(land, classes=classes)

    def _surface_of(self, item: LandClass) -> str:
        return next(
            (
                key
                for key in map(surface_key, (item.code, item.name, item.key, item.surface))
                if key and key in self.by_surface
            ),
            "",
        )

    def pollutants(self, classes: Sequence[LandClass], in_table: Sequence[str]) -> list[Pollutant]:
        measured = dict.fromkeys(key for values in (*self.by_surface.values(), self.for_all) for key in values)
        chosen = choose_pollutants(self.asked, in_table, list(measured), classes)
        if any(item.key for item in classes) and any(pollutant.key not in self.for_all for pollutant in chosen):
            note(
                tr(
                    "EMCs that you did not give are screening values: NOAA N-SPECT defaults, and US EPA NURP medians for COD."
                )
            )
        return chosen

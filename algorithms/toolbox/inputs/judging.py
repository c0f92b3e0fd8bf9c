"""The targets and samples by which sections are judged, for `sections` and the plans."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.journal import note, warn
from ...core.language import figure, listing, tr
from ...gis.site import Site
from ...methods.loads.pollutants import label_of
from ...methods.sections.section import SectionTarget
from ...models import rivers
from ...models.sections import Judging
from ...readers.monitoring.section_targets import WrittenTarget, read_targets
from ..framework.job import Job
from ..framework.parameters import Output, Parameter
from . import monitoring, sections
from .climate import MEAN_TEMP, MEAN_TEMP_RASTER
from .daily import DAILY, WATER_MODEL
from .pollutants import LIMIT_CLASS
from .rain import RAIN_SERIES, open_rain
from .rivers import river_pollutants
from .sections import SectionTables, read_section_tables
from .temperature import read_temperature_series

SECTIONS = sections.SECTIONS.but(
    help=tr(
        "Points, or lon and lat, each with a name and a target: a class such as III, or limits such as tp_mgl. If empty, the main mouth."
    )
)
SAMPLES = monitoring.SAMPLES.but(
    label=tr("Samples at the sections"),
    help=tr("Section, date and a column for each pollutant. They decide the verdicts."),
)
PASS_RATE = Parameter(
    "PASS_RATE",
    "number",
    tr("Months that must pass (%)"),
    tr("A section passes on a pollutant if at least this share of its months meet the limit."),
    90.0,
    positive=True,
    highest=100,
)
VERDICTS = Output(
    "VERDICTS", "layer", tr("Verdicts"), tr("A row for each section and pollutant, with its pass rate and its cut.")
)


def prefer_daily_balance(job: Job) -> None:
    """Where the study has the weather for it, since only that tells one month's sources from another's."""
    if job[WATER_MODEL] == DAILY or not job.has(RAIN_SERIES):
        return
    if job.has(MEAN_TEMP) or job.has(MEAN_TEMP_RASTER) or read_temperature_series(job, open_rain(job)):
        warn(
            "The study uses the annual model, but sections are judged by the month, so this run uses the daily balance. Save the study from Control sections, and its maps will use that too."
        )
        job.settle(WATER_MODEL, DAILY)


def _in_words(target: SectionTarget, own: WrittenTarget) -> str:
    limits = [f"{label_of(key)} ≤ {figure(limit)} mg/L" for key, limit in own.limits.items()]
    return listing([*filter(None, [target.quality_class]), *limits])


@dataclass(frozen=True)
class JudgingTables:
    """What can be read before the terrain is routed."""

    tables: SectionTables
    targets: dict[str, WrittenTarget]  # by the section's name

    def placed(self, job: Job, site: Site, river: rivers.Inputs) -> Judging:
        standard = river.standard
        usual = WrittenTarget(
            job[LIMIT_CLASS], {key: standard.limits[key] for key in sorted(standard.own)}, is_lake=standard.is_lake
        )
        placed, told = [], []
        for section in self.tables.placed(job, site, river.lakes):
            written = self.targets.get(section.name, usual).or_else(usual)
            target = written.for_water(section.lake is not None)
            placed.append((section, target))
            as_lake = f", {tr('as a lake')}" * (written.is_lake or section.lake is not None)
            told.append(f"{section.name} ({_in_words(target, written)}{as_lake})")
        note(
            "The targets are: {targets}. A section without one takes [LIMIT_CLASS] and [LIMITS].",
            targets=listing(told, 100),
        )
        if job[PASS_RATE] <= 1:
            warn(
                "[PASS_RATE] is {value}%, so nearly every month may fail. For nine months in ten, write 90.",
                value=figure(job[PASS_RATE]),
            )
        return Judging(placed, job[PASS_RATE])


def read_judging_tables(job: Job) -> JudgingTables:
    tables = read_section_tables(job)
    if tables.listed is None:
        return JudgingTables(tables, {})
    targets = read_targets(tables.listed.layer.table, [item.key for item in river_pollutants(job)])
    return JudgingTables(tables, dict(zip(tables.listed.names, targets)))

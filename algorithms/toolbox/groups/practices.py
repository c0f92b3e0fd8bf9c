"""The library of practices and its prices."""

from __future__ import annotations

from ...core.language import tr
from ..framework.parameters import Headline, Output, Parameter
from .study import STUDY

RIVER_STUDY = STUDY.but(
    help=tr("Saved by River loads. It supplies the basin, its sources and any calibration factors.")
)
PRACTICE_TABLE = Parameter(
    "PRACTICE_TABLE",
    "table",
    tr("Your own practices"),
    tr("The library as you edited it. An empty cell keeps the built-in value."),
    optional=True,
)
CURRENCY = Parameter(
    "CURRENCY", "text", tr("Currency"), tr("Such as CNY. If empty, that of your practices, or else USD."), optional=True
)
EXCHANGE_RATE = Parameter(
    "EXCHANGE_RATE",
    "number",
    tr("Exchange rate (units to one US dollar)"),
    tr("Converts the built-in costs, which are screening values in USD."),
    optional=True,
    positive=True,
)
INTEREST = Parameter(
    "INTEREST",
    "number",
    tr("Interest (% a year)"),
    tr("Spreads the capital over each practice's life."),
    3.0,
    lowest=0,
    highest=100,
    advanced=True,
)
LIBRARY_INPUTS = (PRACTICE_TABLE, CURRENCY, EXCHANGE_RATE)

BY_PRACTICE = Output(
    "BY_PRACTICE",
    "table",
    tr("Cost by practice"),
    tr("Each practice's size, cost, removal at the mouths and cost per kg."),
)
CHANGED_SEGMENTS = Output(
    "SEGMENTS", "lines", tr("Change by segment"), tr("The load that leaves each segment, before and after.")
)
COST = Headline("COST", tr("Cost a year"))

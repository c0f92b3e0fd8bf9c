"""What makes a simulation doubt its flow."""

from __future__ import annotations

from ...core.journal import warn
from ...core.language import figure
from .result import Result

# Ours: a mean flow that is off by more than this % is worth a look.
_LARGE_BIAS = 25
# Ours: a fit can follow flows that are this many times too large or too small, and so hide a wrong unit.
_FAR_FROM_USUAL = 3


def warn_of_poor_flow(result: Result) -> None:
    """At each section whose flow was measured."""
    for section in result.sections:
        held_out, unfitted = section.held_out, section.unfitted
        if held_out and unfitted and held_out.by_month.nse < unfitted.by_month.nse:
            warn(
                "At {section}, a fit to the first half did worse on the second than no fit: a monthly NSE of {fitted} against {unfitted}. To do without this fit, untick [FIT_FLOW].",
                section=section.name,
                fitted=f"{held_out.by_month.nse:.2f}",
                unfitted=f"{unfitted.by_month.nse:.2f}",
            )
        times = 1 + unfitted.by_day.bias / 100 if unfitted else 1
        if times > _FAR_FROM_USUAL or times < 1 / _FAR_FROM_USUAL:
            warn(
                "At {section}, the measured flow is {times} times what such land and weather usually give. Before you trust the fit, check [FLOW_UNIT] and the section's place.",
                section=section.name,
                times=figure(1 / max(times, 1e-6), 2),
            )
        if section.score and abs(section.score.by_day.bias) > _LARGE_BIAS:
            warn(
                "At {section}, the mean flow is {times} times the measured one. Check [FLOW_UNIT], the section's place and the rain, and look for dams or withdrawals.",
                section=section.name,
                times=figure(1 + section.score.by_day.bias / 100, 2),
            )

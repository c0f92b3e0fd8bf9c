"""docs/reference.md, from the declarations and the interface record."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...algorithms.display.fields import declared_fields
from ...algorithms.methods.land.columns import LAND_COLUMNS, STORM_EMC, Column
from ...algorithms.provider import ALGORITHMS
from ...algorithms.readers import builtin
from ...algorithms.tables.table import as_text
from ...algorithms.toolbox.framework.algorithm import GROUPS, Algorithm
from ...algorithms.toolbox.framework.parameters import Parameter

_KINDS = {"map": "raster or polygons", "flag": "true or false", "layer": "as the input", "maps": "layers"}
_INTRODUCTION = """# Algorithm reference

`scripts/generate reference` writes this page from the code. Run an algorithm as `nonpoint:<id>`. Choices are given as
text, never by position. Fields are listed as they come out on the example: they follow the run's pollutants, and an
output that extends an input keeps that input's fields.
"""


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headers, ["---"] * len(headers), *rows)) + "\n"


def _parameter(item: Parameter) -> list[str]:
    kind = ", ".join(f"`{choice}`" for choice in item.choices) or _KINDS.get(item.kind, item.kind)
    default = (
        ("" if item.optional else "required")
        if item.default is None
        else f"`{str(item.default).lower() if item.kind == 'flag' else as_text(item.default)}`"
    )
    return [f"`{item.name}`", f"{item.label}. {item.help}", kind, default]


def _section(algorithm: Algorithm, fields: Mapping[str, Mapping[str, str]]) -> list[str]:
    parts = [f"## {algorithm.name()}\n", f"**{algorithm.title}.** {' '.join(algorithm.summary)}\n"]
    common = ALGORITHMS[0].inputs if algorithm.name() != "assess" else ()
    shared = [item for item in algorithm.inputs if item in common]
    own = [item for item in algorithm.inputs if item not in shared]
    if own:
        parts.append(_table(("Parameter", "Meaning", "Type", "Default"), map(_parameter, own)))
    if shared:
        parts.append(f"As in [assess](#assess): {', '.join(f'`{item.name}`' for item in shared)}.\n")
    outputs = [
        [f"`{item.name}`", f"{item.label}. {item.help}", _KINDS.get(item.kind, item.kind)] for item in algorithm.results
    ]
    outputs += [[f"`{item.name}`", item.label, "text" if item.is_text else "number"] for item in algorithm.headlines]
    parts.append(_table(("Output", "Meaning", "Type"), outputs))
    for output, aliases in fields.items():
        parts.append(f"Fields of `{output}`: " + ", ".join(f"`{name}`" for name in aliases) + ".\n")
    return parts


def _classes() -> str:
    rows = []
    for row in builtin.rows("classes"):
        item = builtin.classes()[row["class"]]
        emc = ", ".join(f"{item.value(STORM_EMC, key):g}" for key in ("tn", "tp", "tss", "cod"))
        rows.append(
            [
                f"`{item.key}`",
                item.name,
                item.kind,
                f"{item.lci:g} ({row['score_from']})",
                f"{', '.join(map(as_text, item.cn))} ({row['tr55_cover']})",
                emc,
            ]
        )
    return _table(("Class", "Name", "Kind", "LCI (from)", "CN on A-D (TR-55 cover)", "TN, TP, TSS, COD in mg/L"), rows)


def _declared(items: Iterable[Column]) -> str:
    def limits(item: Column) -> str:
        if item.highest < math.inf:
            return f"{item.lowest:g} to {item.highest:g}"
        return f"from {item.lowest:g}" if item.lowest > -math.inf else ""

    rows = (
        [f"`{item.of('tn')}`", f"{item.alias.format(pollutant='TN')}. {item.help}", item.unit, limits(item)]
        for item in items
    )
    return _table(("Name", "Meaning", "Unit", "Range"), rows)


def page(record: Mapping[str, Any]) -> str:
    algorithms = [algorithm() for algorithm in ALGORITHMS]
    index = [[GROUPS[item.section], f"[`{item.name()}`](#{item.name()})", item.title] for item in algorithms]
    parts = [_INTRODUCTION, _table(("Group", "Id", "Title"), index)]
    for algorithm in algorithms:
        parts += _section(algorithm, record[algorithm.name()]["fields"])
    parts += [
        "## Fields\n",
        "`tn` stands for any pollutant.\n",
        _declared(item for item in declared_fields().values() if item not in LAND_COLUMNS),
        "## Land-use columns\n",
        _declared(LAND_COLUMNS),
        "## Built-in classes\n",
        "[Methods](methods.md#built-in-tables) gives the source and standing of these values.\n",
        _classes(),
    ]
    return "\n".join(parts)

"""The plugin's source as syntax trees."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Module:
    name: str
    tree: ast.Module

    def nodes(self) -> Iterator[ast.AST]:
        return ast.walk(self.tree)

    def imported(self) -> dict[str, str]:
        """The full dotted name behind each name that an import binds."""
        names = {}
        for node in self.nodes():
            if isinstance(node, ast.Import):
                names.update({alias.asname or alias.name: alias.name for alias in node.names})
            elif isinstance(node, ast.ImportFrom):
                names.update({alias.asname or alias.name: f"{node.module}.{alias.name}" for alias in node.names})
        return names

    def asked_for(self) -> set[str]:
        """Attributes that the module looks for with hasattr, and so can do without."""
        calls = [node for node in self.nodes() if isinstance(node, ast.Call) and dotted(node.func) == ["hasattr"]]
        return {str(call.args[1].value) for call in calls if isinstance(call.args[1], ast.Constant)}

    def method_calls(self) -> Iterator[tuple[str, ast.Call]]:
        """Calls of an attribute of anything but an imported name."""
        imported = self.imported()
        for node in self.nodes():
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
                path = dotted(node.func)
                if not path or path[0] not in imported:
                    yield node.func.attr, node


def dotted(node: ast.AST) -> list[str]:
    """`a.b.c` as its parts, or nothing for any other expression."""
    if isinstance(node, ast.Name):
        return [node.id]
    if isinstance(node, ast.Attribute) and (owner := dotted(node.value)):
        return [*owner, node.attr]
    return []


def plugin_modules() -> list[Module]:
    files = [ROOT / "plugin.py", *sorted((ROOT / "algorithms").rglob("*.py"))]
    return [Module(file.relative_to(ROOT).as_posix(), ast.parse(file.read_text(encoding="utf-8"))) for file in files]

"""Translation for every module, including those that may not import Qt."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

CONTEXT = "Nonpoint"

_lookup: Callable[[str], str] = str


def use(lookup: Callable[[str], str]) -> None:
    """Send all texts through `lookup`. Labels are translated on import, so call this first."""
    global _lookup
    _lookup = lookup


def tr(text: str, /, **values: object) -> str:
    """Translate a literal and fill in its {placeholders}."""
    translated = _lookup(text)
    return translated.format(**values) if values else translated


def tr_resource(text: str) -> str:
    """Translate a name that comes from one of the built-in tables."""
    return _lookup(text)


def listing(items: Iterable[object], most: int = 20) -> str:
    """Join items for a message, cutting a long list short."""
    texts = [str(item) for item in items]
    shown = ", ".join(texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{shown} and {count} more", shown=shown, count=len(texts) - most)


def figure(value: float, digits: int = 3) -> str:
    """A number for prose: whole digits kept, otherwise `digits` significant ones."""
    if value != value:
        return "–"
    if abs(value) >= 10 ** (digits - 1):
        return f"{value:,.0f}"
    return f"{value + 0.0:.{digits}g}"


def area_text(square_metres: float) -> str:
    """An area in the unit that suits its size."""
    if square_metres >= 1e6:
        return f"{figure(square_metres / 1e6)} km²"
    if square_metres >= 1e4:
        return f"{figure(square_metres / 1e4)} ha"
    return f"{figure(square_metres)} m²"

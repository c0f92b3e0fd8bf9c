"""The two ways in which a run stops early, and errors that several packages raise."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .language import tr


class InputError(Exception):
    """Something that the user can mend. The message names the layer, the value and the cure."""

    def __init__(self, text: str, /, **values: object) -> None:
        """The text is translated and filled in as by `tr`."""
        super().__init__(tr(text, **values))


class Cancelled(Exception):
    """The user pressed Cancel."""


class Faults:
    """Gathers the errors of separate inputs, so that the user can mend them all in one go."""

    def __init__(self) -> None:
        self.messages: list[str] = []

    @contextmanager
    def noted(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if str(error) not in self.messages:
                self.messages.append(str(error))

    def raise_any(self) -> None:
        if self.messages:
            raise InputError("\n".join(self.messages))


def totals_error(source: str) -> InputError:
    return InputError(
        "{source} holds totals by week, month or year, which would pass for huge storms. Give daily or hourly rain.",
        source=source,
    )

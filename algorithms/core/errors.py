"""The two ways in which a run stops early, and errors that several packages raise."""

from .language import tr


class InputError(Exception):
    """Something that the user can mend. The message names the layer, the value and the cure."""


class Cancelled(Exception):
    """The user pressed Cancel."""


def totals_error(source: str) -> InputError:
    return InputError(
        tr(
            "{source} holds totals by week, month or year, which would pass for huge storms. Give daily or hourly rain.",
            source=source,
        )
    )

"""The two ways in which a run stops early."""


class InputError(Exception):
    """Something that the user can mend. The message names the layer, the value and the cure."""


class Cancelled(Exception):
    """The user pressed Cancel."""

"""How a model asks for a slow step, which an earlier run may have kept."""

from __future__ import annotations

from functools import partial
from typing import Protocol, TypeVar

Result = TypeVar("Result")


class Reuse(Protocol):
    def __call__(self, step: str, call: partial[Result]) -> Result:
        """What `call` gives. Its arguments alone must decide that, and the caller must not change it."""


def afresh(step: str, call: partial[Result]) -> Result:
    """Where nothing is kept."""
    return call()

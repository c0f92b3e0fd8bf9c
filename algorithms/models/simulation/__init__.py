"""Flow and loads by day, month and year."""

from .inputs import Inputs, Section
from .model import run
from .result import Result

__all__ = ["Inputs", "Result", "Section", "run"]

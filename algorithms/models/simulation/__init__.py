"""Flow and loads by day, month and year."""

from ...methods.sections.section import Section
from .inputs import Inputs
from .model import run
from .result import Result

__all__ = ["Inputs", "Result", "Section", "run"]

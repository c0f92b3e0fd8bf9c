"""River loads in a mean year."""

from .inputs import FutureLand, Inputs
from .model import run
from .result import Result

__all__ = ["FutureLand", "Inputs", "Result", "run"]

"""River loads in a mean year."""

from .inputs import DailyWater, FutureLand, Inputs
from .model import run, terrain_of
from .result import Result

__all__ = ["DailyWater", "FutureLand", "Inputs", "Result", "run", "terrain_of"]

"""Verdicts, allowances and the zones' cuts at control sections."""

from .inputs import Allowing, Inputs, Judging
from .model import run
from .result import Result

__all__ = ["Allowing", "Inputs", "Judging", "Result", "run"]

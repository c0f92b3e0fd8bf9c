"""Potential pollution and storm loads, and how a change of land use moves them."""

from .model import Inputs, Result, run

__all__ = ["Inputs", "Result", "run"]

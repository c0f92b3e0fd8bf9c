"""Soil loss by RUSLE, and the share of it that reaches a river."""

"""Nonpoint against measured rivers."""

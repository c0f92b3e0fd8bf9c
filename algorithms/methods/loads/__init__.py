"""Pollutants, their concentrations and their loads."""

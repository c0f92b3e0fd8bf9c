"""Runoff samples and their event mean concentrations."""

"""Errors, the run's log, translation, limits and block-wise array work. NumPy only."""

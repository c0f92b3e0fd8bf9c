"""Measured loads, and the model fitted to them."""

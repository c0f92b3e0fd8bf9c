"""Zoning, reaches and measures."""

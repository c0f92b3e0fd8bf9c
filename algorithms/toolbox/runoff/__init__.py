"""Runoff and loads."""

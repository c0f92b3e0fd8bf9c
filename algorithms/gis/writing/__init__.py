"""Outputs: checked, staged, verified, moved into place and loaded."""

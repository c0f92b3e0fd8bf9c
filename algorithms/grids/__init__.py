"""Flat grids in memory or on disk, worked on in blocks and tiles, by threads or by a cluster."""

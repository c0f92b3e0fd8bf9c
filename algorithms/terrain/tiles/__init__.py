"""Routing for a grid on disk. Each tile contracts to a graph of its edge cells; the joined graph is solved; each tile is corrected.

A task is a plain function of stored grids and small arrays. It never writes a grid that it reads, so it may be run twice.
"""

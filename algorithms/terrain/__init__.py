"""Fill, flow directions, flow order and the river network. NumPy only."""

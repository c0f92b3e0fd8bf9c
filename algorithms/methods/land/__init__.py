"""Land-use classes, their columns, and soil groups."""

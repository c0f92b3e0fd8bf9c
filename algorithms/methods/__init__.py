"""The published methods, on arrays and tables. NumPy and pandas only."""

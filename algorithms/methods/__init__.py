"""The science, a package a subject. NumPy and pandas only."""

"""Parameters and outputs that several algorithms declare."""

"""Processing algorithms, one a file, and the parameter groups that they share."""

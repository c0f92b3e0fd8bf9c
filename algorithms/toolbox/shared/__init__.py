"""The base class, and the parameter groups that several algorithms declare and read."""

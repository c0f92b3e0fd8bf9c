"""The library of practices, drawn plans, and the cuts that are asked for."""

"""Practices that can be built: what they remove, what they cost, and the cheapest plan that meets a cut."""

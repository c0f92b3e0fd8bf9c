"""Plans on top of the river model: the cheapest one for a cut, and those that the user has drawn."""

"""Processing algorithms: a folder for each toolbox group, and what they share."""

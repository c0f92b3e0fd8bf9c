"""The report of `sections`, and the verdicts in a plan's."""

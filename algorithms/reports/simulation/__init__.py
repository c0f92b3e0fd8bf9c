"""The report of `simulate`."""

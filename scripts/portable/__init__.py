"""Checks of the source against libraries that the tests cannot run on."""

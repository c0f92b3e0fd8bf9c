"""The synthetic watershed and town."""

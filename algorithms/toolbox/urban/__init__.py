"""Urban."""

"""Everything behind the Processing provider."""

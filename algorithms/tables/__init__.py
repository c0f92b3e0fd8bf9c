"""Text to typed columns: encodings, headers, units and dates."""

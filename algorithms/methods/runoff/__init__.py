"""Rain records and SCS runoff."""

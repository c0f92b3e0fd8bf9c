"""What users see: map styles, field aliases, charts and reports."""

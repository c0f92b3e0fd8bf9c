"""A model's result as findings, tables and charts, and those as HTML and as a workbook."""

"""Print layouts: a page for each map, and an atlas."""

"""Rain series and rain rasters."""

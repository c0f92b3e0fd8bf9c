"""One kind of input each, from layers and tables to arrays in metres."""

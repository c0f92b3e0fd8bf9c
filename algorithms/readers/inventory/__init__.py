"""Livestock, households and outfalls, as yearbooks and permits list them."""

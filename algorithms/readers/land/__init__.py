"""Land use: its maps, its codes and the tables that say what they mean."""

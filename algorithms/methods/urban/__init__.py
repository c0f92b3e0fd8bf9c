"""Street wash-off, surface loads, river capacity and allocation."""

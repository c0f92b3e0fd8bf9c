"""What several algorithms share. A file declares one subject's parameters and outputs, and reads and writes them."""

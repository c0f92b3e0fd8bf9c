"""What was measured: samples of runoff and of rivers, and flows."""

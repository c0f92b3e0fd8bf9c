"""From the methods' results to a job's outputs."""

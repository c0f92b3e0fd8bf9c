"""From a job's parameters to the objects that the methods take."""

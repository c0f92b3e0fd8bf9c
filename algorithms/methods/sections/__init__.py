"""Control sections: their verdicts, the sources of their months, and their allowances."""

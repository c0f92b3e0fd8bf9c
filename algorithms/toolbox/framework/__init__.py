"""How an algorithm is declared, checked and run."""

"""The stations, the network and the ledger that a fit starts from, and its factors."""

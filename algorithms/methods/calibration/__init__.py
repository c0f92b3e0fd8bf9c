"""Loads from samples, and factors that fit the ledger to them."""

"""Measured rivers: samples, flows and stations; the tables that a fit starts from; and its factors."""

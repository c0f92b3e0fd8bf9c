"""Dated series of any subject: their layouts, times and stations."""

"""Colours and symbology."""

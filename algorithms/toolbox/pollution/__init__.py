"""Potential pollution."""

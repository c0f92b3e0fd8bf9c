"""Widgets. A headless run never imports them."""

# SPDX-License-Identifier: GPL-2.0-or-later
"""Nonpoint: diffuse pollution screening for QGIS."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    from .plugin import NonpointPlugin

    return NonpointPlugin(iface)

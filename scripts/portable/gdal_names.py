"""Finds each GDAL function, constant, method and keyword of the source that the installed GDAL lacks."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Iterator
from typing import Any

from osgeo import gdal, gdal_array, ogr, osr

from .source import Module, dotted

MODULES = {"gdal": gdal, "gdal_array": gdal_array, "ogr": ogr, "osr": osr}
CLASSES = [member for module in MODULES.values() for member in vars(module).values() if inspect.isclass(member)]


def missing_gdal_names(module: Module) -> Iterator[str]:
    optional = module.asked_for()
    # GDAL added each of these setters together with its getter.
    optional |= {name.replace("Set", "Get", 1) for name in optional}
    for node in module.nodes():
        path = dotted(node.func if isinstance(node, ast.Call) else node)
        if len(path) != 2 or path[0] not in MODULES or path[1] in optional:
            continue
        owner, name = MODULES[path[0]], path[1]
        if not hasattr(owner, name):
            yield ".".join(path)
        elif isinstance(node, ast.Call):
            # gdal.Warp hands its keywords to gdal.WarpOptions, and so do the other utilities.
            yield from _unknown_keywords(name, node, [getattr(owner, name), getattr(owner, f"{name}Options", None)])
    for name, call in module.method_calls():
        # GDAL's objects stay within gis/, where no other library starts a method with a capital.
        if "/gis/" in module.name and name[0].isupper() and name not in optional:
            methods = [getattr(owner, name) for owner in CLASSES if hasattr(owner, name)]
            yield from _unknown_keywords(name, call, methods) if methods else [f".{name}()"]


def _unknown_keywords(name: str, call: ast.Call, functions: list[Any]) -> list[str]:
    # SWIG gives many signatures only in the docstring.
    signatures = " ".join(f"{inspect.signature(function)} {function.__doc__}" for function in functions if function)
    return [f"{name}({keyword.arg}=)" for keyword in call.keywords if keyword.arg and keyword.arg not in signatures]

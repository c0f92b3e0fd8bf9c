"""Rules that the source keeps: which way imports run, and what QGIS 4 and Qt 6 drop."""

import ast
import re

import pytest
import qgis.core
from qgis.PyQt import QtCore, QtGui
from support import ROOT

SOURCES = [ROOT / "plugin.py", *sorted((ROOT / "algorithms").rglob("*.py"))]


def imports_of(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from [node.module] if node.module else (alias.name for alias in node.names)


@pytest.mark.parametrize(
    ("files", "forbidden"),
    [
        ("*.py", "osgeo|layers|display"),
        ("terrain/*.py", "qgis|osgeo|pandas|dependencies|methods|layers|display|toolbox|os|pathlib|io"),
        ("methods/*.py", "qgis|osgeo|layers|display|toolbox|os|pathlib|io"),
        ("layers/*.py", "display|toolbox"),
        ("display/*.py", "osgeo|toolbox"),
        ("toolbox/**/*.py", "osgeo"),
    ],
)
def test_imports_run_one_way(files, forbidden):
    found = list((ROOT / "algorithms").glob(files))
    assert found
    assert [
        (file.name, name) for file in found for name in imports_of(file) if re.fullmatch(forbidden, name.split(".")[0])
    ] == []


def test_terrain_and_methods_open_no_files():
    files = [file for file in SOURCES if file.parent.name in ("terrain", "methods")]
    assert [
        file.name
        for file in files
        if re.search(r"\b(open|read_csv|np\.load|np\.save)\(", file.read_text(encoding="utf-8"))
    ] == []


def test_nothing_that_qt6_or_qgis4_drops():
    dropped = re.compile(
        r"PyQt[56]|\.exec_\(|QRegExp|QTextCodec|\bQVariant\b|\bNULL\b(?!')|resources_rc|UseExceptions\("
    )
    code = {
        file.name: re.sub(r'(?s)""".*?"""|#[^\n]*', "", file.read_text(encoding="utf-8"))
        for file in SOURCES
        if file.name != "compat.py"
    }
    assert {name: found.group() for name, text in code.items() if (found := dropped.search(text))} == {}


def test_enums_are_scoped_as_qt6_needs():
    unscoped = []
    for file in SOURCES:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                owner = next(
                    (
                        getattr(module, node.value.id)
                        for module in (qgis.core, QtCore, QtGui)
                        if hasattr(module, node.value.id)
                    ),
                    None,
                )
                member = getattr(owner, node.attr, None)
                if isinstance(member, int) and type(member) is not int:
                    unscoped.append(f"{file.name}: {node.value.id}.{node.attr}")
    assert unscoped == []

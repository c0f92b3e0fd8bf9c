"""The manual's commands run as written, and its links lead somewhere."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from nonpoint.algorithms.provider import ALGORITHMS
from support import ROOT, TEMP, run

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])


@pytest.mark.parametrize("page", ["planning", "loads", "rivers", "calibration", "practices", "urban", "automation"])
def test_the_commands_run_in_the_examples_folder(page, example_folder):
    shutil.copytree(example_folder, "example")
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8"), re.DOTALL)
    script = 'set -e\nqgis_process() { "$QGIS_PROCESS" "$@" || exit 1; }\n' + "".join(blocks)
    done = subprocess.run(
        ["bash", "-c", script], cwd="example", env=os.environ, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    assert [name for name in re.findall(r"=(results/[\w.]+)", script) if not Path("example", name).exists()] == []


def test_the_tutorial_names_real_parameters_and_gives_its_figures(example_folder):
    text = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    files = {
        file.stem + "_table" * (file.suffix == ".csv"): str(file)
        for file in example_folder.iterdir()
        if file.suffix in (".tif", ".gpkg", ".csv")
    }
    algorithms, results = {item.title: item for item in ALGORITHMS}, {}
    for title, section in re.findall(r"\nOpen \*\*Nonpoint ▸ [^*]+ ▸ ([^*]+)\*\*(.*?)(?=\n## )", text, re.DOTALL):
        declared, values = {item.label: item for item in (*algorithms[title].inputs, *algorithms[title].results)}, {}
        for label, written in re.findall(r"^\| (.+?)(?: \(under .*)? \| ([`\d].*) \|$", section, re.MULTILINE):
            item, words = declared[label], re.findall(r"`(.+?)`", written) or [written]
            named = [files.get(word, word) if item.kind != "field" else word for word in words]
            values[item.name] = named if item.kind == "layers" else named[0]
        key = algorithms[title].key
        results[key] = run(key, values | ({"SOURCES": TEMP} if key == "assess" else {}))
    assessed, compared = results["assess"], results["compare"]
    assert f"about {results['riverloads']['TN_KG'] / 1000:.0f} t of TN" in text
    assert f"has {assessed['SEGMENT_COUNT']} segments in five classes. The {assessed['KEY_COUNT']} with" in text
    assert f"orchards give {assessed.rows('SOURCES')[0]['share_pct']:.0f}%" in text
    assert f"\n{-compared['D_PPI_PCT']:.1f}%" in text


def test_links_lead_to_files_and_headings():
    broken = []
    for page in PAGES:
        for target, anchor in re.findall(
            r'(?:\]\(|src=")(?!http)([^)#"]*)#?([^)"]*)', page.read_text(encoding="utf-8")
        ):
            file = page.parent / target if target else page
            headings = (
                re.findall(r"^#+ (.+)", file.read_text(encoding="utf-8"), re.MULTILINE)
                if anchor and file.exists()
                else []
            )
            if not file.exists() or (
                anchor and anchor not in [heading.lower().replace(",", "").replace(" ", "-") for heading in headings]
            ):
                broken.append((page.name, target, anchor))
    assert broken == []

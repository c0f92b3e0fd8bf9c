"""The example's basin as studies of the river model."""

from pathlib import Path

from support import run


def river_inputs(example, folder, **changes):
    files = {"RAIN_SERIES": "rain.csv", "LAKES": "reservoir.gpkg", "ZONES": "townships.gpkg"}
    sources = {"INVENTORY": [str(folder / "inventory.gpkg")], "STATISTICS": [str(folder / "yearbook.xlsx")]}
    return (
        example
        | {name: str(folder / file) for name, file in files.items()}
        | sources
        | {"WATER_MODEL": "daily"}
        | changes
    )


def saved_study(inputs, path="study.nonpoint"):
    return run("riverloads", inputs, SAVE_STUDY=Path(path).absolute())["SAVE_STUDY"]


def example_sections(folder):
    return {"SECTIONS": str(folder / "sections.gpkg"), "SAMPLES": str(folder / "section_samples.csv")}


def only(rows, **where):
    return [row for row in rows if all(row[name] == value for name, value in where.items())]


def one(rows, **where):
    (found,) = only(rows, **where)
    return found


def total(rows, field, **where):
    return sum(row[field] for row in only(rows, **where))

"""adit-cli --table: what it prints, what it writes, and how it ends. The argument is the program."""

import json
import math
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl

program = Path(sys.argv[1]).resolve()


def run(table, *actions):
    (folder / "rows.csv").write_bytes(table.encode("cp1251"))
    arguments = [program, "library:section-semicircle", "--set", "ballast=0", "--do", "check(width >= 3500)"]
    return subprocess.run([*arguments, "--table", "rows.csv", *actions], cwd=folder, capture_output=True, encoding="utf-8")


def cli(*arguments):
    environment = {key: value for key, value in os.environ.items() if key != "XDG_DATA_HOME"} | {"HOME": str(folder)}
    return subprocess.run([program, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def pages(path):
    text = subprocess.check_output(["pdftotext", "-raw", folder / path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    done = run("name;Width (m);wall\r\nШтрек;4,2;1500\r\n../up;3,6;\r\n", "--print", "net.area", "-o", "out/{name}.svg")
    assert done.returncode == 0, done.stderr
    areas = [math.pi * 2100**2 / 2 + 4200 * 1500, math.pi * 1800**2 / 2 + 3600 * 1800]
    assert all(math.isclose(float(line), area) for line, area in zip(done.stdout.split(), areas, strict=True))
    assert sorted(path.name for path in (folder / "out").iterdir()) == [".._up.svg", "Штрек.svg"]

    done = run("name,width\na,3600\nb,3800\n", "-o", "all.calc.pdf")
    assert done.returncode == 2 and "{name}" in done.stderr and not (folder / "all.calc.pdf").exists()

    done = run("name,width\nbad,wide\nnarrow,3400\n=1+1,3600\n", "-o", "summary.xlsx")
    assert done.returncode == 2 and "bad" in done.stderr and "wide" in done.stderr
    rows = list(openpyxl.load_workbook(folder / "summary.xlsx").active.rows)[1:]
    assert [row[2].value for row in rows] == ["Bad row", "Fails", "Passes"]
    assert [(cell.value, cell.data_type) for cell in rows[2][:2]] == [("=1+1", "s"), (3600, "n")]

    assert run("name,width\na,3400\nb,3600\n").returncode == 1
    assert run("name,width\na,0\nb,3400\n").returncode == 3
    assert run("name,breadth\na,3600\n").returncode == 2
    assert run("name,width\na,3600\nb,3700\n", "-o", "one.svg").returncode == 2 and not (folder / "one.svg").exists()

    # A file that cannot be written is no fault of its row, and a cell in doubt is quoted as it was typed.
    (folder / "out/a.svg").mkdir()
    done = run('name,width\na,3600\nb,"3,600"\n', "-o", "out/{name}.svg", "-o", "summary.xlsx")
    assert done.returncode == 2 and "Row “a”" not in done.stderr and "“3,600”" in done.stderr
    rows = list(openpyxl.load_workbook(folder / "summary.xlsx").active.values)[1:]
    assert [row[1:3] for row in rows] == [(3600, "Passes"), ("3,600", "Bad row")]

    # Sheets tell their rows apart, with a frame of their own or without.
    (folder / "titles.csv").write_text("name,width (m),title,图号\nNorth drift,3.6,Main haulage,R-7\nEast drift,4.2,,\n", "utf-8")
    for drawing in "section-semicircle", "design-double-track":
        assert cli(f"library:{drawing}", "--table", "titles.csv", "-o", "all.pdf", "-o", "summary.xlsx").returncode == 0
        first, second = pages("all.pdf")
        assert "Main haulage" in first and "R-7" in first and "East drift" in second and "R-7" not in second

    # Scaffolding is in no report.
    headings = next(openpyxl.load_workbook(folder / "summary.xlsx").active.values)
    assert "walkway (mm)" in headings and "beside (mm)" not in headings
    cli("library:design-double-track", "-o", "design.calc.pdf")
    words = set(" ".join(pages("design.calc.pdf")).replace(",", " ").split())
    assert "least_wall" in words and not words & {"base", "beside", "person.unit", "car.corner", "past_ditch"}

    # What has no solution stops no later action.
    done = cli("library:section-semicircle", "--set", "width=-1", "-o", "k.pdf", "--print", "net.area", "--print", "wall", "-o", "k.adit", "--json")
    wall, state = done.stdout.split("\n", 1)
    assert done.returncode == 3 and wall == "1800" and json.loads(state)["steps"]["width"]["value"] == -1
    assert (folder / "k.adit").exists() and not (folder / "k.pdf").exists()

    # Of the folders of single files, only the user's library is made.
    assert cli("--do", "a = 7", "-o", folder / ".local/share/adit/library/mine.adit").returncode == 0
    assert cli("library:mine", "--print", "a").stdout == "7\n"
    assert cli("-o", "nowhere/mine.adit").returncode == 2

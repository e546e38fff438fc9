"""adit-cli --table: what it prints, what it writes, and how it ends. The argument is the program."""

import math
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


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    (folder / "out").mkdir()
    done = run("name;Width (m);wall\r\nШтрек;4,2;1500\r\n../up;3,6;\r\n", "--print", "net.area", "-o", "out/{name}.svg")
    assert done.returncode == 0, done.stderr
    areas = [math.pi * 2100**2 / 2 + 4200 * 1500, math.pi * 1800**2 / 2 + 3600 * 1800]
    assert all(math.isclose(float(line), area) for line, area in zip(done.stdout.split(), areas, strict=True))
    assert sorted(path.name for path in (folder / "out").iterdir()) == [".._up.svg", "Штрек.svg"]

    done = run("name,width\nbad,wide\nnarrow,3400\n=1+1,3600\n", "-o", "summary.xlsx")
    assert done.returncode == 2 and "bad" in done.stderr and "wide" in done.stderr
    rows = list(openpyxl.load_workbook(folder / "summary.xlsx").active.rows)[1:]
    assert [row[2].value for row in rows] == ["Bad row", "Fails", "Passes"]
    assert [(cell.value, cell.data_type) for cell in rows[2][:2]] == [("=1+1", "s"), (3600, "n")]

    assert run("name,width\na,3400\nb,3600\n").returncode == 1
    assert run("name,width\na,0\nb,3400\n").returncode == 3
    assert run("name,breadth\na,3600\n").returncode == 2
    assert run("name,width\na,3600\nb,3700\n", "-o", "one.svg").returncode == 2 and not (folder / "one.svg").exists()

"""Thirty roadways from a workbook: one change to the drawing shows which now fail, and all become sheets."""

import math
import subprocess

import openpyxl
from harness import Adit, near, scratch_folder

home = scratch_folder()
widths = [3.0 + row / 20 for row in range(30)]
book = openpyxl.Workbook()
for row in [["Roadways"], ["name", "Width (m)", "wall"], *([f"巷道 {i + 1}", width, 1500] for i, width in enumerate(widths))]:
    book.active.append(row)
book.save(home / "roadways.xlsx")

with Adit("library:section-semicircle", home=home) as adit:
    adit.run("loco = 1060", "walkway = check(width - 2 * loco - 500 >= 380)")
    drawn = adit.value("width")
    adit.menu("Insert", "Variants from a Workbook…")
    adit.choose_file("roadways.xlsx")
    adit.sees("Pass: 30 · Fail: 0")
    adit.run("set loco = 1335")
    failing = sum(round(width * 1000) < 2 * 1335 + 880 for width in widths)
    adit.sees(f"Pass: {30 - failing} · Fail: {failing}")

    adit.click("Width (m), row 2")
    adit.sees("Previewing “巷道 2”")
    adit.key("ctrl+a")
    adit.enter("wide")
    adit.sees("Bad row")
    adit.key("ctrl+a")
    adit.enter("5,2")
    adit.sees(f"Fail: {failing - 1}")
    assert near(adit.value("width"), drawn)

    adit.menu("Export All", "One PDF of All Sheets…")
    adit.choose_file("all.pdf")
    adit.sees("Exported the variants")
    assert "30" in next(line for line in subprocess.check_output(["pdfinfo", home / "all.pdf"], text=True).splitlines() if "Pages" in line)
    adit.menu("Export All", "Summary Workbook…")
    adit.choose_file("summary.xlsx")
    adit.sees("summary.xlsx")
    headings, *lines = openpyxl.load_workbook(home / "summary.xlsx").active.values
    second = dict(zip(headings, lines[1]))
    assert len(lines) == 30 and second["Outcome"] == "Passes" and second["Width (m)"] == 5.2
    assert near(second["net.area (m²)"], math.pi * 2.6**2 / 2 + 5.2 * (1.5 - adit.value("ballast") / 1000))

    adit.click("Use These Sizes")
    assert near(adit.value("width"), 5200)

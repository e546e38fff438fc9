"""Thirty roadways from a workbook: a wider locomotive shows which now fail, and all become sheets."""

import math
import subprocess

import openpyxl
from harness import Adit, near, scratch_folder

home = scratch_folder()
widths = [3610 + 30 * row for row in range(30)]
book = openpyxl.Workbook()
book.active.append(["Roadways"])
book.active.append(["name", "Width (m)", "wall"])
for row, width in enumerate(widths):
    book.active.append([f"巷道 {row + 1}", width / 1000, 2000])
book.save(home / "roadways.xlsx")


def copy(adit, text):
    subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), env=adit.environment, check=True,
                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


with Adit("library:design-double-track", home=home) as adit:
    adit.menu("Insert", "Variants from a Workbook…")
    adit.choose_file("roadways.xlsx")
    adit.sees("Pass: 30 · Fail: 0")
    adit.move(adit.label(3800))  # The lowest dimension is still in view above the drawer.

    # The far side, the locomotive, the track centres and the walkway must fit across.
    adit.run('set locomotive = "ZK14-9/550"')
    failing = sum(width < 400 + 1335 + 1600 + 800 for width in widths)
    adit.sees(f"Pass: {30 - failing} · Fail: {failing}")

    adit.click("Width (m), row 2")
    adit.sees("Previewing “巷道 2”")
    adit.key("ctrl+a")
    adit.enter("wide")
    adit.sees("Bad row")
    copy(adit, "5,2\t2100\r\n4,8\t2100\r\n")
    adit.key("ctrl+v")
    adit.sees(f"Fail: {failing - 2}")
    assert near(adit.value("width"), 3600)

    adit.menu("Export All", "One PDF of All Sheets…")
    adit.choose_file("all.pdf")
    adit.sees("Row “巷道 1”: These rules are not met")
    adit.key("Escape")
    adit.sees("Exported the variants")
    assert subprocess.check_output(["pdftotext", home / "all.pdf", "-"], text=True).count("\f") == 30
    adit.menu("Export All", "Summary Workbook…")
    adit.choose_file("summary.xlsx")
    adit.sees("summary.xlsx")
    headings, *lines = openpyxl.load_workbook(home / "summary.xlsx").active.values
    second = dict(zip(headings, lines[1]))
    assert len(lines) == 30 and second["Outcome"] == "Passes" and second["Width (m)"] == 5.2
    assert near(second["section.net.area (m²)"], math.pi * 2.6**2 / 2 + 5.2 * (2.1 - 0.2))

    adit.click("Use These Sizes")
    assert near(adit.value("width"), 5200)

    # A pasted table takes the place of this one, but not of a formula unless the user says so.
    copy(adit, "name\twidth\ttrack_centres\nA\t4200\t1000\n")
    adit.click("Paste")
    adit.sees("The drawing calculates track_centres")
    adit.click("Keep the Formula")
    adit.sees("Pass: 1 · Fail: 0")
    assert adit.find("name, row 1")["box"][0] >= adit.find("Table of variants")["box"][0], "the grid has scrolled away"

    adit.click("Columns")
    adit.click("Remove “width”")
    adit.wait(lambda: "4200" not in adit.texts(), "the column to go")
    adit.menu("Edit", "Undo")
    adit.find("width, row 1")

    # A drawing that fails a rule is exported with a word about it.
    adit.run("set width = 3400")
    adit.key("ctrl+e")
    adit.choose_file("narrow.pdf")
    adit.sees("These rules are not met: Walkway is wide enough")

"""A drawn plan becomes a centre line with the mouse, and its walls, long section and tables follow its dimensions."""

import math
import re
import subprocess

from harness import Adit, near, scratch_folder

with Adit.blank('S = part("section-semicircle", at: (20 m, 30 m))') as adit:
    adit.show((-10000, -70000), (130000, 60000))
    adit.enter("L", "0,0", "80000,0", "80000,50000", "")
    adit.enter("F", "R", "bend=12000")
    adit.click((40000, 0))
    adit.click((80000, 30000))
    adit.key("Escape", "Escape")

    adit.menu("Insert", "Centre Line")
    adit.click((10000, 0))
    adit.enter("K0+120", "-450", "-100")
    [road] = adit.steps("centre_line")
    assert near(adit.value(f"{road}.last"), 120000 + 130000 - 24000 + 6000 * math.pi)

    adit.menu("Insert", "Long Section")
    adit.click((0, -40000))
    adit.menu("Insert", "Walls along the Centre Line")
    adit.click((20000, 31500))
    adit.enter("130", "")
    [walls] = adit.steps("stretch")
    assert near(adit.value(f"{walls}.from"), 130000)

    for station, grade in ("ПК2+10", "3"), ("160", "-20"):
        adit.menu("Insert", "Change of Grade")
        adit.enter(station, grade, "300")
    assert near(adit.value(f"item({road}.grades, 3).level"), -450000 - 4000 - 1000)
    adit.click("Floor level at the start", count=3)
    adit.enter("-400")
    assert near(adit.value(f"item({road}.grades, 3).level"), -405000)
    adit.menu("Insert", "Remove a Change of Grade")
    adit.click((80000, 20000))
    assert adit.value(f"{road}.grades.count") == 3 and len(adit.steps("change_of_grade")) == 1

    adit.run("set bend = 20000")
    adit.click("Sheet")
    adit.menu("Insert", "Table", "Table of Curves in Plan")
    for table in "Grades and vertical curves", "Wall offsets from chords":
        adit.click("Add a Table or a View")
        assert adit.on_screen("View at another scale")[1] < 750, "the whole menu is on the screen"
        adit.click(table)
    path = scratch_folder() / "road.pdf"
    adit.menu("File", "Export PDF…")
    adit.choose_file(path)
    adit.sees("Exported “road.pdf”")
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
    # A quarter turn of 20 m starts 60 m on, and six chords of 2 × 20 sin 7.5° are the fewest under 6 m.
    for figure in "K0+180.000", "31.416", "90°00′00″", "6 × 5.221", "-404.000":
        assert figure in text, figure

# An imported polyline, from its far end and by levels, with a section that is only lines.
with Adit.blank("plan = polyline((0, 0), (40 m, 0), 0.2, (70 m, 12 m))", "other = segment((0, -20 m), (50 m, -20 m))",
                "first = centre_line(other, 0, (0, 0))", "box = polyline((0, 20 m), (4 m, 20 m), (4 m, 23 m), (0, 23 m), (0, 20 m))") as adit:
    adit.show((-10000, -30000), (80000, 30000))
    adit.menu("Insert", "Centre Line")
    adit.click(adit.point("piece(plan, 2).middle"))
    adit.enter("", "10")
    adit.click("Level at the end")
    adit.enter("12")
    road = next(name for name in adit.steps("centre_line") if name != "first")
    assert near(adit.value(f"{road}.plan.start.x"), 70000)
    adit.menu("Insert", "Change of Grade")
    adit.click((20000, 0))
    adit.enter("30", "10.5", "")
    assert near(adit.value(f"item({road}.grades, 1).grade"), 500 / 30)
    adit.menu("Insert", "Walls along the Centre Line")
    for place in (20000, 0), (2000, 21500), (10000, 0), (30000, 0):
        adit.click(place)
    [walls] = adit.steps("stretch")
    assert near(adit.value(f"{walls}.left.start.y"), -2000) and near(adit.value(f"{walls}.left.length"), 20000, 400)

# A long section whose band would hang over the plan moves up until it is clear; one that has room stays at its click.
with Adit.blank("plan = segment((0, 0), (60 m, 0))", "road = centre_line(plan, 0, (0, 0))", "sheet A3 1:500") as adit:
    adit.show((-20000, -60000), (80000, 60000))
    for height in 3000, -40000:
        adit.menu("Insert", "Long Section")
        adit.click((0, height))
    path = scratch_folder() / "profiles.adit"
    adit.key("ctrl+s")
    adit.choose_file(path)
    adit.wait(path.exists)
    above, below = map(float, re.findall(r'slot="at">\(\S+, (\S+)\)', path.read_text()))
    assert 26 * 2.5 * 500 < above < 60000 and near(below, -40000, 1000), (above, below)

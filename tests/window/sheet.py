"""A library section is put on a sheet with a title block and both tables, resized, exported and printed."""

import math
import sys

from harness import SOURCE, Adit, scratch_folder

sys.path.append(str(SOURCE / "tests/io"))
from pictures import paper_of, strokes_of, text_of


def control(adit, kind, name):
    return adit.wait(lambda: next((w for w in adit.widgets() if w["type"] == kind and w["name"] == name), None), name)


def assert_issued(pdf, width):
    words = text_of(pdf).split()
    net = width * 1600 + math.pi * width**2 / 8
    assert paper_of(pdf) == (420, 297)
    assert {"Haulage", "IV", "设计", "1:50", str(width), f"{net / 1e6:.2f}"} <= set(words), words
    assert words.count(str(width + 200)) == 2
    spans = [max(x for x, _ in points) - min(x for x, _ in points) for _, points in strokes_of(pdf)]
    assert any(abs(span - width / 50) < 0.01 for span in spans)


# The print dialog offers only files, and looks for no printers.
home = scratch_folder()
(home / ".config/gtk-4.0").mkdir(parents=True)
(home / ".config/gtk-4.0/settings.ini").write_text("[Settings]\ngtk-print-backends=file\n")

with Adit("library:section-semicircle", home=home) as adit:
    adit.click("Sheet")
    adit.menu("Automatic", "1:50")
    adit.menu("None", "Chinese")
    adit.click(control(adit, "GtkEntry", "Title"))
    adit.enter("Haulage")
    for preset in "Roadway characteristics", "Quantities for each metre":
        adit.menu("Add", preset, "Apply")
        adit.find("Centre the Drawing")
    assert adit.steps("table") == ["table1", "table2"]

    adit.double_click(adit.on_paper(400, 40))
    adit.click("Row 2, column 3")
    adit.enter("=missing")
    adit.click("Apply")
    adit.sees("Row 2, column 3: ")
    adit.click("Row 2, column 3")
    adit.key("ctrl+a")
    adit.enter("IV")
    adit.click("Apply")

    adit.drag(adit.on_paper(400, 40), adit.on_paper(400, 220))
    adit.sees("overlap")
    adit.key("ctrl+z")
    adit.sees("A3 at 1:50")

    adit.click("Export PDF…")
    adit.choose_file("first")
    adit.sees("Exported")
    assert_issued(adit.home / "first.pdf", 3600)

    adit.enter("set width = 4200")
    adit.print_to_file()
    assert_issued(adit.home / "output.pdf", 4200)

    adit.menu("Add", "View at another scale")
    adit.sees("Drag a box")
    adit.drag(adit.on_paper(190, 150), adit.on_paper(220, 175))
    assert adit.steps("view") == ["view1"]

    # Esc, or starting a tool, goes back to the drawing.
    for leave in lambda: adit.key("Escape"), lambda: adit.enter("L"):
        adit.find("Back to Drawing")
        leave()
        adit.wait(lambda: "Back to Drawing" not in adit.texts())
        adit.key("F6")

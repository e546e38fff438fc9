"""A heading's set is issued from the gallery, and patterns are set out on sections with the mouse."""

import subprocess

from harness import Adit, near, scratch_folder


def export(adit, path):
    adit.menu("File", "Export PDF…")
    adit.choose_file(path)
    adit.sees(f"Exported “{path.name}”")
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout.split("\f")[:-1]


folder = scratch_folder()
with Adit() as adit:
    adit.click("Heading: section, support and blast")
    adit.click("Open Drawing")
    adit.find("Group of dimensions")
    # The face is the net size and 100 of shotcrete: 3800 × 1800 and half a circle, and then 5000 × 1800.
    for width, area in (3600, "12.51"), (4800, "18.82"):
        adit.click("Net width", count=3)
        adit.enter(str(width))
        section, support, blast = export(adit, folder / f"{width}.pdf")
        assert area in section and str(width + 200) in support and area in blast
        assert "1:25" in section  # Nothing of the support is on it, to make it smaller
        assert "Materials" in support and "Holes and charges" in blast and "Side view" not in section
    assert adit.value("support_strength") == adit.value("blast_strength") == adit.value("strength")

    # The set grows and stays in view, and the log says why its texts are larger.
    adit.enter("set width = 6000")
    adit.sees("the sheet went from 1:25 to 1:50")
    adit.on_screen(adit.point("blast_side_round.end"))

with Adit() as adit:
    adit.click("Trapezoid")
    adit.click("Open Drawing")
    adit.menu("Insert", "Blast Pattern")
    adit.click((0, 1200))
    adit.click((adit.value("width") / 2 + 600, 1200))
    adit.find("Depth of the round")
    adit.click(adit.point("blast1_side_round.end"))  # It must be on the screen
    adit.key("Escape")
    gap = adit.value("blast1_west.x - outer.start.x")
    adit.enter("set blast1_depth = 2500", 'set blast1_cut = "parallel"', "set width = 4400")
    assert near(adit.value("blast1_west.x - outer.start.x"), gap)
    section, blast = export(adit, folder / "grown.pdf")
    assert "Trapezoid" in section and "2400" in section and "2400" not in blast and "1:30" in blast
    assert not any("copy" in text.lower() for text in adit.texts())
    adit.click("Group of dimensions")
    adit.click("Blast cut")
    adit.find("Parallel cut: squares")
    assert "Wedge: pairs" not in adit.texts()
    adit.enter('set blast1_cut = "wedge"')
    adit.wait(lambda: "Wedge: pairs" in adit.texts() and "Parallel cut: squares" not in adit.texts())

with Adit.blank() as adit:
    adit.show((-2000, -3000), (22000, 9000))
    adit.enter("L", "0,0", "4000,0", "4000,2200", "2600,3400", "0,3000", "c")
    adit.menu("Insert", "Blast Pattern")
    adit.click((1500, 1500))
    adit.click("On the section")
    assert near(adit.value("blast1_area"), 4000 * 3000 + 2600 * 200 + 1400 * (2800 - 3000))
    adit.find("Depth of the round")

    # One lifter is dropped, and the count follows.
    count, lifter = adit.value("blast1_hole_count"), adit.point("item(blast1_lifters, 4)")
    adit.show((-500, -500), (4500, 3500))
    adit.click(lifter, holding="ctrl")
    adit.key("Delete")
    adit.wait(lambda: adit.value("blast1_hole_count") == count - 1)

    adit.show((-2000, -3000), (32000, 9000))
    adit.menu("Insert", "Support")
    adit.click((1000, 2300))
    adit.click((9000, 2300))  # On the blast's side view
    assert adit.value("support1_extent.start.x") > adit.value("blast1_side_x + blast1_depth")
    assert near(adit.value("support1_span"), 4000)
    blast, support = export(adit, folder / "drawn.pdf")
    assert "Holes and charges" in blast and "Roof plan" not in blast and "Roof plan" in support and "Plan view" not in support
    assert "Blast pattern" in blast and "Blast pattern" not in support and "Support pattern" in support
    adit.key("ctrl+z")
    adit.wait(lambda: not any(name.startswith("support1") for name in adit.steps()))

    # The floor's 3700 between corner holes takes 8 gaps of up to 500, and then 10 of up to 400.
    adit.enter("set blast1_lifter_spacing = 400")
    adit.sees("“Lifters” went from 9 to 11.")
    adit.enter("except blast1_wedge_holes 1 move_y: -350")
    adit.sees("No. 1, 3: 50 mm, but must be ≥ 150 mm")

"""A plan is underlaid, given its unit and traced; a scan is scaled by two picks."""

import ezdxf
from harness import Adit, near, scratch_folder

EAST, NORTH = 512340, 6123450

home = scratch_folder()
plan = ezdxf.new("R2000", units=4)  # Its header says millimetres.
plan.modelspace().add_lwpolyline([(EAST + 0.001, NORTH), (EAST + 30.001, NORTH + 40), (EAST + 80, NORTH + 40)])
plan.saveas(home / "level.dxf")

with Adit.blank(home=home) as adit:
    adit.menu("Insert", "Underlay…")
    adit.choose_file(home / "level.dxf")
    adit.sees("level.dxf is 0.08 × 0.04 m")
    adit.click("Unit of the file")
    adit.click("metres")
    adit.sees("level.dxf is 79.999 × 40 m")
    adit.enter("l")
    adit.click((1000 * EAST + 150, 1000 * NORTH - 100))
    adit.click((1000 * EAST + 30100, 1000 * NORTH + 40100))
    adit.key("Escape")
    assert near(adit.value("L1.start.x"), 1000 * EAST + 1, 1e-4) and near(adit.value("L1.length"), 50000, 1e-4)

    scan = adit.screenshot(home / "section.png")
    adit.menu("Insert", "Underlay…")
    adit.choose_file(scan)
    adit.sees("section.png is not to scale yet")
    adit.click((100, 300))
    adit.click((700, 300))
    adit.enter("4.2m")
    assert near(adit.value("underlay2.scale"), 7, 0.03)

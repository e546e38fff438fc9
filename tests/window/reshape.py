"""An imported section is stretched and scaled with the mouse, and gets a polygon."""

from pathlib import Path

from harness import Adit, near

with Adit(Path(__file__).resolve().parents[1] / "dxf/sheets/stand-off.dxf") as adit:
    adit.click("Dismiss")
    adit.show((-4000, -2000), (5000, 5000))
    adit.click("Stretch")
    adit.drag((3500, 4000), (900, -1200))
    adit.click((1800, 0))
    adit.move((2800, 0))
    adit.enter("600")
    adit.label(4200)

    adit.click("Polygon")
    adit.enter("6")
    adit.click((0, 1000))
    adit.enter("c", "300")
    assert near(adit.value("polygon1.length"), 3600 / 3**0.5)

    adit.click("Scale")
    adit.enter("all", "")
    adit.click((-1800, 0))
    adit.enter("r", "4200", "2100")
    adit.label(2100)
    assert near(adit.value("polygon1.length"), 1800 / 3**0.5)

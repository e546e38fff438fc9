"""From the gallery to an issued sheet in under ten clicks; and a drawing saved as a part, then placed."""

import subprocess

from harness import Adit, near

with Adit() as adit:
    adit.click("Double-track haulage road")
    adit.click("ZK10-6/250")
    adit.click("ZK14-9/550")
    adit.sees("The rule “Walkway is wide enough” fails.")
    adit.click("Open Drawing")
    adit.sees("but must be")
    adit.settle()
    adit.click("Fix")
    adit.click(adit.sees("3600 →"))
    adit.wait(lambda: adit.value("walkway_rule.passed") == 1, "the cure")
    assert near(adit.value("walkway"), adit.value("width") - 400 - 1335 - 1600)
    adit.menu("File", "Export PDF…")
    assert adit.clicks < 9, "one more is for Save"
    adit.choose_file("road.pdf")
    adit.sees("road.pdf")
    printed = subprocess.check_output(["pdftotext", adit.home / "road.pdf", "-"], text=True)
    assert "Quantities for each metre" in printed and f"{adit.value('width'):.0f}" in printed

with Adit.blank("size = 600", "ring = circle((0, 0), size / 2)") as adit:
    adit.menu("File", "Save as Part…")
    adit.find("Name of the part")
    adit.enter("my culvert")
    adit.sees("Saved “my culvert”")

    adit.key("ctrl+i")
    adit.find("Search the library")
    adit.type("culv")
    adit.wait(lambda: "Semicircular arch" not in adit.texts(), "the search")
    adit.key("Return")
    adit.find("Place it mirrored")
    adit.type("wide")
    adit.sees("size: ")
    adit.key("ctrl+a")
    adit.enter("0,9 m")
    adit.sees("Where its origin goes")
    adit.settle()
    assert not adit.steps("part"), "it is only a ghost until it is placed"
    adit.show((-1000, -1000), (2000, 1000))
    adit.click((300, 0))
    (part,) = adit.steps("part")
    assert near(adit.value(f"{part}.ring.radius"), 450)
    adit.run("set size = 800")
    assert near(adit.value(f"distance({part}.at, ring)"), 0), "the part stays on what it was snapped to"

    adit.click((adit.value(f"{part}.at.x") + 450, adit.value(f"{part}.at.y")))
    adit.menu("Edit", "Explode the Part")
    assert near(adit.value(f"{part}_size"), 900)

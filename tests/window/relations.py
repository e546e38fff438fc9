"""Releasing, tying, relating and dragging, with the mouse."""

import math

from harness import Adit, near


def width_for(area, height):
    """Of a semicircular arch on walls of this height: area = width * height + pi * width² / 8."""
    return (math.sqrt(height**2 + math.pi * area / 2) - height) * 4 / math.pi


# Release a section's width, tie its net area to 12 m², change the wall, and the width follows.
with Adit("library:section-semicircle") as adit:
    ballast = adit.value("ballast")
    adit.menu("Relate", "Release…")
    adit.find("Release which one?")
    adit.key("Return")
    assert adit.state()["freedom"] == {"width": 1}
    adit.click("Relations")
    adit.click("Tie to a Value…")
    adit.click("Net area")
    adit.enter("12")
    adit.sees("Everything is settled.")
    assert near(adit.value("width"), width_for(12e6, 1800 - ballast))
    adit.enter("set wall = 2200")
    assert near(adit.value("width"), width_for(12e6, 2200 - ballast))
    assert near(adit.value("net.area"), 12e6, 1e-3)

    # The graph shows the selection's neighbourhood, with its compound node, and selects in its turn.
    adit.click("net.area = net_area")
    adit.click("Graph")
    adit.sees("A box is a compound node")
    adit.click("net_area")
    assert adit.selection() == ["net_area"]

with Adit.blank("floor = segment((0, 0), (4000, 0))", "roof = segment((0, 2000), (4000, 3000))") as adit:
    # A relation with nothing to move asks what gives way, and all that is one undo.
    adit.click("Relations")
    adit.click((1000, 0))
    adit.click((1000, 2250))
    adit.click("Parallel")
    adit.click("roof.end")
    assert near(adit.value("roof.end.y"), 2000)
    adit.key("ctrl+z")
    assert adit.steps() == ["floor", "roof"]
    adit.key("ctrl+y")

    # The freedom that is left can be dragged, and the relation holds meanwhile.
    adit.sees("1 degree of freedom is open")
    adit.drag((4000, 2000), (3000, 1500))
    assert near(adit.value("roof.end.x"), 3000, 50) and near(adit.value("roof.end.y"), 2000)

    # A size that is settled already is refused, and can be kept as a calculated dimension.
    adit.enter("equal(roof.end.x, 2500)", "equal(roof.length, 900)")
    adit.sees("one relation too many")
    adit.click("Keep as Calculated")
    (kept,) = adit.steps("dimension")
    assert near(adit.value(f"{kept}.value"), 2500)

# The area of a section that is placed as a part can be tied too.
with Adit("library:design-double-track") as adit:
    adit.menu("Relate", "Tie to a Value…")
    adit.find("Value that it must have")
    adit.enter("12")
    adit.find("Which one gives way?")
    adit.key("Return")
    assert near(adit.value("width"), width_for(12e6, 1600))

"""Snaps by the real mouse and keys: the menu for one pick, the list of running snaps, guides and Break."""

from harness import Adit, near

SHAFT = "ring = circle((0, 3200), 3000)", "floor = segment_polar((-5000, -1000), 10000, 0)"
VIEW = (-8000, -2500), (8000, 7500)


def snap_once(adit, label):
    adit.click((6000, 6000), "right", holding="shift")
    adit.click(label)


with Adit.blank(*SHAFT) as adit:
    adit.show(*VIEW)
    adit.enter("L")
    adit.click((-3000, 3230))
    snap_once(adit, "Centre")
    adit.sees("for its centre")
    adit.click((1800, 5600))
    adit.type("per ")
    adit.click((3500, -1000))
    snap_once(adit, "From a point")
    adit.click((5000, -1000))
    adit.enter("@-500,700", "")
    adit.run("set ring.radius = 4000", "set floor.length = 9000")
    assert near(adit.value("L1.start.x"), -4000) and near(adit.value("L1.length"), 4000)
    assert near(adit.value("distance(L2.end, (0, -1000))"), 0)
    assert near(adit.value("distance(L3.end, (3500, -300))"), 0)

    # A guide reaches across any view, and takes no room in it.
    adit.key("ctrl+0")
    zoom = adit.ask("view")["zoom"]
    adit.click("Construction line")
    adit.click((0, 3200))
    adit.click((4000, -1000))
    adit.key("Escape", "ctrl+0")
    assert near(adit.ask("view")["zoom"], zoom, zoom / 100)
    assert near(adit.value("distance(floor.end, XL1)"), 0)

    adit.click("Break")
    adit.click((-3000, -1000))
    adit.click((0, -1000))
    assert near(adit.value("trim2.length"), 4000)

with Adit.blank() as adit:
    adit.enter("OSNAP")
    adit.click("Quadrant")
    adit.key("Escape")
    assert adit.find("Snap")["checked"]
    home = adit.home

with Adit.blank(*SHAFT, home=home) as adit:
    adit.show(*VIEW)
    adit.click("Running snaps")
    assert not adit.find("Quadrant")["checked"] and adit.find("Endpoint")["checked"]
    adit.key("Escape")
    adit.enter("PO")
    adit.click((3000, 3300))
    assert near(adit.value("distance(P1, ring)"), 0) and adit.value("P1.y") > 3240
    adit.key("F3")
    adit.wait(lambda: not adit.find("Snap")["checked"], "the snaps to go off")

# A typed point is no snap, and the log says what became of it.
with Adit.blank("floor = segment((0, 0), (4000, 0))") as adit:
    adit.enter("PO", "700,0")
    adit.sees("The typed point is tied where it lands")
    adit.enter("PO", "NON", "900,0")
    adit.run("set floor.end = (4000, 3000)")
    assert adit.value("P1.y") > 0 and adit.point("P2") == (900, 0)

"""Moving about the canvas, and the command line."""

import subprocess

from harness import Adit, near


def canvas_pixels(adit):
    left, top, width, height = map(round, adit.ask("view")["box"])
    area = f"{width}x{height}+{left}+{top}"
    command = ["import", "-silent", "-window", "root", "-crop", area, "-depth", "8", "gray:-"]
    return subprocess.run(command, env=adit.environment, check=True, capture_output=True).stdout


def assert_nothing_stale(adit):
    """What was moved and patched looks as it does when painted afresh."""
    adit.move("Command line")
    kept = canvas_pixels(adit)
    adit.key("F7")
    assert canvas_pixels(adit) != kept
    adit.key("F7")
    assert sum(abs(a - b) > 64 for a, b in zip(kept, canvas_pixels(adit))) < 20


with Adit.blank("width = 3600", "floor = segment_polar((0, 0), width, 0)", "ring = circle(floor.end, 900)") as adit:
    # The wheel zooms about the cursor, the middle button pans, and a middle double click fits.
    fitted, place = adit.ask("view"), adit.on_screen((3600, 0))
    adit.wheel((3600, 0), -3)
    assert near(adit.ask("view")["zoom"], fitted["zoom"] / 1.25**3)
    assert all(near(a, b, 1) for a, b in zip(adit.on_screen((3600, 0)), place))

    goal = adit.on_screen((-700, 500))
    adit.drag((0, 0), (-700, 500), "middle")
    assert all(near(a, b, 1) for a, b in zip(adit.on_screen((0, 0)), goal))
    adit.run("note = text(ring.center, \"Crown\")", "delete ring cascade", "ring = circle(floor.middle, 900)")
    assert_nothing_stale(adit)
    adit.run("undo", "undo", "undo")

    adit.click((0, 800), "middle", count=2)
    assert near(adit.ask("view")["zoom"], fitted["zoom"])

    # Tab completes a name, Up recalls a line, and a refused line says why.
    adit.type("set wi")
    adit.key("Tab")
    adit.enter(" = 4200")
    assert adit.value("floor.length") == 4200
    adit.sees("3 of 3 steps recalculated")
    adit.key("ctrl+z")
    assert adit.value("floor.length") == 3600
    adit.key("Up", "Return")
    assert adit.value("floor.length") == 4200
    adit.enter("set width = nothing")
    adit.sees("“nothing”")

    # A step with no solution says why, and offers the nearest value that works.
    adit.run("post = segment((0, 0), (0, 100))", "set width = 500", "cross = point_intersect(post, ring)")
    adit.enter("set width = 2000")
    adit.sees("cross has no solution")
    adit.click("Use width = 900")
    assert adit.state()["steps"]["cross"]["state"] == "ok"

"""AutoCAD's habits, and what can be done to a selection."""

from harness import Adit, near

SCENE = (
    "width = 3600",
    "floor = segment_polar((0, 0), width, 0)",
    "wall = segment_polar(floor.end, 1800, 90)",
    "D = dimension(floor.start, floor.end, -10)",
    "H = dimension(wall.start, wall.end, -10)",
    'note = text((600, 1200), "Main road")',
)

with Adit.blank(*SCENE, "sheet auto 1:50") as adit:
    adit.show((-1000, -1500), (6000, 3500))

    # Space starts a tool, enters a point, ends it and repeats it; U backs up one pick; a name that is also an alias stays a name.
    adit.type("l 0,2500 @1000<0 @0,500 u  ")
    assert [adit.value(f"{name}.length") for name in adit.steps("segment")[2:]] == [1000]
    adit.type(" ")
    adit.sees("First point")
    adit.key("Escape", "ctrl+z")
    adit.enter("c = 7")
    assert adit.value("c") == 7 and adit.steps("segment") == ["floor", "wall"]

    # Left to right takes what is inside, and right to left what is crossed.
    adit.drag((3000, 2100), (3800, -200))
    assert adit.selection() == ["wall"]
    adit.key("Escape")
    adit.drag((3800, 2100), (3000, -200))
    assert {"floor", "wall"} <= set(adit.selection())
    adit.key("Escape")

    # A grip changes its number, as one undo.
    adit.click((3600, 500))
    adit.drag((3600, 1800), (3600, 2400))
    assert near(adit.value("wall.length"), 2400)
    adit.key("Escape", "ctrl+z")
    assert near(adit.value("wall.length"), 1800)

    # Clicking another dimension puts it in the formula, and a dimension can be named on the spot.
    adit.double_click(adit.label(1800))
    adit.find("New value")
    adit.type("height=")
    adit.click(adit.label(3600))
    adit.enter("/3")
    adit.run("set width = 3000")
    assert near(adit.value("height"), 1000) and near(adit.value("wall.length"), 1000)
    adit.sees("resize H = height=width/3")

    adit.double_click((700, 1240))
    adit.wait(lambda: any(widget["type"] == "GtkTextView" for widget in adit.widgets()))
    adit.enter('巷道 "{width / 1 m : 1}"')
    assert adit.state()["steps"]["note"]["text"] == '巷道 "3.0"'

    # Deleting what others use asks; what only its own dimension uses just goes.
    adit.click((1000, 0), "right")
    adit.click("Delete")
    adit.click("Freeze Them Where They Are")
    adit.wait(lambda: "floor" not in adit.steps())
    assert adit.point("wall.start") == (3000, 0)
    adit.key("ctrl+z")
    adit.type("e ")
    adit.click((3000, 300))
    adit.key("Return")
    assert "wall" not in adit.steps() and "H" not in adit.steps() and "floor" in adit.steps()
    adit.key("ctrl+z")

    zoom = adit.ask("view")["zoom"]
    adit.type("z ")
    adit.click((2500, -500))
    adit.click((3500, 1500))
    assert adit.ask("view")["zoom"] > 2 * zoom

    # A copy brings what it stands on into another drawing, where it is still driven.
    adit.click((3000, 300))
    adit.key("ctrl+c", "ctrl+n")
    adit.wait(lambda: not adit.steps())
    adit.run("width = 1")
    adit.key("ctrl+v")
    adit.wait(lambda: "wall" in adit.steps())
    adit.key("Escape")
    adit.run("set width1 = 4500")
    assert adit.point("wall.end") == (4500, 1500) and adit.value("width") == 1

# A table is out of sight on the sheet, so deleting what it reports asks first.
with Adit.blank("ring = circle((0, 0), 900)", 'sizes = table("Sizes", 1, ring.radius)') as adit:
    adit.click((0, 900))
    adit.key("Delete")
    adit.sees("These are built on it: sizes")

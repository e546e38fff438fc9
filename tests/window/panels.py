"""The Dimensions, Steps, Inspector and Layers panels, with real clicks."""

from harness import Adit, near


def control(adit, name, type):
    return adit.wait(lambda: next((w for w in adit.widgets() if (w["name"], w["type"]) == (name, type)), None), name)


def retype(adit, name, text):
    adit.click(control(adit, name, "GtkEntry"))
    adit.enter(text)


def pick(adit, name, choice):
    adit.click(control(adit, name, "GtkDropDown"))
    adit.click(choice)


with Adit.blank(
    "width = 1000",
    'tag width label: "Net <width>", range: "500 2000"',
    "floor = segment_polar((0, 0), width, 0)",
    "wall = segment_polar(floor.end, 800, floor.angle + 90)",
    "post = segment((-300, 0), (-300, 800))",
    "bend = circle_ttr(floor, wall, 200, near: (800, 200))",
) as adit:
    # Dimensions: a decimal comma, a refusal, a range, a new one, a new name, and one undo.
    retype(adit, "Net <width>", "1,2 m")
    assert near(adit.value("floor.length"), 1200)
    retype(adit, "Net <width>", "floor.length")
    assert adit.texts().count(adit.sees("width →")) == 2, "in the log and the panel"
    adit.key("Escape")
    retype(adit, "Net <width>", "2500")
    adit.sees("outside the range")
    adit.key("ctrl+z")
    adit.wait(lambda: control(adit, "Net <width>", "GtkEntry")["text"] == "1200", "the old width")
    adit.click("Add a Dimension")
    adit.enter("depth = width / 4")
    adit.sees("width / 4 = 300")
    adit.click("Rename “Net <width>”")
    adit.enter("span")
    adit.sees("span / 4 = 300")

    # Steps: what the last edit solved, search, and the selection both ways.
    adit.click("Steps")
    adit.run("set wall.length = 900")
    pick(adit, "Steps to list", "Last solved")
    adit.sees("2 of 6 steps")
    adit.run("set post.end = (-300, 700)")
    adit.sees("1 of 6 steps")
    pick(adit, "Steps to list", "All steps")
    adit.click("Search the steps")
    adit.type("FLOOR.")
    adit.sees("1 of 6 steps")
    adit.key("Escape")
    adit.click("floor")
    adit.click("post", holding="ctrl")
    assert adit.selection() == ["floor", "post"]
    adit.double_click("wall")

    # Inspector: relations by class, a slot typed, named and picked, a new kind, and a flip.
    adit.sees("Perpendicular")
    adit.show((-500, -400), (1700, 1000))
    retype(adit, "Length", "750")
    adit.click("Make “Length” a named dimension")
    adit.enter("height")
    assert near(adit.value("height"), 750)
    adit.click("Pick “Start” again")
    adit.click((-300, 0))
    assert adit.point("wall.start") == (-300, 0)
    adit.key("ctrl+z", "Escape")
    adit.click((-300, 350))
    retype(adit, "Name", "prop")
    adit.click("Redefine")
    adit.click("Line by length and angle")
    adit.enter("-200,0", "500", "90")
    assert adit.steps("segment_polar") == ["floor", "wall", "prop"] and near(adit.value("prop.end.y"), 500)
    adit.key("Escape")
    adit.click((800, 200))
    adit.click("Flip")
    assert adit.point("bend.center") != (1000, 200)
    adit.run("set wall.angle = 0")
    assert adit.state()["steps"]["bend"]["state"] == "failed"
    adit.sees(adit.state()["steps"]["bend"]["message"])
    adit.key("ctrl+z", "Escape")

    # Layers: a new one with a look, the selection moved to it, drawn on, and locked.
    adit.click("Layers")
    adit.click("New Layer")
    adit.enter("Old & new")
    adit.find("Draw on “Old & new”")
    pick(adit, "Line type", "Dashed line")
    pick(adit, "Colour", "Red")
    adit.click((-200, 250))
    adit.wait(lambda: adit.find("Move the Selection to This Layer")["enabled"], "the button")
    adit.click("Move the Selection to This Layer")
    adit.click("Draw on “Old & new”")
    adit.key("Escape", "Escape")
    adit.enter("L", "200,600", "@300,0", "")
    adit.click("Lock “Old & new”")
    adit.find("Unlock “Old & new”")
    adit.click((300, 600))
    adit.key("Escape")
    adit.click((-200, 250))
    assert adit.selection() == []
    adit.key("Escape", "ctrl+s")
    adit.choose_file("layers.adit")
    adit.sees("Saved “layers”")
    saved = (adit.home / "layers.adit").read_text()
    assert saved.count("Old &amp; new") == 3 and "#e01b24" in saved and "dashed" in saved, saved

    # Renamed, it keeps its lock; deleted, it leaves its shapes.
    adit.click("Rename the Layer")
    adit.enter("Support")
    adit.find("Unlock “Support”")
    assert "Old & new" not in adit.texts()
    adit.click("Delete the Layer, and Keep Its Shapes")
    adit.wait(lambda: "Support" not in adit.texts(), "the layer to go")
    adit.click((300, 600))
    assert len(adit.selection()) == 1
    adit.key("Escape")

    # The selected part's dimensions, and a catalogue's rows.
    adit.run('car = part("locomotive", at: (5000, 0))')
    adit.click("Steps")
    adit.click("car")
    adit.click("Design")
    adit.sees("The selected part, car")
    narrow = adit.value("car.width")
    adit.click("ZK10-6/250")
    adit.click("ZK14-9/550")
    adit.wait(lambda: adit.value("car.width") > narrow, "the wider locomotive")

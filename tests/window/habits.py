"""The view follows a resized drawing, the window says what an edit did, and a right click offers the modify tools."""

from harness import Adit, near


def is_in_view(adit, point):
    view = adit.ask("view")
    width, height = (pixels / view["zoom"] for pixels in view["box"][2:])
    return 0 < point[0] - view["x"] < width and 0 < view["y"] - point[1] < height


with Adit("library:section-semicircle") as adit:
    # The excavated width is calculated, and the numbers that can give way go by their labels.
    adit.double_click(adit.label(3800))
    adit.find("New value")
    assert [widget["text"] for widget in adit.widgets()].count("Lining thickness") == 2, "on the card and in the panel"
    adit.enter("6200")
    assert near(adit.value("width"), 6000, 1e-3)
    assert int(adit.sees("steps recalculated").split()[0]) > 10
    assert is_in_view(adit, (0, 1800 + 3100))

    # A slip of the finger, taken back, leaves the drawing as large as it was.
    zoom = adit.ask("view")["zoom"]
    adit.run("set width = 60000")
    adit.key("ctrl+z")
    assert near(adit.ask("view")["zoom"], zoom, zoom / 10)

    # A view of a detail stays where it is.
    adit.show((-500, -500), (500, 500))
    view = adit.ask("view")
    adit.run("set width = 9000")
    assert adit.ask("view") == view

with Adit.blank("ring = circle((0, 0), 1000)") as adit:
    adit.show((-2000, -2000), (4000, 2000))
    adit.click((707, 707), "right")
    assert adit.on_screen("Select All")[1] < 768, "the whole menu is on the screen"
    adit.click("Move")
    adit.sees("Base point")
    adit.type("0,0 @1500,0 ")
    assert adit.point("ring.center") == (1500, 0)

    # With only its edge cut off, a drawing is still followed.
    adit.show((-3500, -1500), (1500, 1500))
    adit.run("set ring.radius = 3000")
    assert is_in_view(adit, (4500, 0))

with Adit.blank("ring = circle((0, 0), 1000)", "hole = circle((0, 0), 200)") as adit:
    adit.type("e l ")
    assert adit.selection() == ["hole"]
    adit.key("Return")
    assert adit.steps() == ["ring"]
    adit.key("ctrl+a", "ctrl+x")
    assert adit.steps() == []
    adit.key("ctrl+v")
    adit.wait(lambda: adit.steps() == ["ring"], "what was cut")
    adit.key("Escape")
    adit.type("e all  ")
    assert adit.steps() == []

# Space runs a word of the menus, unless it could be a name; a space before Enter changes nothing.
with Adit.blank("ring = circle((0, 0), 1000)") as adit:
    adit.type("ortho ")
    adit.wait(lambda: adit.find("Ortho")["checked"], "Ortho to come on")
    adit.enter("support = 100")
    assert adit.value("support") == 100
    grid = adit.find("Grid")["checked"]
    adit.enter("grid ")
    adit.wait(lambda: adit.find("Grid")["checked"] != grid, "the grid to change")

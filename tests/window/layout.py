"""With every panel shown in turn, the window fits 1366 x 768 and every control has an accessible name."""

from harness import Adit

CONTROLS = ("GtkButton", "GtkToggleButton", "GtkCheckButton", "GtkEntry", "GtkSpinButton", "GtkDropDown", "GtkSwitch")


def holds(outer, inner):
    (left, top, width, height), (x, y, *_) = outer["box"], inner["box"]
    return left <= x < left + width and top <= y < top + height


def check(adit):
    widgets = adit.widgets()
    left, top, width, height = widgets[0]["box"]
    assert width <= 1366 and height <= 768, (width, height)
    words = [widget for widget in widgets if widget["name"] or widget["type"] == "GtkLabel" and widget["text"]]
    for control in (widget for widget in widgets if widget["type"] in CONTROLS):
        assert any(holds(control, word) or word["name"] and word["box"] == control["box"] for word in words), control
    return widgets


with Adit() as adit:
    check(adit)

with Adit("library:section-three-centred") as adit:
    widgets = check(adit)
    for menu in "File", "Edit", "View", "Insert", "Relate", "Drawing", "Help":
        adit.click(menu)
        items = adit.wait(lambda: [widget["box"] for widget in adit.widgets() if widget["type"] == "GtkModelButton"])
        assert max(top + height for left, top, width, height in items) <= 760, menu
        adit.key("Escape")
    first = adit.find("Design")
    tabs = [widget for widget in widgets if widget["type"] == "GtkToggleButton" and widget["box"][0] == first["box"][0]]
    assert len(tabs) > 1
    for tab in tabs:
        adit.click(tab)
        check(adit)

# A selected part with thirty sizes leaves the rules in sight, and its long title is whole.
with Adit.blank('S = part("design-double-track")', 'tag S label: "The haulage road from the shaft bottom to the east"') as adit:
    adit.key("ctrl+a")
    assert adit.find("Rules")["box"][1] < 500
    assert not adit.find("The selected part, The haulage road from the shaft bottom to the east")["clipped"]
    assert "Bolt length" not in adit.texts()
    adit.click(adit.sees("Show All"))
    adit.find("Bolt length")

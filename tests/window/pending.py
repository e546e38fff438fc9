"""What is typed in a field counts without Enter: in a panel, on the canvas and in the title block."""

from harness import Adit


def retype(adit, name, text):
    adit.click(next(widget for widget in adit.widgets() if widget["name"] == name and "Entry" in widget["type"]))
    adit.key("ctrl+a")
    adit.type(text)


with Adit("library:design-double-track") as adit:
    saved = adit.home / "road.adit"
    retype(adit, "Wall height", "1637")
    adit.key("ctrl+s")
    adit.choose_file("road")
    adit.wait(lambda: adit.title() == "road")
    assert "1637" in saved.read_text()

    retype(adit, "Wall height", "thick")
    adit.key("ctrl+shift+s")
    assert adit.title() == "road", "a refused value stops the action"
    adit.key("Escape")

    adit.double_click(adit.label(adit.value("width")))
    adit.find("New value")
    adit.type("5300")
    adit.key("ctrl+s")
    adit.wait(lambda: "5300" in saved.read_text(), "the dimension to be saved")

    adit.click("Sheet")
    retype(adit, "Title", "North drift")
    adit.click("Close")
    adit.sees("Save Changes?")
    adit.click("Save")
    adit.process.wait(15)
    assert "North drift" in saved.read_text()

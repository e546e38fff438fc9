"""Long work leaves the window alive, and can be cancelled with nothing changed."""

from harness import Adit

with Adit.blank("width = 3600") as adit:
    (adit.home / "long.steps").write_text("point(1, 2)\n" * 1_500_000)
    adit.key("ctrl+o")
    adit.choose_file("long.steps")
    adit.sees("Opening…")
    adit.click("Cancel")
    adit.find("Command line")
    adit.enter("set width = 4200")
    assert adit.title() == "• Untitled" and adit.steps() == ["width"] and adit.value("width") == 4200

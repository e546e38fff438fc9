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

    # A dialog that starts long work is out of reach until that ends, and then has what was typed in it.
    adit.run("near = circle((0, 0), 10)", "far = circle((0, 5000), 10)", "A = array(near, 1500, 30, 0)", "B = array(far, 1500, 30, 0)")
    adit.enter("tb")
    adit.find("Apply")
    adit.type("=distance(A, B)")
    adit.click("Apply")
    adit.sees("Solving…")
    assert "Apply" not in adit.texts()
    adit.click("Cancel")
    adit.find("Apply")
    assert not adit.steps("table")

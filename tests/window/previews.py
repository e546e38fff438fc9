"""While a preview is being worked out the window answers, no old answer passes for current, and the newest wins."""

import subprocess

from harness import Adit, near


def count_pixels_apart(adit: Adit, first: str, second: str) -> int:
    """Past the end of the floor, where neither the card nor the cursor is."""
    (left, top), (right, bottom) = adit.on_screen((3700, 300)), adit.on_screen((5200, -300))
    crop = f"[{right - left}x{bottom - top}+{left}+{top}]"
    pictures = [f"{adit.home / name}.png{crop}" for name in (first, second)]
    return int(subprocess.run(["compare", "-metric", "AE", *pictures, "null:"], capture_output=True, text=True).stderr)


LINES = ("width = 3600", "floor = segment_polar((0, 0), width, 0)", "span = dimension(floor.start, floor.end, -10)")

with Adit.blank(*LINES) as adit:
    adit.show((-500, -2000), (5500, 2000))
    adit.double_click(adit.label(3600))
    adit.screenshot(adit.home / "bare.png")
    adit.type("5000")
    adit.screenshot(adit.home / "ghost.png")
    with adit.holding_work():
        adit.key("ctrl+a")
        adit.type("4000")
        adit.key("ctrl+a")
        adit.type("5000")
        adit.screenshot(adit.home / "waiting.png")
    adit.screenshot(adit.home / "newest.png")
    assert count_pixels_apart(adit, "bare", "ghost") > 0
    assert count_pixels_apart(adit, "bare", "waiting") == 0 and count_pixels_apart(adit, "ghost", "newest") == 0
    assert adit.value("width") == 3600

with Adit.blank(*LINES, "tolerance width +100 -0", "room = check(floor.length >= 4000)") as adit:
    with adit.holding_work():
        adit.click("Fix room")
        adit.sees("Trying the dimensions…")
    adit.sees("3600 → 4000")
    adit.key("Escape")

    adit.click("Tolerance")
    adit.sees("3700")
    with adit.holding_work():
        adit.run("set width = 4200", "set width = 4400")
        assert near(adit.value("floor.length"), 4400) and "4500" not in adit.texts()
    assert "4500" in adit.texts() and "4300" not in adit.texts()

    subprocess.run(["xclip", "-selection", "clipboard"], input=b"name\twidth\nnarrow\t3000\nwide\t5000\n",
                   env=adit.environment, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    adit.key("ctrl+t")
    adit.click("Paste")
    adit.sees("Pass: 1 · Fail: 1")
    with adit.holding_work():
        adit.run("delete room")
        adit.sees("Trying row 1 of 2…")
        assert not {"Passes", "Fails"} & set(adit.texts())
        adit.click("width, row 1")
        adit.click("width, row 2")
    assert {"Pass: 2 · Fail: 0", "Previewing “wide”. Click the canvas to go back."} <= set(adit.texts())

    # The side panels do not pass for the variant's.
    caution = "These figures are the drawing’s own, not those of “wide”."
    assert caution in adit.texts()
    adit.click("Use These Sizes")
    adit.sees("The drawing now has the sizes of row 2.")
    assert caution not in adit.texts()

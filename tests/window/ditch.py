"""The main job, end to end: draw the eight-line ditch with the mouse, edit its top, save, reopen, and edit again."""

from harness import Adit, near


def line(adit, start, towards, length):
    adit.click(start)
    adit.move(towards)
    adit.enter(length)
    adit.key("Return", "Return")  # Ends the tool, and repeats it


def lines(adit):
    steps = adit.state()["steps"]
    return {name: (steps[name]["start"], steps[name]["end"]) for name in adit.steps("segment")}


def edit_dimension(adit, value, text):
    adit.double_click(adit.label(value))
    adit.find("New value")
    adit.enter(text)


with Adit.blank() as adit:
    adit.show((-200, -550), (700, 150))
    adit.key("F8")
    adit.click("Line")
    line(adit, (0, 0), (3, -200), "50")
    line(adit, (0, 0), (200, 4), "top=400")
    line(adit, (400, 0), (403, -200), "50")
    line(adit, (0, -50), (3, -300), "100")
    line(adit, (0, -150), (200, -146), "top")
    adit.click((0, -150))
    adit.enter("100,-450")
    adit.key("Return", "Return")
    line(adit, (400, -50), (403, -300), "400")
    adit.click((100, -450))
    adit.click((400, -450))
    adit.key("Escape")

    before = lines(adit)
    assert list(before) == [f"L{i}" for i in range(1, 9)] and near(adit.value("L8.length"), 300)
    adit.double_click(adit.label(400, near=(200, 0)))
    adit.find("New value")
    adit.enter("500")
    after = lines(adit)
    assert [name for name in after if after[name] != before[name]] == ["L2", "L3", "L5", "L7", "L8"]
    assert adit.value("top") == 500 and near(adit.value("L8.length"), 400)

    adit.key("ctrl+s")
    adit.choose_file("ditch")
    adit.wait(lambda: adit.title() == "ditch")

with Adit(home=adit.home) as adit:
    adit.click("ditch")
    assert lines(adit) == after
    edit_dimension(adit, 500, "0,45 m")
    assert near(adit.value("L8.length"), 350)

with Adit("library:section-three-centred") as adit:
    edit_dimension(adit, 4000, "5200")
    assert adit.value("width") == 5200
    assert near(adit.value("net.area"), 5200 * (1800 - 200) + 0.262705 * 5200**2, 20)

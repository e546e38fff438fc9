"""A walkway that passes as drawn fails at its worst, and the Tolerance tab says which dimensions are to blame."""

from harness import Adit, near

with Adit.blank() as adit:
    # The floor and the right wall; then, from the left wall, the far gap and the two cars.
    adit.show((4500, -1000), (9200, 2200))
    adit.key("F8")
    adit.enter("L", "5000,0")
    for towards, size in ((7000, 0), "width=3600"), ((8600, 1000), "1800"):
        adit.move(towards)
        adit.enter(size)
    adit.key("Escape")
    adit.enter("car = 1060", "L")
    adit.click((5000, 0))
    adit.move((5000, 1000))
    adit.enter("600")
    for size in "far_gap=400", "car/2", "centres=1300", "car/2":
        adit.move((8300, 600))
        adit.enter(size)
    adit.key("Escape")
    adit.enter("DLI")
    for point in (7760, 600), (8600, 1800), (8200, 2100):
        adit.click(point)
    adit.key("Escape")

    adit.click("Tolerance")
    adit.click((8000, 2100))
    adit.sees("= width − car − far_gap − centres")
    for name, band in ("width", "+100 -0"), ("far_gap", "30"), ("centres", "+-30"):
        adit.click(f"Tolerance of {name}")
        adit.enter(band)
    adit.click("Limit")
    adit.enter("800")
    adit.sees("fails by 20")
    [chain] = adit.steps("chain")
    assert near(adit.value(f"{chain}.nominal"), 840) and near(adit.value(f"{chain}.min"), 780)
    texts = adit.texts()
    ranking = [text for text in texts[texts.index("Contributions"):] if text in ("width", "far_gap", "centres", "car")]
    assert ranking == ["far_gap", "centres", "width"], ranking

    # A tighter band cures it, and the chain and its rule are one undo.
    adit.click("Tolerance of centres")
    adit.key("ctrl+a")
    adit.enter("5")
    adit.sees("holds, with 5 to spare")
    adit.menu("Edit", "Undo")
    adit.menu("Edit", "Undo")
    assert not adit.steps("chain") and not adit.steps("check")

    # Two shapes give the clearance between them.
    adit.click((7000, -800))
    adit.key("Escape", "Escape")
    adit.click((7650, 600))
    adit.click((8600, 300))
    adit.sees("gap = width − car − far_gap − centres")

# A library drawing's chain goes by the labels of the Design tab.
with Adit("library:design-double-track") as adit:
    adit.click("Tolerance")
    adit.click(adit.label(840))
    adit.sees("Walkway width = Net width − Locomotive to the far wall − 2360")
    adit.click("Tolerance of Net width")
    adit.enter("+100 -50")
    adit.find("790")

    # Editing a link by its dimension leaves the chain in the tab.
    adit.click((-3000, 4000))
    adit.key("Escape", "Escape")
    adit.double_click(adit.label(3600))
    adit.enter("3700")
    adit.find("890")
    adit.sees("Walkway width = Net width")

"""A walkway that passes as drawn fails at its worst, and the Tolerance tab says which dimensions are to blame."""

from harness import Adit, near

with Adit.blank(
    "origin = 5000", "width = 3600", "far_gap = 400", "car = 1060", "centres = 1300",
    "left_wall = segment_polar((origin, 0), 1800, 90)",
    "right_foot = point_shift(left_wall.start, width, 0)",
    "right_wall = segment_polar(right_foot, 1800, 90)",
    "track1 = point_shift(left_wall.start, far_gap + car / 2, 0)",
    "track2 = point_shift(track1, centres, 0)",
    "car_foot = point_shift(track2, car / 2, 0)",
    "car_side = segment_polar(car_foot, 1200, 90)",
    "walkway = dimension_horizontal(car_foot, right_foot, -10)",
) as adit:
    adit.click("Tolerance")
    adit.sees("walkway = width − far_gap − car − centres")
    for name, band in ("width", "+100 -0"), ("far_gap", "30"), ("centres", "+-30"):
        adit.click(f"Tolerance of {name}")
        adit.enter(band)
    adit.click("Limit")
    adit.enter("800")
    adit.sees("fails by 20")
    [chain] = adit.steps("chain")
    assert near(adit.value(f"{chain}.nominal"), 840) and near(adit.value(f"{chain}.min"), 780)
    texts = adit.texts()
    ranking = [text for text in texts[texts.index("Contributions"):] if text in ("width", "far_gap", "centres", "origin")]
    assert ranking == ["far_gap", "centres", "width"], ranking

    # A tighter band cures it, and the chain and its rule are one undo.
    adit.click("Tolerance of centres")
    adit.key("ctrl+a")
    adit.enter("5")
    adit.sees("holds, with 5 to spare")
    adit.menu("Edit", "Undo")
    adit.menu("Edit", "Undo")
    assert not adit.steps("chain") and not adit.steps("check")

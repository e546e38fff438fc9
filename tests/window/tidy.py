"""The screen shows dimensions at the scale and in the places that print, and Tidy Up is one undo."""

import re
import subprocess

from harness import BUILD, Adit, near, scratch_folder

with Adit.blank() as adit:
    adit.enter("REC", "0,0", "@3600,3000")
    adit.key("Escape")
    adit.find("1:50, or to fit")
    before = adit.label(3600)
    adit.wheel((1800, 1500), 4)
    assert all(map(near, adit.label(3600), before))

    # The figure stands 0.9 mm over its line, which is 10 mm under the floor; a line is then drawn through it.
    assert near(before[1], (-10 + 0.9 + 1.25) * 50) and near(before[0], 1800), before
    adit.run("segment((1800, -900), (1800, 3500))")
    aside = adit.wait(lambda: (label := adit.label(3600)) != before and label)
    assert near(aside[1], before[1]) and 200 < abs(aside[0] - 1800) < 400, aside

    folder = scratch_folder()
    adit.key("ctrl+s")
    adit.choose_file(folder / "box.adit")
    adit.wait(lambda: (folder / "box.adit").exists())
    subprocess.run([BUILD / "app/adit-cli", folder / "box.adit", "-o", folder / "box.svg"], check=True)
    svg = (folder / "box.svg").read_text()
    axis = next(float(x) for x, y, z in re.findall(r'<line x1="([\d.]+)" y1="([\d.]+)" x2="\1" y2="([\d.]+)"', svg)
                if near(abs(float(y) - float(z)), 4400 / 50, 1e-3))
    assert near(float(re.search(r'<text x="([\d.]+)"[^>]*>3600<', svg)[1]) - axis, (aside[0] - 1800) / 50, 1e-3)

    adit.run("set D1.offset = -12", "dimension((0, 3000), (3600, 3000), 10)")
    adit.enter("TIDY", "")
    adit.sees("Repeats moved to the construction layer: 1")
    assert near(adit.label(3600, (0, -900))[1], -900 + before[1])
    adit.key("ctrl+z")
    adit.wait(lambda: adit.label(3600, (0, -900))[1] > -700)

    # 30 m is 600 mm at 1:50, which A3 does not hold.
    adit.run("segment((0, 0), (30 m, 0))")
    adit.find("1:100, to fit")
    adit.key("ctrl+z")
    adit.find("1:50, or to fit")

"""An old office's sheet is opened, widened and issued with the mouse."""

import subprocess
import sys
from pathlib import Path

from harness import Adit, scratch_folder

sys.path.append(str(Path(__file__).resolve().parents[1] / "dxf"))
import drawings

home = scratch_folder()
drawings.old_sheet().saveas(home / "old.dxf")

with Adit(home / "old.dxf", home=home) as adit:
    adit.double_click((9750, -3250))
    adit.sees("R-007")
    adit.key("Escape")
    adit.double_click(adit.label(3600))
    adit.enter("4200")
    adit.label(4200)
    adit.key("Escape")
    adit.click((8000, -3750), button="right")
    adit.click("Use as the Sheet’s Frame")
    adit.click("R-007")
    adit.key("ctrl+a")
    adit.enter("R-008")
    adit.click("Export PDF…")
    adit.choose_file("old.pdf")
    adit.wait((home / "old.pdf").exists)
    words = subprocess.run(["pdftotext", home / "old.pdf", "-"], capture_output=True, encoding="utf-8").stdout.split()
    assert {"4200", "400", "1:50", "R-008", "运输巷断面"} <= set(words), words

    adit.click("Back to Drawing")
    adit.click((7000, 2600))
    adit.click("Block")
    adit.click((7000, 3000))
    adit.enter("Ditch")
    assert adit.point(f"{adit.steps('part')[-1]}.at") == (7000, 3000)

drawings.with_layouts().saveas(home / "layouts.dxf")
with Adit(home / "layouts.dxf") as adit:
    adit.click("Sheet")
    adit.double_click(adit.on_paper(325, 262))
    adit.sees("R-007")
    adit.menu("Edit", "Use as the Sheet’s Frame")
    adit.find("DWG_NO")

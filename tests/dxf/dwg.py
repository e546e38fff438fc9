"""DWG through the real LibreDWG, which also makes the file. Skipped where it is not installed."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from support import FOLDER, audited, cli, farthest, new, outlines, run_tests, save

DATA = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
WRITER = shutil.which("dxf2dwg") or shutil.which(DATA / "adit/libredwg/bin/dxf2dwg")
if not WRITER:
    sys.exit(77)
os.environ["ADIT_DWG_CONVERTER"] = str(Path(WRITER).with_name("dwg2dxf"))

document, space = new("R2000")
space.add_lwpolyline([(-1800, 0, 0), (1800, 0, 0), (1800, 1500, 1), (-1800, 1500, 0)], "xyb", close=True)
space.add_line((0, -200), (0, 3500))
space.add_circle((900, 2200), 150)
space.add_arc((0, 1500), 1900, 0, 180)
subprocess.run([WRITER, "-o", "made.dwg", save(document)], cwd=FOLDER, check=True, capture_output=True)
MADE = (FOLDER / "made.dwg").read_bytes()


def test_a_dwg_gives_the_curves_that_went_into_it():
    (FOLDER / "巷道 1.DWG").write_bytes(MADE)
    assert MADE.startswith(b"AC1015")
    cli("巷道 1.DWG", "-o", "out.dxf")
    wanted, found = outlines(space), outlines(audited("out.dxf"))
    assert max(farthest(wanted, found), farthest(found, wanted)) < 1


def test_a_damaged_dwg_is_refused():
    (FOLDER / "cut.dwg").write_bytes(MADE[:300])
    assert "The DWG converter" in cli("cut.dwg", status=2).stderr


run_tests()

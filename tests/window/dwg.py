"""A converter is chosen in Preferences and opens a DWG; one that hangs is cancelled."""

import os
from pathlib import Path

from harness import Adit, scratch_folder

SHEET = Path(__file__).resolve().parents[1] / "dxf/sheets/stand-off.dxf"
home = scratch_folder()
(home / "old.dwg").write_bytes(b"AC1032")
converter = home / "converter"
converter.write_text(f'#!/bin/sh\ncp "{SHEET}" "$2"\n')
converter.chmod(0o755)

with Adit.blank(home=home) as adit:
    adit.menu("Edit", "Preferences")
    adit.click("Choose…")
    adit.choose_file(converter)
    adit.sees(str(converter))
    adit.key("Escape")
    adit.menu("File", "Import DXF or DWG…")
    adit.choose_file("old.dwg")
    adit.sees("Read in millimetres")
    adit.label(3600)

    steps = adit.steps()
    converter.write_text(f'#!/bin/sh\necho "$$ $PWD" > "{home}/running"\nexec sleep 100\n')
    adit.menu("File", "Import DXF or DWG…")
    adit.choose_file("old.dwg")
    process, folder = adit.wait(lambda: (home / "running").exists() and (home / "running").read_text().split())
    adit.click("Cancel")
    adit.wait(lambda: not os.path.exists(f"/proc/{process}") and not os.path.exists(folder), "the converter to go")
    assert adit.steps() == steps

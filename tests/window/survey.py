"""A surveyor's file becomes a report with the mouse. The report follows the design, and takes next month's file."""

import math
import subprocess
from pathlib import Path

from harness import BUILD, Adit, near, scratch_folder

SHOTS = Path(__file__).parents[1] / "cases/heading/shots.csv"
LINE = {
    "Easting of the start": "512340",
    "Northing of the start": "6123450",
    "Floor level at the start": "-450",
    "Easting of the end": "512374,641",
    "Northing of the end": "6123470",
    "Floor level at the end": "-449.8",
    "Station of the start": "K0+120",
    "Runs on past each end": "100",
    "Overbreak allowed, mm": "100",
}


def next_month():
    """Stations 170 and 175 in CASS, east first, each dug 0.2 m outside the walls and the arch."""
    rows = []
    for along in 50, 55:
        arch = [(2.1 * math.cos(turn * math.pi / 6), 1.8 + 2.1 * math.sin(turn * math.pi / 6)) for turn in range(7)]
        for right, height in [(2.1, 0), *arch, (-2.1, 0)]:
            east, north = along * math.sqrt(3) / 2 + right / 2, along / 2 - right * math.sqrt(3) / 2
            rows.append(f"{len(rows)},,{512340 + east:.4f},{6123450 + north:.4f},{-450 + along / 200 + height:.4f}")
    return "\n".join(rows)


with Adit("library:section-semicircle") as adit:
    adit.menu("Insert", "Survey and overbreak…")
    adit.choose_file(SHOTS)
    adit.sees("need two points of the roadway’s centre line")
    for name, text in LINE.items():
        adit.click(name)
        adit.type(text)
    adit.sees("10 stations, from K0+122.0 to K0+149.0.")
    adit.sees("is north")
    adit.click("Import")
    adit.find("Profiles 2")
    [dug] = adit.steps("overbreak")
    net = adit.value(f"{dug}.over - {dug}.under")
    assert near(net / 1e9, 32.6, 0.4)
    adit.click("Design")
    adit.click("Stations")
    adit.sees("Each volume")
    right = next(widget["box"] for widget in adit.widgets() if widget["type"] == "GtkViewport")
    assert all(widget["box"][0] + widget["box"][2] <= right[0] + right[2] for widget in adit.widgets() if widget["text"] == "Under")
    adit.click("Close")
    adit.wait(lambda: "Issue the Report" not in adit.texts(), "the table to close")
    adit.click(next(widget for widget in adit.widgets() if "Overbreak " in widget["text"] and "m³" in widget["text"]))
    adit.click("Inspector")
    adit.sees(f" mm\n{adit.value(f'{dug}.over') / 1e9:.3f} m³")

    # What is dug stays; a design that is larger by some area takes that much from the net overbreak.
    area, length = adit.value("excavated.area"), adit.value(f"{dug}.length")
    adit.run("set width = 3700")
    lost = (adit.value("excavated.area") - area) * length
    assert near((adit.value(f"{dug}.over - {dug}.under") + lost) / 1e9, net / 1e9, 0.15)
    adit.run("undo")

    (adit.home / "angles.csv").write_text("点号,水平角,天顶距,斜距\n1,30.0,80.0,10.0\n2,31.1,80.7,10.1\n3,32.2,81.4,10.2\n")
    adit.menu("Insert", "Survey and overbreak…")
    adit.choose_file("angles.csv")
    adit.sees("Export the job again")
    adit.key("Escape")

    (adit.home / "shots.dat").write_text(next_month())
    adit.menu("Insert", "Survey and overbreak…")
    adit.choose_file("shots.dat")
    adit.sees("12 stations, from K0+122.0 to K0+175.0.")
    adit.click("Import")
    adit.wait(lambda: adit.value(f"{dug}.count") == 12, "the second file")
    assert len(adit.steps("overbreak")) == 1 and len(adit.steps("report_page")) == 4

    (adit.home / "shots.dat").unlink()
    adit.key("ctrl+s")
    adit.choose_file("drive.adit")
    adit.wait((adit.home / "drive.adit").exists, "the drawing to be saved")
    saved = (adit.home / "drive.adit").read_bytes()

folder = scratch_folder()
(folder / "drive.adit").write_bytes(saved)
subprocess.run([BUILD / "app/adit-cli", folder / "drive.adit", "-o", folder / "drive.pdf"], check=True)
text = subprocess.run(["pdftotext", "-layout", folder / "drive.pdf", "-"], capture_output=True, text=True).stdout
over = 2 * 1.8 * 0.2 + math.pi / 2 * (2.1**2 - 1.9**2)
assert f"Over {over:.2f} m²" in text and "K0+175.0" in text and "shots.dat" in text and "-0.00" not in text

# A plan on the map and a section at the origin are seen in turn, each with annotations of its own size.
with Adit("library:section-semicircle") as adit:
    adit.run("plan = segment((512340 m, 6123450 m), (512440 m, 6123500 m))")
    adit.key("Home")
    adit.sees("Press Home again")
    adit.on_screen((512390e3, 6123475e3))
    assert adit.ask("view")["zoom"] > 0.002
    adit.key("Home")
    adit.on_screen((0, 1800))
    assert adit.ask("view")["zoom"] > 0.03
    adit.key("Home")
    adit.enter("Z", "-3m,-1m", "3m,5m")
    adit.on_screen((0, 1800))
    assert adit.ask("view")["zoom"] > 0.03

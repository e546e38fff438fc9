"""Overbreak reports of rectangular drives, whose volumes are plain products, read back by poppler, openpyxl and ezdxf."""

import subprocess
import sys

import ezdxf
import openpyxl

from support import FOLDER, SAMPLES, run, run_tests

DESIGN = """width = 4000
narrow_outline = polyline((-width / 2, 0), (width / 2, 0), (width / 2, 3000), (-width / 2, 3000), (-width / 2, 0))
narrow = region(narrow_outline)
wide_outline = polyline((-2100, 0), (2100, 0), (2100, 3000), (-2100, 3000), (-2100, 0))
wide = region(wide_outline)
plan = segment((100 m, 50000 m), (400 m, 50000 m))
road = centre_line(plan, 0, (0, 10 m), (300 m, 10 m), pickets: 1)
"""


def shoot(name, stations, half=2.2, floor=0, roof=3):
    ring = [(-half, floor), (-half, 1.5), (-half, roof), (0, roof), (half, roof), (half, 1.5), (half, floor), (0, floor)]
    rows = [f"P,,{100 + station},{50000 + north},{10 + up}" for station in stations for north, up in ring]
    (FOLDER / name).write_text("\n".join(rows))


def issue(lines, *actions):
    """The totals by name, the rows of the stations, and the text of each page after the drawing's own."""
    if lines:
        (FOLDER / "drive.steps").write_text(DESIGN + lines + "\nreport dug\n")
    run("drive.steps" if lines else actions[0], *actions[not lines :], "-o", "drive.xlsx", "-o", "drive.pdf")
    totals, stations, _ = (list(sheet.values) for sheet in openpyxl.load_workbook(FOLDER / "drive.xlsx"))
    text = subprocess.run(["pdftotext", "-layout", "drive.pdf", "-"], cwd=FOLDER, capture_output=True, text=True).stdout
    return {row[0]: round(row[1], 3) for row in totals}, stations[2:-1], [" ".join(page.split()) for page in text.split("\f")[1:-1]]


def test_allowance_and_a_change_of_design():
    shoot("a.dat", [120, 125, 130])
    call = 'dug = overbreak("a.dat", road, narrow, allowance: 150)'
    totals, rows, pages = issue(call)
    assert (totals["Overbreak"], totals["Overbreak beyond the allowance"], totals["Volume as designed"]) == (12, 3, 120)
    assert [row[0] for row in rows] == ["ПК1+20", "ПК1+25", "ПК1+30"] and len(pages) == 3
    assert "Over 1.20 m² (10.0%)" in pages[2]
    assert issue(call, "--set", "width=4200")[0]["Overbreak"] == 6


def test_underbreak_and_thin_lining_are_marked():
    shoot("a.dat", [10, 20], 1.96, 0.04, 2.96)
    call = 'dug = overbreak("a.dat", road, narrow, lining: 100%s)'
    totals, rows, pages = issue(call % "")
    assert totals["Underbreak"] == round(10 * (12 - 3.92 * 2.92), 3) and totals["Stations with thin lining"] == 2
    assert rows[0][-1] == "Underbreak 40; lining only 60" and rows[0][-1] in pages[2]
    assert issue(call % ", tolerance: 40")[0]["Stations with underbreak"] == 0


def test_a_wall_that_is_tight_down_to_the_floor():
    shoot("a.dat", [10, 20], 1.96)
    for width, under in (4000, 2.4), (4200, 8.4):
        totals = issue('dug = overbreak("a.dat", road, narrow)', "--set", f"width={width}")[0]
        assert (totals["Underbreak"], totals["Volume as dug"]) == (under, 117.6)


def test_each_stretch_has_its_section():
    shoot("a.dat", [10, 20, 30, 40, 60])
    lines = "a = stretch(road, narrow, 0, 25 m)\nb = stretch(road, wide, 25 m, 50 m)\n"
    totals, rows, pages = issue(lines + 'dug = overbreak("a.dat", road, join(a, b))')
    assert [row[1] for row in rows] == [12, 12, 12.6, 12.6] and totals["Overbreak"] == 12 + 9 + 6
    assert issue(lines.replace("25 m", "22 m") + 'dug = overbreak("a.dat", road, join(a, b))')[0]["Volume as designed"] == round(12 * 12 + 18 * 12.6, 3)
    assert "From ПК0+25 the design is 4200" in pages[0] and "beyond the designed roadway are left out (8)" in pages[0]


def test_a_ditch_that_rises_into_the_ballast_leaves_the_floor_level():
    shoot("a.dat", [10, 20])
    lines = """channel = polyline((1400, -250), (1900, -250), (1900, 200), (1400, 200), (1400, -250))
ditch = region(channel)
outline = polyline((-2000, 0), (1400, 0), (1400, -250), (1900, -250), (1900, 0), (2000, 0), (2000, 3000), (-2000, 3000), (-2000, 0))
both = region(outline)
dug = overbreak("a.dat", road, both, except: ditch)"""
    totals = issue(lines)[0]
    assert (totals["Volume as designed"], totals["Overbreak"], totals["Underbreak"]) == (120, 12, 0)


def test_chords_turn_from_one_another_where_the_section_changes():
    lines = """bend = polyline((0, 0), tan(90 / 4), (20 m, 20 m))
curved = centre_line(bend, 0, (0, 0))
a = stretch(curved, narrow, 0, 20 m * pi / 6)
b = stretch(curved, wide, 20 m * pi / 6)
offsets = wall_offsets(join(b, a), chords: 2, step: 100 m)
turns = offsets.first_turn
"""
    (FOLDER / "drive.steps").write_text(DESIGN + lines)
    turns = run("drive.steps", "--print", "turns").stdout.strip().split("\t")
    assert turns[::2] == ["7°30′00″ left", "22°30′00″ left"]


def test_each_file_has_its_subtotal():
    shoot("a.dat", [10, 20])
    shoot("b.dat", [25, 30], half=2.3)
    first = issue('dug = overbreak(join("a.dat", "b.dat"), road, narrow)')[2][0]
    assert "Its 10 m have 12 m³" in first and "Its 10 m have 16.5 m³" in first
    assert "east 110, north 50000, level 10" in first and "4000 mm wide" in first


def test_a_gap_has_no_volume():
    shoot("a.dat", [10, 15, 20, 200, 205])
    totals, _, pages = issue('dug = overbreak("a.dat", road, narrow)')
    assert (totals["Length surveyed"], totals["Overbreak"]) == (15, 18) and "ПК0+20 – ПК2+00" in pages[0]


def test_no_station_is_lost_when_the_survey_grows():
    shoot("a.dat", [1, 2])
    issue('dug = overbreak("a.dat", road, narrow)', "-o", "drive.adit")
    shoot("a.dat", range(1, 41))
    assert issue(None, "drive.adit")[0]["Stations surveyed"] == 2
    pages = issue(None, "drive.adit", "--do", "update dug")[2]
    assert "Issue the report again" in run("drive.adit", "--do", "update dug", "-o", "drive.pdf").stderr
    assert len(pages) == 3 and all("ПК0+40" in page for page in pages[1:])
    pages = issue(None, "drive.adit", "--do", "update dug", "--do", "report dug")[2]
    assert len(pages) == 1 + 2 + 4 and "Total of all pages" in pages[2]


def test_sheets_show_the_section_or_the_far_plan():
    (FOLDER / "drive.steps").write_text(DESIGN + 'a = text((0, 0), "Section")\nb = text((200 m, 50000 m), "Plan")\nsheet "Second"\n')
    run("drive.steps", "-o", "drive.pdf")
    first, second, _ = subprocess.run(["pdftotext", "drive.pdf", "-"], cwd=FOLDER, capture_output=True, text=True).stdout.split("\f")
    assert "Section" in first and "Plan" not in first and "Plan" in second and "Section" not in second


def test_a_dxf_has_the_report():
    shoot("a.dat", [10, 20])
    issue('dug = overbreak("a.dat", road, narrow)', "-o", "drive.dxf")
    drawing = ezdxf.readfile(FOLDER / "drive.dxf")
    assert not drawing.audit().has_errors
    assert "12.00" in [text.text for text in drawing.layout("Station table").query("MTEXT")]


def test_saved_sample_keeps_its_survey():
    totals, rows, pages = issue(None, SAMPLES / "2-survey.adit")
    assert totals["Overbreak"] == 12 and len(rows) == 3 and len(pages) == 3


run_tests(sys.argv[1:])

"""A set of sheets as a PDF and a DXF, read back by poppler and ezdxf: a page for each, with its own paper, items and number."""

import math
import re
import subprocess
import sys

import ezdxf.bbox

from support import FOLDER, SAMPLES, run, run_tests

SET = """width = 3600
ring = circle((0, 0), width / 2)
whole = text((0, 0), "Whole {width}")
F = frame("field 0 0 90 16 3.5 title\\nfield 0 16 20 8 3.5 sheet\\nfield 20 16 20 8 3.5 sheets", title: "Haulage")
table("First table", 1, "a")
sheet "Detail" A4 portrait 1:100
table("Second table", 1, "b")
apart = table("Apart", 1, "c")
sheet "Notes" A2 landscape blank
sheet takes apart
"""


def pages(script, *actions):
    (FOLDER / "set.steps").write_text(script)
    run("set.steps", *actions, "-o", "set.pdf")
    read = lambda *command: subprocess.run(command, cwd=FOLDER, capture_output=True, text=True, check=True).stdout
    sizes = re.findall(r"size: +([\d.]+) x ([\d.]+)", read("pdfinfo", "-l", "99", "set.pdf"))
    texts = [" ".join(text.split()) for text in read("pdftotext", "-layout", "set.pdf", "-").split("\f")]
    return [((round(float(x) * 25.4 / 72), round(float(y) * 25.4 / 72)), text) for (x, y), text in zip(sizes, texts)]


def test_each_sheet_has_its_own_page():
    first, second, third = pages(SET)
    assert [first[0], second[0], third[0]] == [(420, 297), (210, 297), (594, 420)]
    assert all(words in first[1] for words in ("Whole 3600", "First table", "1 3")) and "Apart" not in first[1]
    assert all(words in second[1] for words in ("Whole 3600", "Second table", "Haulage Detail", "2 3")) and "First" not in second[1]
    assert "Apart" in third[1] and "Whole" not in third[1]


def test_saving_and_scripts_keep_the_set():
    wanted = pages(SET)
    for name in "saved.adit", "again.steps":
        run("set.steps", "-o", name)
        run(name, "-o", "back.steps")
        assert pages((FOLDER / "back.steps").read_text()) == wanted, name
        pages(SET)


def test_saved_sample_keeps_its_set():
    run(SAMPLES / "2-set.adit", "-o", "sample.steps")
    first, second, third = pages((FOLDER / "sample.steps").read_text())
    assert [first[0], second[0], third[0]] == [(420, 297), (594, 420), (210, 297)]
    assert "Haulage" in first[1] and "Middle (1:10)" in second[1] and "1. Width 3600" in third[1]


def test_moving_and_deleting():
    assert [size for size, _ in pages(SET + "sheet move 2\n")] == [(420, 297), (594, 420), (210, 297)]
    first, second = pages(SET + "delete F\nsheet delete\n")
    assert "Apart" not in first[1] + second[1] and "1 of 2" in first[1] and "2 of 2" in second[1]


def test_notes_are_numbered_and_wrapped():
    words = " ".join(f"word{n}" for n in range(40))
    (_, text), = pages(f'width = 3600\ntable("Notes", 1, "{words}", "", "Width {{width}}", notes: 1, at: (20, 200), width: 80)\n')
    assert text == f"Notes 1. {words} 2. Width 3600"
    boxes = subprocess.run(["pdftotext", "-bbox", "set.pdf", "-"], cwd=FOLDER, capture_output=True, text=True).stdout
    assert 90 < max(float(x) for x in re.findall(r'xMax="([\d.]+)"', boxes)) * 25.4 / 72 <= 100.01


def test_a_number_is_never_wrapped():
    notes = ", ".join(f'"{"i" * length} at east 7412445.263 and north 6123629,312"' for length in range(1, 25))
    (_, text), = pages(f'table("Notes", 1, {notes}, notes: 1, at: (20, 280), width: 60)\n')
    assert text.count("7412445.263") == text.count("6123629,312") == 24


def test_tables_go_on_in_a_second_stack():
    pages('sheet blank\nframe("chinese")\n' + "".join(f'table("{title}", 1, "No.", range(20))\n' for title in ("East", "West")))
    boxes = subprocess.run(["pdftotext", "-bbox", "set.pdf", "-"], cwd=FOLDER, capture_output=True, text=True).stdout
    (east_x, east_y), (west_x, west_y) = (map(float, re.search(rf'xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>{title}<', boxes).groups())
                                          for title in ("East", "West"))
    assert west_x < east_x and west_y == east_y


def test_cloud_swells_outwards_round_its_box():
    pages('sheet 1:50 at (0, 0)\ncloud((2200, 1600), (1000, 1000), "B")\n')
    run("set.steps", "-o", "set.dxf")
    model = ezdxf.readfile(FOLDER / "set.dxf").modelspace()
    cloud, tag = model.query("LWPOLYLINE")
    box = ezdxf.bbox.extents([cloud])  # Each arc has a chord of 6 mm on paper, and rises a quarter of that.
    assert box.extmin.isclose((925, 925), abs_tol=0.1) and box.extmax.isclose((2275, 1675), abs_tol=0.1)
    assert cloud.closed and len(cloud) == 12 and len(tag) == 3 and model.query("MTEXT")[0].plain_text() == "B"


def test_dxf_has_a_layout_for_each():
    pages(SET + 'view((1800, 0), 10, shown_width: 800, shown_height: 600, at: (50, 300))\nsheet "Detail" at (-9000, -20000)\n')
    run("set.steps", "-o", "set.dxf")
    document = ezdxf.readfile(FOLDER / "set.dxf")
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    model, *layouts = (document.layouts.get(name) for name in document.layouts.names_in_taborder())
    words = lambda space: [text.plain_text() for text in space.query("MTEXT")]
    assert words(model) == ["Whole 3600"] and [layout.name for layout in layouts] == ["Sheet 1", "Detail", "Notes"]
    assert [(layout.dxf.paper_width, layout.dxf.paper_height) for layout in layouts] == [(420, 297), (210, 297), (594, 420)]
    assert all(title in words(layout) for title, layout in zip(("First table", "Second table", "Apart"), layouts))
    (_, whole), (_, detail) = (layout.viewports() for layout in layouts[1:])
    assert math.isclose(whole.get_scale(), 1 / 100) and math.isclose(detail.get_scale(), 1 / 10)
    assert whole.get_transformation_matrix().transform((0, 0, 0)).isclose((90, 200, 0))
    assert detail.dxf.view_center_point.isclose((1800, 0)) and (detail.dxf.width, detail.dxf.height) == (80, 60)
    assert not document.layers.get(detail.dxf.layer).dxf.plot


def test_variants_issue_the_whole_set():
    (FOLDER / "rows.csv").write_text("name,width\nEast,3000\nWest,3200\n")
    issued = pages(SET, "--table", "rows.csv")
    assert len(issued) == 6 and all(words in issued[4][1] for words in ("Whole 3200", "West", "2 3"))


run_tests(sys.argv[1:])

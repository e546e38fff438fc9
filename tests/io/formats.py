"""A sample of each format still opens to the same drawing, alone; and so do files as other programs save them."""

import os
import random
import re
import sys
from math import acos, cos, isclose, pi, radians, sin, sqrt
from xml.etree import ElementTree

import ezdxf
from support import FOLDER, SAMPLES, run, run_tests

# A semicircular arch, 3600 wide, on walls 1500 high. The samples are never changed or written again.
EXPECTED = {
    "slope": 14.25,
    "net.area": 3600 * 1500 + pi * 1800**2 / 2,
    "outline.length": 2 * 1500 + pi * 1800,
    "lining.radius": 1900,
    "foot.x": -3000,
    "bolts.count": 4,
    "slot.length": 2400 + pi * 200,
    "walkway.min": (3600 - 50) - 1050 - (1500 + 30) / 3,
    "walkway.max": (3600 + 100) - 1050 - (1500 - 30) / 3,
    "rule.margin": 1990 - 800,
    "apex.x": -1800 + 3600 * 0.6**2,  # The right angle of a 3-4-5 triangle under the floor
    "apex.y": -3600 * 0.6 * 0.8,
    "corner.y": 1000 * sin(radians(170 + 60)),  # An equilateral triangle, turned far from its home
    "hanger.bolt.ring.center.y": 2000 + 3600 / 6,
    "hanger.bolt.ring.radius": 3600 / 6 / 20,
    "over.over": 1200**2 - 1000**2,
    "size.value": 3600,
}


def assert_is_the_sample(path):
    printed = run(path, *(word for formula in EXPECTED for word in ("--print", formula))).stdout.split()
    for (formula, expected), text in zip(EXPECTED.items(), printed, strict=True):
        assert isclose(float(text), expected, rel_tol=1e-9), (path, formula, text)


def present_version():
    run("-o", "empty.adit")
    return int(re.search(r'<drawing version="(\d+)"', (FOLDER / "empty.adit").read_text())[1])


def test_every_format_has_a_sample_that_opens():
    for version in range(1, present_version() + 1):
        sample = SAMPLES / f"{version}.adit"
        assert_is_the_sample(sample)
        areas = run(sample, "-o", "again.adit", "-o", "sheet.svg", "--variants", "--print", "net.area").stdout.split()
        for width, area in zip((3000, 4200), areas, strict=True):
            assert isclose(float(area), width * 1500 + pi * width**2 / 8)
        assert_is_the_sample("again.adit")
        sheet = (FOLDER / "sheet.svg").read_text()
        for words in 'width="420mm"', "1:100", "运输大巷", "净断面 10.49 m² &lt;&amp;&gt;", "Штрек", "+100", "#cc3300":
            assert words in sheet, words


def test_present_format_is_written_as_its_sample():
    sample = SAMPLES / f"{present_version()}.adit"
    run(sample, "-o", "again.adit")
    assert (FOLDER / "again.adit").read_bytes() == sample.read_bytes()


def test_second_sample_keeps_its_dimension_and_its_break():
    done = run(SAMPLES / "2.adit", "--print", "reach.value", "--print", "strut.length")
    assert [round(float(text), 6) for text in done.stdout.split()] == [1200, round(1200 / cos(radians(30)), 6)]
    assert "post" in run(SAMPLES / "2.adit", "-o", "broken.svg").stderr


def test_second_sample_keeps_its_list():
    done = run(SAMPLES / "2.adit", "--print", "pegs.length", "--print", "spare.radius", "--set", "pegged=4", "--print", "pegs.length",
               "--print", "spare.radius")
    assert done.stdout.splitlines() == ["300\t300\t450", "", "300\t300\t300\t450", "50"]


def test_underlays_open_alone_and_are_exported():
    """The plan is a red 3-4-5 line at survey coordinates, a half circle of 10 m and a text. The scan is 4 by 2 pixels."""
    done = run(SAMPLES / "2-underlay.adit", "--print", "plan.height", "--print", "scan.width", "-o", "under.svg", "-o", "under.dxf")
    assert [round(float(text), 3) for text in done.stdout.split()] == [40000, 8000]
    assert "“scan” is left out" in done.stderr
    sheet = (FOLDER / "under.svg").read_text()
    for words in '<g opacity="0.7">', "Штрек 3", 'stroke="#ff0000"', "data:image/png":
        assert words in sheet, words
    (block,) = ezdxf.readfile(FOLDER / "under.dxf").modelspace()
    line, arc, text = (next(part for part in block.virtual_entities() if kind in part.dxftype()) for kind in ("LINE", "ARC", "TEXT"))
    assert line.dxf.end.distance((512370001, 6123490002)) < 1e-3 and isclose(arc.dxf.radius, 10000)
    assert "Штрек 3" in text.plain_text()


def test_an_offices_drawing_keeps_its_blocks_looks_and_layouts():
    run(SAMPLES / "2-office.adit", "-o", "office.dxf")
    document = ezdxf.readfile(FOLDER / "office.dxf")
    space, paper = document.modelspace(), document.layouts.get("断面")
    assert [(bolt.dxf.name, bolt.dxf.color) for bolt in space.query("INSERT")] == [("Bolt", 3)] * 5
    assert space.query("LWPOLYLINE")[0].dxf.const_width == 30 and space.query("HATCH")[0].dxf.pattern_name == "ANSI37"
    assert paper.query("INSERT")[0].get_attrib_text("DWG-NO") == "R-007" and document.layouts.get("Узел").query("CIRCLE")


def test_first_format_is_saved_with_names():
    run(SAMPLES / "1.adit", "-o", "again.adit")
    drawing = ElementTree.parse(FOLDER / "again.adit")
    assert {inner.get("version") for inner in drawing.iter("drawing")} == {str(present_version())}
    assert [(was.get("step"), was.text) for was in drawing.find("step[@name='corner']").iter("was")] == [("turn", "0")]
    assert not drawing.findall(".//step[@kind='region'][@memory]") + drawing.findall(".//step[@kind='free_point'][@memory]")


TRIANGLE = """turn = 0
size = 1000
A = point(0, 0)
base = segment_polar(A, size, turn + 0)
corner = free_point(500, 800)
equal(distance(corner, base.start), size)
equal(distance(corner, base.end), size)
"""


def save(script):
    (FOLDER / "in.steps").write_text(script)
    run("in.steps", "-o", "saved.adit")
    return (FOLDER / "saved.adit").read_text()


def shuffled(text, generator):
    drawing = ElementTree.fromstring(text)
    for parent in drawing, *drawing.iter("step"):
        parent[:] = generator.sample(list(parent), len(parent))
    return ElementTree.tostring(drawing, encoding="unicode")


def assert_corner(text, turn, *options):
    (FOLDER / "edited.adit").write_text(text)
    x, y = map(float, run("edited.adit", *options, "--print", "corner.x", "--print", "corner.y").stdout.split())
    assert abs(complex(x, y) - 1000 * complex(cos(radians(turn + 60)), sin(radians(turn + 60)))) < 1e-5, (text, x, y)


def test_equivalent_edits_leave_free_steps_where_they_stood():
    generator = random.Random(1)
    for turn in 170, -140, 95:
        text = save(f"{TRIANGLE}set turn = {turn}\n")
        for old, new in (
            (">A<", ">(0, 0)<"),  # Two numbers fewer come before the one that has a home
            ("turn + 0", "0 + 1 * turn"),
            ("turn + 0", str(turn)),  # The home names a step that no longer counts
            ("turn + 0", f"{turn} + 0 * turn"),  # It counts, and leads nowhere
            (f">{turn}<", f">0 * size + {turn}<"),  # Another number has taken its place in the slot
        ):
            assert old in text
            assert_corner(shuffled(text.replace(old, new), generator), turn)
        assert_corner(shuffled(text.replace(f">{turn}<", ">1 + 0 * size<"), generator), 1)
        assert_corner(shuffled(text.replace(">A<", ">(0, 0)<"), generator), 20, "--set", "turn=20")


def test_size_edited_in_the_file_is_followed_from_home():
    text = save(f"{TRIANGLE}set turn = 170\n")
    for turn in 10, -100, 300:
        assert_corner(text.replace(">170<", f">{turn}<"), turn)


def test_order_of_curves_does_not_change_a_region():
    text = save(
        "ring = circle((0, 0), 2000)\nbed = segment((-3000, -1000), (3000, -1000))\n"
        "mid = segment((0, -3000), (0, 3000))\nfar = segment((9000, 0), (9000, 1))\n"
        "sump = region(ring, bed, mid, far, near: (100, -1500))\n"
    )
    generator = random.Random(2)
    for _ in range(8):
        (FOLDER / "edited.adit").write_text(shuffled(text, generator))
        area = float(run("edited.adit", "--print", "sump.area").stdout)
        assert isclose(area, (2000**2 * acos(0.5) - 1000 * sqrt(3e6)) / 2)


def test_damaged_homes_and_sides_are_refused_with_their_line():
    text = (SAMPLES / "2.adit").read_text()
    for old, new in ('stands="', 'stands="1 '), (">0</was>", ">x</was>"), ("<was ", '<was number="0" '), ('side="', 'side="x'):
        (FOLDER / "damaged.adit").write_text(text.replace(old, new))
        assert re.search(r"damaged.adit:\d+: ", run("damaged.adit", "--print", "1", status=2).stderr), new


def test_newer_format_is_refused_untouched():
    text = (SAMPLES / "1.adit").read_text()
    newer = f'<drawing version="{present_version() + 1}">'
    for before in "\n", "  ":  # The drawing, then the parts in it
        (FOLDER / "newer.adit").write_text(changed := text.replace(before + '<drawing version="1">', before + newer))
        assert "newer Adit" in run("newer.adit", "-o", "newer.adit", status=2).stderr
        assert (FOLDER / "newer.adit").read_text() == changed


def test_no_other_file_is_read():
    """Each file that is named is a pipe with no writer, so to open it is to wait for ever."""
    for name in "hanger.steps", "bolt.steps", "cars.csv", "face.csv", "entity":
        os.mkfifo(FOLDER / name)
    text = (SAMPLES / "1.adit").read_text()
    head, body = text.split("\n", 1)
    bare = re.sub(r'(?ms)^  <setting group="(part|catalogue)".*?^  </setting>', "", text)
    bare = re.sub(r'(?s)(kind="survey">).*?</step>', r'\1<argument slot="point">"face.csv"</argument></step>', bare)
    for status, contents in (
        (0, text),
        (3, bare),
        (2, f'{head}<!DOCTYPE drawing SYSTEM "entity">{body}'),
        (2, f'{head}<!DOCTYPE drawing [<!ENTITY e SYSTEM "entity">]>{body.replace("1050", "&e;")}'),
    ):
        (FOLDER / "alone.adit").write_text(contents)
        run("alone.adit", "-o", "again.adit", status=status, timeout=60)


def test_encodings_and_line_ends():
    script = '净宽 = 3.6 m  # ширина\nname = "Штрек 巷"\n'
    drawing = (SAMPLES / "1.adit").read_text()
    for index, encoding in enumerate(("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030")):
        newline = ("\r\n", "\n", "\r")[index % 3]
        (FOLDER / "in.steps").write_text(script, encoding, newline=newline)
        assert run("in.steps", "--print", "净宽", "--print", "name").stdout == "3600\nШтрек 巷\n", encoding
        declared = "GB18030" if encoding == "gb18030" else "UTF-8"  # As an editor leaves it, in UTF-16 too
        (FOLDER / "in.adit").write_text(drawing.replace("UTF-8", declared), encoding, newline=newline)
        assert run("in.adit", "--print", "净宽").stdout == "3600\n", encoding


run_tests(sys.argv[1:])

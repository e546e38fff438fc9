"""A sample of each format still opens to the same drawing, alone; and so do files as other programs save them."""

import os
import re
import sys
from math import isclose, pi, radians, sin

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

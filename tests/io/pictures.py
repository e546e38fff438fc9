"""PDF, SVG, PNG and the calculation sheet, read back by Poppler, Python's XML parser and ImageMagick."""

import math
import os
import re
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import support

SOURCE = Path(__file__).resolve().parents[2]
SECTION = SOURCE / "tests/cases/sheets/section.steps"
SVG = "{http://www.w3.org/2000/svg}"
MILLIMETRE = 72 / 25.4


def run(*arguments):
    done = subprocess.run(arguments, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, f"{arguments}: exit {done.returncode}\n{done.stderr}"
    return done


def cli(*arguments, do=(), to=(), status=0):
    actions = [word for line in do for word in ("--do", line)] + [word for name in to for word in ("-o", name)]
    return support.run(*arguments, *actions, status=status)


def paper_of(pdf):
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", run("pdfinfo", pdf).stdout)
    return tuple(round(float(points) / MILLIMETRE, 2) for points in size.groups())


def text_of(pdf):
    return run("pdftotext", "-raw", pdf, "-").stdout


def strokes_of(pdf):
    """Each stroke's weight and points, in millimetres from the top left corner."""
    for path in ElementTree.fromstring(run("pdftocairo", "-svg", "-noshrink", "-nocenter", pdf, "-").stdout).iter(SVG + "path"):
        weight = path.get("stroke-width") or "".join(re.findall(r"stroke-width:([\d.]+)", path.get("style", "")))
        if weight:
            a, b, c, d, e, f = map(float, re.findall(r"[-\d.]+", path.get("transform", "1 0 0 1 0 0")))
            numbers = [float(word) for word in re.findall(r"[-\d.]+", path.get("d"))]
            points = [((a * x + c * y + e) / MILLIMETRE, (b * x + d * y + f) / MILLIMETRE) for x, y in zip(numbers[::2], numbers[1::2])]
            yield float(weight) * abs(a) / MILLIMETRE, points


def test_true_to_scale():
    for sheet, paper, length in ("A3 landscape 1:50", (420, 297), 80), ("A0 portrait 1:5", (841, 1189), 800):
        cli(do=["segment((4e10, 0), (4e10 + 4000, 0))", f"sheet {sheet}"], to=["line.pdf", "line.svg"])
        assert paper_of("line.pdf") == paper
        ((weight, (start, end)),) = strokes_of("line.pdf")
        assert abs(math.dist(start, end) - length) < 0.005 and abs(weight - 0.5) < 0.001
        assert math.dist(start, ((paper[0] - length) / 2, paper[1] / 2)) < 0.005

        svg = ElementTree.parse("line.svg").getroot()
        (line,) = svg.iter(SVG + "line")
        assert (svg.get("width"), svg.get("viewBox")) == (f"{paper[0]}mm", "0 0 %d %d" % paper)
        assert float(line.get("x2")) - float(line.get("x1")) == length


def test_views_have_their_own_scales():
    cli(do=["L = segment((0, 0), (1000, 0))", "view(L, 20)", "view(L, 8)", "sheet A3 1:50"], to=["views.pdf"])
    assert [round(math.dist(*points), 2) for _, points in strokes_of("views.pdf")] == [20, 50, 125]


def test_section_agrees_after_an_edit():
    for width in 3600, 4200:
        cli(SECTION, "--set", f"width={width}", to=["section.pdf"])
        words = text_of("section.pdf").split()
        net = width * 1600 + math.pi * width**2 / 8
        assert {str(width), str(1800 + width // 2), f"{net / 1e6:.2f}", "巷道特征表", "Набрызгбетон,", "1:50"} <= set(words)
        assert words.count(str(width + 200)) == 2, "the excavated width stands on the drawing and in the table"
        spans = [max(x for x, _ in points) - min(x for x, _ in points) for weight, points in strokes_of("section.pdf") if weight > 0.4]
        assert any(abs(span - (width + 200) / 50) < 0.005 for span in spans)
        assert not run("pdfimages", "-list", "section.pdf").stdout.splitlines()[2:]


def test_svg_keeps_arcs_layers_and_text():
    names = ["=1+1", "<b>&amp;", "{\\P", "净宽 Ширина"]
    texts = [f'text((0, {500 * i}), "%s")' % name.replace("\\", "\\\\").replace("{", "{{") for i, name in enumerate(names)]
    shapes = ["C = circle((0, 0), 1000)", "arc_sweep((0, 0), (2000, 0), 90)", 'layer "<a> & b"', 'style C layer: "<a> & b"']
    cli(do=[*texts, *shapes, "sheet A4 1:50"], to=["names.svg", "names.pdf"])
    svg = ElementTree.parse("names.svg").getroot()
    layers = {group.get("{http://www.inkscape.org/namespaces/inkscape}label"): group for group in svg.iter(SVG + "g")}
    assert [text.text for text in layers["dimension"]] == names
    assert [circle.get("r") for circle in layers["<a> & b"]] == ["20"]
    assert re.fullmatch(r"M[\d. ]+A40 40 0 0 0 [\d. ]+", layers["outline"][0].get("d"))
    assert set(names) <= set(text_of("names.pdf").splitlines())


def test_png_resolution():
    cli(do=["circle((0, 0), 2000)", "sheet A4 landscape 1:50 dpi 127"], to=["circle.png"])
    report = run("identify", "-units", "PixelsPerInch", "-format", "%w %h %x %@", "circle.png").stdout
    width, height, resolution, inked, *_ = map(float, re.findall(r"[\d.]+", report))
    assert (width, height, round(resolution)) == (1485, 1050, 127) and abs(inked - 80.5 * 5) <= 2
    assert "350 dpi" in cli(do=["sheet A0 dpi 351"], to=["huge.png"], status=2).stderr
    assert not Path("huge.png").exists()


def test_pale_layers_are_toned_or_printed_black():
    lines = ["C = circle((0, 0), 900)", 'layer notes colour: "#ffff00"', "style C layer: notes"]
    cli(do=lines, to=["toned.svg"])
    [(red, green, blue)] = {tuple(bytes.fromhex(code)) for code in re.findall(r'stroke="#(\w+)"', Path("toned.svg").read_text())}
    assert red == green and 100 < red < 170 and blue == 0
    cli(do=[*lines, "sheet black"], to=["black.svg", "black.png"])
    assert set(re.findall(r'stroke="#(\w+)"', Path("black.svg").read_text())) == {"000000"}
    assert float(run("convert", "black.png", "-colorspace", "HCL", "-format", "%[fx:maxima.g]", "info:").stdout) == 0


def test_refused_while_unsolved():
    lines = ["r = 10", "circle((0, 0), r)", "set r = -1"]
    for name in "old.pdf", "old.svg", "old.png", "old.calc.pdf":
        Path(name).write_text("old")
        cli(do=lines, to=[name], status=3)
        assert Path(name).read_text() == "old"


def test_warns_when_it_does_not_fit():
    assert "does not fit on A4 at 1:1" in cli(do=["sheet A4 1:1", "circle((0, 0), 2000)"], to=["cut.pdf"]).stderr


def test_calculation_sheet():
    lines = ["宽 = 3600", "car = 1060", "gap = (宽 - car) / 2", "check(gap >= 1300)", "tolerance 宽 +100 -0", "chain(宽 - car)"]
    lines += ['S = part("section-semicircle", width: 4200)', *(f"n{i} = gap + {i}" for i in range(30))]
    cli(do=lines, to=["road.calc.pdf"], status=1)
    text = text_of("road.calc.pdf").replace(" ", "")
    for wanted in "=(3600−1060)/2=1270", "NOTMET:1270against1300,margin-30", "2540to2640", "S.width=4200", "=4200+2×100=4400", "=1270+29=1299":
        assert wanted in text, wanted
    assert paper_of("road.calc.pdf") == (210, 297) and text.count("\f") > 1


if __name__ == "__main__":
    os.chdir(support.FOLDER)
    support.run_tests(sys.argv[1:])
